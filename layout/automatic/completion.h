#pragma once

#include <inlay/diagram.h>
#include <inlay/progress.h>
#include <inlay/text_metrics.h>

namespace inlay::automatic {

/// Has the router finish a diagram in which every node has its place: afterwards each shown line has a stored route
/// that fits, in its own style and with its labels. Stored routes are kept where they fit; those of the `tentative`
/// lines are only proposed.
void completeRoutes(
    Diagram& diagram, const TextMetrics& metrics, const std::vector<EdgeIndex>& tentative = {},
    const CheckIn& checkIn = [] {});

} // namespace inlay::automatic
