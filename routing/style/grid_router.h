#pragma once

#include "routing/style/candidate.h"

namespace inlay::routing {

/// Hotter's A* over the grid, with diagonals at √2 and costs for bends and crossings. The line leaves and meets its
/// nodes squarely, and is then straightened: its ends slide to the middle of their sides where they can. Empty if
/// none costs less than the limit. Both ends must be nodes, met from outside.
Polyline gridLine(const StyleCandidate& candidate, double limit);

} // namespace inlay::routing
