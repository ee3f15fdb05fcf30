#pragma once

#include <inlay/geometry.h>

#include <array>

namespace inlay::ui {

/// A small shift that lines a box up with others, and the guides that show with which.
struct Snap {
    Point shift;
    std::vector<std::array<Point, 2>> guides;
};

/// Aligns centres with centres or sides with like sides, on each axis by no more than `reach`. On an axis where
/// nothing is within reach, the box's corner goes to a grid, if one is given.
Snap align(const Rect& box, const std::vector<Rect>& others, double reach, std::optional<double> gridStep = {});

} // namespace inlay::ui
