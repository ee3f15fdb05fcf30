#include "routing/pathfinder.h"

#include "routing/cramp.h"

namespace inlay::routing {

namespace {

/// Tried in turn where the usual clearance leaves no corridor.
constexpr std::array<Clearance, 2> tightClearances{{{4 * unit, 4 * unit, 4 * unit}, {120, 120, 2 * unit}}};
/// How far beyond a line's ends the planes for those are painted.
constexpr Coord windowMargin = 400 * unit;
constexpr Coord roomyMargin = 50 * unit;
/// In CorridorSearch::work(). A line in a readable drawing takes a few hundred.
constexpr std::int64_t workPerBatch = 10'000'000;
constexpr std::int64_t workPerLine = 1'000;
/// A node at which so many lines in a row have failed is taken to be full.
constexpr int failuresOfFullNode = 16;
/// Lets everything pass, to count crossings.
constexpr Scrutiny crossingsOnly{false, -1000, 0};

Box windowFor(const Way& way, const Wishes& wishes) {
    Box window = way.extent();
    for (const Waypoint& waypoint : wishes.waypoints)
        window = window | Box::between(waypoint.spot, waypoint.spot);
    return window.grown(windowMargin);
}

/// Between the sides that face each other, or else from right side to right side, through whatever lies between.
Path blindPath(const Way& way) {
    const auto& [source, target] = way.ends;
    for (const int axis : {0, 1}) {
        if (source.box[axis].distance(target.box[axis]) < 2 * unit)
            continue;
        const int sign = source.box[axis].lo < target.box[axis].lo ? 1 : -1;
        const Span gap = Span::between(source.box[axis].end(sign), target.box[axis].end(-sign));
        const auto at = [&](Coord along, const Terminal& end) {
            Spot spot{along, along};
            spot[1 - axis] = end.box[1 - axis].middle();
            return spot;
        };
        if (at(0, source) == at(0, target))
            return {at(gap.end(-sign), source), at(gap.end(sign), target)};
        return {at(gap.end(-sign), source), at(gap.middle(), source), at(gap.middle(), target),
                at(gap.end(sign), target)};
    }
    const Spot start{source.box[0].hi, source.box[1].middle()};
    const Spot end{target.box[0].hi, target.box[1].middle() + (start[1] == target.box[1].middle() ? 4 * unit : 0)};
    const Coord turn = std::max(start[0], end[0]) + 20 * unit;
    return {start, {turn, start[1]}, {turn, end[1]}, end};
}

} // namespace

void Pathfinder::beginBatch(std::size_t lines) {
    const std::int64_t allowance = workPerBatch + workPerLine * static_cast<std::int64_t>(lines);
    hurriedFrom_ = search_.work() + allowance;
    unpaintedFrom_ = hurriedFrom_ + 2 * allowance;
    failures_.clear();
}

Path Pathfinder::search(const Way& way, const Wishes& wishes, SearchOptions options) {
    if (options.window && search_.work() > unpaintedFrom_)
        return {};
    if (isHurried()) {
        options.hasty = true;
        options.costs.crossing /= 30;
    }
    Path path = drawInCorridor(way, search_.find(way, wishes, options), options.clearance.segment);
    if (path.empty() || options.trespass)
        return path;
    spreader_.centre(way, wishes, path);
    // The search does not see the line it is making, which a winding one can run into.
    if (segmentCount(path) > 4 && inspectLine(site_, way, toPolyline(path), {false, -1, 1}).blocked)
        path.clear();
    return path;
}

Path Pathfinder::findUsual(const Way& way, const Wishes& wishes, Cost limit) {
    SearchOptions options = options_;
    options.limit = limit;
    return search(way, wishes, options);
}

Path Pathfinder::findRoomy(const Way& way, const Wishes& wishes, const Path& near, Cost limit) {
    SearchOptions options = options_;
    options.limit = limit;
    options.clearance = roomyClearance;
    options.window = toBox(bounds(toPolyline(near)));
    for (const Terminal& end : way.ends)
        options.window = *options.window | (end.box & options.window->grown(windowMargin / 2));
    options.window = options.window->grown(roomyMargin);
    return search(way, wishes, options);
}

Path Pathfinder::findClean(const Way& way, const Wishes& wishes) {
    Path path = findUsual(way, wishes);
    SearchOptions options = options_;
    options.window = windowFor(way, wishes);
    for (const Clearance clearance : tightClearances) {
        options.clearance = clearance;
        if (path.empty())
            path = search(way, wishes, options);
    }
    return path;
}

/// A clean path with as many of the pins and anchors as can hold; or an empty one.
Path Pathfinder::findMostWished(const Way& way, Wishes wishes) {
    Path path = findClean(way, wishes);
    if (!path.empty() && wishes.dropSpurs(path))
        path = findClean(way, wishes);
    if (path.empty() && wishes.waypoints.size() > 1) {
        // Keep as many pins as still can hold, from the source on.
        const std::vector<Waypoint> all = std::exchange(wishes.waypoints, {});
        for (const Waypoint& waypoint : all) {
            wishes.waypoints.push_back(waypoint);
            Wishes trial = wishes;
            if (Path held = findUsual(way, wishes); !held.empty() && !trial.dropSpurs(held))
                path = std::move(held);
            else
                wishes.waypoints.pop_back();
        }
        if (path.empty())
            path = findClean(way, wishes);
    }
    if (path.empty() && !wishes.waypoints.empty()) {
        wishes.waypoints.clear();
        path = findClean(way, wishes);
    }
    const auto isAnchored = [](const PortWish& end) {
        return std::find(end.sideCost.begin(), end.sideCost.end(), PortWish::forbidden) != end.sideCost.end();
    };
    if (path.empty() && std::any_of(wishes.ends.begin(), wishes.ends.end(), isAnchored))
        path = findClean(way, {});
    return path;
}

Found Pathfinder::find(const Way& way, Wishes wishes) {
    const auto isFull = [&](const Terminal& end) {
        return end.node != none && failures_[end.node] >= failuresOfFullNode;
    };
    if (std::ranges::any_of(way.ends, isFull))
        return {blindPath(way), true};
    Path path = findMostWished(way, std::move(wishes));
    for (const Terminal& end : way.ends)
        failures_[end.node] = path.empty() ? failures_[end.node] + 1 : 0;
    if (!path.empty())
        return {std::move(path)};

    SearchOptions options = options_;
    options.window = windowFor(way, {});
    options.clearance = tightClearances.back();
    options.trespass = true;
    path = search(way, {}, options);
    return {path.empty() ? blindPath(way) : std::move(path), true};
}

std::vector<EdgeIndex> Pathfinder::crossedBy(const Way& way, const Path& path) const {
    return inspectLine(site_, way, toPolyline(path), crossingsOnly).crossed;
}

Cost Pathfinder::costOf(const Way& way, const Wishes& wishes, const Path& path) const {
    Cost cost = (segmentCount(path) - 1) * costs().bend + std::ssize(crossedBy(way, path)) * costs().crossing;
    for (int k = 0; k < segmentCount(path); ++k)
        cost += std::abs(path[k + 1][0] - path[k][0]) + std::abs(path[k + 1][1] - path[k][1]);
    for (const int end : {0, 1}) {
        const Heading leaving = headingFrom(path, end);
        const Coord port = (end == 0 ? path.front() : path.back())[leaving.across()];
        cost += std::max(Cost{0}, wishes.ends[end].sideCost[leaving.index()]) +
                way.ends[end].bestPorts(leaving.across()).distance({port, port});
    }
    return cost;
}

int fewestSegments(const Way& way) {
    if (way.isLoop())
        return 3;
    const auto& [source, target] = way.ends;
    return source.ports(0).meets(target.ports(0)) || source.ports(1).meets(target.ports(1)) ? 1 : 2;
}

} // namespace inlay::routing
