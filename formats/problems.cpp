#include "formats/problems.h"

#include <algorithm>

namespace inlay::formats {

namespace {

constexpr std::size_t mostWarnings = 30;

std::string located(const std::string& file, int line, const std::string& cause) {
    return file + ":" + std::to_string(line) + ": " + cause;
}

} // namespace

Error inFile(const std::string& file, const Error& error) {
    const auto* atLine = dynamic_cast<const LineError*>(&error);
    return Error(atLine ? located(file, atLine->line(), error.what()) : file + ": " + error.what());
}

LineIndex::LineIndex(std::string_view text) {
    for (std::size_t i = 0; i < text.size(); ++i)
        if (text[i] == '\n' || (text[i] == '\r' && text.substr(i + 1, 1) != "\n"))
            starts_.push_back(i + 1);
}

int LineIndex::lineAt(std::size_t offset) const {
    return 1 + static_cast<int>(std::upper_bound(starts_.begin(), starts_.end(), offset) - starts_.begin());
}

void Warnings::add(int line, const std::string& cause) {
    const auto same = std::find_if(warnings_.begin(), warnings_.end(),
                                   [&](const Warning& warning) { return warning.cause == cause; });
    if (same != warnings_.end()) {
        ++same->count;
        same->line = std::min(same->line, line);
    } else if (warnings_.size() < mostWarnings) {
        warnings_.push_back({line, cause});
    } else {
        ++untold_;
    }
}

void Warnings::omit(int line, const std::string& what) {
    const bool isFull = omitted_.size() >= mostWarnings && !omitted_.contains(what);
    int& first = omitted_.try_emplace(isFull ? "more" : what, line).first->second;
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
