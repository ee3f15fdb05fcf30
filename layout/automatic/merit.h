#pragma once

#include "layout/automatic/flat_graph.h"

namespace inlay::automatic {

/// How bad a drawing of the graph is, for comparing it with others: 0.1 is worth a tenth more area.
double costOf(const FlatGraph& graph, const compact::Drawing& drawing);

/// Whether its mirror image would read more from left to right.
bool readsBackward(const FlatGraph& graph, const FlatDrawing& drawing);

} // namespace inlay::automatic
