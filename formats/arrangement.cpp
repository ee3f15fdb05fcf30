#include "formats/arrangement.h"

#include "core/versions/reconciling.h"
#include "formats/conflicts.h"
#include "formats/files.h"
#include "formats/reading.h"
#include "formats/text.h"

#include <filesystem>

namespace inlay::formats {

namespace {

namespace fs = std::filesystem;

/// For a file that was saved for another page. Under its page's own name, any likeness will do.
constexpr double leastSimilarity = 0.4;

bool isThere(const std::string& path) {
    std::error_code unreachable;
    return fs::exists(path, unreachable);
}

ReadResult readArrangement(const std::string& source, int number) {
    const std::string path = arrangementPath(source, number);
    const std::string bytes = readWhole(path);
    std::optional<ReadResult> merged = resolvedConflicts(bytes, path);
    return merged ? std::move(*merged) : readBytes(bytes, path, {Format::Inlay});
}

std::set<int> arrangementNumbers(const std::string& source) {
    std::set<int> numbers;
    if (isThere(arrangementPath(source, 1)))
        numbers.insert(1);
    const std::string name = fs::path(source).filename();
    std::error_code unreachable;
    for (fs::directory_iterator entry(fs::absolute(source, unreachable).parent_path(), unreachable), end;
         !unreachable && entry != end; entry.increment(unreachable)) {
        const std::string other = entry->path().filename();
        const std::string digits = fs::path(other).stem().extension();
        const auto number = static_cast<int>(digits.empty() ? 0 : wholeNumberOf(digits.substr(1), 10).value_or(0));
        if (number > 1 && other == arrangementPath(name, number))
            numbers.insert(number);
    }
    return numbers;
}

/// By number. Those that cannot be read are left out: no one has asked for them.
std::map<int, Diagram> readablePages(const std::string& source) {
    std::map<int, Diagram> pages;
    std::string bytes;
    // A broken first page does not tell how many there are.
    for (int page = 1, count = 2; page <= count; ++page) {
        try {
            ReadResult read =
                readPage(bytes.empty() ? bytes = readWhole(source) : bytes, source, source, {.page = page});
            count = static_cast<int>(read.pages.size());
            pages[page] = std::move(read.diagram);
        } catch (const Error&) {
            continue;
        }
    }
    return pages;
}

/// From pages to the numbers of their files. The most alike are paired first. `diagram` stands for its page.
std::map<int, int> assignArrangements(const Diagram& diagram, const std::string& source, int page,
                                      const std::set<int>& numbers) {
    std::map<int, Diagram> pages = readablePages(source);
    pages[page] = diagram;
    std::vector<std::tuple<double, bool, int, int>> pairs;
    for (const int number : numbers) {
        try {
            const Diagram saved = readArrangement(source, number).diagram;
            for (const auto& [each, model] : pages)
                if (const double alike = similarity(model, saved);
                    each == number ? alike > 0 : alike >= leastSimilarity)
                    pairs.emplace_back(-alike, each != number, each, number);
        } catch (const Error&) {
            continue;
        }
    }
    std::ranges::sort(pairs);
    std::map<int, int> assigned;
    std::set<int> taken;
    for (const auto& [rank, isForeign, each, number] : pairs)
        if (!assigned.contains(each) && taken.insert(number).second)
            assigned[each] = number;
    return assigned;
}

bool isAssigned(const std::map<int, int>& assigned, int number) {
    return std::ranges::any_of(assigned, [&](const auto& entry) { return entry.second == number; });
}

void renumber(const std::string& source, int from, int to) {
    std::error_code failure;
    fs::rename(arrangementPath(source, from), arrangementPath(source, to), failure);
    if (failure)
        throw Error(concat({arrangementPath(source, from), ": it cannot be renamed: ", failure.message()}));
}

} // namespace

void takeArrangement(ReadResult& read, const std::string& source, int page) {
    std::optional<ReadResult> saved;
    if (isThere(arrangementPath(source, page)))
        saved = readArrangement(source, page);
    if (!saved || similarity(read.diagram, saved->diagram) < 1) {
        const std::set<int> numbers = arrangementNumbers(source);
        if (numbers.empty())
            return;
        const std::map<int, int> assigned = assignArrangements(read.diagram, source, page, numbers);
        const auto own = assigned.find(page);
        if (own == assigned.end()) {
            if (saved && !isAssigned(assigned, page))
                read.warnings.push_back(concat({arrangementPath(source, page), ": this arrangement matches nothing in ",
                                                source, ", and is not used"}));
            return;
        }
        if (own->second != page)
            saved = readArrangement(source, own->second);
    }
    const Match pairs = match(read.diagram, saved.value().diagram);
    read.diagram = reconciled(std::move(read.diagram), saved->diagram, pairs);
    read.isArranged = true;
    append(read.warnings, saved->warnings);
}

std::vector<std::string> claimArrangement(const Diagram& diagram, const std::string& source, int page) {
    const std::set<int> numbers = arrangementNumbers(source);
    if (numbers.empty())
        return {};
    const std::map<int, int> assigned = assignArrangements(diagram, source, page, numbers);
    const int own = assigned.contains(page) ? assigned.at(page) : none;
    std::vector<std::string> notices;
    if (numbers.contains(page) && own != page) {
        const auto owner = std::ranges::find(assigned, page, &std::pair<const int, int>::second);
        const bool canGoHome = owner != assigned.end() && !numbers.contains(owner->first);
        const int spare = canGoHome ? owner->first : std::max(*numbers.rbegin(), page) + 1;
        renumber(source, page, spare);
        notices.push_back(
            concat({arrangementPath(source, page), ": this was the arrangement of ",
                    owner != assigned.end() ? "what is now page " + std::to_string(owner->first) : "another diagram",
                    ", and is kept as ", arrangementPath(source, spare)}));
    }
    if (own != none && own != page)
        renumber(source, own, page);
    return notices;
}

int pageLike(const Diagram& diagram, const std::string& source, int page) {
    std::pair<double, bool> best{leastSimilarity, false};
    int found = page;
    for (const auto& [each, model] : readablePages(source)) {
        if (const std::pair rank(similarity(model, diagram), each == page); rank > best) {
            best = rank;
            found = each;
        }
    }
    return found;
}

} // namespace inlay::formats
