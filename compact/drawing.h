#pragma once

#include <inlay/elements.h>

namespace inlay::compact {

/// Whole units by axis: x, then y, which grows downward.
using GridPoint = std::array<int, 2>;

/// A node, a centre label, or a junction of lines.
struct NodeBox {
    /// What it needs. It is drawn larger only if its ports need the room.
    GridPoint size{};
    /// It keeps this far from the halo of any other box or line.
    int halo = 0;
    /// Lines meet it only at these distances from its corner, one a side.
    std::optional<GridPoint> pin;
    /// It is round or a rhombus: a lone port is in the middle of its side, and it grows both ways.
    bool pointed = false;

    GridPoint low{};
    GridPoint high{};
};

/// Where a wire meets a box.
struct Port {
    int box = none;
    /// The least length of the last segment, and the least distance from other ports, by the axis they are measured on.
    GridPoint reach{};
    GridPoint room{};
    /// The line goes on inside the box, to this place from its corner.
    std::optional<GridPoint> aim;
};

/// A line, or the part of one on one side of its label.
struct Wire {
    std::array<Port, 2> ports;
    /// Wires of one net may lie on each other.
    int net = 0;
    /// It never descends.
    bool upward = false;
    /// The wire that goes on from its label.
    int onward = none;
    /// Its ends and bends; none while it is being rerouted.
    std::vector<GridPoint> points;

    /// The point at one end, and the next one.
    std::array<GridPoint, 2> lastSegment(int end) const {
        return end == 0 ? std::array{points[0], points[1]} : std::array{points.back(), points[points.size() - 2]};
    }
};

/// An orthogonal drawing. Wires meet boxes squarely, and nothing else touches but where wires cross.
struct Drawing {
    std::vector<NodeBox> boxes;
    /// One for each line, and then those that go on from labels.
    std::vector<Wire> wires;
    /// Half the distance between lines.
    int wireHalo = 5;

    int lineCount() const;
    std::array<Port, 2> portsOf(int line) const;
    /// A line's ends and bends, on both sides of its label.
    std::vector<GridPoint> routeOf(int line) const;
};

struct Measures {
    GridPoint low{};
    GridPoint high{};
    /// Those that a net has in one place count once.
    int bends = 0;
    /// Those of them that upward wires have.
    int upwardBends = 0;
    double length = 0;
    /// By how much the boxes are larger than they asked, summed over both axes.
    int growth = 0;
};

Measures measure(const Drawing& drawing);
int countCrossings(const Drawing& drawing);

/// The axis along which a segment runs.
inline int axisOf(GridPoint from, GridPoint to) {
    return from[0] == to[0] ? 1 : 0;
}
inline int distance(GridPoint from, GridPoint to) {
    return std::abs(from[0] - to[0]) + std::abs(from[1] - to[1]);
}
/// Drops repeated points and those in the middle of a straight run.
void simplify(std::vector<GridPoint>& points);

/// Names the first thing wrong, or is empty: sizes, ports, slants, upwardness, and whatever touches. It compares
/// every pair.
std::string findViolation(const Drawing& drawing);

} // namespace inlay::compact
