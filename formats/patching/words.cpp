#include "formats/patching/words.h"

#include <algorithm>

namespace inlay::formats::patching {

namespace {

bool partsWords(std::string_view text, std::size_t at) {
    return at == 0 || at >= text.size() || !isWordLetter(text[at - 1]) || !isWordLetter(text[at]);
}

Texts wordsOf(std::string_view text) {
    std::string letters(text);
    std::replace_if(
        letters.begin(), letters.end(), [](char letter) { return !isWordLetter(letter); }, ' ');
    return split(letters);
}

} // namespace

std::string indentOf(std::string_view line) {
    return std::string(line.substr(0, line.find_first_not_of(" \t")));
}

std::vector<std::size_t> placesOf(std::string_view word, std::string_view line, bool isBare) {
    std::vector<std::size_t> places;
    for (std::size_t at = line.find(word); !word.empty() && at != std::string_view::npos;
         at = line.find(word, at + word.size()))
        if (partsWords(line, at) && partsWords(line, at + word.size()) &&
            (!isBare || std::ranges::count(line.substr(0, at), '"') % 2 == 0))
            places.push_back(at);
    return places;
}

std::string spliced(std::string line, std::size_t at, std::size_t length, std::string_view text) {
    return line.replace(at, length, text);
}

Texts withChange(const std::string& line, const std::string& from, const std::string& to) {
    Texts changed;
    const auto replace = [&](std::string_view old, std::string_view fresh) {
        for (const std::size_t at : placesOf(old, line))
            changed.push_back(spliced(line, at, old.size(), fresh));
    };
    replace(from, to);

    std::size_t head = std::ranges::mismatch(from, to).in1 - from.begin();
    while (!partsWords(from, head) || !partsWords(to, head))
        --head;
    const auto rest = static_cast<std::ptrdiff_t>(head);
    std::size_t tail =
        std::mismatch(from.rbegin(), from.rend() - rest, to.rbegin(), to.rend() - rest).first - from.rbegin();
    while (!partsWords(from, from.size() - tail) || !partsWords(to, to.size() - tail))
        --tail;
    const std::string old = from.substr(head, from.size() - head - tail);
    const std::string fresh = to.substr(head, to.size() - head - tail);
    replace(old, fresh);

    // What is put in goes after the word that it follows, or before the one that follows it.
    const Texts before = split(from.substr(0, head));
    const Texts after = split(from.substr(from.size() - tail));
    if (old.empty() && !before.empty())
        replace(before.back(), concat({before.back(), from[head - 1] == ' ' ? " " : "",
                                       trimmed(fresh, from[head - 1] == ' ' ? " " : "")}));
    if (old.empty() && !after.empty())
        replace(after.front(), fresh + after.front());
    return changed;
}

int likenessOf(std::string_view a, std::string_view b) {
    const Texts first = wordsOf(a);
    const Texts second = wordsOf(b);
    if (first.empty() && second.empty())
        return 100;
    const auto shared =
        std::ranges::count_if(first, [&](const std::string& word) { return std::ranges::count(second, word) > 0; });
    return static_cast<int>(100 * shared / std::max(std::ssize(first), std::ssize(second)));
}

} // namespace inlay::formats::patching
