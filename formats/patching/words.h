#pragma once

#include "formats/text.h"

/// Small changes to one line of text.
namespace inlay::formats::patching {

std::string indentOf(std::string_view line);
/// Where a word or phrase stands whole; with `isBare`, only outside quotes.
std::vector<std::size_t> placesOf(std::string_view word, std::string_view line, bool isBare = false);
std::string spliced(std::string line, std::size_t at, std::size_t length, std::string_view text);

/// The line with the words that have changed between two texts, once for each place that has the old ones. They may
/// have been put in, too.
Texts withChange(const std::string& line, const std::string& from, const std::string& to);

/// How many of the words of one the other has too, in percent of the longer.
int likenessOf(std::string_view a, std::string_view b);

} // namespace inlay::formats::patching
