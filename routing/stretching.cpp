#include "routing/stretching.h"

namespace inlay::routing {

namespace {

/// Where a coordinate on one span lies on another.
Coord carried(Coord value, Span from, Span to) {
    if (from.length() == 0)
        return to.middle();
    return to.lo + static_cast<Coord>(Cost{value - from.lo} * to.length() / from.length());
}

/// The segment that a waypoint most likely pinned: the nearest that runs the right way, from `first` on.
int pinnedSegment(const Path& path, const Waypoint& waypoint, int first) {
    int nearest = none;
    const auto away = [&](int k) {
        return Box::between(path[k], path[k + 1]).distance(Box::between(waypoint.spot, waypoint.spot));
    };
    for (int k = first; k < segmentCount(path); ++k)
        if (waypoint.fixes(headingOf(path, k).axis) && (nearest == none || away(k) < away(nearest)))
            nearest = k;
    return nearest;
}

bool keepsTurns(const Path& before, const Path& after) {
    for (int k = 0; k < segmentCount(before); ++k) {
        const Heading heading = headingOf(before, k);
        const auto lengthIn = [&](const Path& path) {
            return (path[k + 1][heading.axis] - path[k][heading.axis]) * heading.sign;
        };
        if (lengthIn(after) < std::min(lengthIn(before), usualClearance.segment) ||
            after[k][heading.across()] != after[k + 1][heading.across()])
            return false;
    }
    return true;
}

} // namespace

Path stretched(const RoutedLine& old, const Connection& connection, const RouteConstraints& constraints) {
    const int count = segmentCount(old.path);
    if (count < 1)
        return {};
    Path path = old.path;
    const auto place = [&](int k, Coord to) {
        const int across = headingOf(old.path, k).across();
        path[k][across] = path[k + 1][across] = to;
    };

    // Inner segments go as far as both ends have gone.
    std::array<Spot, 2> shifts{};
    for (const int end : {0, 1})
        for (const int axis : {0, 1})
            shifts[end][axis] = connection.ends[end].box[axis].middle() - old.connection.ends[end].box[axis].middle();
    for (int k = 1; k + 1 < count; ++k) {
        const int across = headingOf(old.path, k).across();
        place(k, old.path[k][across] + Span::between(shifts[0][across], shifts[1][across]).clamp(0));
    }

    std::array<Span, 2> ports;
    for (const int end : {0, 1}) {
        const Heading leaving = headingFrom(old.path, end);
        const int across = leaving.across();
        const Terminal& terminal = connection.ends[end];
        Spot& tip = end == 0 ? path.front() : path.back();
        const Coord before = (end == 0 ? old.path.front() : old.path.back())[across];
        const bool resized = terminal.box[across].length() != old.connection.ends[end].box[across].length();
        const Coord port = terminal.inner || (resized && terminal.ports(across).contains(before) && count == 1)
                               ? before
                               : carried(before, old.connection.ends[end].box[across], terminal.box[across]);
        ports[end] = terminal.ports(across);
        if (!resized && terminal.box[across].contains(port) && !terminal.inner)
            ports[end] = ports[end] | Span{port, port};
        tip[leaving.axis] = terminal.border(leaving);
        place(end == 0 ? 0 : count - 1, constraints.ends[end].port.value_or(ports[end].clamp(port)));
    }
    if (count == 1) {
        const int across = headingOf(old.path, 0).across();
        place(0, constraints.ends[0].port.value_or((ports[0] & ports[1]).clamp(path[0][across])));
    }

    int next = 0;
    for (const Waypoint& waypoint : constraints.waypoints) {
        const int k = pinnedSegment(old.path, waypoint, next);
        if (k == none)
            return {};
        place(k, waypoint.spot[headingOf(old.path, k).across()]);
        next = k + 1;
    }

    for (const int end : {0, 1}) {
        const int across = headingFrom(old.path, end).across();
        if (!constraints.ends[end].port && !ports[end].contains((end == 0 ? path.front() : path.back())[across]))
            return {};
    }
    return keepsTurns(old.path, path) && constraints.areMetBy(path) ? path : Path{};
}

} // namespace inlay::routing
