#pragma once

#include <string>

/// For a text field, which knows only one way to end a line.
namespace inlay::formats {

std::string withLineFeeds(std::string_view text);
/// The old text, changed to say what was typed. The lines that stay keep their endings, and new ones get the first's.
std::string withEndingsOf(std::string_view old, std::string_view typed);

} // namespace inlay::formats
