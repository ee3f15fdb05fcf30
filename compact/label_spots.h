#pragma once

#include "compact/drawing.h"

namespace inlay::compact {

/// Gives a line's label a place in a magnified drawing (see Lanes), as a speck that the next squeeze makes room for.
/// The line's first wire has its whole route, and is then cut in two at the label.
///
/// The label goes on the stretch between two bends, crossings or borders, and on the side, where it fits best. That
/// of a loop closes the U.
void attachLabel(Drawing& drawing, int line, NodeBox label);

} // namespace inlay::compact
