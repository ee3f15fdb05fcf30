#pragma once

#include "layout/automatic/congestion.h"
#include "planarize/random.h"

#include <functional>

namespace inlay::automatic {

/// The children of one container as rigid blocks on a grid, and all that depends on where they stand.
struct Floorplan {
    /// Something with two ends, each relative to the corner of its block, or to the grid's if it has none.
    template <class Subject>
    struct Spanning {
        Subject subject;
        std::array<CellRect, 2> ends;
    };

    /// From the origin.
    GridPoint cells{};
    /// Of the cells, in units of length.
    GridPoint pitch{};
    /// Within the grid, and apart.
    std::vector<CellRect> blocks;
    /// For each block, whether it is a container.
    std::vector<bool> hollow;
    std::vector<Spanning<Bundle>> bundles;
    int trunks = 0;
    /// Their `first` and `second` are blocks.
    std::vector<Spanning<BoxRelation>> relations;
    /// For each column and each row that the blocks span, beyond the cost of their area.
    GridPoint extentCost{};
    PageShape page;
};

struct Schedule {
    /// From 1, which forgets where the blocks stand, down to 0.
    double heat = 1;
    /// It ends after so many moves, or so much work, of which about 200 million are done a second.
    std::int64_t moves = 0;
    std::int64_t work = 0;
};

/// Moves the blocks by simulated annealing, to lower the cost of their lines, their relations and their area.
/// `checkIn` is called every so often, and may throw to stop the work.
void anneal(Floorplan& plan, const Schedule& schedule, planarize::Random& random, const std::function<void()>& checkIn);

} // namespace inlay::automatic
