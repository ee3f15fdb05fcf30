#pragma once

#include "ui/files/loading.h"
#include "ui/files/text_link.h"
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
    /// source gets its arrangement beside it; the text itself is written only if it was changed. Returns what the user
    /// should know of that, if anything.
    QString save();
    /// Writes SCXML if the name asks for that, else the native format, and makes that the document's file. Returns
    /// as save() does.
    QString saveAs(const QString& path);
    /// In the format that the name asks for. Returns what that has no place for, if anything.
    QString exportTo(const QString& path, const Diagram& diagram, const Scene& scene,
                     const PictureOptions& options) const;

    const Origin& origin() const { return origin_; }
    bool isModified() const {
        return model_.document().revision() != savedRevision_ || model_.diagram().mode != savedMode_ ||
               isTextModified();
    }
    bool isTextModified() const { return origin_.source && model_.text() != origin_.original; }
    /// A file that save() would write, and that has changed, come or gone since it was last read or written here.
    QString overtaken() const;
    /// Whether there is an edit that could not be written back to its text.
    bool departsFromText() const { return origin_.source && !text_.refusal().isEmpty(); }
    TextLink& text() { return text_; }
    /// The file's path with another ending.
    QString suggestedPath(const QString& extension) const;

Q_SIGNALS:
    /// Its origin has, or it was saved.
    void changed();

private:
    formats::Written write(const QString& path, const Diagram& diagram, const Scene& scene, formats::Format format,
                           const PictureOptions& options = {}) const;
    QString saveText();
    QString saveWhole(const QString& path, formats::Format format);
    void markSaved();
    void requireNotImported(const QString& path) const;

    DocumentModel& model_;
    Origin origin_;
    TextLink text_{model_, origin_};
    /// Empty if no state of this document has been saved.
    std::optional<std::uint64_t> savedRevision_;
    Mode savedMode_ = Mode::Adapt;
};

} // namespace inlay::ui
