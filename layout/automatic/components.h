#pragma once

#include "layout/automatic/crew.h"
#include "layout/automatic/flat_graph.h"

namespace inlay::automatic {

/// Draws each connected part, and packs the parts to that ratio of width to height. Throws Error if one is too large.
FlatDrawing drawFlat(const FlatGraph& graph, double aspect, Crew& crew, double share);

} // namespace inlay::automatic
