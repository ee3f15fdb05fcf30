#pragma once

#include "compact/drawing.h"

namespace inlay::compact {

/// The ratio of width to height that suits a screen or a page.
inline constexpr double pageAspect = 1.6;

struct Packing {
    GridPoint size{};
    std::vector<GridPoint> corners;
};

/// Packs rectangles, a gap apart, onto the smallest page with that ratio of width to height. The tallest come first;
/// equal ones keep their order.
Packing pack(const std::vector<GridPoint>& sizes, int gap, double aspect);

/// A place for a rectangle along the top or the bottom of a frame that has its corner at the origin, a gap away from
/// the rectangles that are taken, and as near to a corner as may be.
std::optional<GridPoint> findNook(GridPoint size, GridPoint frame, const std::vector<std::array<GridPoint, 2>>& taken,
                                  int gap);

} // namespace inlay::compact
