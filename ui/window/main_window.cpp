#include "ui/window/main_window.h"

#include "ui/model/names.h"
#include "ui/model/preferences.h"
#include "ui/painting/qt_types.h"
#include "ui/panels/banner.h"
#include "ui/panels/breadcrumbs.h"
#include "ui/panels/hint_label.h"
#include "ui/panels/inspector.h"
#include "ui/panels/minimap.h"
#include "ui/panels/outline.h"
#include "ui/panels/progress_strip.h"
#include "ui/panels/shape_palette.h"
#include "ui/panels/text_pane.h"
#include "ui/panels/zoom_button.h"

#include <QDockWidget>
#include <QMenuBar>
#include <QSplitter>
#include <QStatusBar>
#include <QTabBar>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace inlay::ui {

namespace {
constexpr int messageMs = 6000;
} // namespace

MainWindow::MainWindow(const TextMetrics& metrics, Host& host) : model_(metrics) {
    setContextMenuPolicy(Qt::NoContextMenu);
    addCanvas();
    addPanels();
    addMenus(host);
    addTools();
    addStatusBar();
    addProgress();

    connect(&model_, &DocumentModel::settled, this, &MainWindow::refresh);
    connect(&model_, &DocumentModel::selectionChanged, this, [this] { actions_.refresh(); });
    connect(&file_, &DocumentFile::changed, this, &MainWindow::refresh);
    // Its result would be for a diagram that is no more.
    connect(&model_, &DocumentModel::replaced, &work_, &BackgroundWork::cancel);
    connect(&model_, &DocumentModel::sceneChanged, &work_, &BackgroundWork::cancel);
    connect(&tool_, &PointerTool::menuRequested, this, &MainWindow::showContextMenu);
    connect(&tool_, &PointerTool::armedKindChanged, this, [this] {
        if (tool_.armedKind())
            canvas_.setFocus();
    });
    refresh();
    canvas_.setFocus();
}

MainWindow::~MainWindow() {
    // A text field that loses the focus edits the model, so that must happen while the model exists.
    canvas_.setFocus();
    qDeleteAll(docks_);
    delete textPane_;
}

void MainWindow::addCanvas() {
    auto* banner = new Banner;
    connect(&model_, &DocumentModel::replaced, banner, &QWidget::hide);
    connect(&fileCommands_, &FileCommands::warned, banner, &Banner::showWarnings);
    connect(&fileLink_, &FileLink::warned, banner, &Banner::showWarnings);
    connect(&journal_, &Journal::failed, banner, &Banner::addWarning);
    connect(&model_, &DocumentModel::warned, banner, [banner](const std::vector<std::string>& warnings) {
        QStringList texts;
        std::ranges::transform(warnings, std::back_inserter(texts), &QString::fromStdString);
        banner->showWarnings(texts);
    });
    minimap_ = new Minimap(canvas_);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(banner);
    textPane_ = new TextPane(canvas_, file_);
    auto* halves = new QSplitter;
    halves->addWidget(textPane_);
    halves->addWidget(&canvas_);
    halves->setChildrenCollapsible(false);
    halves->setHandleWidth(1);
    halves->setStretchFactor(1, 1);
    halves->setSizes({380, 620});
    textPane_->hide();
    column->addWidget(halves, 1);
}

void MainWindow::addPanels() {
    shapes_ = new ShapePalette(tool_, model_.metrics());
    connect(&model_, &DocumentModel::replaced, shapes_, [this] { shapes_->suit(model_); });
    auto* left = new QTabWidget;
    left->setObjectName("sideTabs");
    left->setAccessibleName(tr("Shapes and outline"));
    left->setFixedWidth(212);
    left->tabBar()->setFocusPolicy(Qt::TabFocus);
    for (QWidget* panel : std::initializer_list<QWidget*>{shapes_, new OutlineTree(canvas_)})
        left->addTab(panel, panel->accessibleName());
    auto* inspector = new Inspector(model_);
    connect(inspector, &Inspector::followed, this, [this](End element) {
        canvas_.setFocus();
        findCommands_.goTo(element);
    });
    docks_ = {dock(left, Qt::LeftDockWidgetArea), dock(inspector, Qt::RightDockWidgetArea)};
}

