#pragma once

#include "formats/text.h"

/// PlantUML's markup in names, labels and notes.
namespace inlay::formats::plantuml {

/// What PlantUML would show, without its formatting.
std::string plainText(std::string_view marked);
/// Markup on one line that shows just this text, and has none of the `forbidden` characters.
std::string markedText(const std::string& plain, std::string_view forbidden = {});

} // namespace inlay::formats::plantuml
