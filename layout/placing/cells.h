#pragma once

#include <vector>

namespace inlay::placing {

struct GridCell {
    int column = 0;
    int row = 0;

    int operator[](int axis) const { return axis == 0 ? column : row; }
    bool operator==(const GridCell&) const = default;
};

/// Items, numbered from 0, that links join into one piece.
struct CellProblem {
    struct Link {
        int from = 0;
        int to = 0;
        double weight = 1;
        /// `to` belongs in a row above `from`.
        bool rises = false;
        /// `from` is where reading starts: it belongs at the top left, and left of or above `to`.
        bool starts = false;
    };
    /// An item wants a free way out of the grid.
    struct Exit {
        int item = 0;
        /// One step along a row or a column.
        GridCell toward;
    };

    int items = 0;
    std::vector<Link> links;
    std::vector<Exit> exits;
};

/// Gives each item a grid cell of its own, so that links are short, straight and uncrossed. Simulated annealing from a
/// fixed seed, for `effort` trials an item: the same problem always has the same answer.
std::vector<GridCell> assignCells(const CellProblem& problem, int effort);

} // namespace inlay::placing
