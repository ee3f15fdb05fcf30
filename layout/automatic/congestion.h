#pragma once

#include "layout/automatic/compound_graph.h"

namespace inlay::automatic {

/// Cells of a grid, from the first to before the last.
struct CellRect {
    GridPoint low{};
    GridPoint high{};

    int extent(int axis) const { return high[axis] - low[axis]; }
    CellRect moved(GridPoint by) const {
        return {{low[0] + by[0], low[1] + by[1]}, {high[0] + by[0], high[1] + by[1]}};
    }
    bool overlaps(const CellRect& other) const {
        return low[0] < other.high[0] && other.low[0] < high[0] && low[1] < other.high[1] && other.low[1] < high[1];
    }
    CellRect united(const CellRect& other) const {
        return {{std::min(low[0], other.low[0]), std::min(low[1], other.low[1])},
                {std::max(high[0], other.high[0]), std::max(high[1], other.high[1])}};
    }
};

/// Lines between the same two ends, as a grid sees them.
struct Bundle {
    /// The blocks that it starts and ends in; `none` outside the grid.
    std::array<int, 2> blocks{none, none};
    int count = 1;
    bool upward = false;
    /// Numbered from 0.
    int trunk = none;
    /// Its label needs this length of a straight line.
    GridPoint label{};
    /// The axis along which it must leave either end.
    std::array<int, 2> axes{none, none};
    /// It leads from its first end to any side of the grid.
    bool leaves = false;
    /// Its first end had better not lie below the other.
    bool leans = false;
};

/// Estimates what lines will cost, as a global router does: each takes the best of a few patterns with at most two
/// bends, and pays for its length, its bends, and the lines and blocks that it meets.
///
/// The patterns run through points. Odd coordinates are the middles of cells, and even ones the channels between.
class Congestion {
public:
    /// From one point along the axis to the coordinate `turn`, across, and on to the other.
    struct Pattern {
        GridPoint from{};
        GridPoint to{};
        int axis = 0;
        int turn = 0;
        /// What does not depend on other lines.
        int cost = 0;
    };

    /// The pitch is that of the cells, in units of length. Lines may run on within a hollow block that they end in.
    Congestion(GridPoint cells, GridPoint pitch, std::vector<bool> hollow, int trunks);

    int blockAt(GridPoint cell) const { return points_[indexOf({2 * cell[0] + 1, 2 * cell[1] + 1})].block; }
    /// What the lines through a block's cells pay for that.
    int obstruction(const CellRect& rect) const;
    /// `none` frees the cells.
    void occupy(const CellRect& rect, int block);

    /// No pattern between these ends costs less.
    int leastCost(const Bundle& bundle, const std::array<CellRect, 2>& ends) const;
    Pattern cheapest(const Bundle& bundle, const std::array<CellRect, 2>& ends) const;
    /// Adds a bundle (1), or takes it away (-1). Returns what it costs.
    int lay(const Bundle& bundle, const Pattern& pattern, int sign);

    /// Counts the points looked at.
    mutable std::int64_t work = 0;

private:
    struct GridNode {
        int block = none;
        int blockCost = 0;
        /// The lines through it along each axis, in halves: one that turns here counts for both.
        GridPoint load{};
    };

    int indexOf(GridPoint point) const { return point[1] * (last_[0] + 1) + point[0]; }
    int blockCostOf(const CellRect& rect) const;
    Pattern direct(const Bundle& bundle, const std::array<CellRect, 2>& ends) const;
    Pattern priced(const Bundle& bundle, Pattern pattern, int axis, int turn) const;
    template <class Visitor>
    void walk(const Pattern& pattern, const Visitor& visit) const;
    int costOf(const Bundle& bundle, const Pattern& pattern) const;
    bool sharesTrunk(const Bundle& bundle, const Pattern& pattern) const;

    GridPoint last_;
    GridPoint step_;
    std::vector<bool> hollow_;
    std::vector<GridNode> points_;
    /// For each trunk and point, its lines along each axis. Empty if that would take too much memory.
    std::vector<std::array<std::uint16_t, 2>> onTrunk_;
};

} // namespace inlay::automatic
