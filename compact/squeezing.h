#pragma once

#include "compact/drawing.h"

namespace inlay::compact {

enum class Stage : std::uint8_t {
    /// The middle of a Z, a jog, loses its two bends if it shrinks to nothing, but may end as a kink.
    Drafting,
    /// Jogs stay open, and a box that is in line with nothing draws level with the sibling whose top is nearest.
    Finishing,
    /// Where that failed, it tries the nearest on its other side.
    Last,
    /// What is in line stays so, and all else returns home as far as it can.
    Keeping
};

/// One-dimensional compaction by minimum cost flow. Moves boxes, borders, ports and segments along one axis to their
/// cheapest places at which all that faces each other keeps its order and its halo. Crossings stay as they are.
///
/// A wire without points only draws its boxes together. Returns false, and changes nothing, if no places meet all that
/// the ports and wires require.
bool squeeze(Drawing& drawing, int axis, Stage stage = Stage::Drafting);

} // namespace inlay::compact
