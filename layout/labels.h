#pragma once

#include "routing/router.h"
#include <inlay/text_metrics.h>

namespace inlay {

/// Gives the labels of lines that were laid anew their boxes, in the scene and in the obstacle map: beside their line,
/// clear of nodes, borders, titles and other labels, and where possible of other lines. A label keeps its box while
/// that holds. Labels of other lines that a redrawn line now cuts look for a better place; their lines are returned.
///
/// With `trusting`, the labels of lines that were not redrawn are kept unchecked.
std::vector<EdgeIndex> placeLabels(Scene& scene, routing::ObstacleMap& obstacleMap,
                                   const routing::Router::Settled& settled, const TextMetrics& metrics, bool trusting);

} // namespace inlay
