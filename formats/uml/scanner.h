#pragma once

#include "formats/text.h"

/// What PlantUML and Mermaid have in common.
namespace inlay::formats::uml {

/// Takes a line apart from the left. Each take skips blanks first, and takes nothing if it fails.
class Scanner {
public:
    explicit Scanner(std::string_view line) : rest_(line) {}

    bool atEnd();
    bool sees(std::string_view start);
    bool take(std::string_view start);
    /// Whole words in any case, such as "left of".
    bool takeWords(std::string_view words);
    /// The first of them that is there; otherwise empty.
    std::string_view takeAnyWords(WordList choices);
    /// What stands between the marks, which nest if they differ.
    std::optional<std::string> takeBetween(std::string_view open, std::string_view close);
    std::optional<std::string> takeQuoted() { return takeBetween("\"", "\""); }
    /// Word letters, and any of the joiners between them.
    std::string takeName(WordList joiners = {});
    /// Up to the first of those letters, or the end.
    std::string takeUntil(std::string_view letters);
    std::string takeRest() { return takeUntil({}); }

    /// What is left, with its leading blanks.
    std::string_view rest() const { return rest_; }
    void skip(std::size_t count) { rest_.remove_prefix(count); }

private:
    std::string_view takeWord();

    std::string_view rest_;
};

/// Throws LineError if the line is past the limit on text length, or is the mark of a merge conflict.
void requireStatement(const NumberedLine& line);

/// Trimmed lines, read one after another.
class Statements {
public:
    /// Throws LineError as requireStatement() does.
    explicit Statements(Lines lines);

    const Lines& all() const { return lines_; }
    /// Moves to the next line, and returns whether there is one.
    bool advance() { return ++next_ <= lines_.size(); }
    /// The same inside a brace that the line `opened` has opened. Throws if there is none.
    void advanceInBrace(int opened);
    const std::string& text() const { return lines_.at(next_ - 1).text; }
    int number() const { return lines_.empty() ? 1 : lines_[std::min(next_, lines_.size()) - 1].number; }
    bool nextIs(std::string_view text) const { return next_ < lines_.size() && lines_[next_].text == text; }
    /// Moves on only if the next line is this one.
    bool takeNext(std::string_view text);
    /// The lines before the next one that is one of the ends, but for case and blanks. Throws if there is none.
    Texts takeUntil(WordList ends);
    [[noreturn]] void fail(const std::string& cause) const;

private:
    Lines lines_;
    std::size_t next_ = 0;
};

} // namespace inlay::formats::uml
