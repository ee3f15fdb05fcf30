#pragma once

#include "layout/placing/adjacencies.h"
#include "layout/placing/cells.h"

namespace inlay::placing {

/// Arranges siblings that have no places, in two steps: cells need no sizes and so are planned from the outside in,
/// which lets a node face its partners in other containers; coordinates follow from the inside out.
class BlockPlacer {
public:
    /// Siblings that lines hold together, and their cells.
    struct Group {
        std::vector<NodeIndex> nodes;
        std::vector<GridCell> cells;
    };
    using Plan = std::vector<Group>;

    BlockPlacer(Diagram& diagram, const Adjacencies& adjacencies);

    Plan plan(const std::vector<NodeIndex>& siblings);
    /// Moves the planned nodes, whose `placed` must have their sizes, into one block with its corner at `corner`.
    /// Returns its size, room for lines and labels included.
    Size place(const Plan& plan, Point corner, bool sideBySide);

private:
    CellProblem problemOf(const std::vector<NodeIndex>& nodes) const;
    void noteExits(const Group& group);

    Diagram& diagram_;
    const Adjacencies& adjacencies_;
    int effort_;
    /// A node's number in the group being planned; otherwise `none`.
    std::vector<int> items_;
    /// The ways in which each node's lines leave its container.
    std::vector<std::vector<GridCell>> exits_;
};

} // namespace inlay::placing
