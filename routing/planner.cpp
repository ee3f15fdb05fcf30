#include "routing/planner.h"

#include "routing/crowding.h"
#include "routing/mending.h"
#include "routing/preferences.h"

namespace inlay::routing {

namespace {

/// A line that has not changed, or that the user made, need only be sound.
constexpr Scrutiny untouchedScrutiny{false, 1.2, 1.2};
/// How many of the lines that it crosses a line tries to swap places with.
constexpr std::size_t swapPartners = 2;
constexpr Cost noticeable = 2 * unit;
/// Less crowding than this is not worth a search.
constexpr Cost bearableCrowding = 30 * unit;
/// A step of about 41 units.
constexpr int secondLookBits = 12;
constexpr Cost greatestRelief = 200 * unit;
/// How much further than its ends have moved a segment may slide to get clear.
constexpr Coord mendingReach = 20 * unit;
/// A trunk of no more lines is routed afresh when one of them has to be.
constexpr std::size_t smallTrunk = 4;

Heading leavingToward(const Terminal& from, const Terminal& to, int axis) {
    return Heading::along(axis, to.box[axis].middle() > from.box[axis].middle() ? 1 : -1);
}

Cost directLength(const Connection& connection) {
    return connection.ends[0].box.distance(connection.ends[1].box);
}

/// Whether a line's ends stand so differently to each other that it should look for a better path. In a drag that is
/// so at regular steps, and wherever the ends come to face each other; a nudge leaves its turns alone.
bool differsNoticeably(const Connection& before, const Connection& now) {
    const auto cell = [](const Connection& connection, int axis, int sign) {
        return (connection.ends[1].box[axis].end(sign) - connection.ends[0].box[axis].end(-sign)) >> secondLookBits;
    };
    return fewestSegments(now) < fewestSegments(before) ||
           std::any_of(allHeadings.begin(), allHeadings.end(), [&](Heading side) {
               return cell(before, side.axis, side.sign) != cell(now, side.axis, side.sign);
           });
}

/// A trunk enters the middle of its supertype's bottom side; the middle third will do if that makes a branch straight.
RouteConstraints withCentredStem(RouteConstraints constraints, const Connection& connection) {
    const Span side = connection.ends[1].box[0];
    const Span facing = side.inset(side.length() / 3) & connection.ends[0].ports(0);
    constraints.ends[1].allowOnly(Heading::outOf(Side::Bottom));
    constraints.ends[1].port = facing.empty() ? side.middle() : facing.clamp(connection.ends[0].box[0].middle());
    return constraints;
}

Coord farthestShift(const Connection& before, const Connection& now) {
    Coord farthest = 0;
    for (const int end : {0, 1})
        for (const Heading side : allHeadings)
            farthest = std::max(farthest, std::abs(now.ends[end].border(side) - before.ends[end].border(side)));
    return farthest;
}

/// Whether a path runs where one of the nodes stood, other than the line's own.
bool passesAny(const Connection& connection, const Path& path, const std::vector<Box>& places) {
    return std::any_of(places.begin(), places.end(), [&](const Box& place) {
        const auto isHere = [&](const Terminal& end) { return !end.inner && end.box.meets(place.grown(-1)); };
        for (int k = 0; k < segmentCount(path); ++k)
            if (Box::between(path[k], path[k + 1]).meets(place.grown(roomyClearance.node)))
                return std::none_of(connection.ends.begin(), connection.ends.end(), isHere);
        return false;
    });
}

} // namespace

void Planner::configure(const Settings& settings) {
    pathfinder_.setCosts({toCoord(settings.bendCost), toCoord(settings.crossingCost)});
    spreader_.setGaps(toCoord(settings.lineGap), toCoord(std::max(settings.lineGap, settings.nodeGap / 2)));
}

Planner::Outcome Planner::plan(const Batch& batch) {
    outcome_ = {};
    stretched_.clear();
    mended_.clear();
    bars_.clear();
    pathfinder_.beginBatch(batch.lifted.size(), batch.effort);
    std::vector<EdgeIndex> lifted = batch.lifted;
    for (const EdgeIndex edge : batch.lifted)
        if (isHandmade(shown(edge)))
            routeHandmade(edge, lifted);
    sortUnique(lifted);

    // Lines whose ends stand still get their old places before others can take them.
    std::vector<Connection> connections;
    for (const EdgeIndex edge : lifted)
        if (!obstacleMap_.line(edge).laid)
            connections.push_back(connectionOf(obstacleMap_.scene(), edge));
    std::stable_partition(connections.begin(), connections.end(), [&](const Connection& connection) {
        return obstacleMap_.line(connection.edge).connection.ends == connection.ends;
    });
    std::vector<EdgeIndex> doubtful;
    std::erase_if(connections, [&](const Connection& connection) {
        const bool farEnough = differsNoticeably(obstacleMap_.line(connection.edge).connection, connection);
        const bool kept = stretch(connection);
        if (kept && (farEnough || mended_.contains(connection.edge)) && outcome_.changed.contains(connection.edge))
            doubtful.push_back(connection.edge);
        return kept;
    });

    // Loops come last: they fit on any side that the other lines have left free.
    const auto rank = [](const Connection& connection) {
        return std::tuple(connection.isLoop(), fewestSegments(connection), directLength(connection));
    };
    std::stable_sort(connections.begin(), connections.end(),
                     [&](const Connection& a, const Connection& b) { return rank(a) < rank(b); });
    pathfinder_.expectSearches(connections.size());
    for (const Connection& connection : connections)
        if (!obstacleMap_.line(connection.edge).laid)
            if (const auto members = trunkOf(connection.edge); members.size() > 1)
                routeTrunk(members, batch.effort == Effort::Thorough || members.size() <= smallTrunk);
    std::vector<EdgeIndex> searched;
    for (Connection& connection : connections) {
        if (obstacleMap_.line(connection.edge).laid)
            continue;
        searched.push_back(connection.edge);
        route(std::move(connection));
    }
    pathfinder_.beginImproving(searched.size() + doubtful.size());
    ripUp(searched);
    const Cost inertia = pathfinder_.costs().bend * 3 / 4;
    sortByCrossings(doubtful);
    for (const EdgeIndex edge : doubtful)
        improve(edge, inertia, true);
    for (const EdgeIndex edge : batch.freed)
        if (!outcome_.changed.contains(edge))
            improve(edge, inertia, true, &batch.vacated);

    Spreader::Lines placed{.pressed = batch.pressed};
    for (const EdgeIndex edge : outcome_.changed)
        if (!outcome_.forced.contains(edge))
            (stretched_.contains(edge) && !mended_.contains(edge) ? placed.stretched : placed.searched).push_back(edge);
    spread(placed, batch.moveOthers);
    std::vector<EdgeIndex> relieved;
    for (const auto& [lines, margin] : {std::pair{&searched, noticeable}, {&doubtful, 2 * inertia}})
        for (const EdgeIndex edge : *lines)
            if (relieve(edge, margin))
                relieved.push_back(edge);
    spread({.searched = std::move(relieved)}, batch.moveOthers);
    sortUnique(outcome_.relaid);
    return std::move(outcome_);
}

RouteConstraints Planner::constraintsFor(const Connection& connection) const {
    return preferencesOf(obstacleMap_, connection, pathfinder_.costs());
}

void Planner::lay(Connection connection, Path path, bool changed) {
    checkIn_();
    outcome_.relaid.push_back(connection.edge);
    if (changed) {
        outcome_.changed.insert(connection.edge);
        stretched_.erase(connection.edge);
    }
    obstacleMap_.lay(std::move(connection), std::move(path));
}

/// Lifts the automatic lines that run along an axis through a place that a handmade one needs.
void Planner::evict(const Connection& connection, const Box& area, int axis, std::vector<EdgeIndex>& evicted) {
    const std::size_t first = evicted.size();
    obstacleMap_.forEachNear(connection, area.grown(usualClearance.line - 1), [&](const Obstacle& item) {
        if (item.isTrack() && item.axis() == axis && !isHandmade(shown(item.owner)) &&
            !shareTrunk(shown(item.owner), shown(connection.edge)))
            evicted.push_back(item.owner);
    });
    for (std::size_t i = first; i < evicted.size(); ++i)
        obstacleMap_.lift(evicted[i]);
}

void Planner::routeHandmade(EdgeIndex edge, std::vector<EdgeIndex>& evicted) {
    const Connection connection = connectionOf(obstacleMap_.scene(), edge);
    const RouteConstraints constraints = constraintsOf(shown(edge), connection);
    const auto line = stretched(obstacleMap_.line(edge), connection, constraints);
    const Path path = line && line->keepsTurns() && constraints.areMetBy(line->path) ? line->path : Path{};
    for (int k = 0; k < segmentCount(path); ++k)
        evict(connection, Box::between(path[k], path[k + 1]), headingOf(path, k).axis, evicted);
    if (stretch(connection))
        return;

    for (const Waypoint& waypoint : constraints.waypoints)
        for (const int axis : {0, 1})
            if (waypoint.fixes(axis))
                evict(connection, Box::between(waypoint.spot, waypoint.spot), axis, evicted);
    for (const int end : {0, 1}) {
        const auto port = constraints.ends[end].port;
        for (const Heading side : allHeadings) {
            const Coord border = connection.ends[end].border(side);
            if (port && constraints.ends[end].allows(side))
                evict(connection, Box::oriented(side.axis, {border, border}, {*port, *port}), side.axis, evicted);
        }
    }
    route(connection);
}

bool Planner::stretch(const Connection& connection) {
    const RoutedLine& old = obstacleMap_.line(connection.edge);
    const SceneEdge& edge = shown(connection.edge);
    const bool endsStand = old.connection.ends == connection.ends;
    if (edge.route.forced)
        return false;
    RouteConstraints constraints = constraintsOf(edge, connection);
    Bars own;
    Bars& bars = edge.trunk && !isHandmade(edge) ? barsOf(connection.edge) : own;
    const std::optional<Stretched> line = stretched(old, connection, constraints, bars);
    if (!line)
        return false;
    Path path = line->path;
    const Scrutiny scrutiny =
        (endsStand && path == old.path) || isHandmade(edge) ? untouchedScrutiny : stretchedScrutiny;
    if (!line->keepsTurns() || !constraints.areMetBy(path) || constraints.dropSpurs(path) ||
        inspectLine(obstacleMap_, connection, toPolyline(path), scrutiny).blocked) {
        if (isHandmade(edge))
            return false;
        path = mended(obstacleMap_, connection, *line, mendingReach + farthestShift(old.connection, connection),
                      pathfinder_.costs().crossing);
        if (path.empty())
            return false;
        mended_.insert(connection.edge);
    }
    bars.note(old, path);
    const bool same = endsStand && path == old.path;
    lay(connection, std::move(path), !same);
    stretched_.insert(connection.edge);
    return true;
}

void Planner::route(Connection connection) {
    RouteConstraints constraints = constraintsFor(connection);
    if (const Path& old = obstacleMap_.line(connection.edge).path; !old.empty())
        for (const int end : {0, 1})
            constraints.ends[end].prefer(headingFrom(old, end), pathfinder_.costs().bend / 3);
    Found found = pathfinder_.find(connection, std::move(constraints));
    if (found.forced)
        outcome_.forced.insert(connection.edge);
    lay(std::move(connection), std::move(found.path), true);
}

/// The automatic lines that share a trunk with this one, itself among them.
std::vector<EdgeIndex> Planner::trunkOf(EdgeIndex edge) const {
    std::vector<EdgeIndex> members;
    if (!shown(edge).trunk || isHandmade(shown(edge)))
        return members;
    for (const EdgeIndex other : obstacleMap_.trunkLinesTo(shown(edge).target.node))
        if (shareTrunk(shown(edge), shown(other)) && !isHandmade(shown(other)))
            members.push_back(other);
    return members;
}

/// Those of the trunk that a line belongs to. They start out with the members that have stayed where they were.
Bars& Planner::barsOf(EdgeIndex edge) {
    const auto [entry, isNew] = bars_.try_emplace({shown(edge).target.node, shown(edge).kind});
    if (isNew)
        for (const EdgeIndex member : trunkOf(edge))
            if (const RoutedLine& line = obstacleMap_.line(member); line.laid)
                entry->second.note(line, line.path);
    return entry->second;
}

/// The members do not see each other. The first fixes the port for all, and the first that needs one, the crossbar.
/// Unless all are routed afresh, those that are laid keep their paths, and are the first.
void Planner::routeTrunk(const std::vector<EdgeIndex>& members, bool afresh) {
    std::vector<Connection> connections;
    std::vector<RoutedLine> kept;
    for (const EdgeIndex member : members) {
        const RoutedLine& line = obstacleMap_.line(member);
        if (!afresh && line.laid && !line.path.empty())
            kept.push_back(line);
        else
            connections.push_back(connectionOf(obstacleMap_.scene(), member));
        obstacleMap_.lift(member);
    }
    const Terminal target = connections.front().ends[1];
    const auto isBelow = [&](const Connection& connection) { return connection.ends[0].box[1].lo > target.box[1].hi; };
    const auto offCentre = [&](const Connection& connection) {
        return std::pair(!isBelow(connection), connection.ends[0].box.distance(
                                                   Box::oriented(1, target.box[1], target.box[0].inset(farAway))));
    };
    std::stable_sort(connections.begin(), connections.end(),
                     [&](const Connection& a, const Connection& b) { return offCentre(a) < offCentre(b); });

    std::vector<Found> found;
    std::optional<PortConstraint> port;
    std::optional<Waypoint> crossbar;
    const auto follow = [&](const Path& path) {
        const Heading stem = headingFrom(path, 1);
        if (!port) {
            port.emplace().allowOnly(stem);
            port->port = path.back()[stem.across()];
        }
        if (segmentCount(path) > 2 && !crossbar && port->allows(stem))
            crossbar = {stem.axis == 1 ? PinKind::Horizontal : PinKind::Vertical, path[segmentCount(path) - 1]};
    };
    for (const RoutedLine& line : kept)
        follow(line.path);
    for (const Connection& connection : connections) {
        RouteConstraints constraints = constraintsFor(connection);
        constraints.ends[1] = port.value_or(constraints.ends[1]);
        if (!port && isBelow(connection))
            constraints.ends[1].prefer(leavingToward(target, connection.ends[0], 1), 3 * pathfinder_.costs().bend);
        Found own;
        if (!port && isBelow(connection))
            own.path = pathfinder_.findIfEasy(connection, withCentredStem(constraints, connection));
        if (own.path.empty())
            own = pathfinder_.find(connection, constraints);
        const int count = segmentCount(own.path);
        if (crossbar)
            constraints.waypoints = {*crossbar};
        if (count > 2 && crossbar && !own.forced && !constraints.holds(own.path, count - 2)) {
            const Cost limit = pathfinder_.costOf(connection, constraints, own.path) + pathfinder_.costs().bend;
            if (Path joined = pathfinder_.findIfEasy(connection, constraints, limit); !joined.empty())
                own.path = std::move(joined);
        }
        follow(own.path);
        found.push_back(std::move(own));
    }
    for (RoutedLine& line : kept)
        lay(std::move(line.connection), std::move(line.path), false);
    for (std::size_t i = 0; i < connections.size(); ++i) {
        if (found[i].forced)
            outcome_.forced.insert(connections[i].edge);
        lay(std::move(connections[i]), std::move(found[i].path), true);
    }
}

/// Those with most to gain come first, since there may not be time for all.
void Planner::sortByCrossings(std::vector<EdgeIndex>& lines) const {
    std::unordered_map<EdgeIndex, std::size_t> crossings;
    for (const EdgeIndex edge : lines)
        if (const RoutedLine& line = obstacleMap_.line(edge); isFree(edge))
            crossings[edge] = pathfinder_.crossedBy(line.connection, line.path).size();
    std::ranges::stable_sort(lines, std::greater(), [&](EdgeIndex edge) { return crossings[edge]; });
}

/// Whether a line may be given another path just because that is better.
bool Planner::isFree(EdgeIndex edge) const {
    const RoutedLine& line = obstacleMap_.line(edge);
    return line.laid && !line.path.empty() && !isHandmade(shown(edge)) && !outcome_.forced.contains(edge) &&
           pathfinder_.canImprove() && trunkOf(edge).size() < 2;
}

void Planner::spread(const Spreader::Lines& lines, bool moveOthers) {
    for (const EdgeIndex edge : spreader_.spread(lines, moveOthers)) {
        outcome_.changed.insert(edge);
        outcome_.relaid.push_back(edge);
    }
}

/// Gives a line a path that is better by the margin, if there is one; with `vacated`, only one through those places.
bool Planner::improve(EdgeIndex edge, Cost margin, bool mindCrowding, const std::vector<Box>* vacated) {
    if (!isFree(edge))
        return false;
    RoutedLine old = obstacleMap_.line(edge);
    if (segmentCount(old.path) <= fewestSegments(old.connection) &&
        pathfinder_.crossedBy(old.connection, old.path).empty())
        return false;
    const RouteConstraints constraints = constraintsFor(old.connection);
    const Cost limit = pathfinder_.costOf(old.connection, constraints, old.path) - margin;
    obstacleMap_.lift(edge);
    Path path = pathfinder_.findUsual(old.connection, constraints, limit);
    const auto addedCrowding = [&] {
        return crowdingOf(obstacleMap_, old.connection, path) - crowdingOf(obstacleMap_, old.connection, old.path);
    };
    const bool better =
        !path.empty() && (vacated == nullptr || passesAny(old.connection, path, *vacated)) &&
        pathfinder_.costOf(old.connection, constraints, path) + (mindCrowding ? addedCrowding() : 0) < limit;
    lay(std::move(old.connection), better ? std::move(path) : std::move(old.path), better);
    return better;
}

/// Gives a line that spreading has left crowded a roomy path, if that is worth it. Returns whether it did.
bool Planner::relieve(EdgeIndex edge, Cost margin) {
    if (!isFree(edge))
        return false;
    const Cost crowding =
        crowdingOf(obstacleMap_, obstacleMap_.line(edge).connection, obstacleMap_.line(edge).path) - margin;
    if (crowding < bearableCrowding)
        return false;
    RoutedLine old = obstacleMap_.line(edge);
    const RouteConstraints constraints = constraintsFor(old.connection);
    const Cost limit = pathfinder_.costOf(old.connection, constraints, old.path) + std::min(crowding, greatestRelief);
    obstacleMap_.lift(edge);
    Path path = pathfinder_.findRoomy(old.connection, constraints, old.path, limit);
    const bool better = !path.empty() && pathfinder_.costOf(old.connection, constraints, path) < limit;
    lay(std::move(old.connection), better ? std::move(path) : std::move(old.path), better);
    return better;
}

/// Lets a line choose its path before one that it crosses, and keeps the result if the two are better off.
void Planner::untangle(EdgeIndex edge, EdgeIndex other) {
    checkIn_();
    const std::array old{obstacleMap_.line(edge), obstacleMap_.line(other)};
    const std::array constraints{constraintsFor(old[0].connection), constraintsFor(old[1].connection)};
    Cost budget = -noticeable;
    for (const int i : {0, 1}) {
        budget += pathfinder_.costOf(old[i].connection, constraints[i], old[i].path);
        obstacleMap_.lift(old[i].connection.edge);
    }
    for (const int i : {0, 1}) {
        Path path = pathfinder_.findUsual(old[i].connection, constraints[i],
                                          budget - (i == 0 ? directLength(old[1].connection) : 0));
        const bool asBefore = i == 0 && path == old[0].path;
        if (path.empty() || asBefore || (budget -= pathfinder_.costOf(old[i].connection, constraints[i], path)) < 0) {
            for (const RoutedLine& line : old)
                obstacleMap_.lay(line.connection, line.path);
            return;
        }
        obstacleMap_.lay(old[i].connection, std::move(path));
    }
}

/// The lines come in the order in which they were searched.
void Planner::ripUp(const std::vector<EdgeIndex>& lines) {
    std::unordered_map<EdgeIndex, int> turnOf;
    int turns = 0;
    for (const EdgeIndex edge : lines)
        turnOf[edge] = ++turns;
    const auto crossedBy = [&](EdgeIndex edge) {
        std::vector<EdgeIndex> others;
        if (isFree(edge))
            others = pathfinder_.crossedBy(obstacleMap_.line(edge).connection, obstacleMap_.line(edge).path);
        std::erase_if(others, [&](EdgeIndex other) { return !turnOf.contains(other); });
        sortUnique(others);
        return others;
    };
    // A line has already chosen its best among those before it, and without regard to those after it.
    std::vector<EdgeIndex> crossing;
    for (const EdgeIndex edge : lines) {
        const std::vector<EdgeIndex> others = crossedBy(edge);
        if (!others.empty())
            crossing.push_back(edge);
        if (std::any_of(others.begin(), others.end(), [&](EdgeIndex other) { return turnOf[other] > turnOf[edge]; }) &&
            improve(edge, noticeable, false))
            turnOf[edge] = ++turns;
    }
    for (const EdgeIndex edge : crossing) {
        std::vector<EdgeIndex> others = crossedBy(edge);
        std::erase_if(others, [&](EdgeIndex other) { return turnOf[other] > turnOf[edge] || !isFree(other); });
        others.resize(std::min(others.size(), swapPartners));
        for (const EdgeIndex other : others)
            untangle(edge, other);
    }
}

} // namespace inlay::routing
