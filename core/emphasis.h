#pragma once

#include <string>
#include <vector>

namespace inlay {

/// Bytes of a text that look alike.
struct TextSpan {
    std::size_t from = 0;
    std::size_t to = 0;
    bool bold = false;
    bool italic = false;

    bool operator==(const TextSpan&) const = default;
};

/// The whole text, cut where one of the phrases begins or ends. A phrase counts where it stands as whole words; only
/// if it never does, also inside a word.
std::vector<TextSpan> spansOf(std::string_view text, const std::vector<std::string>& bold,
                              const std::vector<std::string>& italic);
/// Where a phrase first stands as whole words, from that byte on; `npos` if it does not.
std::size_t findWords(std::string_view text, std::string_view phrase, std::size_t from = 0);

} // namespace inlay
