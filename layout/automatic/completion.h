#pragma once

#include <inlay/diagram.h>
#include <inlay/scene.h>
#include <inlay/text_metrics.h>

namespace inlay::automatic {

/// Has the router finish a diagram in which every node has its place: afterwards each shown line has a stored route
/// that fits, in its own style and with its labels. Stored routes are kept where they fit; those of the `tentative`
/// lines are only proposed. Returns the scene that comes of it.
Scene completeRoutes(Diagram& diagram, const TextMetrics& metrics, const std::vector<EdgeIndex>& tentative = {});

} // namespace inlay::automatic
