#pragma once

#include "ui/canvas/canvas.h"
#include "ui/commands/actions.h"
#include "ui/files/document_file.h"
#include "ui/model/background_work.h"

#include <QFileSystemWatcher>

namespace inlay::ui {

/// Keeps a document in step with its file. It reloads when that changes, unless that would lose edits. And it has the
/// user choose between a text source and an edit that cannot be written to it.
class FileLink : public QObject {
    Q_OBJECT

public:
    FileLink(Canvas& canvas, DocumentFile& file, BackgroundWork& work);

    void addTo(QMenu& menu, Actions& actions);

Q_SIGNALS:
    /// With the file's warnings, or with why it was not read. With none, the last ones no longer hold.
    void warned(const QStringList& warnings);

private:
    void watch();
    void followDisk();
    bool isUserBusy() const;
    void withdrawWarning();
    void warnOfChange();
    void offerToReload();
    void reload(bool keepsArrangement);
    void offerToDetach();

    Canvas& canvas_;
    DocumentFile& file_;
    BackgroundWork& work_;
    QFileSystemWatcher watcher_;
    /// What the user has been warned of.
    std::optional<DiskState> reported_;
    /// Text editors save in several steps.
    QTimer quiet_;
    QTimer afterEdit_;
};

} // namespace inlay::ui
