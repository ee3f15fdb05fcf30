#pragma once

#include <inlay/geometry.h>

#include <array>

namespace inlay::ui {

/// A small shift that lines a box up with others, and the guides that show with which.
struct Alignment {
    Point shift;
    std::vector<std::array<Point, 2>> guides;
};

/// Aligns centres with centres or sides with like sides, on each axis by no more than `reach`. On an axis where
/// nothing is within reach, the box's corner goes to a grid, if one is given.
Alignment align(const Rect& box, const std::vector<Rect>& others, double reach, std::optional<double> gridStep = {});

/// The boxes with their low sides (share 0), centres or high sides (1) in line on that axis. Those that would meet
/// move apart along the line, to that gap.
std::vector<Rect> linedUp(std::vector<Rect> boxes, int axis, double share, double gap);
/// Three or more boxes with equal gaps on that axis. The outer two stay, unless that leaves no room: then the
/// gaps are `usualGap`.
std::vector<Rect> distributed(std::vector<Rect> boxes, int axis, double usualGap);

} // namespace inlay::ui
