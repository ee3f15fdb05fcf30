#pragma once

#include "ui/files/origin.h"
#include <inlay/document.h>

#include <QStringList>

namespace inlay::ui {

/// A document that is ready to be shown.
struct Loaded {
    Origin origin;
    Document document;
    QStringList warnings;
    /// What a double click adds while the diagram is empty.
    NodeKind firstKind = NodeKind::State;
    bool isModified = false;
    /// If that is not the one on disk.
    std::optional<std::string> text;
};

/// Reads a page of a file, on any thread. Throws Error, naming the file and the cause.
Loaded loadFile(const QString& path, int page, const TextMetrics& metrics, const Progress& progress);

/// What a document becomes when its file is read again. `document` is a copy of it that has taken that step.
struct Reloaded : Loaded {
    /// For the undo step.
    QString stepName;
};

/// Likewise. It follows the document's page to wherever that now is. With `keepsArrangement`, a text source is drawn
/// like `shown`, and is modified if opening it would give another picture.
Reloaded reloadFile(const Origin& origin, const Diagram& shown, bool keepsArrangement, const TextMetrics& metrics,
                    const Progress& progress);

} // namespace inlay::ui
