#pragma once

#include <inlay/diagram.h>

namespace inlay {

/// Regions that abut in a row or a column. To their other siblings they are one strip.
struct Tiling {
    int axis = 0;
    /// Positions among the container's children, in their order along the axis.
    std::vector<std::size_t> tiles;

    bool holds(std::size_t child) const { return std::ranges::find(tiles, child) != tiles.end(); }
    Rect strip(const std::vector<Rect>& children) const;
    /// Puts the tiles one after the other, from a corner on, and returns their strip.
    Rect stack(std::vector<Rect>& children, Point corner) const;
};

bool canTile(const Node& node);
/// Nothing unless all the regions that take room abut, flush on their low side.
std::optional<Tiling> tilingOf(const Diagram& diagram, NodeIndex container, const std::vector<Rect>& children);

} // namespace inlay
