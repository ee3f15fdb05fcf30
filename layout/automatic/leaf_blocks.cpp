#include "layout/automatic/leaf_blocks.h"

#include <numeric>

namespace inlay::automatic {
namespace {

constexpr std::size_t fewestLeaves = 6;

} // namespace

LeafBlocks::LeafBlocks(const CompoundGraph& graph) : graph_(graph) {
    std::vector<int> ties(graph.boxes.size());
    for (const CompoundGraph::Link& link : graph.links) {
        ++ties[link.line.source];
        ++ties[link.line.target];
    }
    for (const BoxRelation& relation : graph.relations)
        ties[relation.first] = ties[relation.second] = 2;
    for (const compact::BoxRow& row : graph.rows)
        for (const int box : row.boxes)
            ties[box] = 2;
    std::map<std::pair<int, int>, Block> byTrunkAndParent;
    for (int index = 0; index < std::ssize(graph.links); ++index) {
        const CompoundGraph::Link& link = graph.links[index];
        const compact::NodeBox& leaf = graph.boxes[link.line.source];
        if (link.line.trunk != none && ties[link.line.source] == 1 && !link.label && !leaf.enclosure &&
            link.ports[0].room == GridPoint{})
            byTrunkAndParent[{link.line.trunk, leaf.parent}].push_back(index);
    }
    std::vector<int> numbers(graph.boxes.size());
    for (auto& [key, block] : byTrunkAndParent) {
        if (block.size() < fewestLeaves)
            continue;
        for (const int link : block)
            numbers[graph.links[link].line.source] = none;
        blocks_.push_back(std::move(block));
    }
    for (int box = 0; box < std::ssize(graph.boxes); ++box) {
        if (numbers[box] != none) {
            numbers[box] = static_cast<int>(keptBoxes_.size());
            keptBoxes_.push_back(box);
        }
    }
    reduced_ = graph.subgraph(numbers, keptLinks_);
    for (const Block& block : blocks_) {
        planarize::Line& line = reduced_.links.emplace_back(graph.links[block.front()]).line;
        const compact::NodeBox& leaf = graph.boxes[std::exchange(line.source, static_cast<int>(reduced_.boxes.size()))];
        line.target = numbers[line.target];
        reduced_.links.back().lines = static_cast<int>(block.size());
        reduced_.boxes.push_back({.halo = leaf.halo, .parent = leaf.parent == none ? none : numbers[leaf.parent]});
        reduced_.roles.emplace_back();
    }
}

LeafBlocks::Rows LeafBlocks::inRows(const Block& block, int count) const {
    // The widest leaves go first, each to the shortest half of a row.
    std::vector<int> order(block.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int leaf) { return -leafSize(block[leaf])[0]; });
    std::vector<std::vector<int>> halves(2 * count);
    std::vector<int> widths(halves.size());
    for (const int leaf : order) {
        const auto half = std::ranges::min_element(widths) - widths.begin();
        halves[half].push_back(leaf);
        widths[half] += leafSize(block[leaf])[0] + graph_.nodeGap;
    }

    Rows rows{.corners = std::vector<GridPoint>(block.size())};
    int right = 0;
    for (int row = 0; row < count; ++row) {
        const int top = rows.size[1] + (row == 0 ? 1 : 2) * stub();
        for (const int half : {2 * row, 2 * row + 1}) {
            std::ranges::sort(halves[half]);
            int x = half % 2 == 0 ? graph_.nodeGap - stub() - widths[half] : stub();
            for (const int leaf : halves[half]) {
                const GridPoint size = leafSize(block[leaf]);
                rows.corners[leaf] = {x, top};
                rows.trunk = std::max(rows.trunk, -x);
                right = std::max(right, x + size[0]);
                rows.size[1] = std::max(rows.size[1], top + size[1]);
                x += size[0] + graph_.nodeGap;
            }
        }
    }
    rows.size[0] = rows.trunk + right;
    for (GridPoint& corner : rows.corners)
        corner[0] += rows.trunk;
    return rows;
}

LeafBlocks::Rows LeafBlocks::shaped(const Block& block, double aspect) const {
    const auto ratioOf = [](const Rows& rows) { return static_cast<double>(rows.size[0]) / rows.size[1]; };
    Rows best = inRows(block, 1);
    for (int count = 2; 2 * count <= std::ssize(block) + 1 && ratioOf(best) > aspect; ++count) {
        Rows next = inRows(block, count);
        if (ratioOf(best) * ratioOf(next) < aspect * aspect)
            break;
        best = std::move(next);
    }
    return best;
}

CompoundGraph LeafBlocks::reduced(double aspect) const {
    CompoundGraph graph = reduced_;
    for (std::size_t k = 0; k < blocks_.size(); ++k) {
        const Rows rows = shaped(blocks_[k], aspect);
        compact::NodeBox& box = graph.boxes[keptBoxes_.size() + k];
        box.size = rows.size;
        box.pin = {rows.trunk, 0};
    }
    return graph;
}

GraphDrawing LeafBlocks::expanded(const GraphDrawing& drawing, double aspect) const {
    GraphDrawing whole = GraphDrawing::blank(graph_, drawing.size);
    whole.include(drawing, keptBoxes_, keptLinks_);
    for (std::size_t k = 0; k < blocks_.size(); ++k) {
        const Rows rows = shaped(blocks_[k], aspect);
        const GridPoint origin = drawing.boxes[keptBoxes_.size() + k][0];
        const std::vector<GridPoint>& onward = drawing.routes[keptLinks_.size() + k];
        for (std::size_t leaf = 0; leaf < blocks_[k].size(); ++leaf) {
            const int link = blocks_[k][leaf];
            const GridPoint size = leafSize(link);
            const GridPoint low{origin[0] + rows.corners[leaf][0], origin[1] + rows.corners[leaf][1]};
            whole.boxes[graph_.links[link].line.source] = {low, {low[0] + size[0], low[1] + size[1]}};
            // The rows are of use only to a trunk that leaves them at the top.
            if (onward.empty() || onward.front() != GridPoint{origin[0] + rows.trunk, origin[1]})
                continue;
            const int middle = low[0] + size[0] / 2;
            std::vector<GridPoint>& route = whole.routes[link];
            route = {{middle, low[1]}, {middle, low[1] - stub()}, {onward.front()[0], low[1] - stub()}};
            route.insert(route.end(), onward.begin(), onward.end());
            compact::simplify(route);
        }
    }
    return whole;
}

} // namespace inlay::automatic
