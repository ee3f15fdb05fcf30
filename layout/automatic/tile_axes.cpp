#include "layout/automatic/tile_axes.h"

#include "compact/packing.h"

namespace inlay::automatic {
namespace {

/// How much the page's shape matters beside the area.
constexpr double shapeWeight = 0.5;

/// For each box, whether a line ends on it or crosses its border.
std::vector<bool> findEntered(const CompoundGraph& graph) {
    std::vector<bool> isEntered(graph.boxes.size());
    for (const CompoundGraph::Link& link : graph.links) {
        // Parents come first, so the greater number is never around the other.
        for (auto [a, b] = std::pair(link.line.source, link.line.target); a != b;) {
            int& inner = a > b ? a : b;
            isEntered[inner] = true;
            inner = graph.boxes[inner].parent;
        }
    }
    return isEntered;
}

GridPoint stacked(const std::vector<GridPoint>& sizes, int axis) {
    GridPoint all{};
    for (const GridPoint size : sizes) {
        all[axis] += size[axis];
        all[1 - axis] = std::max(all[1 - axis], size[1 - axis]);
    }
    return all;
}

int betterAxis(const std::vector<GridPoint>& sizes, double aspect) {
    const auto cost = [&](int axis) {
        const auto [width, height] = stacked(sizes, axis);
        return std::log(1.0 * width * height) + shapeWeight * std::abs(std::log(width / aspect / height));
    };
    return cost(1) < cost(0) ? 1 : 0;
}

} // namespace

void chooseTileAxes(CompoundGraph& graph) {
    std::map<int, compact::BoxRow*> rowFrom;
    for (compact::BoxRow& row : graph.rows)
        if (row.tiles)
            rowFrom[row.boxes[0]] = &row;
    if (rowFrom.empty())
        return;
    const std::vector<bool> isEntered = findEntered(graph);
    // Estimates, from the inside out: of each box, and of what it holds. A row counts as one.
    std::vector<GridPoint> sizes(graph.boxes.size());
    std::vector<std::map<int, GridPoint>> contents(graph.boxes.size() + 1);
    for (int index = static_cast<int>(graph.boxes.size()) - 1; index >= 0; --index) {
        const compact::NodeBox& box = graph.boxes[index];
        sizes[index] = box.size;
        std::vector<GridPoint> parts;
        for (const auto& [child, size] : contents[index + 1])
            parts.push_back(size);
        if (box.enclosure && !parts.empty()) {
            const GridPoint inside = compact::pack(parts, graph.nodeGap, graph.page.best).size;
            for (const int axis : {0, 1})
                sizes[index][axis] = std::max(box.size[axis], box.enclosure->insets[0][axis] + inside[axis] +
                                                                  box.enclosure->insets[1][axis]);
        }
        std::map<int, GridPoint>& siblings = contents[box.parent + 1];
        siblings[index] = sizes[index];
        if (!rowFrom.contains(index))
            continue;
        compact::BoxRow& row = *rowFrom[index];
        parts.clear();
        for (const int tile : row.boxes) {
            parts.push_back(sizes[tile]);
            siblings.erase(tile);
        }
        if (graph.roles[index].turns && std::ranges::none_of(row.boxes, [&](int tile) { return isEntered[tile]; })) {
            row.axis = betterAxis(parts, graph.page.best);
            graph.roles[index].turns = false;
        }
        siblings[index] = stacked(parts, row.axis);
    }
}

} // namespace inlay::automatic
