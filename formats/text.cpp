#include "formats/text.h"

#include "formats/limits.h"
#include <inlay/geometry.h>

#include <array>
#include <bit>
#include <charconv>

namespace inlay::formats {

namespace {

char lowered(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

bool endsLine(char letter) {
    return letter == '\n' || letter == '\r';
}

bool isBlank(char letter) {
    return letter == ' ' || letter == '\t' || endsLine(letter);
}

} // namespace

std::string trimmed(std::string_view text, std::string_view letters) {
    const std::size_t start = text.find_first_not_of(letters);
    return start == std::string_view::npos
               ? ""
               : std::string(text.substr(start, text.find_last_not_of(letters) + 1 - start));
}

std::string lowered(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        letter = lowered(letter);
    return lower;
}

std::string_view afterBlanks(std::string_view text) {
    return {std::find_if_not(text.begin(), text.end(), isBlank), text.end()};
}

std::string oneLine(std::string_view text) {
    std::string line;
    for (text = afterBlanks(text); !text.empty();) {
        const std::string_view word(text.begin(), std::find_if(text.begin(), text.end(), isBlank));
        line.append(line.empty() ? 0 : 1, ' ').append(word);
        text = afterBlanks(text.substr(word.size()));
    }
    return line;
}

std::string abridged(std::string_view text, std::size_t longest) {
    if (text.size() <= longest)
        return std::string(text);
    const auto characterFrom = [&](std::size_t at) {
        return std::find_if_not(text.begin() + at, text.end(), continuesCharacter);
    };
    return concat(
        {{text.begin(), characterFrom(longest / 2)}, "…", {characterFrom(text.size() - longest / 2), text.end()}});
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

bool equalButForCase(std::string_view a, std::string_view b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](char x, char y) { return lowered(x) == lowered(y); });
}

Texts split(std::string_view text, std::string_view separators) {
    Texts pieces;
    for (std::size_t start = text.find_first_not_of(separators); start != std::string_view::npos;) {
        const std::size_t end = text.find_first_of(separators, start);
        pieces.emplace_back(text.substr(start, end - start));
        limits::textLength.require(pieces.size(), "a text");
        start = text.find_first_not_of(separators, end);
    }
    return pieces;
}

Texts trimmedLines(std::string_view text) {
    Texts lines;
    for (const std::string& line : split(text, "\r\n"))
        if (std::string shown = trimmed(line); !shown.empty())
            lines.push_back(std::move(shown));
    return lines;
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

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

std::size_t wellFormedLength(std::string_view bytes) {
    std::size_t at = 0;
    while (at < bytes.size()) {
        const auto lead = static_cast<unsigned char>(bytes[at]);
        if (lead < 0x80) {
            ++at;
            continue;
        }
        const std::size_t length = std::countl_one(lead);
        const std::string_view rest = bytes.substr(at + 1, length - 1);
        unsigned code = lead & (0xFFU >> length);
        for (const char byte : rest)
            code = code << 6 | (byte & 0x3FU);
        // Spelling it again rules out surrogates and overlong forms too.
        if (utf8(code) != bytes.substr(at, length) || length == 1)
            break;
        at += length;
    }
    return at;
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
    for (int number = 1; !text.empty();) {
        std::size_t taken = 1;
        if (!isBlank(text[0])) {
            taken = std::find_if(text.begin(), text.end(), endsLine) - text.begin();
            lines.push_back({trimmed(text.substr(0, taken)), number});
            limits::textLines.require(lines.size(), "the file");
        } else if (text[0] == '\n' || (text[0] == '\r' && !text.starts_with("\r\n"))) {
            ++number;
        }
        text.remove_prefix(taken);
    }
    return lines;
}

} // namespace inlay::formats
