#pragma once

#include "layout/automatic/flat_graph.h"

namespace inlay::automatic {

/// Where a trunk has many leaves, one box stands in for them. In it they hang in rows on both sides of the trunk.
class LeafBlocks {
public:
    explicit LeafBlocks(const FlatGraph& graph);

    /// The graph with the stand-ins, whose boxes come last and are still to be shaped.
    const FlatGraph& reduced() const { return reduced_; }
    /// Its boxes, with each block as near to that ratio of width to height as it gets.
    std::vector<compact::NodeBox> boxes(double aspect) const;
    /// Turns a drawing with those boxes into one of the whole graph.
    FlatDrawing expanded(const FlatDrawing& drawing, double aspect) const;

private:
    /// The links of its leaves.
    using Block = std::vector<int>;
    struct Rows {
        GridPoint size{};
        int trunk = 0;
        /// For each leaf.
        std::vector<GridPoint> corners;
    };

    Rows inRows(const Block& block, int count) const;
    Rows shaped(const Block& block, double aspect) const;
    GridPoint leafSize(int link) const { return graph_.boxes[graph_.links[link].line.source].size; }
    int stub() const { return std::max(graph_.nodeGap / 2 + 1, graph_.lineGap); }

    const FlatGraph& graph_;
    FlatGraph reduced_;
    std::vector<Block> blocks_;
    /// The whole graph's numbers of the boxes and links that were kept.
    std::vector<int> keptBoxes_;
    std::vector<int> keptLinks_;
};

} // namespace inlay::automatic
