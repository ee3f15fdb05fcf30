#include "formats/json/writer.h"

#include <charconv>

namespace inlay::formats {

JsonWriter& JsonWriter::key(std::string_view name) {
    value(name);
    text_ += ": ";
    afterKey_ = true;
    return *this;
}

void JsonWriter::value(std::string_view text) {
    constexpr std::string_view special = "\"\\\n\r\t";
    constexpr std::string_view escapes = "\"\\nrt";
    constexpr std::string_view hex = "0123456789abcdef";
    startValue();
    text_ += '"';
    for (const unsigned char byte : text) {
        const char letter = static_cast<char>(byte);
        if (byte >= ' ' && letter != '"' && letter != '\\')
            text_ += letter;
        else if (const std::size_t index = special.find(letter); index != std::string_view::npos)
            text_ += {'\\', escapes[index]};
        else
            text_ += {'\\', 'u', '0', '0', hex[byte / 16], hex[byte % 16]};
    }
    text_ += '"';
}

void JsonWriter::value(bool truth) {
    verbatim(truth ? "true" : "false");
}

void JsonWriter::verbatim(std::string_view json) {
    startValue();
    text_ += json;
}

void JsonWriter::value(double number) {
    // Long enough for any double without an exponent.
    std::array<char, 340> digits;
    const double withoutMinusZero = number + 0.0;
    const auto written = std::to_chars(digits.begin(), digits.end(), withoutMinusZero, std::chars_format::fixed);
    verbatim({digits.data(), written.ptr});
}

void JsonWriter::value(Point point) {
    list(Wrapping::Inline, [&] {
        value(point.x);
        value(point.y);
    });
}

void JsonWriter::value(Size size) {
    value(Point{size.w, size.h});
}

void JsonWriter::value(const Rect& rect) {
    value(std::vector{rect.x, rect.y, rect.w, rect.h});
}

std::string JsonWriter::finish() {
    text_ += '\n';
    return std::exchange(text_, {});
}

void JsonWriter::open(char bracket, Wrapping flow) {
    startValue();
    text_ += bracket;
    const bool inInline = !levels_.empty() && levels_.back().flow == Wrapping::Inline;
    levels_.push_back({inInline ? Wrapping::Inline : flow});
}

void JsonWriter::close(char bracket) {
    const Level level = levels_.back();
    levels_.pop_back();
    if (level.flow == Wrapping::OnePerLine && !level.empty)
        breakLine();
    text_ += bracket;
}

void JsonWriter::startValue() {
    if (std::exchange(afterKey_, false) || levels_.empty())
        return;
    Level& level = levels_.back();
    if (!std::exchange(level.empty, false))
        text_ += level.flow == Wrapping::Inline ? ", " : ",";
    if (level.flow == Wrapping::OnePerLine)
        breakLine();
}

void JsonWriter::breakLine() {
    text_ += '\n';
    text_.append(2 * levels_.size(), ' ');
}

} // namespace inlay::formats
