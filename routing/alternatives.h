#pragma once

#include "routing/pathfinder.h"

namespace inlay::routing {

/// Up to eight paths for a lifted line, cheapest first, each through another corridor: with other turns, or on the
/// other side of some node.
std::vector<Path> alternativePaths(const ObstacleMap& obstacleMap, Pathfinder& pathfinder,
                                   const Connection& connection);
bool inSameCorridor(const ObstacleMap& obstacleMap, const Connection& connection, const Path& a, const Path& b);

} // namespace inlay::routing
