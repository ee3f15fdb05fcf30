#pragma once

#include "routing/pathfinder.h"
#include <inlay/progress.h>

namespace inlay::routing {

/// Draws laid lines as their paths are, whatever their styles.
void drawSkeletons(ObstacleMap& obstacleMap, Scene& scene, const std::vector<EdgeIndex>& edges);
/// Whether a laid line of another style than rectilinear is drawn so.
bool showsSkeleton(const ObstacleMap& obstacleMap, const Scene& scene, EdgeIndex edge);

/// Draws laid lines in their styles, from their paths, into their routes in the scene.
void drawLines(ObstacleMap& obstacleMap, Scene& scene, const std::vector<EdgeIndex>& edges, const Costs& costs,
               const CheckIn& checkIn);

} // namespace inlay::routing
