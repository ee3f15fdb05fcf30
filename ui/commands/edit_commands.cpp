#include "ui/commands/edit_commands.h"

#include "ui/model/names.h"
#include "ui/painting/qt_types.h"

namespace inlay::ui {

namespace {

constexpr int stepsListed = 15;

bool isHeld(const Edge& edge) {
    const auto isDragged = [](const Label& label) { return label.dragged.has_value(); };
    return !edge.pins.empty() || edge.anchors[0] || edge.anchors[1] || std::ranges::any_of(edge.labels, isDragged);
}

} // namespace

void EditCommands::addHistory(QMenu& menu, Actions& actions) {
    actions.add(menu,
                {.name = "undo",
                 .text = tr("&Undo"),
                 .keys = {QKeySequence::Undo},
                 .run = [this] { model_.goToStep(model_.stepsDone() - 1); },
                 .isEnabled = [this] { return model_.stepsDone() > 0; },
                 .currentText = [this] { return tr("&Undo %1").arg(model_.steps().value(model_.stepsDone() - 1)); }});
    actions.add(menu, {.name = "redo",
                       .text = tr("&Redo"),
                       .keys = {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y},
                       .run = [this] { model_.goToStep(model_.stepsDone() + 1); },
                       .isEnabled = [this] { return model_.stepsDone() < model_.steps().size(); },
                       .currentText = [this] { return tr("&Redo %1").arg(model_.steps().value(model_.stepsDone())); }});
    QMenu* history = actions.addMenu(menu, "history", tr("&History"));
    QObject::connect(history, &QMenu::aboutToShow, history, [this, history] { listSteps(*history); });
}

void EditCommands::listSteps(QMenu& menu) {
    menu.clear();
    const int now = model_.stepsDone();
    const int last = std::min(now + stepsListed, static_cast<int>(model_.steps().size()));
    for (int done = last; done >= std::max(0, now - stepsListed); --done) {
        QAction* action = menu.addAction(model_.steps().value(done - 1, tr("The Beginning")), &menu,
                                         [this, done] { model_.goToStep(done); });
        action->setCheckable(true);
        action->setChecked(done == now);
    }
}

void EditCommands::addToEditMenu(QMenu& menu, Actions& actions) {
    QMenu* kinds = actions.addMenu(menu, "add", tr("Add Nod&e"));
    for (const Stencil stencil : Stencil::all())
        actions.add(*kinds,
                    {"add-" + toQt(stencil.word()), Names::of(stencil.title()), {}, [this, stencil] { add(stencil); }});
    actions.addForCanvas(menu, {"rename",
                                tr("Re&name"),
                                {Qt::Key_F2, Qt::Key_Return, Qt::Key_Enter},
                                [this] { authoring_.renameSelection(); },
                                [this] { return model_.selection().size() == 1; }});
    addListCommands(menu, actions);
    actions.addForCanvas(menu, {"add-inside",
                                tr("Add Node &Inside"),
                                {Qt::Key_Insert},
                                [this] {
                                    const NodeIndex parent = model_.selection().onlyNode();
                                    addInside(parent, {kindWithin(model_, parent)});
                                },
                                [this] {
                                    const NodeIndex node = model_.selection().onlyNode();
                                    return node != none && canContain(model_.diagram().node(node).kind);
                                }});
    actions.addForCanvas(menu, {"delete",
                                tr("&Delete"),
                                {Qt::Key_Delete, Qt::Key_Backspace},
                                [this] { removeSelection(); },
                                [this] { return model_.selection().size() > 0; }});
    actions.addForCanvas(menu, {"select-all", tr("Select &All"), {QKeySequence::SelectAll}, [this] { selectAll(); }});
}

void EditCommands::addListCommands(QMenu& menu, Actions& actions) {
    const auto addFor = [&](MemberList list, const QString& text, Qt::Key key) {
        actions.addForCanvas(menu, {"add-" + toQt(wordFor(list)),
                                    text,
                                    {key},
                                    [this, list] { authoring_.editList(model_.selection().onlyNode(), list); },
                                    [this, list] {
                                        const NodeIndex node = model_.selection().onlyNode();
                                        return node != none && usuallyHas(model_.diagram().node(node).kind, list);
                                    }});
    };
    addFor(MemberList::Attributes, tr("Add Attri&bute"), Qt::Key_T);
    addFor(MemberList::Operations, tr("Add Ope&ration"), Qt::Key_O);
    addFor(MemberList::Activities, tr("Add Activit&y"), Qt::Key_Y);
}

void EditCommands::addToLineMenu(QMenu& menu, Actions& actions) {
    actions.addForCanvas(
        menu, {"alternative",
               tr("Try &Another Way"),
               {Qt::Key_A},
               [this] { model_.apply({edit::Alternative{model_.diagram().edge(model_.selection().onlyEdge()).id}}); },
               [this] { return model_.selection().onlyEdge() != none; }});
    actions.addForCanvas(menu, {"reverse",
                                tr("Re&verse"),
                                {Qt::Key_V},
                                [this] { reverse(); },
                                [this] { return !model_.selection().edges.empty(); }});
    actions.addForCanvas(menu, {"release",
                                tr("&Release Pins"),
                                {Qt::Key_R},
                                [this] { release(model_.selectedLines()); },
                                [this] {
                                    return std::ranges::any_of(model_.selectedLines(), [this](EdgeIndex index) {
                                        return isHeld(model_.diagram().edge(index));
                                    });
                                }});
    actions.add(menu, {"release-all", tr("Release All &Pins"), {}, [this] { release(model_.diagram().edges()); }});
    menu.addSeparator();
    QMenu* styles = actions.addMenu(menu, "style", tr("&Style"));
    for (const LineStyle style : allValues<LineStyle>())
        actions.add(*styles, {toQt(wordFor(style)),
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

void EditCommands::add(Stencil stencil) {
    const NodeIndex selected = model_.selection().onlyNode();
    if (selected == none)
        authoring_.add(NewNode(model_, stencil, none, canvas_.visibleArea().centre()));
    else if (model_.scene().nodes[selected].open)
        addInside(selected, stencil);
    else
        authoring_.add(neighbourOf(model_, selected, {1, 0}, stencil));
}

void EditCommands::addInside(NodeIndex parent, Stencil stencil) {
    const Scene& scene = model_.scene();
    const Rect& box = scene.nodes[parent].rect;
    NewNode added(model_, stencil, parent, {});
    Point corner = box.corner() + Point{20, 36};
    for (const NodeIndex child : model_.diagram().children(parent))
        if (scene.nodes[child].visible)
            corner.y = std::max(corner.y, scene.nodes[child].rect.bottom() + model_.diagram().sheet.settings.nodeGap);
    added.rect = Rect::at(corner, added.rect.size());
    authoring_.add(added);
}

void EditCommands::reverse() {
    std::vector<Edit> edits;
    for (const EdgeIndex index : model_.selectedLines())
        edits.emplace_back(edit::Reverse{model_.diagram().edge(index).id});
    model_.apply(edits);
}

void EditCommands::release(const std::vector<EdgeIndex>& lines) {
    std::vector<Edit> edits;
    for (const EdgeIndex index : lines)
        if (const Edge& edge = model_.diagram().edge(index); isHeld(edge))
            edits.emplace_back(edit::Release{edge.id});
    model_.apply(edits);
}

} // namespace inlay::ui
