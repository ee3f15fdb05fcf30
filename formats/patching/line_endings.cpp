#include "formats/patching/line_endings.h"

#include "formats/text.h"

#include <algorithm>

namespace inlay::formats {

std::string withLineFeeds(std::string_view text) {
    return replaced(replaced(text, "\r\n", "\n"), "\r", "\n");
}

std::string withEndingsOf(std::string_view old, std::string_view typed) {
    const std::size_t first = old.find_first_of("\r\n");
    const std::string_view ending =
        first == std::string_view::npos ? "\n" : old.substr(first, old.substr(first).starts_with("\r\n") ? 2 : 1);
    const auto isSame = [](char was, char is) { return was == is || (was == '\r' && is == '\n'); };
    std::size_t head = 0;
    for (; head < old.size() && !typed.empty() && isSame(old[head], typed.front()); typed.remove_prefix(1))
        head += old.substr(head).starts_with("\r\n") ? 2 : 1;
    std::size_t tail = old.size();
    for (; tail > head && !typed.empty() && isSame(old[tail - 1], typed.back()); typed.remove_suffix(1))
        tail -= old.substr(head, tail - head).ends_with("\r\n") ? 2 : 1;
    return concat({old.substr(0, head), replaced(typed, "\n", ending), old.substr(tail)});
}

} // namespace inlay::formats
