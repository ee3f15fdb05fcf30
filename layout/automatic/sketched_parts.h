#pragma once

#include "layout/automatic/diagram_graph.h"

namespace inlay::automatic {

/// The parts of a scope's graph as its sketch has them. Boxes that are not in it are void, and lines have no points.
compact::Parts sketchedParts(const DiagramGraph& translation, const Diagram& diagram,
                             const compact::Following& following);

/// Whether every box that the sketch fixes is where it was.
bool holdsFixedBoxes(const compact::Drawing& drawing);

} // namespace inlay::automatic
