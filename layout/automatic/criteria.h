#pragma once

#include "core/cost.h"
#include "layout/automatic/compound_graph.h"

namespace inlay::automatic {

Criteria criteriaOf(const CompoundGraph& graph, const compact::Drawing& drawing);
/// By the weights for a connected part.
inline double costOf(const CompoundGraph& graph, const compact::Drawing& drawing) {
    return inlay::costOf(criteriaOf(graph, drawing), weights::siblings,
                         static_cast<double>(std::max<std::size_t>(graph.links.size(), 1)));
}

/// Whether its mirror image along that axis would read more from the low side to the high one.
bool readsBackward(const CompoundGraph& graph, const compact::Drawing& drawing, int axis);

} // namespace inlay::automatic
