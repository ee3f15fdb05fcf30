#include "ui/commands/layout_commands.h"

#include "layout/automatic/automatic_layout.h"

namespace inlay::ui {

LayoutCommands::LayoutCommands(Canvas& canvas, Tool& tool) : canvas_(canvas), model_(canvas.model()), tool_(tool) {
    connect(&model_, &DocumentModel::replaced, this, &LayoutCommands::cancel);
    connect(&model_, &DocumentModel::sceneChanged, this, &LayoutCommands::cancel);
}

void LayoutCommands::addTo(QMenu& menu, Actions& actions) {
    const auto addTidy = [&](const char* name, const QString& text, QKeyCombination keys, bool compact) {
        const auto run = [this, compact] {
            model_.apply({edit::Tidy{model_.idsOf(model_.outermostSelected()), compact}}, Motion::Glide);
        };
        actions.add(menu, {name, text, {keys}, run, [this] { return !model_.diagram().children(none).empty(); }});
    };
    addTidy("tidy-up", tr("&Tidy"), Qt::CTRL | Qt::Key_T, false);
    addTidy("compact", tr("Tidy and Co&mpact"), Qt::CTRL | Qt::SHIFT | Qt::Key_T, true);
    actions.add(menu, {"layout",
                       tr("Lay Out &Diagram"),
                       {Qt::CTRL | Qt::Key_L},
                       [this] { start({}); },
                       [this] { return !isRunning_ && !model_.diagram().children(none).empty(); }});
    actions.add(menu, {"layout-selection",
                       tr("Lay Out &Selection"),
                       {Qt::CTRL | Qt::SHIFT | Qt::Key_L},
                       [this] { start(model_.outermostSelected()); },
                       [this] { return !isRunning_ && !model_.selection().nodes.empty(); }});
    actions.add(
        menu,
        {"cancel-layout", tr("&Cancel Layout"), {Qt::Key_Escape}, [this] { cancel(); }, [this] { return isRunning_; }});
}

void LayoutCommands::start(std::vector<NodeIndex> nodes) {
    setRunning(true);
    Q_EMIT progressed(0);
    worker_ = std::jthread([this, diagram = model_.diagram(), nodes = std::move(nodes)](const std::stop_token& token) {
        int reported = 0;
        const auto report = [&](double share) {
            if (const int percent = qRound(share * 100); std::exchange(reported, percent) != percent)
                post(token, [this, percent] { Q_EMIT progressed(percent); });
            return !token.stop_requested();
        };
        try {
            if (auto found = layOut(diagram, model_.metrics(), {nodes, report}))
                post(token, [this, layout = std::move(*found), isWhole = nodes.empty()] { apply(layout, isWhole); });
        } catch (const std::exception& error) {
            post(token, [this, reason = QString::fromUtf8(error.what())] {
                setRunning(false);
                Q_EMIT announced(tr("No layout: %1").arg(reason));
            });
        }
    });
}

void LayoutCommands::post(const std::stop_token& token, std::function<void()> step) {
    QMetaObject::invokeMethod(
        this,
        [token, step = std::move(step)] {
            if (!token.stop_requested())
                step();
        },
        Qt::QueuedConnection);
}

void LayoutCommands::apply(const Layout& layout, bool isWhole) {
    setRunning(false);
    // What is under a pressed button is about to move away.
    tool_.cancel();
    if (model_.apply({edit::ApplyLayout{layout}}, Motion::Glide) && isWhole)
        canvas_.frame(bounds(model_.scene()), 1);
}

void LayoutCommands::cancel() {
    if (!isRunning_)
        return;
    worker_.request_stop();
    setRunning(false);
    Q_EMIT announced(tr("Layout cancelled"));
}

void LayoutCommands::setRunning(bool isRunning) {
    isRunning_ = isRunning;
    Q_EMIT runningChanged(isRunning);
}

} // namespace inlay::ui