QDockWidget* MainWindow::dock(QWidget* panel, Qt::DockWidgetArea area) {
    auto* holder = new QDockWidget(panel->accessibleName());
    holder->setFeatures(QDockWidget::NoDockWidgetFeatures);
    holder->setTitleBarWidget(new QWidget);
    holder->setWidget(panel);
    addDockWidget(area, holder);
    holder->setVisible(preferences::isOn(preferences::Switch::Panels));
    return holder;
}

void MainWindow::addMenus(Host& host) {
    // A desktop's global menu could not tell the tabs apart.
    menuBar()->setNativeMenuBar(false);
    QMenu& file = *menuBar()->addMenu(tr("&File"));
    host.addOpeningCommands(file, actions_);
    file.addSeparator();
    fileLink_.addTo(file, actions_);
    fileCommands_.addTo(file, actions_);
    file.addSeparator();
    host.addClosingCommands(file, actions_);

    QMenu& edit = *menuBar()->addMenu(tr("&Edit"));
    editCommands_.addHistory(edit, actions_);
    edit.addSeparator();
    clipboardCommands_.addTo(edit, actions_);
    edit.addSeparator();
    editCommands_.addToEditMenu(edit, actions_);
    findCommands_.addToEditMenu(edit, actions_);

    QMenu& view = *menuBar()->addMenu(tr("&View"));
    viewCommands_.addTo(view, actions_);
    addPanelSwitches(view);

    QMenu& arrange = *menuBar()->addMenu(tr("&Arrange"));
    layoutCommands_.addToArrangeMenu(arrange, actions_);
    arrangeCommands_.addTo(arrange, actions_);

    QMenu& lines = *menuBar()->addMenu(tr("&Lines"));
    layoutCommands_.addToLineMenu(lines, actions_);
    lines.addSeparator();
    editCommands_.addToLineMenu(lines, actions_);
    findCommands_.addToHelpMenu(*menuBar()->addMenu(tr("&Help")), actions_);
}

void MainWindow::addPanelSwitches(QMenu& menu) {
    using preferences::Switch;
    const auto togglePanels = [this] {
        const bool wereShown = !docks_.front()->isHidden();
        for (QDockWidget* holder : docks_)
            holder->setHidden(wereShown);
        if (preferences::isOn(Switch::Panels) == wereShown)
            preferences::toggle(Switch::Panels);
    };
    const auto toggleMinimap = [this] {
        preferences::toggle(Switch::Minimap);
        minimap_->follow();
    };
    actions_.add(menu, {"text",
                        tr("&Text"),
                        {Qt::CTRL | Qt::Key_U},
                        [this] { showText(textPane_->isHidden()); },
                        [this] { return file_.origin().source.has_value(); },
                        [this] { return !textPane_->isHidden(); }});
    actions_.add(menu, {"panels", tr("Side Pan&els"), {Qt::CTRL | Qt::Key_Backslash}, togglePanels, {}, [this] {
                            return !docks_.front()->isHidden();
                        }});
    actions_.add(menu,
                 {"minimap", tr("Minima&p"), {}, toggleMinimap, {}, [] { return preferences::isOn(Switch::Minimap); }});
}

