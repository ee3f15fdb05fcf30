#pragma once

#include "planarize/planarization.h"
#include "planarize/random.h"

namespace inlay::planarize {

/// The darts around each vertex in an embedding without crossings, line i having the darts 2i and 2i + 1; nothing if
/// there is none. By Boyer and Myrvold. The graph has no loops, and directions are ignored.
std::optional<std::vector<std::vector<Dart>>> findPlanarEmbedding(const MixedGraph& graph, Random& random);

} // namespace inlay::planarize
