#pragma once

#include "ui/canvas/canvas.h"
#include "ui/document_file.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace inlay::ui {

/// Keeps a document in step with the text or SCXML file that it was read from. It reloads when that file changes, and
/// has the user choose between the text and an edit of content, which the next reload would lose.
class SourceLink : public QObject {
    Q_OBJECT

public:
    SourceLink(Canvas& canvas, DocumentFile& file);

Q_SIGNALS:
    /// With the file's warnings, or with why it could not be read.
    void reloaded(const QStringList& messages);
    void detached();

private:
    void watch();
    void reload();
    void offerToDetach();

    Canvas& canvas_;
    DocumentFile& file_;
    QFileSystemWatcher watcher_;
    /// Text editors save in several steps.
    QTimer quiet_;
    QTimer afterEdit_;
};

} // namespace inlay::ui
