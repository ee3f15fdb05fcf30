#pragma once

#include "ui/canvas/canvas.h"
#include "ui/commands/actions.h"

#include <thread>

namespace inlay::ui {

/// Automatic layout, on a thread of its own and a copy of the diagram. Any change to the diagram cancels it.
class LayoutCommands : public QObject {
    Q_OBJECT

public:
    LayoutCommands(Canvas& canvas, Tool& tool);

    void addTo(QMenu& menu, Actions& actions);
    /// Until its result is applied, or it has failed or been cancelled.
    bool isRunning() const { return isRunning_; }
    void cancel();

Q_SIGNALS:
    void runningChanged(bool isRunning);
    void progressed(int percent);
    void announced(const QString& message);

private:
    /// With no nodes, the whole diagram.
    void start(std::vector<NodeIndex> nodes);
    /// Called by the worker; runs the step on the window's thread, unless the layout is cancelled by then.
    void post(const std::stop_token& token, std::function<void()> step);
    void apply(const Layout& layout, bool isWhole);
    void setRunning(bool isRunning);

    Canvas& canvas_;
    DocumentModel& model_;
    Tool& tool_;
    bool isRunning_ = false;
    std::jthread worker_;
};

} // namespace inlay::ui
