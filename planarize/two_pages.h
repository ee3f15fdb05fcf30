#pragma once

#include "planarize/planarization.h"
#include "planarize/random.h"

namespace inlay::planarize {

enum class Page : std::uint8_t { Left, Right, Neither };

/// A mixed upward planar subgraph: vertices on a vertical spine, and lines that do not cross on either side of it.
struct TwoPages {
    /// From the bottom up.
    std::vector<Vertex> order;
    std::vector<Page> pages;
};

/// Eiglsperger's 3.2, after Goldschmidt and Takvorian. The graph has no loops; trunks are ignored.
TwoPages findTwoPages(const MixedGraph& graph, Random& random);

} // namespace inlay::planarize
