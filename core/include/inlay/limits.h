#pragma once

#include <cstddef>
#include <string_view>

namespace inlay {

/// A bound far above real use, which keeps time and memory in check. docs/limits.md lists them all.
struct Limit {
    std::string_view name;
    std::size_t most = 0;
    std::string_view unit;

    /// Throws Error, naming `owner` (such as "node 'idle'") and the limit, unless `amount` is within it.
    void require(std::size_t amount, std::string_view owner) const {
        if (amount > most)
            refuse(owner);
    }
    [[noreturn]] void refuse(std::string_view owner) const;
};

namespace limits {

inline constexpr Limit fileSize{"file size", 64'000'000, "bytes"};
/// What compressed data, includes and macros may come to.
inline constexpr Limit decompressedSize{"decompressed size", 64'000'000, "bytes"};
inline constexpr Limit nesting{"nesting", 1'000, "levels"};
inline constexpr Limit nodeCount{"element count", 100'000, "nodes"};
inline constexpr Limit lineCount{"element count", 100'000, "lines"};
/// All the text of one node or line.
inline constexpr Limit textLength{"text length", 200'000, "bytes"};
inline constexpr Limit pointCount{"the parts of a line", 10'000, "points"};
inline constexpr Limit pinCount{"the parts of a line", 1'000, "pins"};
inline constexpr Limit labelCount{"the parts of a line", 100, "labels"};
inline constexpr Limit coordinates{"coordinates", 2'000'000, "units"};
inline constexpr Limit imageSide{"image size", 32'767, "pixels a side"};
inline constexpr Limit imageArea{"image size", 100'000'000, "pixels"};

} // namespace limits

} // namespace inlay