void MainWindow::addTools() {
    QToolBar* bar = addToolBar(tr("Tools"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    const auto addGroup = [&](const QStringList& names, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly) {
        for (const QString& name : names) {
            bar->addAction(actions_[name]);
            auto* button = qobject_cast<QToolButton*>(bar->widgetForAction(actions_[name]));
            button->setToolButtonStyle(style);
            button->setPopupMode(QToolButton::InstantPopup);
        }
    };
    addGroup({"open", "save", "export", "text"});
    bar->addSeparator();
    addGroup({"undo", "redo"});
    bar->addSeparator();
    addGroup({"fold", "unfold", "focus"});
    addGroup({"depth", "aspects", "views"}, Qt::ToolButtonTextBesideIcon);
    addGroup({"back", "forward"});
    bar->addSeparator();
    addGroup({"tidy-up", "layout", "mode", "style"}, Qt::ToolButtonTextBesideIcon);
    actions_["layout"]->setIconText(tr("Lay Out"));
    actions_["mode"]->setToolTip(tr("What neighbours do when a node moves or folds"));
    actions_["style"]->setToolTip(tr("The style of the lines"));

    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    addGroup({"find", "zoom-out"});
    bar->addWidget(new ZoomButton(canvas_, *actions_["actual-size"]));
    addGroup({"zoom-in", "fit", "theme"});
}

void MainWindow::addStatusBar() {
    auto* hint = new HintLabel;
    statusBar()->addWidget(hint, 1);
    statusBar()->addPermanentWidget(new Breadcrumbs(canvas_));
    statusBar()->setSizeGripEnabled(false);
    connect(&tool_, &PointerTool::hintChanged, hint, &HintLabel::setHint);
    const auto announce = [this](const QString& message) { statusBar()->showMessage(message, messageMs); };
    connect(&model_, &DocumentModel::refused, this, announce);
    connect(&fileCommands_, &FileCommands::written, this, announce);
    connect(&work_, &BackgroundWork::cancelled, this, [announce] { announce(tr("Cancelled")); });
}

void MainWindow::addProgress() {
    auto* progress = new ProgressStrip(work_);
    statusBar()->addPermanentWidget(progress);
    progress->hide();
    const auto follow = [this, progress] {
        progress->setVisible(work_.isRunning());
        actions_.refresh();
    };
    connect(&work_, &BackgroundWork::started, this, follow);
    connect(&work_, &BackgroundWork::ended, this, follow);
}

void MainWindow::showContextMenu(QPoint position) {
    using Groups = std::vector<QStringList>;
    const Groups forCanvas{{"undo", "redo"},
                           {"paste", "select-all"},
                           {"depth", "merge", "aspects", "views"},
                           {"tidy-up", "layout", "reroute", "fit"}};
    const Groups forSelection{
        {"rename", "add-attributes", "add-operations", "add-activities", "add-inside", "connect-to"},
        {"fold", "unfold", "focus", "around"},
        {"group", "ungroup", "fit-content", "tidy-up", "layout-selection", "lock"},
        {"reverse", "alternative", "release"},
        {"cut", "copy", "duplicate", "delete"}};
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const QStringList& group : model_.selection().size() == 0 ? forCanvas : forSelection) {
        menu->addSeparator();
        for (const QString& name : group)
            if (actions_[name]->isEnabled())
                menu->addAction(actions_[name]);
    }
    menu->popup(position);
}

Theme MainWindow::panelTheme() const {
    return model_.diagram().sheet.settings.theme == Theme::Dark ? Theme::Dark : preferences::systemTheme();
}

void MainWindow::showText(bool isShown) {
    textPane_->setVisible(isShown);
    (isShown ? static_cast<QWidget*>(textPane_) : &canvas_)->setFocus();
    actions_.refresh();
}

void MainWindow::refresh() {
    if (!file_.origin().source)
        textPane_->hide();
    actions_.refresh();
    actions_["mode"]->setIconText(Names::of(model_.diagram().mode));
    actions_["style"]->setIconText(Names::of(model_.diagram().sheet.settings.style));
    if (const Theme theme = panelTheme(); std::exchange(theme_, theme) != theme) {
        actions_.setTheme(theme);
        shapes_->setTheme(theme);
        textPane_->setTheme(theme);
    }
    Q_EMIT refreshed();
}

void MainWindow::finishInput() {
    tool_.cancel();
    canvas_.setFocus();
}

void MainWindow::dispose() {
    file_.close();
    work_.cancel();
    // Later, since the command that asked for this may belong to it.
    if (work_.isIdle())
        deleteLater();
    else
        connect(&work_, &BackgroundWork::becameIdle, this, &QObject::deleteLater);
}

} // namespace inlay::ui
