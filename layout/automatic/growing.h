#pragma once

#include <inlay/diagram.h>
#include <inlay/progress.h>
#include <inlay/text_metrics.h>

namespace inlay {

/// Inserts the nodes that a newer version has brought (Node::isNewcomer) into the drawing of the others, which opens
/// rows and columns for them. Returns whether it did; every node then has its place, and every line its route.
///
/// It declines where nothing may move, in a view that folds or hides something, and for too many nodes.
bool insertNewcomers(Diagram& diagram, const TextMetrics& metrics, const Progress& progress = {});

/// Room that a user wants among the children of a container, in the coordinates of the scene.
struct RoomRequest {
    NodeIndex container = none;
    Rect place;
    /// A line will lead there from this node, so any place on that side of it will do.
    NodeIndex follows = none;
    Side side = Side::Right;
};

/// Opens a row or a column in the same way, and returns the free place, relative to the container. It also declines
/// where that would keep the user waiting, and then leaves the diagram as it was.
std::optional<Rect> openRoom(Diagram& diagram, const TextMetrics& metrics, const RoomRequest& request);

} // namespace inlay
