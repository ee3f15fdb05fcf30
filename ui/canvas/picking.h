#pragma once

#include "ui/canvas/scene_items.h"

namespace inlay::ui {

/// What lies under a point.
struct Hit {
    /// The body of an open container is its border and its top band; the rest of it is its interior.
    enum class Part : std::uint8_t { Nothing, Body, Interior, FoldIcon, Line, Label };

    Part part = Part::Nothing;
    /// The innermost node there, also under a line.
    NodeIndex node = none;
    EdgeIndex edge = none;
    /// Which segment or label.
    int index = 0;

    bool operator==(const Hit&) const = default;
};

/// Lines and borders are hit from as far as `reach`.
Hit pick(const SceneItems& items, Point at, double reach);
/// For a point in the node.
Hit::Part partOf(const SceneNode& node, Point at, double reach);
/// The segment of the line that is nearest to the point.
int nearestSegment(const Polyline& line, Point at);

} // namespace inlay::ui
