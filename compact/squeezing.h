#pragma once

#include "compact/drawing.h"

namespace inlay::compact {

/// The middle of a Z is a jog. One that may close loses its two bends if it shrinks to nothing, but may end as a kink.
enum class Jogs : std::uint8_t { MayClose, StayOpen };

/// One-dimensional compaction by minimum cost flow. Moves boxes, borders, ports and segments along one axis to their
/// cheapest places at which all that faces each other keeps its order and its halo. Crossings stay as they are.
///
/// A wire without points only draws its boxes together. Returns false, and changes nothing, if no places meet all that
/// the ports and wires require.
bool squeeze(Drawing& drawing, int axis, Jogs jogs = Jogs::MayClose);

} // namespace inlay::compact
