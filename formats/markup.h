#pragma once

#include "formats/text.h"

/// The bits of HTML and CSS that other tools put into their labels and styles. Too long a text throws Error.
namespace inlay::formats {

/// A tag that starts at the beginning of some text.
struct Tag {
    /// In lower case.
    std::string name;
    bool closes = false;
    std::size_t length = 0;
};

/// Empty unless the text starts with `<name…>` or `</name>`.
std::optional<Tag> tagAt(std::string_view text);
/// The character that `lt` or `#60` stands for in an entity; empty if it is none.
std::string entityText(std::string_view name);
std::string withoutEntities(std::string_view text);
/// Turns <br> into a line break and drops the tags that only format. Any other stays, since it may be `List<T>`.
std::string withoutFormatting(std::string_view text);
/// What a browser would show, as parts between <hr> rules, each a list of lines.
std::vector<Texts> sectionsOfHtml(std::string_view html);
/// All their lines.
std::string textOfSections(const std::vector<Texts>& sections);
/// For XML and HTML, in text or in an attribute. Control characters that XML cannot hold become blanks.
std::string escapedMarkup(std::string_view text);

/// `#rrggbb` for a CSS name or a hexadecimal colour. Empty for anything else, and for white, black and none, which
/// are other tools' defaults and are better left to the theme.
std::string colourOf(std::string_view given);

} // namespace inlay::formats
