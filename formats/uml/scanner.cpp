#include "formats/uml/scanner.h"

#include "formats/problems.h"
#include <inlay/limits.h>

#include <algorithm>

namespace inlay::formats::uml {

namespace {

bool isNameLetter(char letter) {
    return isWordLetter(letter) || letter == '$';
}

} // namespace

bool Scanner::atEnd() {
    rest_ = afterBlanks(rest_);
    return rest_.empty();
}

bool Scanner::sees(std::string_view start) {
    return !atEnd() && rest_.starts_with(start);
}

bool Scanner::take(std::string_view start) {
    const bool found = sees(start);
    skip(found ? start.size() : 0);
    return found;
}

std::string_view Scanner::takeWord() {
    atEnd();
    const std::string_view word(rest_.begin(), std::find_if_not(rest_.begin(), rest_.end(), isNameLetter));
    skip(word.size());
    return word;
}

bool Scanner::takeWords(std::string_view words) {
    Scanner ahead = *this;
    for (Scanner wanted(words); !wanted.atEnd();)
        if (const std::string_view word = wanted.takeWord(); word.empty() || !equalButForCase(ahead.takeWord(), word))
            return false;
    *this = ahead;
    return true;
}

std::string_view Scanner::takeAnyWords(WordList choices) {
    const std::string_view first = Scanner(*this).takeWord();
    for (const std::string_view words : choices)
        if (equalButForCase(words.substr(0, words.find(' ')), first) && takeWords(words))
            return words;
    return {};
}

std::optional<std::string> Scanner::takeBetween(std::string_view open, std::string_view close) {
    if (!sees(open))
        return std::nullopt;
    int depth = 1;
    for (std::size_t at = open.size(); at < rest_.size(); ++at) {
        if (!rest_.substr(at).starts_with(close)) {
            depth += rest_.substr(at).starts_with(open) ? 1 : 0;
        } else if (--depth == 0) {
            std::string inner(rest_.substr(open.size(), at - open.size()));
            skip(at + close.size());
            return inner;
        }
    }
    return std::nullopt;
}

std::string Scanner::takeName(WordList joiners) {
    const auto isLetterAt = [&](std::size_t at) { return at < rest_.size() && isNameLetter(rest_[at]); };
    std::size_t end = 0;
    for (bool goesOn = !atEnd() && isLetterAt(0); goesOn;) {
        while (isLetterAt(end))
            ++end;
        goesOn = false;
        for (const std::string_view joiner : joiners) {
            if (!goesOn && rest_.substr(end).starts_with(joiner) && isLetterAt(end + joiner.size())) {
                end += joiner.size();
                goesOn = true;
            }
        }
    }
    std::string name(rest_.substr(0, end));
    skip(end);
    return name;
}

std::string Scanner::takeUntil(std::string_view letters) {
    atEnd();
    const std::size_t end = std::min(rest_.size(), rest_.find_first_of(letters));
    std::string taken = trimmed(rest_.substr(0, end));
    skip(end);
    return taken;
}

void requireStatement(const NumberedLine& line) {
    atLine(line.number, [&] { limits::textLength.require(line.text.size(), "this line"); });
    requireNoConflict(line.text, line.number);
}

Statements::Statements(Lines lines) : lines_(std::move(lines)) {
    std::for_each(lines_.begin(), lines_.end(), requireStatement);
}

void Statements::advanceInBrace(int opened) {
    if (!advance())
        throw LineError(opened, "this '{' is never closed");
}

bool Statements::takeNext(std::string_view text) {
    return nextIs(text) && advance();
}

Texts Statements::takeUntil(WordList ends) {
    const int start = number();
    const auto squeezed = [](std::string_view text) { return lowered(replaced(oneLine(text), " ", "")); };
    Texts taken;
    while (advance()) {
        for (const std::string_view end : ends)
            if (squeezed(text()) == squeezed(end))
                return taken;
        taken.push_back(text());
    }
    throw LineError(start, concat({"the '", *ends.begin(), "' that should follow this is missing"}));
}

void Statements::fail(const std::string& cause) const {
    throw LineError(number(), cause);
}

} // namespace inlay::formats::uml
