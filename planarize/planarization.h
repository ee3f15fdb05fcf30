#pragma once

#include "planarize/plane_graph.h"

#include <string>

namespace inlay::planarize {

struct Line {
    Vertex source = 0;
    Vertex target = 0;
    /// It must never descend on its way to the target.
    bool upward = false;
    /// Upward lines with the same number merge into a tree. They have one target, and different sources.
    int trunk = none;
    /// A crossing costs the product of two weights.
    int weight = 1;
};

/// Connected, with at least one line, and without a cycle of upward lines.
struct MixedGraph {
    int vertices = 0;
    std::vector<Line> lines;
};

enum class VertexKind : std::uint8_t {
    Node,
    Crossing,
    /// Where two or three branches of a trunk go on as one.
    Joint
};

/// A mixed upward planarization: the topology of a drawing. Its numbering has no gaps, and the input's vertices come
/// first, under their own numbers.
struct Planarization {
    PlaneGraph graph;
    std::vector<VertexKind> kinds;
    /// For each line, the forward darts from its source to its target.
    std::vector<std::vector<Dart>> paths;
    /// For each edge, whether its forward dart rises.
    std::vector<bool> upward;
    /// For each dart of an upward edge, the half turns from it to the next such dart around its vertex: 0, 1 or 2.
    std::vector<int> openings;
    /// The outer face is on its left.
    Dart outer = 0;

    int crossings() const;
};

/// Names the first thing wrong, or is empty: Euler's formula, the paths, the crossings and upward planarity.
std::string findViolation(const MixedGraph& input, const Planarization& planarization);

} // namespace inlay::planarize
