#pragma once

#include "layout/placing/adjacencies.h"
#include "layout/placing/cells.h"

namespace inlay::placing {

/// Moves each node's `placed` so that the nodes of a row, and of a column, share their centre line and leave room for
/// the lines and labels between them. Unlike in a true table, a large node widens only its own row and column.
///
/// Returns the size taken, from the origin.
Size placeInTable(Diagram& diagram, const Adjacencies& adjacencies, const std::vector<NodeIndex>& nodes,
                  const std::vector<GridCell>& cells);

} // namespace inlay::placing
