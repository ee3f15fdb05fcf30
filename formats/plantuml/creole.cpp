#include "formats/plantuml/creole.h"

#include "formats/markup.h"

namespace inlay::formats::plantuml {

namespace {

/// Only marks that open a word count, so that `char** argv` and web addresses stay.
std::string withoutPairs(std::string text, std::string_view mark) {
    for (std::size_t open = text.find(mark); open != std::string::npos; open = text.find(mark, open + 1)) {
        const std::size_t inner = open + mark.size();
        const std::size_t close = text.find(mark, inner + 1);
        if (close != std::string::npos && (open == 0 || contains(" \n\"*/", text.substr(open - 1, 1))) &&
            text[inner] != ' ' && text[close - 1] != ' ')
            text.erase(close, mark.size()).erase(open, mark.size());
    }
    return text;
}

/// `[[address label]]` shows its label.
std::string withoutLinks(std::string text) {
    for (std::size_t open = text.find("[["); open != std::string::npos; open = text.find("[[", open + 1)) {
        const std::size_t close = text.find("]]", open);
        if (close == std::string::npos)
            break;
        const std::string link = text.substr(open + 2, close - open - 2);
        if (contains(link, "://"))
            text.replace(open, close + 2 - open, link.substr(link.find(' ') + 1));
        else
            open = close;
    }
    return text;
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

std::string plainText(std::string_view marked) {
    std::string text = withoutLinks(withoutFormatting(withLineBreaks(marked)));
    for (const std::string_view mark : {"**", "//", "\"\""})
        text = withoutPairs(std::move(text), mark);
    return withCharacters(joined(trimmedLines(text), "\n"));
}

std::string markedText(const std::string& plain, std::string_view forbidden) {
    std::string marked = escaped(plain, forbidden);
    if (looksLikeMarkup(plain) || plainText(marked) != plain)
        marked = escaped(plain, concat({forbidden, "!\"#$%&'*-./<=>@[\\]_{|}~"}));
    return marked;
}

} // namespace inlay::formats::plantuml
