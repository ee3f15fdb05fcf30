#pragma once

#include "routing/corridor_search.h"

namespace inlay::routing {

/// A line's pins and anchors, and what makes one side of its nodes better than another: the lines already there,
/// the notation, and room for its label.
RouteConstraints preferencesOf(const ObstacleMap& obstacleMap, const Connection& connection, const Costs& costs);

} // namespace inlay::routing
