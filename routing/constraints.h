#pragma once

#include "routing/connection.h"

namespace inlay::routing {

/// A coordinate that the line must take: the x or y of a segment, or both for a point.
struct Waypoint {
    PinKind kind = PinKind::Bend;
    Spot spot{};
    /// It yields rather than make the line double back.
    bool between = false;

    /// Whether it fixes the place of a segment that runs along that axis.
    bool fixes(int axis) const { return kind == PinKind::Bend || (kind == PinKind::Vertical) == (axis == 1); }
};

/// What is asked of one end.
struct PortConstraint {
    static constexpr Cost forbidden = -1;

    /// By Heading::index() of the heading with which the line leaves the terminal.
    std::array<Cost, 4> sideCost{};
    std::optional<Coord> port;

    void allowOnly(Heading leaving);
    /// Makes every other side dearer.
    void prefer(Heading leaving, Cost by);
    bool allows(Heading leaving) const { return sideCost[leaving.index()] != forbidden; }
};

/// What is asked of a line beyond joining its ends.
struct RouteConstraints {
    std::array<PortConstraint, 2> ends;
    /// In order from the source.
    std::vector<Waypoint> waypoints;

    /// Whether a segment of the path lies where a waypoint or a port puts it.
    bool holds(const Path& path, int segment) const;
    bool areMetBy(const Path& path) const;
    /// Drops the waypoints because of which the path doubles back. Returns whether there were any.
    bool dropSpurs(const Path& path);
};

/// Whether the user has pinned or anchored the line.
bool isHandmade(const SceneEdge& edge);
/// A line's pins and anchors.
RouteConstraints constraintsOf(const SceneEdge& edge, const Connection& connection);
/// Whether a path never turns back on that axis.
bool isMonotone(const Path& path, int axis);

} // namespace inlay::routing
