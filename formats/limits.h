#pragma once

#include <inlay/elements.h>
#include <inlay/limits.h>

/// A file of the largest size can spell far more parts than any diagram has, and each takes time and memory.
namespace inlay::limits {

inline constexpr Limit jsonValues{"parts of a file", 10'000'000, "JSON values"};
inline constexpr Limit xmlMarkup{"parts of a file", 5'000'000, "XML tags and attributes"};
inline constexpr Limit drawioCells{"parts of a file", 250'000, "draw.io cells"};
inline constexpr Limit textLines{"parts of a file", 1'000'000, "lines of text"};
/// Each word is one part, and so is each attribute of each object. Subgraphs, and being in one, count for more.
inline constexpr Limit dotParts{"parts of a file", 10'000'000, "DOT words and attributes"};

} // namespace inlay::limits

namespace inlay::formats {

/// Sums up what a file comes to where a little text can stand for much, as in macros, or in ids made of other ids.
class Expansion {
public:
    /// Throws Error past the limit on decompressed size.
    void add(std::size_t bytes) { limits::decompressedSize.require(bytes_ += bytes, "what the file expands to"); }
    void add(const Node& node) { add(node.id.size() + node.name.size()); }
    void add(const Edge& edge) {
        add(edge.id.size());
        for (const Label& label : edge.labels)
            add(label.text.size());
    }

private:
    std::size_t bytes_ = 0;
};

} // namespace inlay::formats
