#include "ui/commands/source_link.h"

#include "core/error.h"

#include <QApplication>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace inlay::ui {

SourceLink::SourceLink(Canvas& canvas, DocumentFile& file) : canvas_(canvas), file_(file) {
    constexpr int quietMilliseconds = 150;
    quiet_.setSingleShot(true);
    quiet_.setInterval(quietMilliseconds);
    afterEdit_.setSingleShot(true);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &quiet_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &quiet_, qOverload<>(&QTimer::start));
    connect(&quiet_, &QTimer::timeout, this, &SourceLink::reload);
    connect(&canvas.model(), &DocumentModel::replaced, this, &SourceLink::watch);
    connect(&canvas.model(), &DocumentModel::settled, &afterEdit_, qOverload<>(&QTimer::start));
    connect(&afterEdit_, &QTimer::timeout, this, &SourceLink::offerToDetach);
}

/// The folder too, since a file that is replaced by renaming is no longer watched.
void SourceLink::watch() {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (!file_.followsSource())
        return;
    for (const QString& path : {file_.path(), QFileInfo(file_.path()).path()})
        if (QFileInfo::exists(path))
            watcher_.addPath(path);
}

void SourceLink::reload() {
    watch();
    if (!file_.hasChangedOnDisk())
        return;
    if (QApplication::activeModalWidget() != nullptr || QApplication::mouseButtons() != Qt::NoButton ||
        file_.departsFromText())
        return quiet_.start();
    const double zoom = canvas_.zoom();
    const Point corner = canvas_.toScene({});
    try {
        const QStringList warnings = file_.reload();
        canvas_.zoomTo(zoom);
        canvas_.panBy(-canvas_.toScreen(corner));
        Q_EMIT reloaded(warnings);
    } catch (const Error& error) {
        Q_EMIT reloaded({QString::fromUtf8(error.what())});
    }
}

void SourceLink::offerToDetach() {
    if (!file_.departsFromText())
        return;
    QMessageBox box(QMessageBox::Question, QCoreApplication::applicationName(), {},
                    QMessageBox::Yes | QMessageBox::Cancel, canvas_.window());
    box.setTextFormat(Qt::PlainText);
    box.setText(tr("This diagram follows %1, which Inlay never changes. To keep this edit, detach the diagram and save "
                   "it as a file of its own.")
                    .arg(file_.displayName()));
    box.button(QMessageBox::Yes)->setText(tr("&Detach"));
    box.button(QMessageBox::Cancel)->setText(tr("&Undo the Edit"));
    if (box.exec() == QMessageBox::Yes) {
        file_.detach();
        Q_EMIT detached();
    }
    for (DocumentModel& model = canvas_.model(); file_.departsFromText() && model.stepsDone() > 0;)
        model.goToStep(model.stepsDone() - 1);
}

} // namespace inlay::ui
