#pragma once

#include "compact/drawing.h"
#include "planarize/planarization.h"

namespace inlay::automatic {

using compact::GridPoint;

/// Siblings and the lines between them, with nothing left of UML but sizes and constraints. Hierarchies point up.
struct FlatGraph {
    struct Link {
        planarize::Line line;
        /// Their `box` is not used.
        std::array<compact::Port, 2> ports;
        std::optional<compact::NodeBox> label;
    };

    /// What makes a box better off in some places.
    struct Role {
        /// Reading starts there.
        bool starts = false;
        /// The number of its lines that leave the container.
        int leaving = 0;
    };

    std::vector<compact::NodeBox> boxes;
    std::vector<Role> roles;
    /// A box without size is a junction: its first two links are one straight line, and the third ends on that.
    std::vector<Link> links;
    int nodeGap = 30;
    int lineGap = 10;

    planarize::MixedGraph topology() const;
    /// Whether a line goes on inside a box. The drawing then has no mirror image that is as good.
    bool hasAims() const;
};

/// A drawing of a flat graph, with its corner at the origin.
struct FlatDrawing {
    GridPoint size{};
    /// The corners of each box.
    std::vector<std::array<GridPoint, 2>> boxes;
    /// For each link.
    std::vector<std::vector<GridPoint>> routes;
    std::vector<GridPoint> labelCorners;

    /// Swaps left and right.
    void mirror(const FlatGraph& graph);
};

} // namespace inlay::automatic
