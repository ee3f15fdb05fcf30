#pragma once

#include "core/cost.h"
#include "layout/automatic/flat_graph.h"

namespace inlay::automatic {

Criteria criteriaOf(const FlatGraph& graph, const compact::Drawing& drawing);

/// Whether its mirror image would read more from left to right.
bool readsBackward(const FlatGraph& graph, const FlatDrawing& drawing);

} // namespace inlay::automatic
