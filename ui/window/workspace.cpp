#include "ui/window/workspace.h"

#include "ui/files/journal_folder.h"
#include "ui/files/journal_format.h"
#include "ui/model/names.h"
#include "ui/model/preferences.h"
#include "ui/painting/qt_types.h"
#include "ui/panels/appearance.h"
#include "ui/panels/dialogs.h"
#include "ui/panels/start_page.h"
#include <inlay/formats.h>

#include <QCloseEvent>
#include <QDateTime>
#include <QFileDialog>
#include <QMimeData>
#include <QScreen>
#include <QTabBar>

/// A static library's resources must be asked for, and the macro cannot stand in a namespace.
static void loadResources() {
    Q_INIT_RESOURCE(resources);
}

namespace inlay::ui {

namespace {

QStringList filesIn(const QDropEvent& event) {
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

} // namespace

Workspace::Workspace(const TextMetrics& metrics) : metrics_(metrics) {
    loadResources();
    setWindowIcon(QIcon(":/inlay.svg"));
    setObjectName("workspace");
    setAttribute(Qt::WA_StyledBackground);
    setAcceptDrops(true);
    setTabsClosable(true);
    setElideMode(Qt::ElideMiddle);
    tabBar()->setAccessibleName(tr("Open diagrams"));
    tabBar()->setFocusPolicy(Qt::TabFocus);
    if (!restoreGeometry(preferences::windowGeometry()))
        resize(QSize(1440, 930).boundedTo(screen()->availableSize() - QSize(0, 30)));

    auto* start = new StartPage(metrics);
    addTab(start, tr("Start"));
    for (const auto side : {QTabBar::LeftSide, QTabBar::RightSide})
        tabBar()->setTabButton(0, side, nullptr);
    connect(start, &StartPage::newChosen, this, &Workspace::openNew);
    connect(start, &StartPage::newTextChosen, this, &Workspace::openNewText);
    connect(start, &StartPage::exampleChosen, this, &Workspace::openExample);
    connect(start, &StartPage::fileChosen, this, &Workspace::open);
    connect(start, &StartPage::browseChosen, this, &Workspace::chooseAndOpen);
    connect(this, &QTabWidget::tabCloseRequested, this, &Workspace::closeTab);
    connect(this, &QTabWidget::currentChanged, this, [this] {
        refresh();
        if (MainWindow* document = current())
            document->canvas().setFocus();
    });
    refresh();
}

Workspace::~Workspace() {
    // Otherwise each tab that goes would call back into what is left of this.
    disconnect(this, nullptr, this, nullptr);
    for (MainWindow* document : findChildren<MainWindow*>())
        document->disconnect(this);
}

std::vector<MainWindow*> Workspace::documents() const {
    std::vector<MainWindow*> all;
    for (int index = 0; index < count(); ++index)
        if (MainWindow* document = documentAt(index))
            all.push_back(document);
    return all;
}

MainWindow* Workspace::addDocument(const std::function<bool(FileCommands&)>& fill) {
    auto* document = new MainWindow(metrics_, *this);
    document->setParent(this);
    document->hide();
    if (!fill(document->files())) {
        document->dispose();
        return nullptr;
    }
    connect(document, &MainWindow::refreshed, this, &Workspace::refresh);
    setCurrentIndex(addTab(document, {}));
    return document;
}

MainWindow* Workspace::openNew(NodeKind firstKind) {
    return addDocument([&](FileCommands& files) { return files.openNew(firstKind); });
}

void Workspace::openNewText(formats::Format format) {
    if (MainWindow* document = addDocument([&](FileCommands& files) { return files.openNewText(format); }))
        document->showText(true);
}

MainWindow* Workspace::openExample(const QString& name) {
    return addDocument([&](FileCommands& files) { return files.openExample(name); });
}

MainWindow* Workspace::open(const QString& path) {
    for (MainWindow* document : documents()) {
        if (QFileInfo::exists(path) && QFileInfo(document->file().origin().path) == QFileInfo(path)) {
            setCurrentWidget(document);
            return document;
        }
    }
    return addDocument([&](FileCommands& files) { return files.open(path); });
}

void Workspace::offerRecovery() {
    for (const std::shared_ptr<JournalFolder>& folder : JournalFolder::abandoned()) {
        show();
        const QString name = nameInJournal(folder->path());
        const QString time = QLocale().toString(QFileInfo(toQt(folder->path())).lastModified(), QLocale::ShortFormat);
        const auto answer = ask(*this,
                                tr("Inlay ended with unsaved changes to %1, last made on %2.")
                                    .arg(name.isEmpty() ? tr("a diagram") : name, time),
                                {{QMessageBox::Open, tr("&Recover")},
                                 {QMessageBox::Discard, tr("&Discard")},
                                 {QMessageBox::Cancel, tr("Ask &Next Time")}});
        if (answer == QMessageBox::Discard)
            folder->remove();
        if (answer != QMessageBox::Open)
            continue;
        if (MainWindow* document = addDocument([&](FileCommands& files) { return files.openJournal(folder->path()); }))
            document->journal().resume(folder);
    }
}

void Workspace::secureWork() {
    for (MainWindow* document : documents()) {
        document->finishInput();
        document->journal().flush();
    }
}

void Workspace::chooseAndOpen() {
    QStringList patterns;
    for (const formats::Format format : allValues<formats::Format>())
        if (formats::canRead(format))
            for (const std::string& ending : formats::extensionsOf(format))
                patterns << "*" + toQt(ending);
    const QString folder = QFileInfo(preferences::recentFiles().value(0)).path();
    for (const QString& path : QFileDialog::getOpenFileNames(
             this, tr("Open"), folder, tr("Diagrams (%1 *.xml);;All files (*)").arg(patterns.join(' '))))
        open(path);
}

void Workspace::addOpeningCommands(QMenu& menu, Actions& actions) {
    QMenu* blanks = actions.addMenu(menu, "new", tr("&New"));
    actions.add(menu, {"open", tr("&Open…"), {QKeySequence::Open}, [this] { chooseAndOpen(); }});
    QMenu* recent = actions.addMenu(menu, "recent", tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : preferences::recentFiles())
            recent->addAction(menuText(path), this, [this, path] { open(path); });
        if (recent->isEmpty())
            recent->addAction(tr("No files yet"))->setEnabled(false);
    });
    QMenu* examples = actions.addMenu(menu, "examples", tr("Open E&xample"));
    for (const Starter& starter : Starter::all()) {
        actions.add(*blanks, {"new-" + toQt(wordFor(starter.firstKind)), starter.name,
                              blanks->isEmpty() ? QList<QKeySequence>{QKeySequence::New} : QList<QKeySequence>{},
                              [this, starter] { openNew(starter.firstKind); }});
        actions.add(*examples,
                    {starter.example, starter.exampleTitle, {}, [this, starter] { openExample(starter.example); }});
    }
    blanks->addSeparator();
    actions.add(*blanks,
                {"new-plantuml", tr("PlantUML Text…"), {}, [this] { openNewText(formats::Format::PlantUml); }});
    actions.add(*blanks, {"new-mermaid", tr("Mermaid Text…"), {}, [this] { openNewText(formats::Format::Mermaid); }});
}

