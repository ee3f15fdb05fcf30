#include "routing/planner.h"

#include "routing/cramp.h"
#include "routing/preferences.h"
#include "routing/stretching.h"

namespace inlay::routing {

namespace {

/// A stretched line must keep the clearance that a searched one does; one that the user made need only be sound.
constexpr Scrutiny stretchedScrutiny{false, 4, 4};
constexpr Scrutiny untouchedScrutiny{false, 1.2, 1.2};
/// How many of the lines that it crosses a line tries to swap places with.
constexpr std::size_t swapPartners = 2;
constexpr Cost noticeable = 2 * unit;
/// Less cramp than this is not worth a search.
constexpr Cost bearableCramp = 30 * unit;
/// A step of about 41 units.
constexpr int secondLookBits = 12;
constexpr Cost greatestRelief = 200 * unit;

Heading leavingToward(const Terminal& from, const Terminal& to, int axis) {
    return Heading::along(axis, to.box[axis].middle() > from.box[axis].middle() ? 1 : -1);
}

Cost directLength(const Way& way) {
    return way.ends[0].box.distance(way.ends[1].box);
}

/// Whether a line's ends stand so differently to each other that it should look for a better path. In a drag that is
/// so at regular steps, and wherever the ends come to face each other; a nudge leaves its turns alone.
bool differsNoticeably(const Way& before, const Way& now) {
    const auto cell = [](const Way& way, int axis, int sign) {
        return (way.ends[1].box[axis].end(sign) - way.ends[0].box[axis].end(-sign)) >> secondLookBits;
    };
    return fewestSegments(now) < fewestSegments(before) ||
           std::any_of(allHeadings.begin(), allHeadings.end(), [&](Heading side) {
               return cell(before, side.axis, side.sign) != cell(now, side.axis, side.sign);
           });
}

/// A trunk enters the middle of its supertype's bottom side; the middle third will do if that makes a branch straight.
Wishes withCentredStem(Wishes wishes, const Way& way) {
    const Span side = way.ends[1].box[0];
    const Span facing = side.inset(side.length() / 3) & way.ends[0].ports(0);
    wishes.ends[1].allowOnly(Heading::outOf(Side::Bottom));
    wishes.ends[1].port = facing.empty() ? side.middle() : facing.clamp(way.ends[0].box[0].middle());
    return wishes;
}

/// Stretched branches still meet if only one end of each has moved, and their common tip has gone with the target.
bool staysOnTrunk(const Line& old, const Way& way, const Path& path) {
    const Spot shift = path.back() - old.path.back();
    return way.ends[1].box == old.way.ends[1].box.moved(shift) && (shift == Spot{} || way.ends[0] == old.way.ends[0]);
}

/// Whether a path runs where one of the nodes stood, other than the line's own.
bool passesAny(const Way& way, const Path& path, const std::vector<Box>& places) {
    return std::any_of(places.begin(), places.end(), [&](const Box& place) {
        const auto isHere = [&](const Terminal& end) { return !end.inner && end.box.meets(place.grown(-1)); };
        for (int k = 0; k < segmentCount(path); ++k)
            if (Box::between(path[k], path[k + 1]).meets(place.grown(roomyClearance.node)))
                return std::none_of(way.ends.begin(), way.ends.end(), isHere);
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
    pathfinder_.beginBatch(batch.lifted.size());
    std::vector<EdgeIndex> lifted = batch.lifted;
    for (const EdgeIndex edge : batch.lifted)
        if (isHandmade(shown(edge)))
            routeHandmade(edge, lifted);
    sortUnique(lifted);

    // Lines whose ends stand still get their old places before others can take them.
    std::vector<Way> ways;
    for (const EdgeIndex edge : lifted)
        if (!site_.line(edge).laid)
            ways.push_back(wayOf(site_.scene(), edge));
    std::stable_partition(ways.begin(), ways.end(),
                          [&](const Way& way) { return site_.line(way.edge).way.ends == way.ends; });
    std::vector<EdgeIndex> doubtful;
    std::erase_if(ways, [&](const Way& way) {
        const bool farEnough = differsNoticeably(site_.line(way.edge).way, way);
        const bool kept = stretch(way);
        if (kept && farEnough && outcome_.changed.contains(way.edge))
            doubtful.push_back(way.edge);
        return kept;
    });

    // Loops come last: they fit on any side that the other lines have left free.
    const auto rank = [](const Way& way) { return std::tuple(way.isLoop(), fewestSegments(way), directLength(way)); };
    std::stable_sort(ways.begin(), ways.end(), [&](const Way& a, const Way& b) { return rank(a) < rank(b); });
    for (const Way& way : ways)
        if (const auto members = trunkOf(way.edge); members.size() > 1 && !site_.line(way.edge).laid)
            routeTrunk(members);
    std::vector<EdgeIndex> searched;
    for (Way& way : ways) {
        if (site_.line(way.edge).laid)
            continue;
        searched.push_back(way.edge);
        route(std::move(way));
    }
    ripUp(searched);
    const Cost inertia = pathfinder_.costs().bend * 3 / 4;
    for (const EdgeIndex edge : doubtful)
        improve(edge, inertia, true);
    for (const EdgeIndex edge : batch.freed)
        if (!outcome_.changed.contains(edge))
            improve(edge, inertia, true, &batch.vacated);

    Spreader::Lines placed{.pressed = batch.pressed};
    for (const EdgeIndex edge : outcome_.changed)
        if (!outcome_.forced.contains(edge))
            (stretched_.contains(edge) ? placed.stretched : placed.searched).push_back(edge);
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

Wishes Planner::wishesFor(const Way& way) const {
    return preferencesOf(site_, way, pathfinder_.costs());
}

void Planner::lay(Way way, Path path, bool changed) {
    outcome_.relaid.push_back(way.edge);
    if (changed) {
        outcome_.changed.insert(way.edge);
        stretched_.erase(way.edge);
    }
    site_.lay(std::move(way), std::move(path));
}

/// Lifts the automatic lines that run along an axis through a place that a handmade one needs.
void Planner::evict(const Way& way, const Box& area, int axis, std::vector<EdgeIndex>& evicted) {
    const std::size_t first = evicted.size();
    site_.forEachNear(way, area.grown(usualClearance.line - 1), [&](const Item& item) {
        if (item.isTrack() && item.axis() == axis && !isHandmade(shown(item.owner)) &&
            !shareTrunk(shown(item.owner), shown(way.edge)))
            evicted.push_back(item.owner);
    });
    for (std::size_t i = first; i < evicted.size(); ++i)
        site_.lift(evicted[i]);
}

void Planner::routeHandmade(EdgeIndex edge, std::vector<EdgeIndex>& evicted) {
    const Way way = wayOf(site_.scene(), edge);
    const Wishes wishes = wishesOf(shown(edge), way);
    const Path path = stretched(site_.line(edge), way, wishes);
    for (int k = 0; k < segmentCount(path); ++k)
        evict(way, Box::between(path[k], path[k + 1]), headingOf(path, k).axis, evicted);
    if (stretch(way))
        return;

    for (const Waypoint& waypoint : wishes.waypoints)
        for (const int axis : {0, 1})
            if (waypoint.fixes(axis))
                evict(way, Box::between(waypoint.spot, waypoint.spot), axis, evicted);
    for (const int end : {0, 1}) {
        const auto port = wishes.ends[end].port;
        for (const Heading side : allHeadings) {
            const Coord border = way.ends[end].border(side);
            if (port && wishes.ends[end].allows(side))
                evict(way, Box::oriented(side.axis, {border, border}, {*port, *port}), side.axis, evicted);
        }
    }
    route(way);
}

bool Planner::stretch(const Way& way) {
    const Line& old = site_.line(way.edge);
    const SceneEdge& edge = shown(way.edge);
    const bool endsStand = old.way.ends == way.ends;
    if (edge.route.forced)
        return false;
    Wishes wishes = wishesOf(edge, way);
    Path path = stretched(old, way, wishes);
    if (path.empty() || wishes.dropSpurs(path))
        return false;
    if (!endsStand && !staysOnTrunk(old, way, path) && trunkOf(way.edge).size() > 1)
        return false;
    const bool same = endsStand && path == old.path;
    if (inspectLine(site_, way, toPolyline(path), same || isHandmade(edge) ? untouchedScrutiny : stretchedScrutiny)
            .blocked)
        return false;
    lay(way, std::move(path), !same);
    stretched_.insert(way.edge);
    return true;
}

void Planner::route(Way way) {
    Wishes wishes = wishesFor(way);
    if (const Path& old = site_.line(way.edge).path; !old.empty())
        for (const int end : {0, 1})
            wishes.ends[end].prefer(headingFrom(old, end), pathfinder_.costs().bend / 3);
    Found found = pathfinder_.find(way, std::move(wishes));
    if (found.forced)
        outcome_.forced.insert(way.edge);
    lay(std::move(way), std::move(found.path), true);
}

/// The automatic lines that share a trunk with this one, itself among them.
std::vector<EdgeIndex> Planner::trunkOf(EdgeIndex edge) const {
    std::vector<EdgeIndex> members;
    if (!shown(edge).trunk || isHandmade(shown(edge)))
        return members;
    for (const EdgeIndex other : site_.trunkLinesTo(shown(edge).target.node))
        if (shareTrunk(shown(edge), shown(other)) && !isHandmade(shown(other)))
            members.push_back(other);
    return members;
}

/// The members do not see each other. The first fixes the port for all, and the first that needs one, the crossbar.
void Planner::routeTrunk(const std::vector<EdgeIndex>& members) {
    std::vector<Way> ways;
    for (const EdgeIndex member : members) {
        site_.lift(member);
        ways.push_back(wayOf(site_.scene(), member));
    }
    const Terminal target = ways.front().ends[1];
    const auto isBelow = [&](const Way& way) { return way.ends[0].box[1].lo > target.box[1].hi; };
    const auto offCentre = [&](const Way& way) {
        return std::pair(!isBelow(way),
                         way.ends[0].box.distance(Box::oriented(1, target.box[1], target.box[0].inset(farAway))));
    };
    std::stable_sort(ways.begin(), ways.end(), [&](const Way& a, const Way& b) { return offCentre(a) < offCentre(b); });

    std::vector<Found> found;
    std::optional<PortWish> port;
    std::optional<Waypoint> crossbar;
    for (const Way& way : ways) {
        Wishes wishes = wishesFor(way);
        wishes.ends[1] = port.value_or(wishes.ends[1]);
        if (!port && isBelow(way))
            wishes.ends[1].prefer(leavingToward(target, way.ends[0], 1), 3 * pathfinder_.costs().bend);
        Found own;
        if (!port && isBelow(way))
            own.path = pathfinder_.findUsual(way, withCentredStem(wishes, way));
        if (own.path.empty())
            own = pathfinder_.find(way, wishes);
        const int count = segmentCount(own.path);
        const Heading stem = headingFrom(own.path, 1);
        if (!port) {
            port.emplace().allowOnly(stem);
            port->port = own.path.back()[stem.across()];
        }
        if (count > 2 && crossbar && !own.forced) {
            const Cost limit = pathfinder_.costOf(way, wishes, own.path) + pathfinder_.costs().bend;
            wishes.waypoints = {*crossbar};
            if (Path joined = pathfinder_.findUsual(way, wishes, limit); !joined.empty())
                own.path = std::move(joined);
        } else if (count > 2 && port->allows(stem)) {
            crossbar = {stem.axis == 1 ? PinKind::Horizontal : PinKind::Vertical, own.path[count - 1]};
        }
        found.push_back(std::move(own));
    }
    for (std::size_t i = 0; i < ways.size(); ++i) {
        if (found[i].forced)
            outcome_.forced.insert(ways[i].edge);
        lay(std::move(ways[i]), std::move(found[i].path), true);
    }
}

/// Whether a line may be given another path just because that is better.
bool Planner::isFree(EdgeIndex edge) const {
    const Line& line = site_.line(edge);
    return line.laid && !line.path.empty() && !isHandmade(shown(edge)) && !outcome_.forced.contains(edge) &&
           !pathfinder_.isHurried() && trunkOf(edge).size() < 2;
}

void Planner::spread(const Spreader::Lines& lines, bool moveOthers) {
    for (const EdgeIndex edge : spreader_.spread(lines, moveOthers)) {
        outcome_.changed.insert(edge);
        outcome_.relaid.push_back(edge);
    }
}

/// Gives a line a path that is better by the margin, if there is one; with `vacated`, only one through those places.
bool Planner::improve(EdgeIndex edge, Cost margin, bool mindCramp, const std::vector<Box>* vacated) {
    if (!isFree(edge))
        return false;
    Line old = site_.line(edge);
    if (segmentCount(old.path) <= fewestSegments(old.way) && pathfinder_.crossedBy(old.way, old.path).empty())
        return false;
    const Wishes wishes = wishesFor(old.way);
    const Cost limit = pathfinder_.costOf(old.way, wishes, old.path) - margin;
    site_.lift(edge);
    Path path = pathfinder_.findUsual(old.way, wishes, limit);
    const auto addedCramp = [&] { return crampOf(site_, old.way, path) - crampOf(site_, old.way, old.path); };
    const bool better = !path.empty() && (vacated == nullptr || passesAny(old.way, path, *vacated)) &&
                        pathfinder_.costOf(old.way, wishes, path) + (mindCramp ? addedCramp() : 0) < limit;
    lay(std::move(old.way), better ? std::move(path) : std::move(old.path), better);
    return better;
}

/// Gives a line that spreading has left cramped a roomy path, if that is worth it. Returns whether it did.
bool Planner::relieve(EdgeIndex edge, Cost margin) {
    if (!isFree(edge))
        return false;
    const Cost cramp = crampOf(site_, site_.line(edge).way, site_.line(edge).path) - margin;
    if (cramp < bearableCramp)
        return false;
    Line old = site_.line(edge);
    const Wishes wishes = wishesFor(old.way);
    const Cost limit = pathfinder_.costOf(old.way, wishes, old.path) + std::min(cramp, greatestRelief);
    site_.lift(edge);
    Path path = pathfinder_.findRoomy(old.way, wishes, old.path, limit);
    const bool better = !path.empty() && pathfinder_.costOf(old.way, wishes, path) < limit;
    lay(std::move(old.way), better ? std::move(path) : std::move(old.path), better);
    return better;
}

/// Lets a line choose its path before one that it crosses, and keeps the result if the two are better off.
void Planner::untangle(EdgeIndex edge, EdgeIndex other) {
    const std::array old{site_.line(edge), site_.line(other)};
    const std::array wishes{wishesFor(old[0].way), wishesFor(old[1].way)};
    Cost budget = -noticeable;
    for (const int i : {0, 1}) {
        budget += pathfinder_.costOf(old[i].way, wishes[i], old[i].path);
        site_.lift(old[i].way.edge);
    }
    for (const int i : {0, 1}) {
        Path path = pathfinder_.findUsual(old[i].way, wishes[i], budget - (i == 0 ? directLength(old[1].way) : 0));
        const bool asBefore = i == 0 && path == old[0].path;
        if (path.empty() || asBefore || (budget -= pathfinder_.costOf(old[i].way, wishes[i], path)) < 0) {
            for (const Line& line : old)
                site_.lay(line.way, line.path);
            return;
        }
        site_.lay(old[i].way, std::move(path));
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
            others = pathfinder_.crossedBy(site_.line(edge).way, site_.line(edge).path);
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
