#pragma once

#include "ui/canvas/overlay.h"
#include "ui/model/document_model.h"

namespace inlay::ui {

/// Something on a selected or hovered element that can be dragged.
struct Handle {
    enum class Kind : std::uint8_t { Corner, Border, Connect, LineEnd, Segment, BendPoint, Split };

    Kind kind = Kind::Corner;
    /// A node for the first three kinds, else a line.
    int element = none;
    /// Where it can be grabbed; it is drawn at the centre.
    Rect area;
    /// For a node's handles: -1, 0 or 1 on each axis, from the node's centre. For a segment: its direction.
    Point toward;
    /// The end (0 or 1), or the segment.
    int index = 0;
    /// The user has fixed it.
    bool isPinned = false;
    /// Its ScenePin::index, if a pin fixes it.
    std::optional<int> pin;

    bool operator==(const Handle&) const = default;
};

/// Those that win where they overlap come first.
std::vector<Handle> handlesFor(const Scene& scene, const Selection& selection, NodeIndex hovered, double zoom);
/// Those that drag the dividers on either side of a region, which resizes the one before the divider.
std::vector<Handle> dividersOf(const Scene& scene, NodeIndex region, double zoom);
/// How far from a hovered node its handles reach.
double hoverReach(double zoom);
Qt::CursorShape cursorFor(const Handle& handle);
void paintHandle(Overlay& overlay, const Handle& handle, bool isHovered);

} // namespace inlay::ui
