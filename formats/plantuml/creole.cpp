#include "formats/plantuml/creole.h"

#include "formats/markup.h"

namespace inlay::formats::plantuml {

namespace {

/// `[[address{tooltip} label]]` shows its label, or else its address.
std::string withoutLinks(std::string_view text, Look& look) {
    std::string shown;
    for (std::size_t open = text.find("[["); open != std::string_view::npos; open = text.find("[[")) {
        const std::size_t close = text.find("]]", open);
        if (close == std::string_view::npos)
            break;
        const std::string_view link = text.substr(open + 2, close - open - 2);
        const std::string address = addressOf(link);
        const std::size_t tooltip = link.find('}');
        const std::string label = trimmed(
            link.substr(tooltip != std::string_view::npos ? tooltip + 1 : std::min(link.find(' '), link.size())));
        // Otherwise it is more likely an attribute in C++.
        if (address.find_first_of("./#") != std::string::npos || tooltip != std::string_view::npos) {
            shown.append(text.substr(0, open)).append(label.empty() ? address : label);
            look.link = look.link.empty() ? address : look.link;
        } else {
            shown.append(text.substr(0, close + 2));
        }
        text.remove_prefix(close + 2);
    }
    return shown.append(text);
}

/// Without icons and images; and among several lines, with rules, headings and lists as plain lines.
Texts plainLines(std::string_view text) {
    std::string rest;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool isImage =
            text[at] == '<' && (isAnyOf(text.substr(at, 2), {"<$", "<&"}) || text.substr(at, 5) == "<img:");
        const std::size_t end = isImage ? text.find_first_of("<>", at + 1) : std::string_view::npos;
        if (end != std::string_view::npos && text[end] == '>')
            at = end;
        else
            rest += text[at];
    }
    Texts lines = trimmedLines(rest);
    for (std::string& line : lines) {
        if (const auto heading = lines.size() > 1 ? headingOfRule(line) : std::nullopt)
            line = *heading;
        else if (const std::size_t marks = line.find_first_not_of('=');
                 marks > 0 && marks < line.size() && line[marks] == ' ')
            line = concat({{boldMarks.data(), 1}, trimmed(line.substr(marks)), {&boldMarks[1], 1}});
        else if (line.starts_with("* ") && lines.size() > 1)
            line.replace(0, 1, "•");
    }
    return lines;
}

std::string withPairsReplaced(std::string_view text, std::array<std::string_view, 2> pair,
                              std::array<std::string_view, 2> others) {
    std::string result;
    for (std::size_t open = text.find(pair[0]); open != std::string_view::npos; open = text.find(pair[0])) {
        const std::size_t inner = open + pair[0].size();
        const std::size_t close = text.find(pair[1], inner + 1);
        if (close == std::string_view::npos)
            break;
        result.append(concat({text.substr(0, open), others[0], trimmed(text.substr(inner, close - inner)), others[1]}));
        text.remove_prefix(close + pair[1].size());
    }
    return result.append(text);
}

std::string withLineBreaks(std::string_view text) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char next = text[i] == '\\' && i + 1 < text.size() ? text[i + 1] : '\0';
        const bool breaks = next == 'n' || next == 'l' || next == 'r';
        result += breaks ? '\n' : next == 't' ? ' ' : text[i];
        i += breaks || next == 't' || next == '\\' ? 1 : 0;
    }
    return result;
}

std::string withCharacters(std::string_view text) {
    std::string result;
    for (std::size_t at = text.find("<U+"); at != std::string_view::npos; at = text.find("<U+")) {
        const std::string_view digits = text.substr(at + 3, 7);
        const std::size_t length = digits.find('>');
        const auto code = length == std::string_view::npos ? std::nullopt : wholeNumberOf(digits.substr(0, length), 16);
        result.append(withoutEntities(text.substr(0, at))).append(code ? utf8(*code) : "<U+");
        text.remove_prefix(at + 3 + (code ? length + 1 : 0));
    }
    return result + withoutEntities(text);
}

std::string escaped(const std::string& text, std::string_view letters) {
    constexpr std::string_view hex = "0123456789ABCDEF";
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto code = static_cast<unsigned char>(text[i]);
        const bool isAtEdge = i == 0 || i + 1 == text.size() || text[i - 1] == '\n' || text[i + 1] == '\n';
        const bool isAlone = i > 0 && i + 1 < text.size() && text[i - 1] != '\n';
        if (code == '\n' && isAlone)
            result += "\\n";
        else if (code < ' ' || (code == ' ' && isAtEdge) || letters.find(text[i]) != std::string_view::npos)
            result += concat({"<U+00", hex.substr(code / 16, 1), hex.substr(code % 16, 1), ">"});
        else
            result += text[i];
    }
    return replaced(result, noBreakSpace, "<U+00A0>");
}

/// Whether PlantUML might take part of the text for a comment, a macro, a list, an image or formatting.
bool looksLikeMarkup(const std::string& text) {
    const std::string lower = lowered(text);
    for (const std::string_view sign : {"/'", "'/", "**", "//", "__", "--",   "\"\"",  "~",      "[[",  "%",
                                        "\\", "<<", "<$", "<&", "<#", "<img", "<math", "<latex", "<w>", "{{"})
        if (contains(lower, sign))
            return true;
    for (const std::string& line : split(text, "\n"))
        if (line.size() > 1 && contains("*#=|'!@.", line.substr(0, 1)))
            return true;
    return text == "'" || text.starts_with('<') || text.ends_with(" >") || text.starts_with('>') || text.ends_with('<');
}

} // namespace

std::string plainText(std::string_view marked, Look& look) {
    std::string text = withoutLinks(withoutFormatting(withLineBreaks(marked), look), look);
    text = withPairsMarked(withPairsMarked(text, "**", boldMarks), "//", italicMarks);
    text = withPairsReplaced(joined(plainLines(text), "\n"), {"\"\"", "\"\""}, {});
    text = withPairsReplaced(text, {"<<", ">>"}, {"«", "»"});
    return withoutMarks(withCharacters(text), look);
}

std::string plainText(std::string_view marked) {
    Look dropped;
    return plainText(marked, dropped);
}

std::string addressOf(std::string_view link) {
    const std::string whole = trimmed(link, "[] ");
    return whole.starts_with('"') ? whole.substr(1, whole.find('"', 1) - 1)
                                  : whole.substr(0, whole.find_first_of(" {"));
}

std::optional<std::string> headingOfRule(std::string_view line) {
    for (const std::string_view mark : {"--", "..", "==", "__"})
        if (line.starts_with(mark) && line.ends_with(mark) && line != "..." &&
            (line.size() < 5 || !isWordLetter(line[2]) || line[2] == '_' || mark != "__"))
            return trimmed(trimmed(line, mark));
    return std::nullopt;
}

std::string markedText(const std::string& plain, std::string_view forbidden) {
    std::string marked = escaped(plain, forbidden);
    if (looksLikeMarkup(plain) || plainText(marked) != plain)
        marked = escaped(plain, concat({forbidden, "!\"#$%&'*-./<=>@[\\]_{|}~"}));
    return marked;
}

} // namespace inlay::formats::plantuml
