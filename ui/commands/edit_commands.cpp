#include "ui/commands/edit_commands.h"

#include "ui/names.h"
#include "ui/notation/qt_types.h"

namespace inlay::ui {

namespace {

bool isHeld(const Edge& edge) {
    const auto isDragged = [](const Label& label) { return label.dragged.has_value(); };
    return !edge.pins.empty() || edge.anchors[0] || edge.anchors[1] || std::ranges::any_of(edge.labels, isDragged);
}

} // namespace

void EditCommands::addToEditMenu(QMenu& menu, Actions& actions) {
    actions.add(menu, {"undo",
                       tr("&Undo"),
                       {QKeySequence::Undo},
                       [this] { model_.undo(); },
                       [this] { return model_.document().canUndo(); }});
    actions.add(menu, {"redo",
                       tr("&Redo"),
                       {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y},
                       [this] { model_.redo(); },
                       [this] { return model_.document().canRedo(); }});
    menu.addSeparator();
    actions.addForCanvas(menu, {"rename",
                                tr("Re&name"),
                                {Qt::Key_F2, Qt::Key_Return, Qt::Key_Enter},
                                [this] { authoring_.renameSelection(); },
                                [this] { return model_.selection().size() == 1; }});
    actions.addForCanvas(menu, {"add-inside",
                                tr("Add Node &Inside"),
                                {Qt::Key_Insert},
                                [this] { addInside(); },
                                [this] {
                                    const NodeIndex node = model_.selection().onlyNode();
                                    return node != none && canContain(model_.diagram().node(node).kind);
                                }});
    actions.addForCanvas(menu, {"group",
                                tr("&Group"),
                                {Qt::CTRL | Qt::Key_G},
                                [this] { authoring_.group(model_.outermostSelected()); },
                                [this] { return !model_.selection().nodes.empty(); }});
    actions.addForCanvas(menu, {"delete",
                                tr("&Delete"),
                                {Qt::Key_Delete, Qt::Key_Backspace},
                                [this] { removeSelection(); },
                                [this] { return model_.selection().size() > 0; }});
    actions.addForCanvas(menu, {"select-all", tr("Select &All"), {QKeySequence::SelectAll}, [this] { selectAll(); }});
    menu.addSeparator();
    const auto isAdapting = [this] { return model_.diagram().mode == Mode::Adapt; };
    actions.add(menu, {"adapt",
                       tr("Neighbours &Make Room"),
                       {},
                       [this, isAdapting] { model_.setMode(isAdapting() ? Mode::Manual : Mode::Adapt); },
                       {},
                       isAdapting});
}

void EditCommands::addToLineMenu(QMenu& menu, Actions& actions) {
    actions.addForCanvas(
        menu, {"alternative",
               tr("Try &Another Way"),
               {Qt::Key_A},
               [this] { model_.apply({edit::Alternative{model_.diagram().edge(model_.selection().onlyEdge()).id}}); },
               [this] { return model_.selection().onlyEdge() != none; }});
    actions.addForCanvas(menu, {"release",
                                tr("&Release Pins"),
                                {Qt::Key_R},
                                [this] { release(model_.selectedLines()); },
                                [this] {
                                    return std::ranges::any_of(model_.selectedLines(), [this](EdgeIndex index) {
                                        return isHeld(model_.diagram().edge(index));
                                    });
                                }});
    menu.addSeparator();
    actions.add(menu,
                {"reroute", tr("Reroute A&ll"), {Qt::CTRL | Qt::Key_R}, [this] { model_.apply({edit::RouteAll{}}); }});
    actions.add(menu, {"release-all", tr("Release All &Pins"), {}, [this] { release(model_.diagram().edges()); }});
    menu.addSeparator();
    for (const LineStyle style : allValues<LineStyle>())
        actions.add(menu, {toQt(wordFor(style)),
                           Names::of(style),
                           {},
                           [this, style] {
                               model_.apply({edit::Set{"style", std::string(wordFor(style))}});
                           },
                           {},
                           [this, style] { return model_.diagram().sheet.settings.style == style; }});
}

void EditCommands::removeSelection() {
    const Diagram& diagram = model_.diagram();
    // Connectors go before the lines they end on, and lines before nodes, since each takes the former with it.
    std::vector<EdgeIndex> lines = model_.selectedLines();
    std::stable_partition(lines.begin(), lines.end(), [&](EdgeIndex index) {
        return diagram.edge(index).source.node == none || diagram.edge(index).target.node == none;
    });
    std::vector<Edit> edits;
    edits.reserve(model_.selection().size());
    for (const EdgeIndex index : lines)
        edits.emplace_back(edit::Remove{.id = diagram.edge(index).id, .isLine = true});
    for (const std::string& id : model_.idsOf(model_.outermostSelected()))
        edits.emplace_back(edit::Remove{id});
    model_.apply(edits);
}

void EditCommands::selectAll() {
    model_.select({model_.diagram().nodes(), model_.diagram().edges()});
}

void EditCommands::addInside() {
    const NodeIndex parent = model_.selection().onlyNode();
    const Scene& scene = model_.scene();
    const Rect& box = scene.nodes[parent].rect;
    NewNode added(model_, kindWithin(model_.diagram(), parent), parent, {});
    Point corner = box.corner() + Point{20, 36};
    for (const NodeIndex child : model_.diagram().children(parent))
        if (scene.nodes[child].visible)
            corner.y = std::max(corner.y, scene.nodes[child].rect.bottom() + model_.diagram().sheet.settings.nodeGap);
    added.rect = Rect::at(corner, added.rect.size());
    authoring_.add(added);
}

void EditCommands::release(const std::vector<EdgeIndex>& lines) {
    std::vector<Edit> edits;
    for (const EdgeIndex index : lines)
        if (const Edge& edge = model_.diagram().edge(index); isHeld(edge))
            edits.emplace_back(edit::Release{edge.id});
    model_.apply(edits);
}

} // namespace inlay::ui
