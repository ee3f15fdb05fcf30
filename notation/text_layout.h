#pragma once

#include <inlay/geometry.h>
#include <inlay/text_metrics.h>

#include <string>

namespace inlay {

/// Where a line of text may be broken. Each level includes the ones before it.
enum class Breaks : std::uint8_t {
    /// Like the next, but not inside brackets, such as a guard's or a call's, nor between a slash and its action.
    Phrases,
    /// At spaces, and between ideographs.
    Words,
    /// Also inside identifiers: after punctuation, and before a capital that follows a small letter.
    Joints,
    Anywhere
};

/// Lines of UTF-8 text in one font.
struct TextBlock {
    Font font;
    std::vector<std::string> lines;
};

/// Breaks at newlines, and wherever a line would pass the width. A piece with no allowed break stays too wide.
TextBlock wrapped(std::string_view text, double width, Breaks breaks, const Font& font, const TextMetrics& metrics);
/// Like wrapped(), with the gentlest breaks that keep every line within the width.
TextBlock wrappedWithin(std::string_view text, double width, const Font& font, const TextMetrics& metrics);
/// The line, or as much of it as fits with an ellipsis; empty if nothing does.
std::string elided(std::string_view line, double width, const Font& font, const TextMetrics& metrics);
/// At most so many characters, and an ellipsis if there were more.
std::string abbreviated(std::string_view line, std::size_t characters);
/// Text that stays inside the box: wrapped, then shrunk a little, then elided. No lines if there is no room at all.
TextBlock fitted(std::string_view text, Size box, const Font& font, const TextMetrics& metrics);
Size extent(const TextBlock& block, const TextMetrics& metrics);
/// The font at a fraction of its size, to the half unit.
Font scaled(Font font, double factor);

} // namespace inlay
