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

std::pair<int, Coord> barOf(const RoutedLine& old, int segment) {
    const int across = headingOf(old.path, segment).across();
    return {across, old.path[segment][across] - old.connection.ends[1].box[across].lo};
}

/// A branch's first segment is its own, unless it is the stem.
bool mayBeShared(const Path& path, int segment) {
    return segment > 0 || segmentCount(path) == 1;
}

} // namespace

void Bars::note(const RoutedLine& old, const Path& now) {
    for (int k = 0; k < segmentCount(now); ++k)
        if (const auto bar = barOf(old, k); mayBeShared(now, k))
            places_.try_emplace(bar, now[k][bar.first]);
}

std::optional<Coord> Bars::placeOf(const RoutedLine& old, int segment) const {
    const auto found = mayBeShared(old.path, segment) ? places_.find(barOf(old, segment)) : places_.end();
    return found == places_.end() ? std::nullopt : std::optional(found->second);
}

bool Stretched::isLongEnough(int segment) const {
    const Heading heading = headings[segment];
    return (path[segment + 1][heading.axis] - path[segment][heading.axis]) * heading.sign >= least[segment];
}

bool Stretched::keepsTurns() const {
    for (int k = 0; k < segmentCount(path); ++k)
        if (!isLongEnough(k))
            return false;
    return true;
}

void Stretched::place(int segment, Coord to) {
    const int across = headings[segment].across();
    path[segment][across] = path[segment + 1][across] = to;
}

std::optional<Stretched> stretched(const RoutedLine& old, const Connection& connection,
                                   const RouteConstraints& constraints, const Bars& bars) {
    const int count = segmentCount(old.path);
    if (count < 1)
        return std::nullopt;
    Stretched line{old.path, {}, std::vector(count, everywhere), {}};
    for (int k = 0; k < count; ++k) {
        const int axis = line.headings.emplace_back(headingOf(old.path, k)).axis;
        line.least.push_back(std::min(std::abs(old.path[k + 1][axis] - old.path[k][axis]), usualClearance.segment));
    }

    // Inner segments go as far as both ends have gone.
    std::array<Spot, 2> shifts{};
    for (const int end : {0, 1})
        for (const int axis : {0, 1})
            shifts[end][axis] = connection.ends[end].box[axis].middle() - old.connection.ends[end].box[axis].middle();
    for (int k = 1; k + 1 < count; ++k) {
        const int across = line.headings[k].across();
        line.place(k, old.path[k][across] + Span::between(shifts[0][across], shifts[1][across]).clamp(0));
    }

    for (const int end : {1, 0}) {
        const Heading leaving = headingFrom(old.path, end);
        const int across = leaving.across();
        const int k = end == 0 ? 0 : count - 1;
        const Terminal& terminal = connection.ends[end];
        const Coord before = old.path[k][across];
        const bool resized = terminal.box[across].length() != old.connection.ends[end].box[across].length();
        const Coord port = terminal.inner || (resized && terminal.ports(across).contains(before) && count == 1)
                               ? before
                               : carried(before, old.connection.ends[end].box[across], terminal.box[across]);
        Span ports = terminal.ports(across);
        if (!resized && terminal.box[across].contains(port) && !terminal.inner)
            ports = ports | Span{port, port};
        if (const auto anchor = constraints.ends[end].port)
            ports = {*anchor, *anchor};
        line.ranges[k] = line.ranges[k] & ports;
        (end == 0 ? line.path.front() : line.path.back())[leaving.axis] = terminal.border(leaving);
        line.place(k, line.ranges[k].clamp(port));
    }

    const auto hold = [&](int k, Coord at) {
        line.ranges[k] = line.ranges[k] & Span{at, at};
        line.place(k, at);
    };
    int next = 0;
    for (const Waypoint& waypoint : constraints.waypoints) {
        const int k = pinnedSegment(old.path, waypoint, next);
        if (k == none)
            return std::nullopt;
        hold(k, waypoint.spot[line.headings[k].across()]);
        next = k + 1;
    }
    for (int k = 0; k < count; ++k)
        if (const auto bar = bars.placeOf(old, k))
            hold(k, *bar);
    return std::ranges::any_of(line.ranges, &Span::empty) ? std::nullopt : std::optional(std::move(line));
}

} // namespace inlay::routing
