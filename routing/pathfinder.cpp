#include "routing/pathfinder.h"

#include "routing/crowding.h"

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
constexpr int hurriedBudget = 20'000;
/// In real time: the patience that a batch's searches share, and the most and the least that one gets.
constexpr int sharedPatience = 10'000;
constexpr int mostPatience = 3'000;
constexpr int leastPatience = 150;
/// In real time: the work for improving lines; with more for each that is in doubt. And the most for one try.
constexpr std::int64_t improvingWork = 8'000;
constexpr std::int64_t improvingWorkPerLine = 200;
constexpr int improvingBudget = 2'500;
/// A node at which so many lines in a row have failed is taken to be full.
constexpr int failuresOfFullNode = 16;
/// Lets everything pass, to count crossings.
constexpr Scrutiny crossingsOnly{false, -1000, 0};

Box windowFor(const Connection& connection, const RouteConstraints& constraints) {
    Box window = connection.extent();
    for (const Waypoint& waypoint : constraints.waypoints)
        window = window | Box::between(waypoint.spot, waypoint.spot);
    return window.grown(windowMargin);
}

/// Between the sides that face each other, or else from right side to right side, through whatever lies between.
Path blindPath(const Connection& connection) {
    const auto& [source, target] = connection.ends;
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

void Pathfinder::beginBatch(std::size_t lines, Effort effort) {
    const std::int64_t allowance = workPerBatch + workPerLine * static_cast<std::int64_t>(lines);
    hurriedFrom_ = search_.work() + allowance;
    unpaintedFrom_ = hurriedFrom_ + 2 * allowance;
    failures_.clear();
    effort_ = effort;
    options_ = {options_.costs};
    improvingUntil_ = hurriedFrom_;
    expectSearches(0);
}

void Pathfinder::expectSearches(std::size_t lines) {
    if (effort_ == Effort::RealTime)
        options_.patience = std::clamp<int>(sharedPatience / static_cast<int>(lines + 1), leastPatience, mostPatience);
}

void Pathfinder::beginImproving(std::size_t lines) {
    if (effort_ == Effort::Thorough)
        return;
    improvingUntil_ = search_.work() + improvingWork + improvingWorkPerLine * static_cast<std::int64_t>(lines);
    options_.budget = improvingBudget;
    options_.patience = improvingBudget / 4;
}

Path Pathfinder::search(const Connection& connection, const RouteConstraints& constraints, SearchOptions options) {
    if (options.window && search_.work() > unpaintedFrom_)
        return {};
    if (search_.work() > hurriedFrom_) {
        options.patience = 0;
        options.budget = std::min(options.budget, hurriedBudget);
        options.costs.crossing /= 30;
    }
    Path path = drawInCorridor(connection, search_.find(connection, constraints, options), options.clearance.segment);
    if (path.empty() || options.trespass)
        return path;
    spreader_.centre(connection, constraints, path);
    // The search does not see the line it is making, which a winding one can run into.
    if (segmentCount(path) > 4 && inspectLine(obstacleMap_, connection, toPolyline(path), {false, -1, 1}).blocked)
        path.clear();
    return path;
}

Path Pathfinder::findUsual(const Connection& connection, const RouteConstraints& constraints, Cost limit) {
    SearchOptions options = options_;
    options.limit = limit;
    return search(connection, constraints, options);
}

Path Pathfinder::findIfEasy(const Connection& connection, const RouteConstraints& constraints, Cost limit) {
    SearchOptions options = options_;
    options.limit = limit;
    if (effort_ == Effort::RealTime)
        options.budget = std::min(options.budget, 2 * options.patience);
    return search(connection, constraints, options);
}

Path Pathfinder::findRoomy(const Connection& connection, const RouteConstraints& constraints, const Path& near,
                           Cost limit) {
    SearchOptions options = options_;
    options.limit = limit;
    options.clearance = roomyClearance;
    options.window = toBox(bounds(toPolyline(near)));
    for (const Terminal& end : connection.ends)
        options.window = *options.window | (end.box & options.window->grown(windowMargin / 2));
    options.window = options.window->grown(roomyMargin);
    return search(connection, constraints, options);
}

Path Pathfinder::findClean(const Connection& connection, const RouteConstraints& constraints) {
    Path path = findUsual(connection, constraints);
    SearchOptions options = options_;
    options.window = windowFor(connection, constraints);
    for (const Clearance clearance : tightClearances) {
        options.clearance = clearance;
        if (path.empty())
            path = search(connection, constraints, options);
    }
    return path;
}

/// A clean path with as many of the pins and anchors as can hold; or an empty one.
Path Pathfinder::findMostConstrained(const Connection& connection, RouteConstraints constraints) {
    Path path = findClean(connection, constraints);
    if (!path.empty() && constraints.dropSpurs(path))
        path = findClean(connection, constraints);
    if (path.empty() && constraints.waypoints.size() > 1) {
        // Keep as many pins as still can hold, from the source on.
        const std::vector<Waypoint> all = std::exchange(constraints.waypoints, {});
        for (const Waypoint& waypoint : all) {
            constraints.waypoints.push_back(waypoint);
            RouteConstraints trial = constraints;
            if (Path held = findUsual(connection, constraints); !held.empty() && !trial.dropSpurs(held))
                path = std::move(held);
            else
                constraints.waypoints.pop_back();
        }
        if (path.empty())
            path = findClean(connection, constraints);
    }
    if (path.empty() && !constraints.waypoints.empty()) {
        constraints.waypoints.clear();
        path = findClean(connection, constraints);
    }
    const auto isAnchored = [](const PortConstraint& end) {
        return std::find(end.sideCost.begin(), end.sideCost.end(), PortConstraint::forbidden) != end.sideCost.end();
    };
    if (path.empty() && std::any_of(constraints.ends.begin(), constraints.ends.end(), isAnchored))
        path = findClean(connection, {});
    return path;
}

Found Pathfinder::find(const Connection& connection, RouteConstraints constraints) {
    const auto isFull = [&](const Terminal& end) {
        return end.node != none && failures_[end.node] >= failuresOfFullNode;
    };
    if (std::ranges::any_of(connection.ends, isFull))
        return {blindPath(connection), true};
    Path path = findMostConstrained(connection, std::move(constraints));
    for (const Terminal& end : connection.ends)
        failures_[end.node] = path.empty() ? failures_[end.node] + 1 : 0;
    if (!path.empty())
        return {std::move(path)};

    SearchOptions options = options_;
    options.window = windowFor(connection, {});
    options.clearance = tightClearances.back();
    options.trespass = true;
    path = search(connection, {}, options);
    return {path.empty() ? blindPath(connection) : std::move(path), true};
}

std::vector<EdgeIndex> Pathfinder::crossedBy(const Connection& connection, const Path& path) const {
    return inspectLine(obstacleMap_, connection, toPolyline(path), crossingsOnly).crossed;
}

Cost Pathfinder::costOf(const Connection& connection, const RouteConstraints& constraints, const Path& path) const {
    Cost cost = (segmentCount(path) - 1) * costs().bend + std::ssize(crossedBy(connection, path)) * costs().crossing;
    for (int k = 0; k < segmentCount(path); ++k)
        cost += std::abs(path[k + 1][0] - path[k][0]) + std::abs(path[k + 1][1] - path[k][1]);
    for (const int end : {0, 1}) {
        const Heading leaving = headingFrom(path, end);
        const Coord port = (end == 0 ? path.front() : path.back())[leaving.across()];
        cost += std::max(Cost{0}, constraints.ends[end].sideCost[leaving.index()]) +
                connection.ends[end].bestPorts(leaving.across()).distance({port, port});
    }
    return cost;
}

int fewestSegments(const Connection& connection) {
    if (connection.isLoop())
        return 3;
    const auto& [source, target] = connection.ends;
    return source.ports(0).meets(target.ports(0)) || source.ports(1).meets(target.ports(1)) ? 1 : 2;
}

} // namespace inlay::routing
