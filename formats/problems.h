#pragma once

#include <inlay/error.h>

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace inlay::formats {

/// An Error at a line, counted from 1, of the text being read.
class LineError : public Error {
public:
    LineError(int line, const std::string& cause) : Error(cause), line_(line) {}
    int line() const { return line_; }

private:
    int line_;
};

/// For a kind of diagram that Inlay does not draw, such as "a sequence diagram".
LineError unreadKind(int line, const std::string& kind);

/// The same error as `file:line: cause`, or as `file: cause` if it is no LineError.
Error inFile(const std::string& file, const Error& error);

/// Runs the action, and gives the line to any Error that has none.
template <class Action>
decltype(auto) atLine(int line, const Action& action) {
    try {
        return action();
    } catch (const LineError&) {
        throw;
    } catch (const Error& error) {
        throw LineError(line, error.what());
    }
}

/// Throws LineError if a line of the text, which starts in that line of its file, is one of git's conflict marks.
void requireNoConflict(std::string_view text, int firstLine = 1);

/// Finds the line of a byte. A line ends at LF, CR LF or CR.
class LineIndex {
public:
    explicit LineIndex(std::string_view text);
    int lineAt(std::size_t offset) const;

private:
    /// 64 bytes of the text, so that a text of nothing but line ends takes no more room than any other.
    struct Stretch {
        /// A bit for each byte that ends a line.
        std::uint64_t ends = 0;
        int firstLine = 1;
    };
    std::vector<Stretch> stretches_;
    std::size_t size_;
};

/// What a reader could not carry over, as one short list: a repeated cause is told once, with its count.
class Warnings {
public:
    void add(int line, const std::string& cause);
    /// A kind of detail that a diagram has no place for. Most files have some, so they all share one warning.
    void omit(int line, const std::string& what);
    /// In the order of their first lines.
    std::vector<std::string> messages(const std::string& file) const;

private:
    struct Warning {
        int line = 0;
        std::string cause;
        int count = 1;
    };
    std::vector<Warning> warnings_;
    /// The first line of each.
    std::map<std::string, int> omitted_;
    int untold_ = 0;
};

} // namespace inlay::formats
