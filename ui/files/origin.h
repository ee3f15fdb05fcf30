#pragma once

#include <inlay/formats.h>

#include <QString>

namespace inlay::ui {

/// Digests of a document's files. One is empty where there is no such file.
struct DiskState {
    QByteArray file;
    /// Of the arrangement beside a text source.
    QByteArray arrangement;

    bool operator==(const DiskState&) const = default;
};

/// Where a document came from, and so where it is saved.
struct Origin {
    /// Empty for a document that has only a title.
    QString path;
    QString title;
    QString importedFrom;
    /// From 1.
    int page = 1;
    /// Their names, which may be empty.
    std::vector<std::string> pages;
    /// Set while the file is SCXML or a text source, which others go on editing.
    std::optional<formats::Format> source;
    /// The text of a source, as last read or written.
    std::string original;
    /// As last read or written.
    DiskState disk;

    bool isText() const { return source && formats::isTextSource(*source); }
    /// False for an untitled document, and for an imported one that does not follow its source.
    bool canSaveInPlace() const { return source || (!path.isEmpty() && path != importedFrom); }
    /// The file that saving in place writes.
    QString savedPath() const;
    QString displayName() const;
    /// Reads the files.
    DiskState diskNow() const;
};

QByteArray digestOf(std::string_view bytes);
/// Empty unless there is a regular file.
QByteArray digestOfFile(const std::string& path);

} // namespace inlay::ui
