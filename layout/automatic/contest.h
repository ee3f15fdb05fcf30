#pragma once

#include "layout/automatic/crew.h"
#include "layout/automatic/flat_graph.h"

namespace inlay::automatic {

/// Draws a connected graph: runs topology, shape and metrics from several seeds, and keeps the best drawing.
///
/// `share` is the graph's part of the whole diagram, for progress and for effort, which is counted and never timed.
FlatDrawing drawConnected(const FlatGraph& graph, Crew& crew, double share);

} // namespace inlay::automatic
