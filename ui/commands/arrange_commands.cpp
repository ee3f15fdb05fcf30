#include "ui/commands/arrange_commands.h"

#include "ui/model/names.h"
#include "ui/painting/qt_types.h"

namespace inlay::ui {

void ArrangeCommands::addTo(QMenu& menu, Actions& actions) {
    const auto hasNodes = [this] { return !model_.selection().nodes.empty(); };
    QMenu* modes = actions.addMenu(menu, "mode", tr("&Neighbours"));
    for (const Mode mode : allValues<Mode>())
        actions.add(*modes, {toQt(wordFor(mode)),
                             Names::of(mode),
                             {},
                             [this, mode] { model_.setMode(mode); },
                             {},
                             [this, mode] { return model_.diagram().mode == mode; }});
    menu.addSeparator();
    addAligning(*actions.addMenu(menu, "align", tr("&Align")), actions);
    actions.addForCanvas(menu, {"group",
                                tr("&Group"),
                                {Qt::CTRL | Qt::Key_G},
                                [this] { authoring_.group(model_.outermostSelected()); },
                                hasNodes});
    actions.addForCanvas(menu, {"ungroup",
                                tr("&Ungroup"),
                                {Qt::CTRL | Qt::SHIFT | Qt::Key_G},
                                [this] { ungroup(); },
                                [this] {
                                    const NodeIndex node = model_.selection().onlyNode();
                                    return node != none && model_.scene().nodes[node].open;
                                }});
    actions.addForCanvas(menu,
                         {"fit-content",
                          tr("&Fit to Content"),
                          {Qt::SHIFT | Qt::Key_F},
                          [this] { model_.apply({edit::Fit{model_.idsOf(model_.selection().nodes)}}, Motion::Glide); },
                          hasNodes});
    actions.addForCanvas(menu, {"lock",
                                tr("Loc&k Against Layout"),
                                {Qt::Key_L},
                                [this] {
                                    std::vector<Edit> edits;
                                    const bool value = !isLocked();
                                    for (const std::string& id : model_.idsOf(model_.selection().nodes))
                                        edits.emplace_back(edit::Lock{id, value});
                                    model_.apply(edits);
                                },
                                hasNodes,
                                [this] { return isLocked(); }});
}

void ArrangeCommands::addAligning(QMenu& menu, Actions& actions) {
    const auto addAlign = [&](const char* name, const QString& text, int axis, double share) {
        const auto run = [this, axis, share] {
            model_.apply({edit::Align{model_.idsOf(model_.selection().nodes), axis, share}}, Motion::Glide);
        };
        actions.add(menu, {name, text, {}, run, [this] { return model_.outermostSelected().size() > 1; }});
    };
    addAlign("align-left", tr("&Left"), 0, 0);
    addAlign("align-centre", tr("&Centres"), 0, 0.5);
    addAlign("align-right", tr("&Right"), 0, 1);
    menu.addSeparator();
    addAlign("align-top", tr("&Top"), 1, 0);
    addAlign("align-middle", tr("&Middles"), 1, 0.5);
    addAlign("align-bottom", tr("&Bottom"), 1, 1);
    menu.addSeparator();
    for (const int axis : {0, 1}) {
        const auto run = [this, axis] {
            model_.apply({edit::Distribute{model_.idsOf(model_.selection().nodes), axis}}, Motion::Glide);
        };
        actions.add(menu, {axis == 0 ? "distribute-across" : "distribute-down",
                           axis == 0 ? tr("Distribute &Horizontally") : tr("Distribute &Vertically"),
                           {},
                           run,
                           [this] { return model_.outermostSelected().size() > 2; }});
    }
}

void ArrangeCommands::ungroup() {
    const NodeIndex container = model_.selection().onlyNode();
    const std::vector<NodeIndex> children = model_.diagram().children(container);
    if (model_.apply({edit::Ungroup{model_.diagram().node(container).id}}))
        model_.select({.nodes = children});
}

bool ArrangeCommands::isLocked() const {
    const std::vector<NodeIndex>& nodes = model_.selection().nodes;
    return !nodes.empty() &&
           std::ranges::all_of(nodes, [this](NodeIndex index) { return model_.diagram().node(index).locked; });
}

} // namespace inlay::ui
