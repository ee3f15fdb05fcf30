#pragma once

#include "compact/first_drawing.h"
#include "layout/automatic/compound_graph.h"

#include <functional>

namespace inlay::automatic {

/// Where a user, who is waiting, wants the one box that is to be inserted.
struct Wish {
    BoxCorners corners;
    /// With a line to one other box: it may go anywhere beyond that side of it.
    std::optional<compact::BoxSide> beyond;
};

/// Section 6.2 of the thesis: adds what a sketch lacks. One box after another is tried as a speck in the faces around
/// its neighbours, with its lines laid; the drawing then opens for it, and the cheapest result is kept.
///
/// Empty if a box found no place.
std::optional<compact::Drawing> withAllInserted(const CompoundGraph& graph, compact::Parts sketched,
                                                const std::optional<Wish>& wish, const std::function<void()>& checkIn);

} // namespace inlay::automatic
