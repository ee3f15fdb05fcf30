#include "ui/commands/file_link.h"

#include "ui/canvas/inline_editor.h"
#include "ui/model/preferences.h"
#include "ui/panels/dialogs.h"
#include <inlay/error.h>

#include <QApplication>
#include <QFileInfo>

namespace inlay::ui {

FileLink::FileLink(Canvas& canvas, DocumentFile& file, BackgroundWork& work)
    : canvas_(canvas), file_(file), work_(work) {
    constexpr int quietMilliseconds = 150;
    quiet_.setSingleShot(true);
    quiet_.setInterval(quietMilliseconds);
    afterEdit_.setSingleShot(true);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &quiet_, qOverload<>(&QTimer::start));
    // What else goes on in a busy folder must not put the check off for ever.
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!quiet_.isActive())
            quiet_.start();
    });
    connect(&quiet_, &QTimer::timeout, this, &FileLink::followDisk);
    connect(&file_, &DocumentFile::changed, this, [this] {
        withdrawWarning();
        quiet_.start();
    });
    connect(&canvas.model(), &DocumentModel::settled, &afterEdit_, qOverload<>(&QTimer::start));
    connect(&file_.text(), &TextLink::writtenBack, this, [this] {
        if (file_.origin().isText() && file_.isTextModified() &&
            preferences::isOn(preferences::Switch::WriteBackNotice)) {
            preferences::toggle(preferences::Switch::WriteBackNotice);
            Q_EMIT warned({tr("This edit has changed the text too. Saving writes it to %1; View > Text shows it.")
                               .arg(file_.origin().displayName())});
        }
    });
    connect(&afterEdit_, &QTimer::timeout, this, &FileLink::offerToDetach);
}

void FileLink::addTo(QMenu& menu, Actions& actions) {
    actions.add(menu, {"reload",
                       tr("Re&load"),
                       {Qt::Key_F5},
                       [this] { offerToReload(); },
                       [this] { return !file_.origin().path.isEmpty(); }});
}

/// The folder too, since a file that is replaced by renaming is no longer watched.
void FileLink::watch() {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    const Origin& origin = file_.origin();
    for (const QString& path : std::set{origin.path, origin.savedPath(), QFileInfo(origin.path).path()})
        if (origin.canSaveInPlace() && QFileInfo::exists(path))
            watcher_.addPath(path);
}

void FileLink::followDisk() {
    watch();
    const Origin& origin = file_.origin();
    const DiskState now = origin.canSaveInPlace() ? origin.diskNow() : origin.disk;
    if (now == origin.disk)
        return withdrawWarning();
    if (now == reported_)
        return;
    if (isUserBusy())
        return quiet_.start();
    reported_ = now;
    const bool isOnlyArranged =
        file_.isModified() && origin.isText() && !file_.isTextModified() && now.file != origin.disk.file;
    if (now.file.isEmpty())
        Q_EMIT warned({tr("%1 is no longer on disk. Save As keeps the diagram.").arg(origin.displayName())});
    else if (file_.isModified() && !isOnlyArranged)
        warnOfChange();
    else
        reload(isOnlyArranged || (origin.isText() && now.arrangement == origin.disk.arrangement));
}

bool FileLink::isUserBusy() const {
    return QApplication::activeModalWidget() != nullptr || QApplication::mouseButtons() != Qt::NoButton ||
           qobject_cast<InlineEditor*>(QApplication::focusWidget()) != nullptr || file_.departsFromText();
}

void FileLink::withdrawWarning() {
    if (std::exchange(reported_, std::nullopt))
        Q_EMIT warned({});
}

void FileLink::warnOfChange() {
    const Origin& origin = file_.origin();
    Q_EMIT warned({tr("%1 has changed on disk. File > Reload shows that version; Save asks before it replaces it.")
                       .arg(QFileInfo(file_.overtaken().isEmpty() ? origin.path : file_.overtaken()).fileName())});
}

void FileLink::offerToReload() {
    if (!file_.isModified() ||
        ask(canvas_, tr("Discard the changes to %1, and read it again?").arg(file_.origin().displayName()),
            {{QMessageBox::Discard, tr("&Discard")}, {QMessageBox::Cancel}}) == QMessageBox::Discard)
        reload(false);
}

void FileLink::reload(bool keepsArrangement) {
    const DocumentModel& model = canvas_.model();
    const Origin& origin = file_.origin();
    auto load = [origin, keepsArrangement, shown = model.diagram(),
                 &metrics = model.metrics()](const Progress& progress) {
        return reloadFile(origin, shown, keepsArrangement, metrics, progress);
    };
    try {
        std::optional<Reloaded> loaded = awaited(work_, canvas_, tr("Reading %1").arg(origin.displayName()), load);
        if (!loaded) {
            if (reported_)
                warnOfChange();
            return;
        }
        if (keepsArrangement) {
            loaded->isModified = loaded->isModified || file_.isModified();
            // The arrangement on disk has not been taken, so a change of it still has to be asked about.
            if (loaded->origin.page == origin.page)
                loaded->origin.disk.arrangement = origin.disk.arrangement;
        }
        const QStringList warnings = loaded->warnings;
        file_.adopt(std::move(*loaded));
        Q_EMIT warned(warnings);
    } catch (const Error& error) {
        Q_EMIT warned({QString::fromUtf8(error.what())});
    }
}

void FileLink::offerToDetach() {
    if (!file_.departsFromText())
        return;
    const QString question = tr("This edit cannot be written to the text.\n\n%1\n\nTo keep it, detach the diagram and "
                                "save it as a file of its own.")
                                 .arg(file_.text().refusal());
    if (ask(canvas_, question, {{QMessageBox::Yes, tr("&Detach")}, {QMessageBox::Cancel, tr("&Undo the Edit")}}) ==
        QMessageBox::Yes)
        file_.detach();
    for (DocumentModel& model = canvas_.model(); file_.departsFromText() && model.stepsDone() > 0;)
        model.goToStep(model.stepsDone() - 1);
}

} // namespace inlay::ui
