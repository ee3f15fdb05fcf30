#include "formats/problems.h"

#include "formats/text.h"

#include <algorithm>
#include <bit>

namespace inlay::formats {

namespace {

constexpr std::size_t mostWarnings = 30;
constexpr std::size_t longestCause = 400;
constexpr std::size_t longestOmission = 80;
constexpr std::size_t stretchLength = 64;

std::string located(const std::string& file, int line, const std::string& cause) {
    return file + ":" + std::to_string(line) + ": " + cause;
}

} // namespace

LineError unreadKind(int line, const std::string& kind) {
    return {
        line,
        concat({"this is ", kind,
                "; Inlay reads class, state, entity-relationship, component and use-case diagrams, and flowcharts"})};
}

Error inFile(const std::string& file, const Error& error) {
    const auto* placed = dynamic_cast<const LineError*>(&error);
    const std::string cause = abridged(error.what(), longestCause);
    return Error(placed ? located(file, placed->line(), cause) : file + ": " + cause);
}

void requireNoConflict(std::string_view text, int firstLine) {
    for (const std::string_view mark : {"\n<<<<<<< ", "\n>>>>>>> "}) {
        const bool leads = text.starts_with(mark.substr(1));
        if (const std::size_t at = text.find(mark); leads || at != std::string_view::npos)
            throw LineError(firstLine + (leads ? 0 : LineIndex(text).lineAt(at)),
                            "the file holds an unresolved merge conflict; keep what you want of the two sides, and "
                            "remove the marks");
    }
}

LineIndex::LineIndex(std::string_view text) : stretches_(text.size() / stretchLength + 1), size_(text.size()) {
    int line = 1;
    std::size_t at = 0;
    for (Stretch& stretch : stretches_) {
        std::uint64_t ends = 0;
        for (const std::size_t end = std::min(size_, at + stretchLength); at < end; ++at)
            if (text[at] == '\n' || (text[at] == '\r' && (at + 1 == size_ || text[at + 1] != '\n')))
                ends |= std::uint64_t{1} << at % stretchLength;
        stretch = {ends, line};
        line += std::popcount(ends);
    }
}

int LineIndex::lineAt(std::size_t offset) const {
    offset = std::min(offset, size_);
    const Stretch& stretch = stretches_[offset / stretchLength];
    return stretch.firstLine + std::popcount(stretch.ends & ((std::uint64_t{1} << offset % stretchLength) - 1));
}

void Warnings::add(int line, const std::string& cause) {
    const std::string told = abridged(cause, longestCause);
    const auto same =
        std::find_if(warnings_.begin(), warnings_.end(), [&](const Warning& warning) { return warning.cause == told; });
    if (same != warnings_.end()) {
        ++same->count;
        same->line = std::min(same->line, line);
    } else if (warnings_.size() < mostWarnings) {
        warnings_.push_back({line, told});
    } else {
        ++untold_;
    }
}

void Warnings::omit(int line, const std::string& what) {
    const std::string told = abridged(what, longestOmission);
    const bool isFull = omitted_.size() >= mostWarnings && !omitted_.contains(told);
    int& first = omitted_.try_emplace(isFull ? "more" : told, line).first->second;
    first = std::min(first, line);
}

std::vector<std::string> Warnings::messages(const std::string& file) const {
    std::multimap<int, std::string> byLine;
    for (const auto& [what, line] : omitted_)
        byLine.emplace(line, what);
    std::string list;
    for (const auto& [line, what] : byLine)
        list += list.empty()
                    ? what
                    : ", " + what + (line == byLine.begin()->first ? "" : " (line " + std::to_string(line) + ")");
    std::vector<Warning> sorted = warnings_;
    if (!list.empty())
        sorted.push_back({byLine.begin()->first, "left out of the diagram: " + list});
    std::stable_sort(sorted.begin(), sorted.end(), [](const Warning& a, const Warning& b) { return a.line < b.line; });
    std::vector<std::string> messages;
    for (const Warning& warning : sorted) {
        const std::string repeats = warning.count > 1 ? " (" + std::to_string(warning.count) + " times)" : "";
        messages.push_back(located(file, warning.line, warning.cause + repeats));
    }
    if (untold_ > 0)
        messages.push_back(file + ": and " + std::to_string(untold_) + " more warnings");
    return messages;
}

} // namespace inlay::formats
