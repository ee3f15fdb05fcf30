#pragma once

#include "formats/formats.h"
#include "ui/document_model.h"
#include "ui/notation/picture.h"

#include <QCoreApplication>
#include <QStringList>

namespace inlay::ui {

/// One of the examples among the resources, in the desktop's theme.
Diagram exampleDiagram(const QString& name);

/// Ties a model to the file it came from. Each operation throws Error, naming the file and the cause, and then has
/// changed nothing.
class DocumentFile {
    Q_DECLARE_TR_FUNCTIONS(DocumentFile)

public:
    explicit DocumentFile(DocumentModel& model) : model_(model), savedRevision_(model.document().revision()) {}

    /// Returns the warnings. Pages count from 1.
    QStringList open(const QString& path, int page = 1);
    /// Reads the file again. A text source keeps the present arrangement. Returns the warnings.
    QStringList reload();
    /// A document that has no file yet.
    void start(Diagram diagram, const QString& title, NodeKind firstKind = NodeKind::State);
    /// For canSaveInPlace(). SCXML is changed where it was edited, and a text source gets its arrangement beside it.
    /// Returns the file that was written, and what that has no place for.
    std::pair<QString, QString> save();
    /// Writes the native format, and makes that the document's file.
    void saveAs(const QString& path);
    /// In the format that the name asks for. Returns what that has no place for, if anything.
    QString exportTo(const QString& path, const Diagram& diagram, const Scene& scene,
                     const PictureOptions& options) const;

    /// Empty for an untitled document.
    const QString& path() const { return path_; }
    /// False for an untitled document, and for an imported one that does not follow its source.
    bool canSaveInPlace() const { return followsSource() || (!path_.isEmpty() && path_ != importedFrom_); }
    int page() const { return page_; }
    /// Their names, which may be empty.
    const std::vector<std::string>& pages() const { return pages_; }

    /// Whether the file is SCXML or a text source, which others go on editing.
    bool followsSource() const { return source_.has_value(); }
    bool hasChangedOnDisk() const;
    /// Whether more than the arrangement differs from a text source.
    bool departsFromText() const;
    /// Makes it an imported document like any other.
    void detach() { source_.reset(); }

    bool isModified() const { return model_.document().revision() != savedRevision_; }
    QString displayName() const;
    /// The file's path with another ending.
    QString suggestedPath(const QString& extension) const;

private:
    struct Source {
        formats::Format format = formats::Format::Scxml;
        /// As last read or written.
        std::string bytes;
        /// formats::ReadResult::original
        std::string original;
        /// As the text has it.
        Diagram content;
    };

    QStringList load(const QString& path, int page, const Diagram* arrangement);
    void adopt(Document document, const QString& path, bool isImported, NodeKind firstKind = NodeKind::State);
    void requireNotImported(const QString& path) const;

    DocumentModel& model_;
    QString path_;
    QString title_;
    QString importedFrom_;
    int page_ = 1;
    std::vector<std::string> pages_;
    std::optional<Source> source_;
    /// Empty if no state of this document has been saved.
    std::optional<std::uint64_t> savedRevision_;
};

} // namespace inlay::ui
