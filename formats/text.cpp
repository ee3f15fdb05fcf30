#include "formats/text.h"

#include "core/geometry.h"

#include <array>
#include <charconv>

namespace inlay::formats {

std::string trimmed(std::string_view text, std::string_view letters) {
    const std::size_t start = text.find_first_not_of(letters);
    return start == std::string_view::npos
               ? ""
               : std::string(text.substr(start, text.find_last_not_of(letters) + 1 - start));
}

std::string lowered(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return lower;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

bool isAnyOf(std::string_view word, WordList words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

Texts split(std::string_view text, std::string_view separators) {
    Texts pieces;
    for (std::size_t start = text.find_first_not_of(separators); start != std::string_view::npos;) {
        const std::size_t end = text.find_first_of(separators, start);
        pieces.emplace_back(text.substr(start, end - start));
        start = text.find_first_not_of(separators, end);
    }
    return pieces;
}

std::string joined(const Texts& pieces, std::string_view separator) {
    std::string text;
    for (const std::string& piece : pieces)
        if (!piece.empty())
            text.append(text.empty() ? "" : separator).append(piece);
    return text;
}

std::string concat(WordList pieces) {
    std::string text;
    for (const std::string_view piece : pieces)
        text.append(piece);
    return text;
}

bool isWordLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || (letter >= '0' && letter <= '9') ||
           letter == '_' || static_cast<unsigned char>(letter) >= 0x80;
}

std::string utf8(unsigned code) {
    if (code == 0 || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000))
        return {};
    const int trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array leads{0x00U, 0xC0U, 0xE0U, 0xF0U};
    std::string bytes(1, static_cast<char>(leads.at(trailing) | (code >> (6 * trailing))));
    for (int i = trailing - 1; i >= 0; --i)
        bytes += static_cast<char>(0x80 | ((code >> (6 * i)) & 0x3F));
    return bytes;
}

std::optional<double> numberOf(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() && std::isfinite(value) ? std::optional(value)
                                                                                            : std::nullopt;
}

std::optional<unsigned> wholeNumberOf(std::string_view digits, int base) {
    unsigned value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
    return error == std::errc() && end == digits.data() + digits.size() ? std::optional(value) : std::nullopt;
}

std::string numberText(double number) {
    std::array<char, 40> digits{};
    return {digits.data(), std::to_chars(digits.begin(), digits.end(), snapped(number), std::chars_format::fixed).ptr};
}

Lines linesOf(std::string_view text) {
    Lines lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.size(), text.find_first_of("\r\n"));
        lines.push_back({std::string(text.substr(0, end)), static_cast<int>(lines.size()) + 1});
        text.remove_prefix(std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1)));
    }
    return lines;
}

} // namespace inlay::formats
