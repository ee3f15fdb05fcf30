#pragma once

#include "ui/files/loading.h"

/// A journal is one line of JSON with the document's origin, and then the diagram as an .inlay file.
namespace inlay::ui {

std::string journalBytes(const Origin& origin, NodeKind firstKind, const std::string& text, const Diagram& diagram);
/// The name of the document in that journal; empty if it cannot be told.
QString nameInJournal(const std::string& path);
/// On any thread. If only the first line is damaged, the diagram comes back untitled, with a warning. Otherwise damage
/// throws Error, naming the file and the cause.
Loaded loadJournal(const std::string& path, const TextMetrics& metrics, const Progress& progress);

} // namespace inlay::ui
