#pragma once

#include "routing/inspection.h"
#include "routing/stretching.h"

namespace inlay::routing {

/// A stretched line must keep the clearance that a searched one does.
inline constexpr Scrutiny stretchedScrutiny{false, 4, 4};

/// Slides the segments of a lifted line sideways, one at a time and no further than `reach`, until none is blocked or
/// too short. It costs a few look-ups where a search costs thousands. Empty if that does not suffice.
Path mended(const ObstacleMap& obstacleMap, const Connection& connection, Stretched line, Coord reach,
            Cost crossingCost);

} // namespace inlay::routing
