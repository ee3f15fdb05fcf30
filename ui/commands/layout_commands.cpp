#include "ui/commands/layout_commands.h"

#include "ui/model/names.h"

namespace inlay::ui {

void LayoutCommands::addToArrangeMenu(QMenu& menu, Actions& actions) {
    const auto canStart = [this] { return !work_.isRunning() && !model_.diagram().children(none).empty(); };
    const auto addTidy = [&](const char* name, const QString& text, QKeyCombination keys, bool compact) {
        const auto run = [this, compact] {
            start(tr("Tidying"), edit::Tidy{model_.idsOf(model_.outermostSelected()), compact});
        };
        actions.add(menu, {name, text, {keys}, run, canStart});
    };
    addTidy("tidy-up", tr("&Tidy"), Qt::CTRL | Qt::Key_T, false);
    addTidy("compact", tr("Tidy and Co&mpact"), Qt::CTRL | Qt::SHIFT | Qt::Key_T, true);
    actions.add(menu, {"layout", tr("Lay Out &Diagram"), {Qt::CTRL | Qt::Key_L}, [this] { layOut({}); }, canStart});
    actions.add(menu, {"layout-selection",
                       tr("Lay Out &Selection"),
                       {Qt::CTRL | Qt::SHIFT | Qt::Key_L},
                       [this] { layOut(model_.outermostSelected()); },
                       [this] { return !work_.isRunning() && !model_.selection().nodes.empty(); }});
    addHints(*actions.addMenu(menu, "hints", tr("Layout &Hints")), actions);
    actions.add(menu, {"cancel-layout",
                       tr("&Cancel"),
                       {Qt::Key_Escape},
                       [this] { work_.cancel(); },
                       [this] { return work_.isRunning(); }});
}

void LayoutCommands::addHints(QMenu& menu, Actions& actions) {
    for (std::size_t index = 0; index < Words<HintKind>::all.size(); ++index) {
        const auto kind = static_cast<HintKind>(index);
        // The nodes keep the order that they stand in.
        const auto run = [this, kind] {
            const int axis =
                kind == HintKind::Above || kind == HintKind::SameColumn || kind == HintKind::InvisibleLine ? 1 : 0;
            std::vector<NodeIndex> nodes = model_.outermostSelected();
            std::ranges::stable_sort(nodes, {},
                                     [&](NodeIndex node) { return model_.scene().nodes[node].rect.centre()[axis]; });
            model_.apply({edit::AddHint{{kind, model_.idsOf(nodes)}}});
        };
        actions.add(
            menu,
            {QString::fromStdString(std::string("hint-").append(wordFor(kind))), Names::of(kind), {}, run, [this] {
                 return model_.outermostSelected().size() > 1;
             }});
    }
    actions.add(menu, {"drop-hints",
                       tr("&Drop Hints"),
                       {},
                       [this] { model_.apply({edit::DropHints{model_.idsOf(model_.selection().nodes)}}); },
                       [this] { return !model_.diagram().sheet.hints.empty(); }});
}

void LayoutCommands::addToLineMenu(QMenu& menu, Actions& actions) {
    actions.add(menu, {"reroute",
                       tr("Reroute A&ll"),
                       {Qt::CTRL | Qt::Key_R},
                       [this] { start(tr("Routing"), edit::RouteAll{}); },
                       [this] { return !work_.isRunning(); }});
}

void LayoutCommands::layOut(const std::vector<NodeIndex>& nodes) {
    start(tr("Laying out"), edit::LayOut{model_.idsOf(nodes)}, nodes.empty());
}

void LayoutCommands::start(const QString& title, Edit edit, bool framesResult) {
    auto job = [this, edits = std::vector{std::move(edit)}, framesResult, diagram = model_.diagram(),
                &metrics = model_.metrics()](const Progress& progress) -> BackgroundWork::Delivery {
        Document copy(diagram, metrics, progress);
        copy.apply(edits, progress);
        return [this, framesResult, name = Names::of(edits), edited = copy.diagram(), warnings = copy.warnings()] {
            // What is under a pressed button is about to move away.
            tool_.cancel();
            if (model_.adopt(edited, name) && framesResult)
                canvas_.frame(model_.extent(), 1);
            if (!warnings.empty())
                Q_EMIT model_.warned(warnings);
        };
    };
    work_.start(title, std::move(job), [this](const QString& reason) { Q_EMIT model_.refused(reason); });
}

} // namespace inlay::ui
