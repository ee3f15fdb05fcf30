#pragma once

#include "ui/files/loading.h"
#include "ui/model/document_model.h"
#include "ui/painting/picture.h"

namespace inlay::ui {

/// Ties a model to the file it came from. Each write throws Error, naming the file and the cause, and then has changed
/// nothing.
class DocumentFile : public QObject {
    Q_OBJECT

public:
    explicit DocumentFile(DocumentModel& model) : model_(model) { markSaved(); }

    /// Replaces the model's document.
    void adopt(Loaded loaded);
    /// One undo step.
    void adopt(Reloaded reloaded);
    /// Gives up the file, and whatever is unsaved.
    void close();
    /// Makes it an imported document like any other.
    void detach();

    /// For Origin::canSaveInPlace(); it writes over whatever is there. SCXML is changed where it was edited, and a text
    /// source gets its arrangement beside it. Returns what the user should know of that, if anything.
    QString save();
    /// Writes SCXML if the name asks for that, else the native format, and makes that the document's file. Returns
    /// as save() does.
    QString saveAs(const QString& path);
    /// In the format that the name asks for. Returns what that has no place for, if anything.
    QString exportTo(const QString& path, const Diagram& diagram, const Scene& scene,
                     const PictureOptions& options) const;

    const Origin& origin() const { return origin_; }
    bool isModified() const {
        return model_.document().revision() != savedRevision_ || model_.diagram().mode != savedMode_;
    }
    /// Whether the file that save() would write has changed, come or gone since it was last read or written here.
    bool isOvertaken() const;
    /// Whether more than the arrangement differs from a text source.
    bool departsFromText() const;
    /// The file's path with another ending.
    QString suggestedPath(const QString& extension) const;

Q_SIGNALS:
    /// Its origin has, or it was saved.
    void changed();

private:
    formats::Written write(const QString& path, const Diagram& diagram, const Scene& scene, formats::Format format,
                           const PictureOptions& options = {}) const;
    void markSaved();
    void requireNotImported(const QString& path) const;

    DocumentModel& model_;
    Origin origin_;
    /// The document's content revisions that its text source has had.
    std::set<std::uint64_t> textRevisions_;
    /// Empty if no state of this document has been saved.
    std::optional<std::uint64_t> savedRevision_;
    Mode savedMode_ = Mode::Adapt;
};

} // namespace inlay::ui
