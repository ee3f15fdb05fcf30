#pragma once

#include "compact/drawing.h"

namespace inlay::compact {

/// What each unit of length costs.
struct Pressures {
    int wire = 10;
    /// Besides, for the middle of a Z: if that shrinks to nothing, two bends go.
    int jog = 30;
    /// For the width of the whole.
    int extent = 20;
    /// For a port's distance from its even place on its side, and for an upward wire's.
    int offCentre = 7;
    int upwardOffCentre = 12;
    /// For its distance from its aim, if it has one.
    int offAim = 25;
    /// Jogs keep the distance between lines, and so never vanish or become kinks.
    bool keepJogs = false;
};

/// One-dimensional compaction by minimum cost flow. Moves boxes, ports and segments along one axis to their cheapest
/// places at which all that faces each other keeps its order and its halo. Crossings stay as they are.
///
/// Wires may be too near each other before, but not too near boxes. Returns false, and changes nothing, if they lie
/// in no order.
bool squeeze(Drawing& drawing, int axis, const Pressures& pressures);

} // namespace inlay::compact
