#pragma once

#include "layout/automatic/compound_graph.h"

namespace inlay::automatic {

/// Where a trunk has many leaves, one box stands in for them. In it they hang in rows on both sides of the trunk.
class LeafBlocks {
public:
    explicit LeafBlocks(const CompoundGraph& graph);

    /// The graph with the stand-ins, whose boxes come last, each as near to that ratio of width to height as it gets.
    CompoundGraph reduced(double aspect) const;
    /// Turns a drawing of that into one of the whole graph.
    GraphDrawing expanded(const GraphDrawing& drawing, double aspect) const;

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

    const CompoundGraph& graph_;
    CompoundGraph reduced_;
    std::vector<Block> blocks_;
    /// The whole graph's numbers of the boxes and links that were kept.
    std::vector<int> keptBoxes_;
    std::vector<int> keptLinks_;
};

} // namespace inlay::automatic
