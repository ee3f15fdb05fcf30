#include "notation/text_layout.h"

#include <array>

namespace inlay {

namespace {

constexpr std::string_view ellipsis = "…";
/// Sizes are rounded to hundredths when they are stored, which must not cost a line its last word.
constexpr double tolerance = 0.02;

unsigned char byteAt(std::string_view text, std::size_t at) {
    return static_cast<unsigned char>(text[at]);
}

/// Neither inside a UTF-8 sequence nor before a combining accent, a joiner or a variation selector.
bool startsCharacter(std::string_view text, std::size_t at) {
    const std::string_view rest = text.substr(at);
    const unsigned char lead = byteAt(text, at);
    const bool isAccent = lead == 0xCC || (lead == 0xCD && rest.size() > 1 && byteAt(rest, 1) < 0xB0);
    const bool isJoined = rest.starts_with("\u200D") || text.substr(0, at).ends_with("\u200D");
    return (lead & 0xC0U) != 0x80 && !isAccent && !isJoined && !rest.starts_with("\uFE0F");
}

bool mayBreakBefore(std::string_view text, std::size_t at, Breaks breaks) {
    const char before = text[at - 1];
    const char after = text[at];
    if (after == ' ' || !startsCharacter(text, at))
        return false;
    const bool isIdeograph = byteAt(text, at) >= 0xE4 && byteAt(text, at) <= 0xE9;
    if (before == ' ' || isIdeograph || breaks == Breaks::Anywhere)
        return true;
    if (breaks <= Breaks::Words)
        return false;
    constexpr std::string_view joints = "_-./:,(<|";
    const bool endsPunctuation =
        joints.find(before) != std::string_view::npos && joints.find(after) == std::string_view::npos;
    return endsPunctuation || (before >= 'a' && before <= 'z' && after >= 'A' && after <= 'Z');
}

std::string_view withoutTrailingSpace(std::string_view text) {
    return text.substr(0, text.find_last_not_of(" \r\n") + 1);
}

/// The last index from `first` to `last` of which the test holds, or else `first`. It holds up to some index and not
/// beyond. The search widens from the guess, so that it tries nothing that lies much farther than the answer.
template <class Test>
std::size_t lastPassing(std::size_t first, std::size_t last, std::size_t guess, const Test& passes) {
    std::size_t passing = first;
    std::size_t failing = last + 1;
    std::size_t step = 1;
    for (std::size_t at = std::min(std::max(guess, first + 1), last); passing + 1 < failing;) {
        const bool hasPassed = passes(at);
        (hasPassed ? passing : failing) = at;
        const std::size_t stride = std::min(step, (failing - passing) / 2);
        at = hasPassed ? at + stride : at - stride;
        step = 2 * stride;
    }
    return passing;
}

/// Stops when the block has more than `mostLines`.
void wrapParagraph(std::string_view text, double width, Breaks breaks, std::size_t mostLines,
                   const TextMetrics& metrics, TextBlock& block) {
    if (text.empty() || metrics.width(text, block.font) <= width + tolerance) {
        block.lines.emplace_back(text);
        return;
    }
    std::vector<std::size_t> stops{0};
    int depth = 0;
    for (std::size_t at = 1; at <= text.size(); ++at) {
        const char last = text[at - 1];
        depth = std::max(0, depth + (last == '(' || last == '[' ? 1 : last == ')' || last == ']' ? -1 : 0));
        const bool splitsPhrase = breaks == Breaks::Phrases && (depth > 0 || text.substr(0, at).ends_with("/ "));
        if (at == text.size() || (!splitsPhrase && mayBreakBefore(text, at, breaks)))
            stops.push_back(at);
    }
    std::size_t lastLength = 1;
    for (std::size_t from = 0; from + 1 < stops.size() && block.lines.size() <= mostLines; from += lastLength) {
        const auto lineTo = [&](std::size_t to) {
            return withoutTrailingSpace(text.substr(stops[from], stops[to] - stops[from]));
        };
        const std::size_t to = lastPassing(from + 1, stops.size() - 1, from + lastLength, [&](std::size_t end) {
            return metrics.width(lineTo(end), block.font) <= width + tolerance;
        });
        block.lines.emplace_back(lineTo(to));
        lastLength = to - from;
    }
}

TextBlock wrappedUpTo(std::size_t mostLines, std::string_view text, double width, Breaks breaks, const Font& font,
                      const TextMetrics& metrics) {
    TextBlock block{font, {}};
    for (text = withoutTrailingSpace(text); !text.empty() && block.lines.size() <= mostLines;) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        wrapParagraph(withoutTrailingSpace(text.substr(0, end)), width, breaks, mostLines, metrics, block);
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return block;
}

std::size_t linesIn(Size box, const Font& font, const TextMetrics& metrics) {
    return static_cast<std::size_t>(std::max(0.0, box.h + tolerance) / metrics.lineHeight(font));
}

bool fits(const TextBlock& block, Size box, const TextMetrics& metrics) {
    const Size needed = extent(block, metrics);
    return needed.w <= box.w + tolerance && needed.h <= box.h + tolerance;
}

} // namespace

TextBlock wrapped(std::string_view text, double width, Breaks breaks, const Font& font, const TextMetrics& metrics) {
    return wrappedUpTo(text.size(), text, width, breaks, font, metrics);
}

TextBlock wrappedWithin(std::string_view text, double width, const Font& font, const TextMetrics& metrics) {
    for (const Breaks breaks : {Breaks::Words, Breaks::Joints}) {
        TextBlock block = wrapped(text, width, breaks, font, metrics);
        if (extent(block, metrics).w <= width + tolerance)
            return block;
    }
    return wrapped(text, width, Breaks::Anywhere, font, metrics);
}

std::string elided(std::string_view line, double width, const Font& font, const TextMetrics& metrics) {
    if (metrics.width(line, font) <= width + tolerance)
        return std::string(line);
    std::vector<std::size_t> cuts;
    for (std::size_t at = 1; at < line.size(); ++at)
        if (startsCharacter(line, at))
            cuts.push_back(at);
    const auto cutAt = [&](std::size_t at) {
        return std::string(withoutTrailingSpace(line.substr(0, at))) += ellipsis;
    };
    const auto firstTooWide = std::partition_point(
        cuts.begin(), cuts.end(), [&](std::size_t at) { return metrics.width(cutAt(at), font) <= width + tolerance; });
    return firstTooWide == cuts.begin() ? std::string() : cutAt(*std::prev(firstTooWide));
}

std::string abbreviated(std::string_view line, std::size_t characters) {
    for (std::size_t at = 1; at < line.size(); ++at)
        if (startsCharacter(line, at) && --characters == 0)
            return std::string(withoutTrailingSpace(line.substr(0, at))) += ellipsis;
    return std::string(line);
}

TextBlock fitted(std::string_view text, Size box, const Font& font, const TextMetrics& metrics) {
    using enum Breaks;
    // In the order of how well the result reads.
    constexpr auto attempts = std::to_array<std::pair<double, Breaks>>({{1, Phrases},
                                                                        {1, Words},
                                                                        {0.92, Words},
                                                                        {0.85, Words},
                                                                        {1, Joints},
                                                                        {0.92, Joints},
                                                                        {0.85, Joints},
                                                                        {0.77, Joints},
                                                                        {0.7, Joints}});
    for (const auto& [factor, breaks] : attempts) {
        const Font smaller = scaled(font, factor);
        TextBlock block = wrappedUpTo(linesIn(box, smaller, metrics), text, box.w, breaks, smaller, metrics);
        if (fits(block, box, metrics))
            return block;
    }

    TextBlock block = wrappedWithin(text, box.w, scaled(font, 0.77), metrics);
    const std::size_t room = linesIn(box, block.font, metrics);
    if (room == 1 && block.lines.size() > 1) {
        block.lines = {std::string(text)};
        std::replace(block.lines[0].begin(), block.lines[0].end(), '\n', ' ');
    } else if (block.lines.size() > room) {
        block.lines.resize(room);
        if (room > 0)
            block.lines.back() += ellipsis;
    }
    for (std::string& line : block.lines)
        line = elided(line, box.w, block.font, metrics);
    return block;
}

Size extent(const TextBlock& block, const TextMetrics& metrics) {
    Size size{0, metrics.lineHeight(block.font) * static_cast<double>(block.lines.size())};
    for (const std::string& line : block.lines)
        size.w = std::max(size.w, metrics.width(line, block.font));
    return size;
}

Font scaled(Font font, double factor) {
    font.size = std::round(font.size * factor * 2) / 2;
    return font;
}

} // namespace inlay
