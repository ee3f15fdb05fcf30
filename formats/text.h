#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Small string tools for the readers and writers. Text is UTF-8; case is that of ASCII.
namespace inlay::formats {

using Texts = std::vector<std::string>;
using WordList = std::initializer_list<std::string_view>;

inline constexpr std::string_view blanks = " \t\r\n";
/// Text that is copied from a web page has these for blanks.
inline constexpr std::string_view noBreakSpace = "\u00A0";

std::string trimmed(std::string_view text, std::string_view letters = blanks);
std::string lowered(std::string_view text);
std::string_view afterBlanks(std::string_view text);
/// Trimmed, and with one blank for each run of them.
std::string oneLine(std::string_view text);
/// With an ellipsis for its middle, if it has more bytes than that.
std::string abridged(std::string_view text, std::size_t longest);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
bool contains(std::string_view text, std::string_view part);
bool isAnyOf(std::string_view word, WordList words);
bool equalButForCase(std::string_view a, std::string_view b);
/// The pieces between separators, without empty ones. Throws Error if there are more than any text may have.
Texts split(std::string_view text, std::string_view separators = blanks);
/// Without blank ones.
Texts trimmedLines(std::string_view text);
/// Leaves out empty pieces.
std::string joined(const Texts& pieces, std::string_view separator);
std::string concat(WordList pieces);

/// Letters, digits, the underscore and all that is not ASCII.
bool isWordLetter(char letter);
/// Empty for what is no character.
std::string utf8(unsigned code);
/// Whether a byte is a character's second, third or fourth.
bool continuesCharacter(char byte);
/// How many bytes at the start are well-formed UTF-8.
std::size_t wellFormedLength(std::string_view bytes);
/// Empty unless the whole text is a finite number.
std::optional<double> numberOf(std::string_view text);
std::optional<unsigned> wholeNumberOf(std::string_view digits, int base);
/// Rounded to hundredths, with no more digits than it needs.
std::string numberText(double number);

struct NumberedLine {
    std::string text;
    /// From 1.
    int number = 0;
};
using Lines = std::vector<NumberedLine>;

/// Trimmed, and without blank ones. A line ends at LF, CR LF or CR. Throws Error past the limit on their number.
Lines linesOf(std::string_view text);

} // namespace inlay::formats
