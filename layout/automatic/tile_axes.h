#pragma once

#include "layout/automatic/compound_graph.h"

namespace inlay::automatic {

/// Where the flow is free and no line enters or leaves them, lets each row of tiles run along the axis that wastes
/// least room. Other rows turn with the flow, all at once.
void chooseTileAxes(CompoundGraph& graph);

} // namespace inlay::automatic
