#include "core/emphasis.h"

#include <algorithm>

namespace inlay {

namespace {

/// Bounds the search in a long text.
constexpr std::size_t mostPhrases = 200;

std::vector<bool> coveredBy(std::string_view text, const std::vector<std::string>& phrases) {
    std::vector<bool> covered(text.size());
    for (std::size_t k = 0; k < std::min(phrases.size(), mostPhrases); ++k) {
        const std::string& phrase = phrases[k];
        std::size_t at = findWords(text, phrase);
        if (at == std::string_view::npos)
            at = text.find(phrase);
        for (; at != std::string_view::npos && !phrase.empty(); at = findWords(text, phrase, at + phrase.size()))
            std::fill_n(covered.begin() + static_cast<long>(at), phrase.size(), true);
    }
    return covered;
}

} // namespace

std::size_t findWords(std::string_view text, std::string_view phrase, std::size_t from) {
    const auto isInWord = [&](std::size_t at) {
        const auto isLetter = [](unsigned char byte) { return std::isalnum(byte) != 0 || byte == '_' || byte >= 0x80; };
        return at > 0 && at < text.size() && isLetter(text[at - 1]) && isLetter(text[at]);
    };
    std::size_t at = text.find(phrase, from);
    while (at != std::string_view::npos && (isInWord(at) || isInWord(at + phrase.size())))
        at = text.find(phrase, at + std::max<std::size_t>(phrase.size(), 1));
    return at;
}

std::vector<TextSpan> spansOf(std::string_view text, const std::vector<std::string>& bold,
                              const std::vector<std::string>& italic) {
    const std::vector<bool> isBold = coveredBy(text, bold);
    const std::vector<bool> isItalic = coveredBy(text, italic);
    std::vector<TextSpan> spans;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (spans.empty() || spans.back().bold != isBold[at] || spans.back().italic != isItalic[at])
            spans.push_back({at, at, isBold[at], isItalic[at]});
        ++spans.back().to;
    }
    return spans;
}

} // namespace inlay
