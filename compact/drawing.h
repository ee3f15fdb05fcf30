#pragma once

#include <inlay/elements.h>

namespace inlay::compact {

/// Whole units by axis: x, then y, which grows downward.
using GridPoint = std::array<int, 2>;

/// One of a box's four sides, or the way toward it.
struct BoxSide {
    int axis = 0;
    /// 0 for the side with the lower coordinate, 1 for the other.
    int end = 0;

    bool operator==(const BoxSide&) const = default;
    BoxSide opposite() const { return {axis, 1 - end}; }
};

/// What a container's border needs.
struct Enclosure {
    /// From the low sides, and from the high ones, to what is inside.
    std::array<GridPoint, 2> insets{};
    /// The title lies along the first side, from its corner with the second. No line crosses it.
    std::array<BoxSide, 2> titleCorner{{{1, 0}, {0, 0}}};
    int titleLength = 0;
};

/// Where a box stands in a sketch.
struct Home {
    /// So much that it stays unless it must move.
    static constexpr int fixed = 100'000;
    /// Middles that are no further apart are in no order.
    static constexpr int orderSlack = 10;

    GridPoint low{};
    GridPoint high{};
    /// What moving it by one unit costs. A label has 0.
    int weight = 0;

    /// Twice its middle.
    int middle(int axis) const { return low[axis] + high[axis]; }
};

/// How a drawing follows its sketch.
struct Following {
    /// The furthest that a box with a home goes to come into line, and to straighten a wire. With 0 it only gives way.
    int alignmentReach = 0;
    int straighteningReach = 0;
    /// What each unit costs by which two siblings pass each other.
    int orderCost = 0;
    /// Boxes keep their order, but not their places.
    bool shortens = false;
};

/// A node, a centre label, or a junction of lines.
struct NodeBox {
    /// What it needs. It is drawn larger only if its ports, or the boxes in it, need the room.
    GridPoint size{};
    /// It keeps this far from the halo of any other box or line.
    int halo = 0;
    /// Lines meet it only at these distances from its corner, one a side.
    std::optional<GridPoint> pin;
    /// It is round or a rhombus: a lone port is in the middle of its side, and it grows both ways.
    bool pointed = false;

    GridPoint low{};
    GridPoint high{};

    /// The box with an enclosure that it lies in.
    int parent = none;
    std::optional<Enclosure> enclosure;
    /// Its middle is on that side of its parent.
    std::optional<BoxSide> straddles;
    /// So much of it on either side is room for a name, and has no ports.
    GridPoint padding{};
    /// It is a bar, which grows longer rather than let its lines bend.
    bool elastic = false;
    /// It grows as long as the row whose lines all end on it.
    bool spansRow = false;
    std::optional<Home> home;

    const GridPoint& corner(int end) const { return end == 0 ? low : high; }
    bool stretches(int axis) const { return enclosure || (elastic && size[axis] > size[1 - axis]); }
    /// The box of a label, or of a node, that has no place yet.
    bool isVoid() const { return halo == 0 && size == GridPoint{}; }
};

/// Siblings that stand side by side along an axis, in this order.
struct BoxRow {
    std::vector<int> boxes;
    int axis = 0;
    /// They are enclosures that abut, and are equally wide or high across the row.
    bool tiles = false;
};

/// How one box should lie to another.
struct BoxRelation {
    enum class Kind : std::uint8_t {
        /// An arrow leads that way from the first to the second. Beside will do, but not behind.
        Onward,
        /// The first is a start, or the second an end, so the second should not lie behind either.
        Terminal,
        /// The second lies wholly beyond the first, that way.
        Beyond,
        /// Their middles have the same coordinate on the way's axis.
        Level,
        Near
    };

    Kind kind = Kind::Onward;
    int first = 0;
    int second = 0;
    BoxSide way{1, 1};
    /// Of an onward arrow: the user has chosen the way, so beside is a last resort.
    bool isChosen = false;
};

/// Where a wire meets a box.
struct Port {
    int box = none;
    /// The least length of the last segment, and the least distance from other ports, by the axis they are measured on.
    GridPoint reach{};
    GridPoint room{};
    /// The only side that it may be on.
    std::optional<BoxSide> side;
    /// The wire meets an enclosure from within.
    bool inner = false;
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
    /// Its points in the sketch, if it is to keep those.
    std::vector<GridPoint> home;

    bool hasHome() const { return !home.empty() && home.size() == points.size(); }
    /// The point at one end, and the next one.
    std::array<GridPoint, 2> lastSegment(int end) const {
        return end == 0 ? std::array{points[0], points[1]} : std::array{points.back(), points[points.size() - 2]};
    }
};

/// An orthogonal drawing. Wires meet boxes squarely, and nothing else touches but where wires cross each other,
/// or the border of an enclosure that holds one of their ends.
struct Drawing {
    std::vector<NodeBox> boxes;
    /// One for each line, and then those that go on from labels.
    std::vector<Wire> wires;
    /// Half the distance between lines.
    int wireHalo = 5;
    std::vector<BoxRow> rows;
    std::vector<BoxRelation> relations;
    /// With a sketch, what stood closer than the halos ask may stay so.
    std::optional<Following> following;

    /// Whether the boxes of a sketch come into line, rather than just give way.
    bool isTidied() const { return following && following->alignmentReach > 0; }
    int lineCount() const;
    std::array<Port, 2> portsOf(int line) const;
    /// A line's ends and bends, on both sides of its label.
    std::vector<GridPoint> routeOf(int line) const;
    /// The enclosures around one end of a line, from the inside out. A box that straddles a border counts as on the
    /// side from which the line meets it.
    std::vector<int> enclosuresAround(const Port& port) const;
};

/// The two siblings that hold the boxes; empty if one holds the other.
std::optional<std::array<int, 2>> liftedToSiblings(const std::vector<NodeBox>& boxes, std::array<int, 2> held);

/// Mirrors a drawing without enclosures along an axis.
void reflect(Drawing& drawing, int axis);
/// Swaps the axes of a drawing without enclosures, rows or relations.
void transpose(Drawing& drawing);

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
/// The points of a wire beyond a place on it.
std::vector<GridPoint> beyond(const std::vector<GridPoint>& points, GridPoint place);
/// Drops repeated points and those in the middle of a straight run.
void simplify(std::vector<GridPoint>& points);

/// Names the first thing wrong, or is empty: sizes, ports, slants, upwardness, borders, and whatever touches. It
/// compares every pair.
std::string findViolation(const Drawing& drawing);

} // namespace inlay::compact
