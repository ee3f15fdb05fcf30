#include "ui/files/journal.h"

#include "ui/files/journal_folder.h"
#include "ui/files/journal_format.h"

namespace inlay::ui {

Journal::Journal(const DocumentFile& file, const DocumentModel& model)
    : file_(file), model_(model), folder_(std::make_shared<JournalFolder>()) {
    due_.setSingleShot(true);
    due_.setInterval(delay);
    connect(&due_, &QTimer::timeout, this, &Journal::write);
    // A write in the middle of a drag has its preview, so the preview's end counts as a change.
    connect(&model_, &DocumentModel::sceneChanged, this, &Journal::follow);
    connect(&model_, &DocumentModel::settled, this, &Journal::follow);
    connect(&file_, &DocumentFile::changed, this, &Journal::follow);
}

void Journal::resume(std::shared_ptr<JournalFolder> folder) {
    writer_.wait();
    std::exchange(folder_, std::move(folder))->remove();
}

void Journal::flush() {
    writer_.wait();
    if (file_.isModified())
        write();
    writer_.wait();
}

void Journal::follow() {
    if (!file_.isModified()) {
        due_.stop();
        writer_.wait();
        folder_->remove();
    } else if (!due_.isActive()) {
        due_.start();
    }
}

void Journal::write() {
    if (writer_.isRunning())
        return due_.start();
    due_.stop();
    Origin origin = file_.origin();
    // Such an edit can only be kept apart from its text.
    if (file_.departsFromText())
        origin.source.reset();
    // A chart is written from its basis when it is saved.
    std::string text = origin.isText() ? model_.text() : model_.basis();
    auto job = [this, folder = folder_, origin = std::move(origin), firstKind = model_.firstKind(),
                text = std::move(text), diagram = model_.diagram()](const Progress&) -> BackgroundWork::Delivery {
        folder->write(journalBytes(origin, firstKind, text, diagram));
        return [this] { isFailing_ = false; };
    };
    writer_.start({}, std::move(job), [this](const QString& reason) {
        if (!std::exchange(isFailing_, true))
            Q_EMIT failed(tr("Unsaved changes would not survive a crash, so save often. %1").arg(reason));
    });
}

} // namespace inlay::ui
