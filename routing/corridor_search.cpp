#include "routing/corridor_search.h"

namespace inlay::routing {

namespace {

/// Painting a tile takes as long as so many expansions.
constexpr int workPerTile = 3;
/// The weights of the estimate, in eighths.
constexpr int exactGreed = 8;
constexpr std::array greeds{9, 12, 16, 24, 40};
/// The cost factor of a solid tile, where trespassing is allowed.
constexpr Cost trespassFactor = 200;
constexpr Coord deepestTrespass = 100 * unit;
constexpr Coord doorInset = 6 * unit;
/// A turn within so much of a border that the line crosses, or under the mark at its end, costs half a bend more.
constexpr Coord containerMargin = 30 * unit;
constexpr Coord markLength = 16 * unit;

Span from(Coord start, int sign) {
    return sign > 0 ? Span{start, farAway} : Span{-farAway, start};
}

/// Moves the cheapest points into a range, and returns what that costs.
Coord confine(Span& cheapest, Span range) {
    const Coord extra = cheapest.distance(range);
    cheapest = {range.clamp(cheapest.lo), range.clamp(cheapest.hi)};
    return extra;
}

/// The most by which a point of `other` is away from `span`.
Coord overhang(Span span, Span other) {
    return std::max({0, span.lo - other.lo, other.hi - span.hi});
}

template <class Beam>
bool narrow(Beam& beam, Span range) {
    beam.room = beam.room & range;
    if (beam.room.empty())
        return false;
    beam.cost += confine(beam.cheapest[beam.heading.across()], beam.room);
    return true;
}

/// A queue entry is one number, so that the heap is cheap: the estimate, then the beam, newest first.
constexpr int beamBits = 23;
constexpr std::uint64_t beamMask = (std::uint64_t{1} << beamBits) - 1;
constexpr Cost greatestEstimate = (Cost{1} << (64 - beamBits)) - 2;

int beamOf(LeastFirstQueue::Key key) {
    return static_cast<int>(beamMask - (key & beamMask));
}

} // namespace

std::vector<Run> CorridorSearch::find(const Connection& connection, const RouteConstraints& constraints,
                                      const SearchOptions& options) {
    connection_ = &connection;
    constraints_ = &constraints;
    options_ = options;
    exact_ = options.clearance.node < usualClearance.node || connection.isLoop() || !constraints.waypoints.empty() ||
             constraints.ends[1].port;
    const Terminal& target = connection.ends[1];
    for (const int axis : {0, 1})
        goals_[axis] = Box::oriented(axis, target.box[axis], target.bestPorts(1 - axis));
    leastSideCost_ = std::numeric_limits<Cost>::max();
    for (const Cost cost : constraints.ends[1].sideCost)
        leastSideCost_ = cost == PortConstraint::forbidden ? leastSideCost_ : std::min(leastSideCost_, cost);
    prepareLegs();
    return traceBack(run());
}

void CorridorSearch::prepareLegs() {
    legs_.clear();
    freshPlanes_.clear();
    freshPlanes_.reserve(connection_->legs());
    int slots = 0;
    for (int leg = 0; leg < connection_->legs(); ++leg) {
        Interior& interior = obstacleMap_.interior(connection_->interiors[leg]);
        const TilePlane& plane =
            options_.window ? freshPlanes_.emplace_back(interior.paintedPlane(options_.clearance, options_.window))
                            : interior.plane();
        Terminal exit = connection_->ends[1];
        if (leg + 1 < connection_->legs()) {
            const bool climbing = leg < connection_->summit;
            const NodeIndex door = connection_->interiors[climbing ? leg : leg + 1];
            exit = {obstacleMap_.interior(door).frame(), door, climbing};
        }
        legs_.push_back({&interior, &plane, exit, slots});
        slots += 4 * plane.capacity();
        work_ += options_.window ? workPerTile * plane.capacity() : 0;
    }
    if (static_cast<int>(expanded_.size()) < slots)
        expanded_.resize(slots, none);
}

/// The beam that arrives; `none` if none can within the budget.
int CorridorSearch::run() {
    std::size_t stage = options_.patience > 0 ? 0 : greeds.size() - 1;
    greed_ = greeds[stage];
    beams_.clear();
    queue_.clear();
    for (const int slot : usedSlots_)
        expanded_[slot] = none;
    usedSlots_.clear();

    start();
    for (int expansions = 0; !queue_.empty() && expansions < options_.budget;) {
        const int index = beamOf(queue_.pop());
        if (beams_[index].tile == arrived)
            return index;
        if (isDominated(index))
            continue;
        ++work_;
        expand(index);
        if (++expansions == options_.patience * static_cast<int>(stage + 1) && stage + 1 < greeds.size()) {
            greed_ = greeds[++stage];
            queue_.rekey([&](LeastFirstQueue::Key key) {
                const Beam& beam = beams_[beamOf(key)];
                return keyOf(beam.cost, remaining(beam), beamOf(key));
            });
        }
    }
    return none;
}

void CorridorSearch::start() {
    const Terminal& source = connection_->ends[0];
    const PortConstraint& constraint = constraints_->ends[0];
    for (const Heading heading : allHeadings) {
        if (!constraint.allows(heading))
            continue;
        const Coord border = source.border(heading);
        Beam beam{.heading = heading,
                  .room = everywhere,
                  .cheapest = Box::oriented(heading.axis, {border, border}, source.bestPorts(heading.across())),
                  .cost = constraint.sideCost[heading.index()],
                  .start = border};
        if (!narrow(beam, constraint.port ? Span{*constraint.port, *constraint.port} : source.ports(heading.across())))
            continue;
        // Not yet in a tile, so that it is launched only if its turn comes.
        push(beam);
    }
}

/// The parts of a beam that can pass straight through a stretch in which the plane has only margins to show.
std::vector<Span> CorridorSearch::openings(const Beam& beam, Span stretch, NodeIndex ignored,
                                           NodeIndex alsoIgnored) const {
    std::vector<Span> open{beam.room};
    if (options_.trespass)
        return open;
    const int axis = beam.heading.axis;
    const Clearance clearance = options_.clearance;
    const Span within = stretch.inset(1);
    const Box area = Box::oriented(axis, within, beam.room.grown(clearance.node));
    legs_[beam.leg].interior->forEachIn(area, [&](const Obstacle& item) {
        const bool blocks =
            item.isTrack() ? item.axis() == axis
                           : item.kind == Obstacle::Title ||
                                 (item.kind == Obstacle::Node && item.owner != ignored && item.owner != alsoIgnored);
        if (!blocks)
            return;
        const Span shut = item.box()[1 - axis].grown(item.isTrack() ? clearance.line : clearance.node);
        for (std::size_t i = 0, count = open.size(); i < count; ++i) {
            if (const Span above = open[i] & from(shut.hi, 1); !above.empty())
                open.push_back(above);
            open[i] = open[i] & from(shut.lo, -1);
        }
        std::erase_if(open, [](Span span) { return span.empty(); });
    });
    std::sort(open.begin(), open.end(), [](Span a, Span b) { return a.lo < b.lo; });
    return open;
}

/// Takes a beam from a node's border through that node's margin, into the tiles of its leg.
void CorridorSearch::launch(Beam beam, Coord border, NodeIndex from) {
    const Heading heading = beam.heading;
    const Leg& leg = legs_[beam.leg];
    const Coord margin = options_.clearance.node;
    const Coord toExit = (leg.exit.border(heading.reversed()) - border) * heading.sign;
    // This passes no tile, so it must mind the interior's walls itself.
    if (Beam direct = beam;
        toExit >= 0 && toExit <= 2 * margin && narrow(direct, leg.interior->frame()[heading.across()].inset(margin)))
        approachExit(direct, border, from);

    const Coord first = border + heading.sign * margin;
    for (const Span open : openings(beam, Span::between(border, first), from, from)) {
        Beam part = beam;
        narrow(part, open);
        leg.plane->collect(Box::oriented(heading.axis, {first, first}, open).moved(-leg.interior->origin()), tiles_);
        for (const TileId tile : tiles_)
            enter(part, tile);
    }
}

/// Takes a beam through the margin of its leg's exit, and on into the next leg or to its end.
void CorridorSearch::approachExit(Beam beam, Coord from, NodeIndex ignored) {
    const Heading heading = beam.heading;
    const int across = heading.across();
    const Terminal& exit = legs_[beam.leg].exit;
    const Coord border = exit.border(heading.reversed());
    const bool last = beam.leg + 1 == connection_->legs();
    const PortConstraint& constraint = constraints_->ends[1];
    const Cost sideCost = constraint.sideCost[heading.reversed().index()];
    Span gate = exit.box[across].inset(std::min(doorInset, options_.clearance.segment));
    if (last) {
        gate = constraint.port ? Span{*constraint.port, *constraint.port} : exit.ports(across);
        const Coord shortest = beam.bent ? options_.clearance.segment : 2 * unit;
        if (sideCost == PortConstraint::forbidden || (border - beam.start) * heading.sign < shortest)
            return;
        if (beam.bent && (border - beam.start) * heading.sign < markLength)
            beam.cost += options_.costs.bend / 2;
    }
    if (!narrow(beam, gate))
        return;
    beam.cost += confine(beam.cheapest[heading.axis], {border, border});
    for (const Span open : openings(beam, Span::between(from, border), exit.node, ignored)) {
        Beam part = beam;
        narrow(part, open);
        if (!last) {
            ++part.leg;
            launch(part, border, exit.node);
        } else if (part.stage == std::ssize(constraints_->waypoints)) {
            const Span best = exit.bestPorts(across);
            part.cost += sideCost + part.cheapest[across].distance({open.clamp(best.lo), open.clamp(best.hi)}) +
                         open.distance(best);
            part.tile = arrived;
            push(part);
        }
    }
}

void CorridorSearch::enter(Beam beam, TileId id) {
    const Leg& leg = legs_[beam.leg];
    const Tile& tile = (*leg.plane)[id];
    const int axis = beam.heading.axis;
    const bool blocked = (tile.content & lineAlong(axis)) != 0;
    if (blocked && !options_.trespass)
        return;
    const Box box = tile.box.moved(leg.interior->origin());
    if (!narrow(beam, box[1 - axis]))
        return;
    beam.cost += confine(beam.cheapest[axis], box[axis]);
    // The paper's cost factor: a line tile as thick as one line costs one crossing.
    if (blocked)
        beam.cost += trespassFactor * std::min(box[axis].length(), deepestTrespass);
    else if (tile.content != Space)
        beam.cost += options_.costs.crossing * box[axis].length() / (2 * Cost{options_.clearance.line});
    beam.tile = id;
    push(beam);
}

Coord CorridorSearch::firstTurn(const Beam& beam) const {
    return beam.start + beam.heading.sign * options_.clearance.segment;
}

void CorridorSearch::expand(int index) {
    Beam beam = beams_[index];
    beam.parent = index;
    if (beam.tile == TilePlane::outside) {
        launch(beam, beam.start, connection_->ends[0].node);
        return;
    }
    const Heading heading = beam.heading;
    const Leg& leg = legs_[beam.leg];
    const Tile& tile = (*leg.plane)[beam.tile];
    const Box box = tile.box.moved(leg.interior->origin());

    if (tile.content == Space || options_.trespass)
        turn(beam, box);
    leg.plane->forEachNeighbour(beam.tile, heading, beam.room.moved(-leg.interior->origin()[heading.across()]),
                                [&](TileId next) { enter(beam, next); });
    if (beam.stage < std::ssize(constraints_->waypoints))
        passWaypoint(beam, box);
    const Coord beforeExit = leg.exit.border(heading.reversed()) - heading.sign * options_.clearance.node;
    if (box[heading.axis].contains(beforeExit) && (beforeExit - beam.start) * heading.sign >= 0)
        approachExit(beam, beforeExit, leg.exit.node);
}

void CorridorSearch::turn(const Beam& beam, const Box& tile) {
    Beam turned = beam;
    turned.room = tile[beam.heading.axis] & from(firstTurn(beam), beam.heading.sign);
    if (turned.room.empty())
        return;
    turned.cost += options_.costs.bend + confine(turned.cheapest[beam.heading.axis], turned.room);
    if (beam.leg != connection_->summit &&
        !legs_[beam.leg].interior->frame()[beam.heading.axis].inset(containerMargin).meets(turned.room))
        turned.cost += options_.costs.bend / 2;
    turned.bent = true;
    for (const int sign : {1, -1}) {
        turned.heading = Heading::along(beam.heading.across(), sign);
        turned.start = beam.room.end(-sign);
        push(turned);
    }
}

void CorridorSearch::passWaypoint(Beam beam, const Box& tile) {
    const Waypoint& waypoint = constraints_->waypoints[beam.stage];
    const int axis = beam.heading.axis;
    if (!waypoint.fixes(axis) || !narrow(beam, {waypoint.spot[1 - axis], waypoint.spot[1 - axis]}))
        return;
    if (waypoint.kind == PinKind::Bend) {
        const Coord at = waypoint.spot[axis];
        if (!tile[axis].contains(at) || (at - firstTurn(beam)) * beam.heading.sign < 0)
            return;
        beam.cost += confine(beam.cheapest[axis], {at, at});
        beam.start = at - beam.heading.sign * options_.clearance.segment;
    }
    ++beam.stage;
    push(beam);
}

/// Whether a beam expanded earlier reaches all that this one does as cheaply. If not, this one is recorded.
bool CorridorSearch::isDominated(int index) {
    Beam& beam = beams_[index];
    if (beam.tile == TilePlane::outside)
        return false;
    const Leg& leg = legs_[beam.leg];
    const int slot = leg.firstSlot + 4 * beam.tile + beam.heading.index();
    const int axis = beam.heading.axis;
    const int sign = beam.heading.sign;
    const Coord entry = (*leg.plane)[beam.tile].box[axis].end(-sign) + leg.interior->origin()[axis];
    const Coord turnsFrom = std::max(firstTurn(beam) * sign, entry * sign);
    for (int at = expanded_[slot]; at != none; at = beams_[at].rival) {
        const Beam& rival = beams_[at];
        if (rival.stage != beam.stage || firstTurn(rival) * sign > turnsFrom)
            continue;
        const bool covers = rival.room.contains(beam.room);
        const Cost detour = Cost{overhang(rival.cheapest[0], beam.cheapest[0])} +
                            overhang(rival.cheapest[1], beam.cheapest[1]) + (covers ? 0 : 2 * options_.costs.bend);
        // Without room to spare for a jog, only a beam that covers this one can stand in for it. Nor can one stand in
        // for its own jog, which would then never be made.
        const bool isItsJog = beam.parent != none && beams_[beam.parent].parent == at;
        if ((covers || !(exact_ || isItsJog)) && rival.cost + detour <= beam.cost + unit)
            return true;
    }
    if (expanded_[slot] == none)
        usedSlots_.push_back(slot);
    beam.rival = std::exchange(expanded_[slot], index);
    return false;
}

void CorridorSearch::push(const Beam& beam) {
    const Cost rest = remaining(beam);
    if (beam.cost + rest >= options_.limit || beams_.size() > beamMask)
        return;
    queue_.push(keyOf(beam.cost, rest, beams_.size()));
    beams_.push_back(beam);
}

LeastFirstQueue::Key CorridorSearch::keyOf(Cost cost, Cost rest, std::size_t index) const {
    const Cost estimate = std::min(cost + greed_ * rest / exactGreed, greatestEstimate);
    return static_cast<std::uint64_t>(estimate) << beamBits | (beamMask - index);
}

/// A lower bound on the cost from a beam to the target.
Cost CorridorSearch::remaining(const Beam& beam) const {
    const Terminal& target = connection_->ends[1];
    if (target.inner || beam.tile == arrived)
        return 0;
    const Heading heading = beam.heading;
    const Box& here = beam.cheapest;
    const Span ports = target.ports(heading.across());
    const bool ahead = (target.box[heading.axis].end(heading.sign) - beam.start) * heading.sign > 0;
    const Cost bend = options_.costs.bend;
    Cost turns = (ahead ? 1 : 2) * bend + leastSideCost_;
    if (const Cost facing = constraints_->ends[1].sideCost[heading.reversed().index()]; ahead && beam.room.meets(ports))
        turns = std::min(facing == PortConstraint::forbidden ? 2 * bend + leastSideCost_ : facing,
                         2 * bend + leastSideCost_);
    Cost length = std::min(here.distance(goals_[0]), here.distance(goals_[1]));
    if (beam.stage < std::ssize(constraints_->waypoints)) {
        const Waypoint& next = constraints_->waypoints[beam.stage];
        Cost viaWaypoint = 0;
        for (const int axis : {0, 1}) {
            const Span at{next.spot[axis], next.spot[axis]};
            viaWaypoint += next.fixes(1 - axis) ? Cost{here[axis].distance(at)} + at.distance(target.box[axis])
                                                : here[axis].distance(target.box[axis]);
        }
        length = std::max(length, viaWaypoint);
    }
    return length + turns;
}

std::vector<Run> CorridorSearch::traceBack(int index) const {
    std::vector<Run> corridor;
    for (; index != none; index = beams_[index].parent) {
        const Beam& beam = beams_[index];
        if (corridor.empty() || corridor.back().heading != beam.heading)
            corridor.push_back({beam.heading, beam.room, beam.cheapest[beam.heading.across()]});
    }
    std::reverse(corridor.begin(), corridor.end());
    return corridor;
}

Path drawInCorridor(const Connection& connection, const std::vector<Run>& corridor, Coord leastSegment) {
    const int count = static_cast<int>(corridor.size());
    if (count == 0)
        return {};
    // Entry k + 1 is where segment k lies; the borders that the line starts and ends on come first and last.
    std::vector<Coord> places(count + 2);
    places.front() = connection.ends[0].border(corridor.front().heading);
    places.back() = connection.ends[1].border(corridor.back().heading.reversed());
    for (int k = count - 1; k >= 0; --k) {
        Span room = corridor[k].room;
        if (k + 1 < count) {
            const int sign = corridor[k + 1].heading.sign;
            room = room & from(places[k + 3] - sign * leastSegment, -sign);
        }
        places[k + 1] = room.clamp(corridor[k].best.middle());
    }
    Path path(count + 1);
    for (int i = 0; i <= count; ++i) {
        const int axis = i < count ? corridor[i].heading.axis : corridor.back().heading.across();
        path[i][axis] = places[i];
        path[i][1 - axis] = places[i + 1];
    }
    return path;
}

} // namespace inlay::routing
