#include "layout/view/tiling.h"

namespace inlay {

Rect Tiling::strip(const std::vector<Rect>& children) const {
    Rect all = children[tiles.front()];
    for (const std::size_t tile : tiles)
        all = all.united(children[tile]);
    return all;
}

Rect Tiling::stack(std::vector<Rect>& children, Point corner) const {
    for (const std::size_t tile : tiles) {
        children[tile] = snapped(Rect::at(corner, children[tile].size()));
        corner[axis] = children[tile].high(axis);
    }
    return snapped(strip(children));
}

bool canTile(const Node& node) {
    return node.kind == NodeKind::Region && node.tiles && node.parent != none;
}

std::optional<Tiling> tilingOf(const Diagram& diagram, NodeIndex container, const std::vector<Rect>& children) {
    Tiling tiling;
    for (std::size_t i = 0; i < children.size(); ++i)
        if (canTile(diagram.node(diagram.children(container)[i])) && children[i].size() != Size{})
            tiling.tiles.push_back(i);
    if (tiling.tiles.size() < 2)
        return std::nullopt;
    for (const int axis : {0, 1}) {
        std::ranges::stable_sort(tiling.tiles, {}, [&](std::size_t tile) { return children[tile].low(axis); });
        const auto areApart = [&](std::size_t a, std::size_t b) {
            return std::abs(children[a].high(axis) - children[b].low(axis)) > halfHundredth ||
                   std::abs(children[a].low(1 - axis) - children[b].low(1 - axis)) > halfHundredth;
        };
        tiling.axis = axis;
        if (std::ranges::adjacent_find(tiling.tiles, areApart) == tiling.tiles.end())
            return tiling;
    }
    return std::nullopt;
}

} // namespace inlay
