#pragma once

#include "compact/drawing.h"
#include "solvers/difference_program.h"

namespace inlay::compact {

/// What moves as one in a squeeze: a box, a side of an enclosure, or the segments of a net that lie on each other
/// across the axis.
struct Item {
    int position = 0;
    /// The variables of its two faces.
    int low = 0;
    int high = 0;
    int halo = 0;
    /// Across the axis: what it covers, and what it keeps free.
    int from = 0;
    int to = 0;
    int shadowFrom = 0;
    int shadowTo = 0;
    /// The net of a bar of upward wires.
    int trunk = none;
    /// For the side of an enclosure: the room that it keeps toward the inside, before it or after it.
    std::array<int, 2> insets{};
    /// Orders those at one position.
    int rank = 0;
    int extent = 0;
    /// For a bar of upward wires: where they leave it.
    int exit = 0;
    /// Where its faces are in the sketch.
    std::optional<std::array<int, 2>> home;
    bool isLabel = false;
};

/// Says how far apart things are in a squeeze. From scratch every distance is required. With a sketch only a few units
/// are, and the rest has a price: what stood closer may stay so, and what is fixed need not yield.
class Spacing {
public:
    Spacing(const Drawing& drawing, DifferenceProgram& program) : drawing_(drawing), program_(program) {}

    /// How far beside a box or a bend something still counts as facing it.
    int shadowOf(const NodeBox& box) const;
    int shadowOf(const Wire& wire) const;
    /// For two items that see each other.
    void keepApart(const Item& before, const Item& after);
    /// For two variables, with their distance in the sketch if both are in it.
    void keep(int low, int high, int wanted, std::optional<int> atHome);
    /// Likewise for ports and corners of a box of the sketch, which had rather be crowded than grow.
    void keepOnSide(int low, int high, int wanted, std::optional<int> atHome);

private:
    int distanceFor(const Item& before, const Item& after) const;

    const Drawing& drawing_;
    DifferenceProgram& program_;
};

} // namespace inlay::compact
