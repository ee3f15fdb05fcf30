#pragma once

#include <string>

namespace inlay::ui {

/// The same document, in bytes that depend on nothing but its content. Qt writes the date, and the fonts in the order
/// of a hash table.
std::string canonicalPdf(const std::string& pdf);

} // namespace inlay::ui
