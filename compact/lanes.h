#pragma once

#include "compact/drawing.h"

namespace inlay::compact {

/// What a bend and a crossing are worth, in units of length.
struct Prices {
    int bend = 0;
    /// Without a price, nothing is crossed.
    std::optional<int> crossing;
};

/// Finds ways for wires through a drawing, as if there were room between any two things: the next squeeze makes it.
///
/// The sides of the boxes and the segments cut the plane into lanes, and a way runs along their middles. To leave
/// places for those, the drawing must be magnified. Its old coordinates are then even, and all new ones are odd.
class Lanes {
public:
    static constexpr int magnification = 256;

    struct Wiring {
        std::vector<GridPoint> points;
        /// The wire of its net on which it ends, if it does not end at its target.
        int joins = none;
        /// The width of its narrowest lane.
        int narrowest = std::numeric_limits<int>::max();
    };

    Lanes(const Drawing& drawing, const Prices& prices) : drawing_(drawing), prices_(prices) {}

    /// The cheapest way for a line that has no points, within a window around both its boxes.
    /// An upward line rises, and joins the rest of its net if there is any. A loop is a U on one side. In a crowded
    /// window it first finds a way among the boxes alone, and then looks only in a corridor around that.
    std::optional<Wiring> find(int line, GridPoint low, GridPoint high);

    /// Counts the cells looked at. It bounds the effort, as a clock would, but the same on every run.
    std::int64_t work = 0;

private:
    /// What lies between two cells; or else the number of a wire to join. A border can be passed one way at most:
    /// toward lower or higher coordinates, which for a whole piece is outward or inward.
    enum Wall : int { Open = -1, Crossing = -2, ToLower = -3, ToHigher = -4, Closed = -5, Goal = -6 };
    static constexpr Wall outward = ToLower;
    static constexpr Wall inward = ToHigher;
    struct Piece {
        GridPoint low;
        GridPoint high;
        int wall = Open;

        bool overlaps(const Piece& other) const {
            return low[0] < other.high[0] && high[0] > other.low[0] && low[1] < other.high[1] && high[1] > other.low[1];
        }
    };
    /// The rectangles that a search keeps within.
    using Corridor = std::vector<Piece>;
    struct Visit {
        GridPoint cell;
        int axis = 0;
        int cost = 0;
        /// The visit before it on its way; at the start, -1 or -2 for leaving the low or the high side of the box.
        int parent = 0;
        /// The borders that it has passed.
        int borders = 0;
        int nextInBucket = none;
    };
    /// For each axis, the low and the high side.
    using SideCosts = std::array<std::array<std::optional<int>, 2>, 2>;

    std::vector<Piece> piecesWithin(const Wire& wire, const std::array<Port, 2>& ports, GridPoint low, GridPoint high);
    void cut(const std::vector<Piece>& pieces, const Corridor& corridor);
    std::int64_t cellCount() const { return std::ssize(cuts_[0]) * std::ssize(cuts_[1]); }
    void build(const std::vector<Piece>& pieces, const Corridor& corridor);
    std::optional<Wiring> search(int line, const std::vector<Piece>& pieces, const Corridor& corridor);
    SideCosts sideCosts(int line, int end) const;
    template <class Visitor>
    void forEachCellAt(const Port& port, const SideCosts& sides, const Visitor& visit) const;
    std::optional<Wiring> findLoop(int line) const;
    void reach(Visit visit);
    int nextVisit(int below);
    Wiring trace(int visit, GridPoint end) const;
    int costAlong(int wire, GridPoint from) const;
    int roomBeside(GridPoint cell, int axis, int side) const;

    /// The first cut at or after a coordinate.
    int cutAt(int axis, int coordinate) const;
    bool isPassable(int axis, int lane) const;
    int middle(int axis, int lane) const { return ((cuts_[axis][lane] + cuts_[axis][lane + 1]) >> 1) | 1; }
    GridPoint middle(GridPoint cell) const { return {middle(0, cell[0]), middle(1, cell[1])}; }
    /// A cell, and the axis along which it is entered. The same number names the wall on its low side.
    int stateOf(GridPoint cell, int axis) const { return 2 * (cell[1] * stride_ + cell[0]) + axis; }

    const Drawing& drawing_;
    Prices prices_;
    std::array<std::vector<int>, 2> cuts_;
    /// For each lane, what it costs at least to get from there into line with the target.
    std::array<std::vector<int>, 2> remoteness_;
    int stride_ = 0;
    std::vector<int> walls_;
    std::vector<int> costs_;
    std::vector<Visit> visits_;
    /// By the least cost of a whole way, in coarse steps, the last of a chain of visits.
    std::vector<int> buckets_;
    std::size_t firstBucket_ = 0;
    const NodeBox* target_ = nullptr;
    bool joins_ = false;
    /// The borders that the way passes before it is in the enclosure around both its ends.
    int exits_ = 0;
};

} // namespace inlay::compact
