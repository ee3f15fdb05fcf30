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

} // namespace inlay::compact
