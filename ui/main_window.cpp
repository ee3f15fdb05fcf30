#include "ui/main_window.h"

#include "ui/panels/appearance.h"
#include "ui/panels/banner.h"
#include "ui/panels/inspector.h"
#include "ui/panels/shape_palette.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QScreen>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

/// A static library's resources must be asked for, and the macro cannot stand in a namespace.
static void loadResources() {
    Q_INIT_RESOURCE(resources);
}

namespace inlay::ui {

namespace {
constexpr int messageMs = 6000;
} // namespace

MainWindow::MainWindow(const TextMetrics& metrics) : model_(metrics) {
    loadResources();
    setWindowIcon(QIcon(":/inlay.svg"));
    setContextMenuPolicy(Qt::NoContextMenu);
    resize(QSize(1440, 900).boundedTo(screen()->availableSize() - QSize(0, 30)));
    addCanvas();
    addPanels();
    addMenus();
    addTools();
    addStatusBar();

    connect(&model_, &DocumentModel::settled, this, &MainWindow::refresh);
    connect(&model_, &DocumentModel::selectionChanged, this, [this] { actions_.refresh(); });
    connect(&fileCommands_, &FileCommands::written, this, &MainWindow::refresh);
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
}

void MainWindow::addCanvas() {
    auto* banner = new Banner;
    connect(&model_, &DocumentModel::replaced, banner, &QWidget::hide);
    connect(&fileCommands_, &FileCommands::opened, banner, &Banner::showWarnings);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(banner);
    column->addWidget(&canvas_, 1);
}

void MainWindow::addPanels() {
    shapes_ = new ShapePalette(tool_, model_.metrics());
    docks_ = {dock(shapes_, Qt::LeftDockWidgetArea), dock(new Inspector(model_), Qt::RightDockWidgetArea)};
}

QDockWidget* MainWindow::dock(QWidget* panel, Qt::DockWidgetArea area) {
    auto* holder = new QDockWidget(panel->accessibleName());
    holder->setFeatures(QDockWidget::NoDockWidgetFeatures);
    holder->setTitleBarWidget(new QWidget);
    holder->setWidget(panel);
    addDockWidget(area, holder);
    return holder;
}

void MainWindow::addMenus() {
    fileCommands_.addTo(*menuBar()->addMenu(tr("&File")), actions_);
    editCommands_.addToEditMenu(*menuBar()->addMenu(tr("&Edit")), actions_);
    QMenu* view = menuBar()->addMenu(tr("&View"));
    viewCommands_.addTo(*view, actions_);
    actions_.add(*view, {"panels",
                         tr("Side Pan&els"),
                         {Qt::CTRL | Qt::Key_Backslash},
                         [this] {
                             for (QDockWidget* holder : docks_)
                                 holder->setVisible(holder->isHidden());
                         },
                         {},
                         [this] { return !docks_.front()->isHidden(); }});
    editCommands_.addToLineMenu(*menuBar()->addMenu(tr("&Lines")), actions_);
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
    addGroup({"open", "save", "export"});
    bar->addSeparator();
    addGroup({"undo", "redo"});
    bar->addSeparator();
    addGroup({"fold", "unfold", "focus", "depth", "aspects", "views"}, Qt::ToolButtonTextBesideIcon);
    addGroup({"back", "forward"});
    bar->addSeparator();
    addGroup({"reroute", "adapt"}, Qt::ToolButtonTextBesideIcon);
    actions_["reroute"]->setIconText(tr("Reroute"));
    actions_["adapt"]->setIconText(tr("Make room"));

    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    addGroup({"zoom-out"});
    addGroup({"actual-size"}, Qt::ToolButtonTextOnly);
    addGroup({"zoom-in", "fit", "theme"});
    bar->widgetForAction(actions_["actual-size"])->setMinimumWidth(fontMetrics().horizontalAdvance("800%") + 24);
    const auto showZoom = [this] { actions_["actual-size"]->setIconText(tr("%1%").arg(qRound(canvas_.zoom() * 100))); };
    connect(&canvas_, &Canvas::cameraMoved, this, showZoom);
    showZoom();
}

void MainWindow::addStatusBar() {
    auto* hint = new QLabel;
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(hint, 1);
    statusBar()->setSizeGripEnabled(false);
    connect(&tool_, &PointerTool::hintChanged, hint, &QLabel::setText);
    const auto announce = [this](const QString& message) { statusBar()->showMessage(message, messageMs); };
    connect(&model_, &DocumentModel::refused, this, announce);
    connect(&fileCommands_, &FileCommands::written, this, announce);
}

void MainWindow::showContextMenu(QPoint position) {
    using Groups = std::vector<QStringList>;
    const Groups groups =
        model_.selection().size() == 0
            ? Groups{{"undo", "redo", "select-all"}, {"depth", "aspects", "views"}, {"reroute", "fit"}}
            : Groups{{"rename", "add-inside", "group"},
                     {"fold", "unfold", "focus"},
                     {"alternative", "release"},
                     {"delete"}};
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const QStringList& group : groups) {
        menu->addSeparator();
        for (const QString& name : group)
            if (actions_[name]->isEnabled())
                menu->addAction(actions_[name]);
    }
    menu->popup(position);
}

void MainWindow::refresh() {
    // Doubling keeps Qt from taking part of a name for the place of the modified mark.
    setWindowTitle(tr("%1[*] – Inlay").arg(file_.displayName().replace("[*]", "[*][*]")));
    setWindowModified(file_.isModified());
    actions_.refresh();
    const Theme theme = model_.diagram().sheet.settings.theme;
    if (std::exchange(theme_, theme) != theme) {
        applyTheme(*this, theme);
        actions_.setTheme(theme);
        shapes_->setTheme(theme);
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    tool_.cancel();
    canvas_.setFocus();
    event->setAccepted(fileCommands_.confirmClose());
}

} // namespace inlay::ui
