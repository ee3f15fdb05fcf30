#include "routing/spreading.h"

#include <span>

namespace inlay::routing {

namespace {

constexpr Coord groupReach = 20 * unit;
/// How many lines deep a crowd gives way.
constexpr int deepestRemove = 8;
/// An end segment carries an arrowhead.
constexpr Coord endLength = 22 * unit;
constexpr Coord stepLength = 14 * unit;
constexpr Coord loopSize = 24 * unit;
constexpr Coord crowdedGap = 6 * unit;
constexpr Coord cornerGap = 6 * unit;

std::int64_t keyOf(EdgeIndex edge, int segment) {
    return std::int64_t{edge} << 32 | segment;
}

Separation::Gap gapOf(Coord ideal, Coord present, Coord least) {
    return {ideal, std::min(present, least)};
}

bool isEnd(const Path& path, int segment) {
    return segment == 0 || segment == segmentCount(path) - 1;
}

void slide(Path& path, int segment, int axis, Separation::Value to) {
    path[segment][axis] = path[segment + 1][axis] = static_cast<Coord>(to);
}

} // namespace

void Spreader::setGaps(Coord line, Coord wall) {
    lineGap_ = line;
    wallGap_ = wall;
}

void Spreader::centre(const Connection& connection, const RouteConstraints& constraints, Path& path) {
    // Ends first, since the steps between them depend on where they are.
    const int first = headingOf(path, 0).axis;
    for (const int axis : {first, 1 - first}) {
        begin(axis, std::nullopt);
        for (int k = 0; k < segmentCount(path); ++k)
            enlist(connection, path, k, 0, false, constraints);
        const auto& places = solve(false);
        for (std::size_t i = 0; i < segments_.size(); ++i)
            slide(path, segments_[i].index, 1 - axis, places[i]);
    }
}

std::vector<EdgeIndex> Spreader::spread(const Lines& lines, bool moveOthers) {
    std::vector<EdgeIndex> moved;
    for (const int axis : {0, 1}) {
        begin(axis, groupReach);
        for (const EdgeIndex edge : lines.searched)
            enlistLaid(edge, std::nullopt, 0, true);
        for (const EdgeIndex edge : lines.stretched)
            enlistLaid(edge, std::nullopt, 0, false);
        for (const EdgeIndex edge : lines.pressed)
            enlistLaid(edge, std::nullopt, 1, false);
        const auto& places = solve(moveOthers);
        std::map<EdgeIndex, Path> paths;
        for (std::size_t i = 0; i < segments_.size(); ++i) {
            const Segment& segment = segments_[i];
            if (places[i] != positionOf(segment))
                slide(paths.try_emplace(segment.connection->edge, *segment.path).first->second, segment.index, 1 - axis,
                      places[i]);
        }
        for (auto& [edge, path] : paths) {
            obstacleMap_.lay(obstacleMap_.line(edge).connection, std::move(path));
            moved.push_back(edge);
        }
    }
    sortUnique(moved);
    return moved;
}

void Spreader::begin(int axis, std::optional<Coord> reach) {
    axis_ = axis;
    reach_ = reach;
    segments_.clear();
    neighbours_.clear();
    separation_.clear();
}

void Spreader::enlist(const Connection& connection, const Path& path, int index, int remove, bool insists,
                      const RouteConstraints& constraints) {
    if (headingOf(path, index).axis == axis_ && !constraints.holds(path, index) &&
        variables_.try_emplace(keyOf(connection.edge, index), static_cast<int>(segments_.size())).second)
        segments_.push_back({&connection, &path, index, remove, insists});
}

void Spreader::enlistLaid(EdgeIndex edge, std::optional<int> only, int remove, bool insists) {
    const RoutedLine& line = obstacleMap_.line(edge);
    const SceneEdge& shown = obstacleMap_.scene().edges[edge];
    if (!line.laid || shown.route.forced)
        return;
    const RouteConstraints constraints = constraintsOf(shown, line.connection);
    for (int k = 0; k < segmentCount(line.path); ++k)
        if (only.value_or(k) == k)
            enlist(line.connection, line.path, k, remove, insists, constraints);
}

const std::vector<Separation::Value>& Spreader::solve(bool moveOthers) {
    for (int variable = 0; variable < std::ssize(segments_); ++variable) {
        const std::size_t first = neighbours_.size();
        survey(variable);
        const Segment segment = segments_[variable];
        // The index reports in no fixed order, and the numbering of the variables must not depend on it.
        std::sort(neighbours_.begin() + static_cast<std::ptrdiff_t>(first), neighbours_.end(),
                  [](const auto& a, const auto& b) { return keyOf(a.edge, a.index) < keyOf(b.edge, b.index); });
        for (std::size_t i = first; moveOthers && segment.remove < deepestRemove && i < neighbours_.size(); ++i) {
            const Neighbour& near = neighbours_[i];
            if (std::abs(near.position - positionOf(segment)) <= (segment.insists ? near.gap.ideal : crowdedGap))
                enlistLaid(near.edge, near.index, segment.remove + 1, segment.insists);
        }
    }
    for (const Neighbour& near : neighbours_) {
        const bool lower = near.position < positionOf(segments_[near.variable]);
        const auto other = variables_.find(keyOf(near.edge, near.index));
        if (other != variables_.end())
            separation_.keepApart(lower ? other->second : near.variable, lower ? near.variable : other->second,
                                  near.gap);
        else if (lower)
            separation_.keepAbove(near.variable, near.position, near.gap);
        else
            separation_.keepBelow(near.variable, near.position, near.gap);
    }
    for (const Segment& segment : segments_)
        variables_.erase(keyOf(segment.connection->edge, segment.index));
    return separation_.solve();
}

/// Where the segment could lie if nothing were in its way.
Span Spreader::ownRange(const Segment& segment) const {
    const Path& path = *segment.path;
    const int k = segment.index;
    const int across = 1 - axis_;
    const Span here{positionOf(segment), positionOf(segment)};
    if (isEnd(path, k)) {
        Span range = everywhere;
        for (const int end : {0, 1}) {
            const Terminal& terminal = segment.connection->ends[end];
            // A line that has a round node's middle keeps it.
            const bool centred =
                terminal.isPointed() && !segment.connection->isLoop() && terminal.box[across].middle() == here.lo;
            if (k == (end == 0 ? 0 : segmentCount(path) - 1))
                range = range & (centred ? here : terminal.ports(across) | here);
        }
        return range;
    }
    const bool step = headingOf(path, k - 1) == headingOf(path, k + 1);
    return step ? Span::between(path[k - 1][across], path[k + 2][across]) : here.grown(loopSize + lineGap_);
}

Coord Spreader::bestPlace(const Segment& segment, Span channel) const {
    const Path& path = *segment.path;
    const auto& ends = segment.connection->ends;
    const int k = segment.index;
    const int across = 1 - axis_;
    if (segmentCount(path) == 1) {
        for (const Terminal& end : ends)
            if (end.isPointed())
                return end.box[across].middle();
        return (ends[0].box[across] & ends[1].box[across]).middle();
    }
    if (k == 0)
        return ends[0].bestPorts(across).clamp(path[2][across]);
    if (k == segmentCount(path) - 1)
        return ends[1].bestPorts(across).clamp(path[k - 1][across]);
    const Heading before = headingOf(path, k - 1);
    // A turn back hugs what it goes round.
    return before == headingOf(path, k + 1) ? channel.middle() : channel.end(-before.sign);
}

Coord Spreader::gapBetween(const Segment& segment, const Obstacle& track) const {
    const auto& edges = obstacleMap_.scene().edges;
    const bool ports = isEnd(*segment.path, segment.index) && isEnd(obstacleMap_.line(track.owner).path, track.part);
    Coord gap = ports ? 2 * lineGap_ : lineGap_;
    for (const EdgeIndex edge : {segment.connection->edge, track.owner})
        for (const SceneLabel& label : edges[edge].labels)
            gap = std::max(gap, lineGap_ + toCoord(axis_ == 0 ? std::min(label.size.h, 44.0) : 14));
    return gap;
}

/// An upright straight line with others on both sides can have its label only between them.
void Spreader::makeRoomForLabel(int variable, std::size_t firstNeighbour) {
    const Segment& segment = segments_[variable];
    const auto& labels = obstacleMap_.scene().edges[segment.connection->edge].labels;
    const auto near = std::span(neighbours_).subspan(firstNeighbour);
    const auto isBefore = [&](const Neighbour& other) { return other.position < positionOf(segment); };
    if (axis_ == 0 || labels.empty() || std::none_of(near.begin(), near.end(), isBefore))
        return;
    for (Neighbour& other : near)
        if (!isBefore(other))
            other.gap.ideal = std::max<Separation::Value>(other.gap.ideal, lineGap_ + toCoord(labels.front().size.w));
}

/// Adds the variable, with all that bounds it.
void Spreader::survey(int variable) {
    const Segment& segment = segments_[variable];
    const Connection& connection = *segment.connection;
    const Path& path = *segment.path;
    const int k = segment.index;
    const int across = 1 - axis_;
    const Coord position = positionOf(segment);
    const bool first = k == 0;
    const bool last = k == segmentCount(path) - 1;

    // A corner keeps its clearance along the segment too; an end stops at its border.
    const auto extent = [&](Coord clearance) {
        const int sign = headingOf(path, k).sign;
        return Span::between(path[k][axis_] - sign * (first ? -1 : clearance - 1),
                             path[k + 1][axis_] + sign * (last ? -1 : clearance - 1));
    };
    const Span pastNodes = extent(usualClearance.node);
    const Span pastLines = extent(usualClearance.line);
    const Span own = ownRange(segment);
    const Span here{position, position};
    // A straight line watches all of its range, and drags no other segment along.
    const bool roams = first && last && segment.remove == 0;
    Span range = reach_ && !roams ? own & here.grown(*reach_) : own;
    Span watched = range.grown(reach_.value_or(0) + std::max(wallGap_, 2 * lineGap_));
    if (segment.remove == 0)
        watched = watched | own;

    const std::size_t firstNeighbour = neighbours_.size();
    Span walls = everywhere;
    const auto addWalls = [&](const Box& box) {
        for (const Coord border : {box[across].lo, box[across].hi}) {
            if (border <= position)
                walls.lo = std::max(walls.lo, border);
            if (border >= position)
                walls.hi = std::min(walls.hi, border);
        }
    };
    for (const NodeIndex container : connection.interiors)
        if (const Box frame = obstacleMap_.interior(container).frame(); frame[axis_].meets(pastNodes))
            addWalls(frame);
    obstacleMap_.forEachNear(connection, Box::oriented(axis_, pastNodes, watched), [&](const Obstacle& item) {
        if (item.isObstacle()) {
            addWalls(item.box());
        } else if (item.isTrack() && item.axis() == axis_ && item.owner != connection.edge &&
                   item.box()[axis_].meets(pastLines)) {
            const Coord apart = std::abs(item.a[across] - position);
            if (apart == 0)
                range = here;
            else
                neighbours_.push_back({variable, item.owner, item.part, item.a[across],
                                       gapOf(gapBetween(segment, item), apart, usualClearance.line)});
        }
    });
    if (roams)
        makeRoomForLabel(variable, firstNeighbour);
    if (walls.length() == 0)
        range = here;

    separation_.addVariable(position, segment.remove == 0 ? bestPlace(segment, own & walls) : position);
    separation_.keepAbove(variable, range.lo, {});
    separation_.keepBelow(variable, range.hi, {});
    if (range == here)
        return;
    separation_.keepAbove(variable, walls.lo, gapOf(wallGap_, position - walls.lo, usualClearance.node));
    separation_.keepBelow(variable, walls.hi, gapOf(wallGap_, walls.hi - position, usualClearance.node));
    if (first || last) {
        separation_.keepAbove(variable, own.lo, {cornerGap, 0});
        separation_.keepBelow(variable, own.hi, {cornerGap, 0});
    }
    surveyOwnLine(variable);
}

/// Keeps the adjoining segments long enough, and the line clear of itself.
void Spreader::surveyOwnLine(int variable) {
    const Segment& segment = segments_[variable];
    const Path& path = *segment.path;
    const int k = segment.index;
    const int count = segmentCount(path);
    const Span extent = Span::between(path[k][axis_], path[k + 1][axis_]).grown(usualClearance.line);
    // Segments -1 and `count` stand for the borders at the ends.
    for (int other = k % 2 == 0 ? 0 : -1; other <= count; other += 2) {
        const Coord position = path[std::max(other, 0)][1 - axis_];
        const Coord apart = std::abs(position - positionOf(segment));
        const bool border = other < 0 || other == count;
        const Coord length = segment.connection->isLoop() ? loopSize : border ? endLength : stepLength;
        if (std::abs(other - k) == 2)
            neighbours_.push_back(
                {variable, segment.connection->edge, other, position, gapOf(length, apart, usualClearance.segment)});
        else if (apart > 0 && !border && extent.meets(Span::between(path[other][axis_], path[other + 1][axis_])))
            neighbours_.push_back(
                {variable, segment.connection->edge, other, position, gapOf(lineGap_, apart, usualClearance.line)});
    }
}

} // namespace inlay::routing
