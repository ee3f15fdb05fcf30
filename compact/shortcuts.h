#pragma once

#include "compact/drawing.h"

namespace inlay::compact {

/// Redraws wires as straight lines, Ls or Zs where the boxes, as they now stand, make that much better: the model lets
/// only one line leave a side without bending, and avoids a crossing at any length. Returns whether it changed any.
///
/// Trunks and wires at pinned boxes stay. New wires may be too near others until the drawing is squeezed both ways.
bool takeShortcuts(Drawing& drawing);

} // namespace inlay::compact
