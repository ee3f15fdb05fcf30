#pragma once

#include "routing/obstacle_map.h"

namespace inlay::routing {

/// With this clearance a path has no crowding.
inline constexpr Clearance roomyClearance{10 * unit, 8 * unit, 14 * unit};

/// The detour that would be worth taking to be rid of a path's blemishes: hugging a node or a border, crowding a
/// parallel line, an arrowhead on a stump. The search cannot see these, since spreading mends most of them afterwards.
Cost crowdingOf(const ObstacleMap& obstacleMap, const Connection& connection, const Path& path);

} // namespace inlay::routing
