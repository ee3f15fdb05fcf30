#pragma once

#include <inlay/progress.h>

#include <QTimer>

#include <memory>

namespace inlay::ui {

/// Runs one job at a time on another thread, and hands its result to the window's thread.
class BackgroundWork : public QObject {
    Q_OBJECT

public:
    /// What is to be done with a job's result, on the window's thread.
    using Delivery = std::function<void()>;
    /// It must own all that it reads, since it may go on for a while after it is cancelled.
    using Job = std::function<Delivery(const Progress&)>;
    /// Told what the job threw.
    using Failure = std::function<void(const QString& reason)>;

    BackgroundWork();
    /// Waits for the threads.
    ~BackgroundWork() override;

    /// Cancels the job before it.
    void start(const QString& title, Job job, Failure failure);
    /// Nothing of the job is delivered after this.
    void cancel();
    /// Blocks until the job is delivered, or for at most that long.
    void wait(std::optional<std::chrono::milliseconds> patience = {});

    /// Until the job is delivered or cancelled.
    bool isRunning() const { return current_ != nullptr; }
    /// Whether the cancelled jobs have stopped too.
    bool isIdle() const { return !isRunning() && cancelled_.empty(); }

Q_SIGNALS:
    void started(const QString& title);
    void progressed(int percent);
    /// However it ends, and before its delivery.
    void ended();
    void cancelled();
    void becameIdle();

private:
    struct Run;

    void collect();

    std::unique_ptr<Run> current_;
    std::vector<std::unique_ptr<Run>> cancelled_;
    /// The threads are asked, and never call into Qt's event system, whose locks a thread sanitizer cannot see.
    QTimer poll_;
};

} // namespace inlay::ui
