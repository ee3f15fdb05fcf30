#include "ui/commands/arrange_commands.h"

#include "ui/model/names.h"
#include "ui/painting/qt_types.h"
#include "ui/tools/alignment.h"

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
            const double gap = model_.diagram().sheet.settings.nodeGap;
            rearrange([&](std::vector<Rect> boxes) { return linedUp(std::move(boxes), axis, share, gap); });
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
            const double gap = model_.diagram().sheet.settings.nodeGap;
            rearrange([&](std::vector<Rect> boxes) { return distributed(std::move(boxes), axis, gap); });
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

void ArrangeCommands::rearrange(const std::function<std::vector<Rect>(std::vector<Rect>)>& arranged) {
    const std::vector<NodeIndex> nodes = model_.outermostSelected();
    std::vector<Rect> before;
    before.reserve(nodes.size());
    for (const NodeIndex index : nodes)
        before.push_back(model_.scene().nodes[index].rect);
    const std::vector<Rect> after = arranged(before);
    edit::MoveEach moves;
    for (std::size_t i = 0; i < nodes.size(); ++i)
        moves.offsets.emplace_back(model_.diagram().node(nodes[i]).id, after[i].corner() - before[i].corner());
    model_.apply({moves}, Motion::Glide);
}

} // namespace inlay::ui
