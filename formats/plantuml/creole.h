#pragma once

#include "formats/look.h"

/// PlantUML's markup in names, labels and notes.
namespace inlay::formats::plantuml {

/// What PlantUML would show, without its formatting. The look gets its emphasis and its first link.
std::string plainText(std::string_view marked, Look& look);
std::string plainText(std::string_view marked);
/// Of what stands in `[[…]]`.
std::string addressOf(std::string_view link);
/// The heading of a line such as `--` or `.. private ..`; nothing for any other line.
std::optional<std::string> headingOfRule(std::string_view line);
/// Markup on one line that shows just this text, and has none of the `forbidden` characters.
std::string markedText(const std::string& plain, std::string_view forbidden = {});

} // namespace inlay::formats::plantuml
