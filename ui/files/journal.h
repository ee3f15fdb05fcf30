#pragma once

#include "ui/files/document_file.h"
#include "ui/model/background_work.h"

namespace inlay::ui {

class JournalFolder;

/// Keeps a copy of a document on disk for as long as it is modified, so that a crash loses next to nothing.
class Journal : public QObject {
    Q_OBJECT

public:
    /// The longest that a change waits before its writing starts. Further changes do not put that off.
    static constexpr std::chrono::milliseconds delay{700};

    Journal(const DocumentFile& file, const DocumentModel& model);

    /// Goes on in the journal that the document was recovered from, so that it is never without one.
    void resume(std::shared_ptr<JournalFolder> folder);
    /// Returns when the present state is on disk, or has failed to get there.
    void flush();

Q_SIGNALS:
    /// Once, until a write succeeds again.
    void failed(const QString& warning);

private:
    void follow();
    void write();

    const DocumentFile& file_;
    const DocumentModel& model_;
    /// The writer's thread alone uses it while that runs.
    std::shared_ptr<JournalFolder> folder_;
    BackgroundWork writer_;
    QTimer due_;
    bool isFailing_ = false;
};

} // namespace inlay::ui
