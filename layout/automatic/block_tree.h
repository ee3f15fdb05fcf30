#pragma once

#include "layout/automatic/congestion.h"

namespace inlay::automatic {

/// The boxes of a compound graph on one coarse grid. Each box is a block under its own number. Then comes a block
/// for each row, between its boxes and their parent, and last the root.
class BlockTree {
public:
    struct Block {
        int parent = none;
        std::vector<int> children;
        /// Relative to its parent's corner. Siblings do not overlap.
        CellRect rect;
        /// For a row.
        const compact::BoxRow* row = nullptr;
    };

    /// Only leaves have their sizes yet.
    explicit BlockTree(const CompoundGraph& graph);

    std::vector<Block> blocks;
    /// Of the cells, in units of length.
    GridPoint pitch{};

    int root() const { return static_cast<int>(blocks.size()) - 1; }
    /// Children before their parents.
    std::vector<int> bottomUp() const;
    /// Relative to a block around it, or to the root.
    CellRect rectIn(int block, int outer) const;
    /// The child of `outer` that holds the block, or `none`.
    int childHolding(int block, int outer) const;

    /// Fits a block around its children, wherever they stand now. Its siblings give way if they `yield`.
    void wrap(int block, bool yield);
    /// Puts a row's children side by side, and wraps it.
    void lineUp(int block, bool yield);

    /// Moves blocks up and down, and stretches containers, so that upward lines rise wherever the order of the blocks
    /// in each column allows it. Two containers that inherit from each other need that.
    void stretchRows();

    /// Gives the graph's boxes their corners. A leaf fills its cells, and borders run in the channels between them.
    void place(std::vector<compact::NodeBox>& boxes) const;

private:
    const CompoundGraph& graph_;
};

} // namespace inlay::automatic
