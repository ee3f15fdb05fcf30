#pragma once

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

    /// Returns the warnings.
    QStringList open(const QString& path);
    /// A document that has no file yet.
    void start(Diagram diagram, const QString& title, NodeKind firstKind = NodeKind::State);
    /// Writes the native format, and makes that the document's file.
    void saveAs(const QString& path);
    /// In the format that the name asks for.
    void exportTo(const QString& path, const Diagram& diagram, const Scene& scene, const PictureOptions& options) const;

    /// Empty for an untitled document.
    const QString& path() const { return path_; }
    /// False for an untitled or imported document.
    bool canSaveInPlace() const { return !path_.isEmpty() && path_ != importedFrom_; }
    bool isModified() const { return model_.document().revision() != savedRevision_; }
    QString displayName() const;
    /// The file's path with another ending.
    QString suggestedPath(const QString& extension) const;

private:
    void adopt(Document document, const QString& path, bool isImported, NodeKind firstKind = NodeKind::State);
    void requireNotImported(const QString& path) const;

    DocumentModel& model_;
    QString path_;
    QString title_;
    QString importedFrom_;
    std::uint64_t savedRevision_;
};

} // namespace inlay::ui
