#pragma once

#include "ui/files/origin.h"
#include <inlay/document.h>

#include <QStringList>

namespace inlay::ui {

/// A document that is ready to be shown.
struct Loaded {
    Origin origin;
    /// Empty if the one on show can stay, with its undo steps.
    std::optional<Document> document;
    QStringList warnings;
    /// What a double click adds while the diagram is empty.
    NodeKind firstKind = NodeKind::State;
    bool isModified = false;
};

/// Reads a page of a file, on any thread. A text source is arranged like `shown` if that is given, and else as the
/// file beside it says. Throws Error, naming the file and the cause.
Loaded loadFile(const QString& path, int page, const std::optional<Diagram>& shown, const TextMetrics& metrics,
                const Progress& progress);

} // namespace inlay::ui
