#pragma once

#include "layout/live_scene.h"

namespace inlay::automatic {

/// What a drawing has of the nodes and lines that are to be drawn again, in the coordinates of its scene.
///
/// This is the valid subgraph of Eiglsperger's 6.2. Whatever the user drew, slanted, degenerate or not at all, the
/// router has already inserted as a path that lies on no node and on no other line, except in a trunk.
struct Sketch {
    enum class Hold : std::uint8_t { Light, Usual, Fixed };
    struct Place {
        Rect rect;
        /// Lines may pass within it.
        bool isOpen = false;
        Hold hold = Hold::Usual;
    };
    struct Line {
        Route route;
        /// Its rectilinear course, whatever its style.
        Polyline path;
        /// The room that its centre labels want.
        std::vector<Rect> labels;
        bool isOnTrunk = false;
        bool keepsShape = false;
    };

    std::unordered_map<NodeIndex, Place> places;
    std::unordered_map<EdgeIndex, Line> lines;

    /// Adds a line of the scene, and returns it; unless it has no clean path from one node to another.
    Line* addLine(const routing::ObstacleMap& obstacleMap, EdgeIndex edge);
};

} // namespace inlay::automatic
