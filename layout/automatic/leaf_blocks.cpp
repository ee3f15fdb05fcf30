#include "layout/automatic/leaf_blocks.h"

#include <numeric>

namespace inlay::automatic {
namespace {

constexpr std::size_t fewestLeaves = 6;

} // namespace

LeafBlocks::LeafBlocks(const FlatGraph& graph)
    : graph_(graph), reduced_{.nodeGap = graph.nodeGap, .lineGap = graph.lineGap} {
    std::vector<int> degrees(graph.boxes.size());
    for (const FlatGraph::Link& link : graph.links) {
        ++degrees[link.line.source];
        ++degrees[link.line.target];
    }
    std::map<int, Block> byTrunk;
    for (int index = 0; index < std::ssize(graph.links); ++index)
        if (const FlatGraph::Link& link = graph.links[index]; link.line.trunk != none &&
                                                              degrees[link.line.source] == 1 && !link.label &&
                                                              link.ports[0].room == GridPoint{})
            byTrunk[link.line.trunk].push_back(index);
    std::vector<int> numbers(graph.boxes.size());
    for (auto& [trunk, block] : byTrunk) {
        if (block.size() < fewestLeaves)
            continue;
        for (const int link : block)
            numbers[graph.links[link].line.source] = none;
        blocks_.push_back(std::move(block));
    }
    for (int box = 0; box < std::ssize(graph.boxes); ++box) {
        if (numbers[box] == none)
            continue;
        numbers[box] = static_cast<int>(keptBoxes_.size());
        keptBoxes_.push_back(box);
        reduced_.boxes.push_back(graph.boxes[box]);
        reduced_.roles.push_back(graph.roles[box]);
    }
    const auto addLink = [&](int index, int source) {
        planarize::Line& line = reduced_.links.emplace_back(graph.links[index]).line;
        line.source = source;
        line.target = numbers[line.target];
    };
    for (int link = 0; link < std::ssize(graph.links); ++link) {
        if (const int source = numbers[graph.links[link].line.source]; source != none) {
            keptLinks_.push_back(link);
            addLink(link, source);
        }
    }
    for (const Block& block : blocks_) {
        addLink(block.front(), static_cast<int>(reduced_.boxes.size()));
        reduced_.boxes.push_back(graph.boxes[graph.links[block.front()].line.source]);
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

std::vector<compact::NodeBox> LeafBlocks::boxes(double aspect) const {
    std::vector<compact::NodeBox> boxes = reduced_.boxes;
    for (std::size_t k = 0; k < blocks_.size(); ++k) {
        const Rows rows = shaped(blocks_[k], aspect);
        compact::NodeBox& box = boxes[keptBoxes_.size() + k];
        box.size = rows.size;
        box.pin = {rows.trunk, 0};
    }
    return boxes;
}

FlatDrawing LeafBlocks::expanded(const FlatDrawing& drawing, double aspect) const {
    FlatDrawing whole{drawing.size};
    whole.boxes.resize(graph_.boxes.size());
    whole.routes.resize(graph_.links.size());
    whole.labelCorners.resize(graph_.links.size());
    for (std::size_t k = 0; k < keptBoxes_.size(); ++k)
        whole.boxes[keptBoxes_[k]] = drawing.boxes[k];
    for (std::size_t k = 0; k < keptLinks_.size(); ++k) {
        whole.routes[keptLinks_[k]] = drawing.routes[k];
        whole.labelCorners[keptLinks_[k]] = drawing.labelCorners[k];
    }
    for (std::size_t k = 0; k < blocks_.size(); ++k) {
        const Rows rows = shaped(blocks_[k], aspect);
        const GridPoint origin = drawing.boxes[keptBoxes_.size() + k][0];
        const std::vector<GridPoint>& onward = drawing.routes[keptLinks_.size() + k];
        for (std::size_t leaf = 0; leaf < blocks_[k].size(); ++leaf) {
            const int link = blocks_[k][leaf];
            const GridPoint size = leafSize(link);
            const GridPoint low{origin[0] + rows.corners[leaf][0], origin[1] + rows.corners[leaf][1]};
            whole.boxes[graph_.links[link].line.source] = {low, {low[0] + size[0], low[1] + size[1]}};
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
