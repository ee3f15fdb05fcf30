#pragma once

#include "routing/pathfinder.h"
#include <inlay/progress.h>

namespace inlay::routing {

/// Draws laid lines in their styles, from their paths, into their routes in the scene.
void drawLines(ObstacleMap& obstacleMap, Scene& scene, const std::vector<EdgeIndex>& edges, const Costs& costs,
               const CheckIn& checkIn);

} // namespace inlay::routing
