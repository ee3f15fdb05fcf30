#pragma once

#include "layout/automatic/compound_graph.h"

namespace inlay::automatic {

/// Maps between a diagram's plane and a compound graph's, in which hierarchies point up.
class Orientation {
public:
    explicit Orientation(Direction direction)
        : isSideways_(direction == Direction::Left || direction == Direction::Right),
          isFlipped_(direction == Direction::Down || direction == Direction::Right) {}

    bool isSideways() const { return isSideways_; }

    GridPoint toGrid(Size size) const {
        const auto whole = [](double extent) { return std::max(1, static_cast<int>(std::ceil(extent))); };
        return isSideways_ ? GridPoint{whole(size.h), whole(size.w)} : GridPoint{whole(size.w), whole(size.h)};
    }
    BoxSide toGrid(Side side) const {
        const int axis = (side == Side::Top || side == Side::Bottom) != isSideways_ ? 1 : 0;
        return {axis, (side == Side::Right || side == Side::Bottom) != (isFlipped_ && axis == 1) ? 1 : 0};
    }
    /// In a drawing without a size, whose origin is the diagram's.
    GridPoint toSpot(Point point) const {
        const auto [x, y] =
            std::pair(static_cast<int>(std::floor(point.x + 0.5)), static_cast<int>(std::floor(point.y + 0.5)));
        const int down = isSideways_ ? x : y;
        return {isSideways_ ? y : x, isFlipped_ ? -down : down};
    }
    BoxCorners toCorners(const Rect& rect) const {
        const GridPoint a = toSpot(rect.corner());
        const GridPoint b = toSpot({rect.right(), rect.bottom()});
        return {{{a[0], std::min(a[1], b[1])},
                 {std::max(b[0], a[0] + 1), std::max({a[1], b[1], std::min(a[1], b[1]) + 1})}}};
    }
    Size toSize(GridPoint size) const { return {1.0 * size[isSideways_ ? 1 : 0], 1.0 * size[isSideways_ ? 0 : 1]}; }
    /// In a drawing of that size.
    Point toPoint(GridPoint spot, GridPoint size) const {
        const Size way = toSize({spot[0], isFlipped_ ? size[1] - spot[1] : spot[1]});
        return {way.w, way.h};
    }
    Rect toRect(const BoxCorners& corners, GridPoint size) const {
        return Rect::spanning(toPoint(corners[0], size), toPoint(corners[1], size));
    }

private:
    bool isSideways_;
    bool isFlipped_;
};

} // namespace inlay::automatic
