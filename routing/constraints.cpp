#include "routing/constraints.h"

namespace inlay::routing {

namespace {

bool liesOn(const Waypoint& waypoint, const Path& path, int segment) {
    const int axis = headingOf(path, segment).axis;
    if (waypoint.kind == PinKind::Bend)
        return Box::between(path[segment], path[segment + 1]).contains(waypoint.spot);
    return waypoint.fixes(axis) && path[segment][1 - axis] == waypoint.spot[1 - axis];
}

} // namespace

void PortConstraint::allowOnly(Heading leaving) {
    sideCost.fill(forbidden);
    sideCost[leaving.index()] = 0;
}

void PortConstraint::prefer(Heading leaving, Cost by) {
    for (const Heading other : allHeadings)
        if (other != leaving && allows(other) && allows(leaving))
            sideCost[other.index()] += by;
}

bool RouteConstraints::holds(const Path& path, int segment) const {
    return (segment == 0 && ends[0].port) || (segment == segmentCount(path) - 1 && ends[1].port) ||
           std::any_of(waypoints.begin(), waypoints.end(), [&](const auto& w) { return liesOn(w, path, segment); });
}

bool RouteConstraints::areMetBy(const Path& path) const {
    for (const int end : {0, 1}) {
        const Heading leaving = headingFrom(path, end);
        const Coord port = (end == 0 ? path.front() : path.back())[leaving.across()];
        if (!ends[end].allows(leaving) || ends[end].port.value_or(port) != port)
            return false;
    }
    int segment = 0;
    for (const Waypoint& waypoint : waypoints)
        while (segment < segmentCount(path) && !liesOn(waypoint, path, segment))
            ++segment;
    return segment < segmentCount(path);
}

bool RouteConstraints::dropSpurs(const Path& path) {
    return std::erase_if(waypoints, [&](const Waypoint& waypoint) {
               return waypoint.between && !isMonotone(path, waypoint.kind == PinKind::Vertical ? 0 : 1);
           }) > 0;
}

bool isHandmade(const SceneEdge& edge) {
    return !edge.pins.empty() || edge.anchors[0] || edge.anchors[1];
}

RouteConstraints constraintsOf(const SceneEdge& edge, const Connection& connection) {
    RouteConstraints constraints;
    for (const ScenePin& pin : edge.pins)
        constraints.waypoints.push_back({pin.kind, toSpot(pin.position), pin.between});
    for (const int end : {0, 1}) {
        const auto& anchor = edge.anchors[end];
        if (!anchor)
            continue;
        const Heading outward = Heading::outOf(anchor->side);
        constraints.ends[end].allowOnly(connection.ends[end].inner ? outward.reversed() : outward);
        const Span side = connection.ends[end].box[outward.across()];
        if (anchor->at)
            constraints.ends[end].port =
                side.inset(2 * unit).clamp(side.lo + static_cast<Coord>(std::lround(*anchor->at * side.length())));
    }
    return constraints;
}

bool isMonotone(const Path& path, int axis) {
    const auto ascending = [axis](Spot a, Spot b) { return a[axis] < b[axis]; };
    return std::is_sorted(path.begin(), path.end(), ascending) || std::is_sorted(path.rbegin(), path.rend(), ascending);
}

} // namespace inlay::routing
