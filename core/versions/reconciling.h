#pragma once

#include "core/versions/matching.h"

namespace inlay {

/// The newer version's model with the earlier one's drawing: places, sizes, routes, pins, views, settings and all
/// other properties that are no content. What is new, and a leaf in another container, is left without a place.
Diagram reconciled(Diagram newer, const Diagram& earlier, const Match& match);

/// The newer version, with each element in its partner's slot, and the others in slots that the earlier one lacks.
Diagram inEarlierSlots(const Diagram& newer, const Diagram& earlier, const Match& match);

/// Drops a line's routes, and what the user pinned in them.
void forgetDrawing(Edge& edge);

} // namespace inlay