void Workspace::addClosingCommands(QMenu& menu, Actions& actions) {
    actions.add(menu, {"close", tr("&Close Tab"), {Qt::CTRL | Qt::Key_W}, [this] { closeTab(currentIndex()); }});
    actions.add(menu, {"quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, [this] { close(); }});
}

bool Workspace::confirmClose(int index) {
    MainWindow* document = documentAt(index);
    if (document == nullptr)
        return true;
    document->finishInput();
    if (document->file().isModified())
        setCurrentIndex(index);
    return document->files().confirmClose();
}

void Workspace::closeTab(int index) {
    if (MainWindow* document = documentAt(index); document != nullptr && confirmClose(index)) {
        removeTab(index);
        document->dispose();
    }
}

void Workspace::closeEvent(QCloseEvent* event) {
    for (int index = 0; index < count(); ++index)
        if (!confirmClose(index))
            return event->ignore();
    // Only now, since the user may have kept the window open at a later tab.
    for (MainWindow* document : documents())
        document->file().close();
    preferences::setWindowGeometry(saveGeometry());
}

void Workspace::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!filesIn(*event).isEmpty());
}

void Workspace::dropEvent(QDropEvent* event) {
    // Later, so that a message about a bad file does not hold up the program that it was dragged from.
    for (const QString& path : filesIn(*event))
        QMetaObject::invokeMethod(
            this, [this, path] { open(path); }, Qt::QueuedConnection);
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

bool Workspace::event(QEvent* event) {
    if (event->type() == QEvent::ApplicationPaletteChange) {
        for (MainWindow* document : documents())
            document->refresh();
        refresh();
    }
    return QTabWidget::event(event);
}

void Workspace::refresh() {
    for (MainWindow* document : documents()) {
        const Origin& origin = document->file().origin();
        const int index = indexOf(document);
        setTabText(index, menuText(origin.displayName()) + (document->file().isModified() ? " •" : ""));
        setTabToolTip(index, "<qt>" + (origin.path.isEmpty() ? tr("Not saved yet") : origin.path.toHtmlEscaped()));
    }
    MainWindow* shown = current();
    // Doubling keeps Qt from taking part of a name for the place of the modified mark.
    setWindowTitle(shown != nullptr
                       ? tr("%1[*] – Inlay").arg(shown->file().origin().displayName().replace("[*]", "[*][*]"))
                       : tr("Inlay[*]"));
    setWindowModified(shown != nullptr && shown->file().isModified());
    const Theme theme = shown != nullptr ? shown->panelTheme() : preferences::systemTheme();
    if (std::exchange(theme_, theme) != theme)
        applyTheme(*this, theme);
}

} // namespace inlay::ui
