#pragma once

#include "layout/placing/cells.h"
#include "layout/placing/ties.h"

namespace inlay::placing {

/// Arranges siblings that have no places, in two steps: cells need no sizes and so are planned from the outside in,
/// which lets a node face its partners in other containers; coordinates follow from the inside out.
class BlockPlacer {
public:
    /// Siblings that ties hold together, and their cells.
    struct Group {
        std::vector<NodeIndex> nodes;
        std::vector<Cell> cells;
    };
    using Plan = std::vector<Group>;

    BlockPlacer(Diagram& diagram, const Ties& ties);

    Plan plan(const std::vector<NodeIndex>& siblings);
    /// Moves the planned nodes, whose `placed` must have their sizes, into one block with its corner at `corner`.
    /// Returns its size, room for lines and labels included.
    Size place(const Plan& plan, Point corner, bool sideBySide);

private:
    CellProblem problemOf(const std::vector<NodeIndex>& nodes) const;
    void noteExits(const Group& group);

    Diagram& diagram_;
    const Ties& ties_;
    int effort_;
    /// A node's number in the group being planned; otherwise `none`.
    std::vector<int> items_;
    /// The ways in which each node's lines leave its container.
    std::vector<std::vector<Cell>> exits_;
};

} // namespace inlay::placing
