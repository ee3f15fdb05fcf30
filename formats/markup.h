#pragma once

#include "formats/look.h"

#include <functional>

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

/// Bytes that no decoded text has. While markup is resolved, they stand where emphasis begins and where it ends.
using EmphasisMarks = std::array<char, 2>;
inline constexpr EmphasisMarks boldMarks{'\xF8', '\xF9'};
inline constexpr EmphasisMarks italicMarks{'\xFA', '\xFB'};
/// Turns <br> into a line break, <b> and <i> into marks and <a> into the look's link, and drops the other tags that
/// only format. Any other stays, since it may be `List<T>`.
std::string withoutFormatting(std::string_view text, Look& look);
/// Turns pairs of a sign such as `**` into marks. Unless `inWords`, only a sign that opens a word counts, so that
/// `char** argv` and web addresses stay.
std::string withPairsMarked(std::string_view text, std::string_view sign, EmphasisMarks marks, bool inWords = false);
/// Takes the marks out, and gives the look what stood between them.
std::string withoutMarks(std::string_view text, Look& look);
/// The other way round: each span as `escape` spells it, with <b> and <i> round those that stand out.
std::string withEmphasisTags(const std::string& text, const Texts& bold, const Texts& italic,
                             const std::function<std::string(const std::string&)>& escape);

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
