#pragma once

#include "layout/automatic/compound_graph.h"

#include <functional>

namespace inlay::automatic {

/// Places a compound graph's boxes on a coarse grid, and leaves its lines to be laid. Upward lines that the places do
/// not let rise become ordinary ones.
///
/// The children of each container are annealed as rigid blocks, innermost first. In the first round a line that
/// leaves only needs a way out; in the later ones it knows where its other end is. About 200 million units of `work`
/// are done a second.
compact::Parts placedOnGrid(const CompoundGraph& graph, int seed, std::int64_t work,
                            const std::function<void()>& checkIn);

} // namespace inlay::automatic
