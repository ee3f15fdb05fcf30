#pragma once

#include <inlay/diagram.h>

namespace inlay {

/// Replaces a diagram's drawing by that of an earlier version: places, sizes, locks, routes, pins and views. Nodes are
/// matched by id and then by name, lines by their ends. What is new, or has another container, is left without a place.
///
/// Returns the earlier version's slot, or `none`, for each node slot.
std::vector<NodeIndex> carryDrawing(Diagram& diagram, const Diagram& earlier);

/// Drops a line's routes, and what the user pinned in them.
void forgetDrawing(Edge& edge);

} // namespace inlay
