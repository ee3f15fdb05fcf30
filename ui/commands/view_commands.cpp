#include "ui/commands/view_commands.h"

#include "layout/view/around.h"
#include "ui/model/names.h"
#include "ui/model/preferences.h"
#include "ui/painting/qt_types.h"

#include <QInputDialog>

namespace inlay::ui {

namespace {

constexpr int depthsOffered = 5;
constexpr double zoomStep = 1.25;
constexpr double mostZoomToFit = 2;

bool isAnimationWanted() {
    return preferences::isOn(preferences::Switch::Animation);
}

} // namespace

ViewCommands::ViewCommands(Canvas& canvas) : canvas_(canvas), model_(canvas.model()) {
    canvas_.setAnimated(isAnimationWanted());
    connect(&canvas_, &Canvas::detailRequested, this, &ViewCommands::changeDetail);
}

void ViewCommands::addTo(QMenu& menu, Actions& actions) {
    addFolding(menu, actions);
    addAspects(*actions.addMenu(menu, "aspects", tr("&Aspects")), actions);
    QMenu* views = actions.addMenu(menu, "views", tr("&Views"));
    connect(views, &QMenu::aboutToShow, this, [this, views] { listNamedViews(*views); });
    actions.add(menu, {"back",
                       tr("&Previous View"),
                       {Qt::CTRL | Qt::Key_BracketLeft},
                       [this] { model_.goBack(); },
                       [this] { return model_.canGoBack(); }});
    actions.add(menu, {"forward",
                       tr("&Next View"),
                       {Qt::CTRL | Qt::Key_BracketRight},
                       [this] { model_.goForward(); },
                       [this] { return model_.canGoForward(); }});
    menu.addSeparator();
    addCamera(menu, actions);
    menu.addSeparator();
    const auto isDark = [this] { return model_.diagram().sheet.settings.theme == Theme::Dark; };
    actions.add(menu, {"theme",
                       tr("Dar&k Theme"),
                       {},
                       [this, isDark] {
                           model_.apply({edit::Set{"theme", isDark() ? "light" : "dark"}});
                       },
                       {},
                       isDark});
    actions.add(menu, {"animate",
                       tr("Ani&mate Changes"),
                       {},
                       [this] {
                           preferences::toggle(preferences::Switch::Animation);
                           canvas_.setAnimated(isAnimationWanted());
                       },
                       {},
                       isAnimationWanted});
}

void ViewCommands::addFolding(QMenu& menu, Actions& actions) {
    actions.addForCanvas(menu, {"fold",
                                tr("&Fold"),
                                {Qt::ALT | Qt::Key_Left},
                                [this] { setFolded(true); },
                                [this] { return !foldable(true).empty(); }});
    actions.addForCanvas(menu, {"unfold",
                                tr("&Unfold"),
                                {Qt::ALT | Qt::Key_Right},
                                [this] { setFolded(false); },
                                [this] { return !foldable(false).empty(); }});
    actions.addForCanvas(menu, {"focus",
                                tr("F&ocus"),
                                {Qt::Key_F},
                                [this] { focus(); },
                                [this] { return !model_.selection().nodes.empty(); }});
    actions.addForCanvas(menu, {"around",
                                tr("A&round the Selection"),
                                {Qt::Key_N},
                                [this] { showAround(); },
                                [this] { return !model_.selection().nodes.empty(); }});
    QMenu* depths = actions.addMenu(menu, "depth", tr("&Depth"));
    for (int depth = 1; depth <= depthsOffered; ++depth)
        actions.addForCanvas(*depths, {QStringLiteral("depth-%1").arg(depth),
                                       depth == 1 ? tr("Top Level Only") : tr("%1 Levels").arg(depth),
                                       {QKeySequence(Qt::Key_0 + depth)},
                                       [this, depth] { showWhole(edit::ShowDepth{depth}); }});
    actions.addForCanvas(*depths, {"unfold-all", tr("Unfold All"), {Qt::Key_0}, [this] {
                                       showWhole(edit::ShowView{{.hidden = model_.diagram().sheet.view.hidden}});
                                   }});
    const auto mergesAll = [this] { return model_.diagram().sheet.settings.merge == Merge::All; };
    actions.addForCanvas(menu, {"merge",
                                tr("Mer&ge All Lines at Folds"),
                                {Qt::Key_M},
                                [this, mergesAll] {
                                    model_.apply({edit::Set{"merge", mergesAll() ? "kind" : "all"}});
                                },
                                {},
                                mergesAll});
}

void ViewCommands::addAspects(QMenu& menu, Actions& actions) {
    for (const Aspect aspect : allValues<Aspect>()) {
        const auto isShown = [this, aspect] { return model_.diagram().sheet.view.shows(aspect); };
        actions.add(menu, {toQt(wordFor(aspect)),
                           Names::of(aspect),
                           {},
                           [this, aspect, isShown] {
                               model_.apply({edit::ShowAspect{aspect, !isShown()}});
                           },
                           {},
                           isShown});
    }
}

void ViewCommands::addCamera(QMenu& menu, Actions& actions) {
    actions.add(menu, {"zoom-in", tr("Zoom &In"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}, [this] {
                           canvas_.zoomTo(canvas_.zoom() * zoomStep);
                       }});
    actions.add(menu, {"zoom-out", tr("&Zoom Out"), {Qt::CTRL | Qt::Key_Minus}, [this] {
                           canvas_.zoomTo(canvas_.zoom() / zoomStep);
                       }});
    actions.add(menu, {"actual-size", tr("Actua&l Size"), {Qt::CTRL | Qt::Key_0}, [this] { canvas_.zoomTo(1); }});
    actions.addForCanvas(menu, {"fit", tr("Fi&t Diagram"), {Qt::SHIFT | Qt::Key_1}, [this] {
                                    canvas_.frame(model_.extent(), mostZoomToFit);
                                }});
    actions.addForCanvas(menu, {"fit-selection",
                                tr("Fit &Selection"),
                                {Qt::SHIFT | Qt::Key_2},
                                [this] { canvas_.frame(selectedArea(), mostZoomToFit); },
                                [this] { return !model_.selection().nodes.empty(); }});
}

void ViewCommands::listNamedViews(QMenu& menu) {
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu.clear();
    const Sheet& sheet = model_.diagram().sheet;
    auto* forget = new QMenu(tr("&Forget"), &menu);
    forget->setEnabled(!sheet.namedViews.empty());
    for (const auto& named : sheet.namedViews) {
        const std::string& name = named.first;
        QAction* action =
            menu.addAction(menuText(toQt(name)), this, [this, name] { model_.apply({edit::ShowNamedView{name}}); });
        action->setCheckable(true);
        action->setChecked(named.second == sheet.view);
        forget->addAction(menuText(toQt(name)), this, [this, name] { model_.apply({edit::NameView{name, false}}); });
    }
    menu.addSeparator();
    menu.addAction(tr("&Name This View…"), this, &ViewCommands::nameView);
    menu.addMenu(forget);
}

void ViewCommands::nameView() {
    const QString name =
        QInputDialog::getText(canvas_.window(), tr("Name This View"), tr("Keep these folds and aspects as:")).trimmed();
    if (!name.isEmpty())
        model_.apply({edit::NameView{name.toStdString()}});
}

std::vector<NodeIndex> ViewCommands::foldable(bool toFold) const {
    const std::vector<NodeIndex>& selected = model_.selection().nodes;
    const Scene& scene = model_.scene();
    std::vector<NodeIndex> found;
    std::ranges::copy_if(selected, std::back_inserter(found), [&](NodeIndex index) {
        return toFold ? scene.nodes[index].open : scene.nodes[index].folded || scene.nodes[index].unseen > 0;
    });
    if (toFold && found.empty() && selected.size() == 1 && scene.nodes[selected.front()].parent != none)
        found.push_back(scene.nodes[selected.front()].parent);
    return found;
}

void ViewCommands::setFolded(bool folded) {
    const std::vector<NodeIndex> nodes = foldable(folded);
    std::vector<Edit> edits;
    for (const std::string& id : model_.idsOf(nodes))
        edits.emplace_back(edit::Fold{id, folded});
    model_.apply(edits);
    model_.select({.nodes = nodes});
}

void ViewCommands::changeDetail(NodeIndex pointed, bool more) {
    // In mid-animation, what is under the pointer may be on its way out.
    const Scene& scene = model_.scene();
    while (pointed != none && !(scene.nodes[pointed].visible && (more || scene.nodes[pointed].open)))
        pointed = model_.diagram().node(pointed).parent;
    if (pointed != none && (!more || scene.nodes[pointed].folded))
        model_.apply({edit::Fold{model_.diagram().node(pointed).id, !more}});
}

void ViewCommands::showWhole(const Edit& edit) {
    if (model_.apply({edit}))
        canvas_.showBest(model_.extent());
}

void ViewCommands::focus() {
    if (!model_.apply({edit::Focus{model_.idsOf(model_.selection().nodes)}}) || model_.selection().nodes.empty())
        return;
    if (!canvas_.showsWell(selectedArea()))
        canvas_.showBest(selectedArea());
}

/// Each further time goes one step further.
void ViewCommands::showAround() {
    const Diagram& diagram = model_.diagram();
    const std::vector<NodeIndex>& nodes = model_.selection().nodes;
    aroundSteps_ = diagram.sheet.view == viewAround(diagram, nodes, aroundSteps_) ? aroundSteps_ + 1 : 1;
    showWhole(edit::Around{model_.idsOf(nodes), aroundSteps_});
}

Rect ViewCommands::selectedArea() const {
    const std::vector<NodeIndex>& selected = model_.selection().nodes;
    Rect area = model_.scene().nodes[selected.front()].rect;
    for (const NodeIndex index : selected)
        area = area.united(model_.scene().nodes[index].rect);
    return area;
}

} // namespace inlay::ui
