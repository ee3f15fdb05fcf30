#include "formats/decoding.h"

#include "formats/text.h"
#include <inlay/limits.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <cstdint>
#include <memory>

#include <iconv.h>

namespace inlay::formats {

namespace {

using namespace std::string_view_literals;

struct Mark {
    std::string_view bytes;
    const char* encoding;
};

/// UTF-32LE's mark starts with UTF-16LE's, so it comes first.
constexpr std::array marks{
    Mark{"\xEF\xBB\xBF"sv, "UTF-8"}, Mark{"\xFF\xFE\0\0"sv, "UTF-32LE"}, Mark{"\0\0\xFE\xFF"sv, "UTF-32BE"},
    Mark{"\xFF\xFE"sv, "UTF-16LE"},  Mark{"\xFE\xFF"sv, "UTF-16BE"},
};

/// Every format starts with ASCII, so the zeros among the first four bytes give a wide encoding away.
std::string wideEncoding(std::string_view bytes) {
    std::string pattern;
    for (const char byte : bytes.substr(0, 4))
        pattern += byte == 0 ? '0' : 'x';
    for (const Mark sign : {Mark{"x0x0", "UTF-16LE"}, {"0x0x", "UTF-16BE"}, {"x000", "UTF-32LE"}, {"000x", "UTF-32BE"}})
        if (pattern == sign.bytes)
            return sign.encoding;
    return {};
}

std::string declaredEncoding(std::string_view bytes) {
    bytes = afterBlanks(bytes);
    if (!bytes.starts_with("<?xml"))
        return {};
    const std::string_view declaration = bytes.substr(0, bytes.find('>'));
    const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (quote == std::string_view::npos)
        return {};
    std::string name;
    for (const unsigned char letter : declaration.substr(quote + 1)) {
        if (!std::isalnum(letter) && letter != '-' && letter != '_')
            break;
        name += static_cast<char>(std::toupper(letter));
    }
    // A declaration that reads as ASCII is not in a wide encoding, whatever it says.
    return name.starts_with("UTF-16") || name.starts_with("UTF-32") ? "" : name;
}

struct Conversion {
    std::string text;
    bool complete = false;
};

Conversion recode(std::string_view bytes, const std::string& from, const char* to) {
    iconv_t opened = iconv_open(to, from.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        throw LineError(1, "the encoding '" + from + "' is unknown");
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);

    std::string text;
    char* input = const_cast<char*>(bytes.data());
    std::size_t inputLeft = bytes.size();
    std::array<char, 1 << 16> block;
    for (bool isFull = true; isFull;) {
        char* output = block.data();
        std::size_t outputLeft = block.size();
        isFull = iconv(converter.get(), &input, &inputLeft, &output, &outputLeft) == static_cast<std::size_t>(-1) &&
                 errno == E2BIG;
        text.append(block.data(), output);
        limits::decompressedSize.require(text.size(), "the text, as UTF-8,");
    }
    return {std::move(text), inputLeft == 0};
}

Conversion convert(std::string_view bytes, const std::string& from) {
    Conversion result = from == "UTF-8" ? Conversion{std::string(bytes), true} : recode(bytes, from, "UTF-8");
    // Some of the library's encodings reach beyond Unicode too.
    const std::size_t wellFormed = wellFormedLength(result.text);
    result.complete = result.complete && wellFormed == result.text.size();
    result.text.resize(wellFormed);
    return result;
}

std::string toUtf8(std::string_view bytes, const std::string& encoding) {
    // Files that say Latin-1 mostly mean Windows-1252, which has quotes and dashes in place of control codes.
    if (encoding == "ISO-8859-1" || encoding == "LATIN1")
        if (Conversion windows = convert(bytes, "WINDOWS-1252"); windows.complete)
            return std::move(windows.text);

    Conversion result = convert(bytes, encoding);
    if (result.text.find('\0') != std::string::npos)
        throw Error("this is not a text file");
    if (!result.complete)
        throw LineError(LineIndex(result.text).lineAt(result.text.size()),
                        "the text is not valid " + encoding + "; save the file as UTF-8");
    return std::move(result.text);
}

/// Western text has its accents among ASCII letters. Other code pages, and UTF-8 with a stray byte, have runs of them.
bool looksWestern(std::string_view bytes) {
    const auto isHigh = [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; };
    for (auto start = std::find_if(bytes.begin(), bytes.end(), isHigh); start != bytes.end();) {
        const auto end = std::find_if_not(start, bytes.end(), isHigh);
        if (end - start > 3 || wellFormedLength({start, end}) > 0)
            return false;
        start = std::find_if(end, bytes.end(), isHigh);
    }
    return bytes.find('\0') == std::string_view::npos;
}

} // namespace

std::string decodeText(std::string_view bytes, Warnings& warnings) {
    limits::fileSize.require(bytes.size(), "the file");
    for (const Mark& mark : marks)
        if (bytes.starts_with(mark.bytes))
            return toUtf8(bytes.substr(mark.bytes.size()), mark.encoding);
    for (const std::string& encoding : {wideEncoding(bytes), declaredEncoding(bytes)})
        if (!encoding.empty() && encoding != "UTF-8")
            return toUtf8(bytes, encoding);
    Conversion plain = convert(bytes, "UTF-8");
    if (plain.complete && plain.text.find('\0') == std::string::npos)
        return std::move(plain.text);
    if (Conversion western = looksWestern(bytes) ? convert(bytes, "WINDOWS-1252") : Conversion{}; western.complete) {
        warnings.add(LineIndex(plain.text).lineAt(plain.text.size()),
                     "the text is not UTF-8, and is read as Windows-1252");
        return std::move(western.text);
    }
    return toUtf8(bytes, "UTF-8");
}

std::string encodeLike(const std::string& text, std::string_view bytes) {
    const auto* const mark =
        std::ranges::find_if(marks, [&](const Mark& each) { return bytes.starts_with(each.bytes); });
    std::string encoding = mark != marks.end() ? mark->encoding : wideEncoding(bytes);
    if (encoding.empty())
        encoding = wellFormedLength(bytes) == bytes.size() ? "UTF-8" : "WINDOWS-1252";
    const Conversion encoded = recode(text, "UTF-8", encoding.c_str());
    if (!encoded.complete)
        throw Error(concat({"the text now has characters that its encoding, ", encoding, ", lacks; save it as UTF-8"}));
    return concat({mark != marks.end() ? mark->bytes : "", encoded.text});
}

} // namespace inlay::formats
