#include "ui/model/background_work.h"

#include <future>
#include <thread>

namespace inlay::ui {

namespace {
constexpr int pollMs = 10;
} // namespace

struct BackgroundWork::Run {
    std::atomic<int> percent = 0;
    Failure failure;
    std::future<Delivery> result;
    /// Last, so that it is joined while the rest still exists.
    std::jthread thread;

    bool hasStopped() const { return result.wait_for(std::chrono::seconds(0)) == std::future_status::ready; }
};

BackgroundWork::BackgroundWork() {
    connect(&poll_, &QTimer::timeout, this, &BackgroundWork::collect);
}

BackgroundWork::~BackgroundWork() = default;

void BackgroundWork::start(const QString& title, Job job, Failure failure) {
    cancel();
    auto run = std::make_unique<Run>();
    std::packaged_task<Delivery(std::stop_token)> task(
        [job = std::move(job), percent = &run->percent](const std::stop_token& token) {
            return job([&](double share) {
                *percent = qRound(share * 100);
                return !token.stop_requested();
            });
        });
    run->failure = std::move(failure);
    run->result = task.get_future();
    run->thread = std::jthread(std::move(task));
    current_ = std::move(run);
    poll_.start(pollMs);
    Q_EMIT started(title);
}

void BackgroundWork::cancel() {
    if (!isRunning())
        return;
    current_->thread.request_stop();
    cancelled_.push_back(std::move(current_));
    Q_EMIT ended();
    Q_EMIT cancelled();
}

void BackgroundWork::wait(std::optional<std::chrono::milliseconds> patience) {
    if (!isRunning())
        return;
    if (patience)
        current_->result.wait_for(*patience);
    else
        current_->result.wait();
    collect();
}

void BackgroundWork::collect() {
    std::erase_if(cancelled_, [](const std::unique_ptr<Run>& run) { return run->hasStopped(); });
    if (isRunning() && !current_->hasStopped()) {
        Q_EMIT progressed(current_->percent);
    } else if (const std::unique_ptr<Run> run = std::move(current_)) {
        run->thread.join();
        Q_EMIT ended();
        try {
            run->result.get()();
        } catch (const std::exception& error) {
            run->failure(QString::fromUtf8(error.what()));
        }
    }
    if (isIdle()) {
        poll_.stop();
        Q_EMIT becameIdle();
    }
}

} // namespace inlay::ui
