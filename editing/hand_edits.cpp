// Edits by which the user shapes a line.

#include "core/validation.h"
#include "editing/operations.h"
#include "editing/pinning.h"
#include <inlay/error.h>

namespace inlay {

namespace {

using routing::Coord;
using routing::Path;
using routing::unit;

constexpr Coord shortestSegment = 10 * unit;
constexpr Coord widestDetour = 40 * unit;
/// A bend point this near a pin is that pin's.
constexpr double pinReach = 6;

/// The line as drawn now; routes that earlier edits of the step left open are settled first.
EdgeIndex shownLine(Transaction& transaction, const std::string& id) {
    const EdgeIndex edge = transaction.lineWithId(id);
    transaction.settle();
    if (!transaction.scene().edges[edge].visible)
        throw Error("line '" + id + "' is not shown in this view");
    return edge;
}

void requireIndex(int index, std::size_t count, const std::string& id, const std::string& what) {
    if (index < 0 || static_cast<std::size_t>(index) >= count)
        throw Error("line '" + id + "' has no " + what + " " + std::to_string(index) + "; it has " +
                    std::to_string(count) + ", counted from 0");
}

void requireShare(double at) {
    if (!(at >= 0 && at <= 1))
        throw Error("'at' must be from 0 to 1");
}

/// Empty unless the line is drawn on its path.
Path drawnPath(Transaction& transaction, EdgeIndex edge) {
    const bool rectilinear = transaction.scene().edges[edge].style == LineStyle::Rectilinear;
    return rectilinear ? transaction.live().router().obstacleMap().line(edge).path : Path{};
}

/// The segment of a path that a segment of its drawing lies on. A file may have had points in straight runs.
int segmentAt(const Path& path, const Polyline& points, int segment) {
    const routing::Spot middle = routing::toSpot((points[segment] + points[segment + 1]) * 0.5);
    const auto away = [&](int k) {
        return routing::Box::between(path[k], path[k + 1])
            .distance({{{{middle[0], middle[0]}, {middle[1], middle[1]}}}});
    };
    int nearest = std::min(segment, routing::segmentCount(path) - 1);
    for (int k = 0; k < routing::segmentCount(path); ++k)
        if (away(k) < away(nearest))
            nearest = k;
    return nearest;
}

/// Puts new pins among a line's own. `placeOf` orders a shown pin before (< 0) or after (> 0) them, or drops it (0).
template <class PlaceOf>
void insertPins(Transaction& transaction, EdgeIndex edge, const std::vector<Pin>& added, PlaceOf placeOf) {
    const std::vector<ScenePin>& shown = transaction.scene().edges[edge].pins;
    std::vector<Pin>& pins = transaction.changeLine(edge).pins;
    std::vector<int> places(pins.size(), 1);
    for (const ScenePin& pin : shown)
        places[pin.index] = placeOf(pin);
    std::vector<Pin> merged;
    for (const bool later : {false, true}) {
        for (std::size_t i = 0; i < pins.size(); ++i)
            if (later ? places[i] > 0 : places[i] < 0)
                merged.push_back(pins[i]);
        if (!later)
            merged.insert(merged.end(), added.begin(), added.end());
    }
    pins = std::move(merged);
}

/// The new pins replace those on one segment of the old path, and those that have yielded.
void pinSegments(Transaction& transaction, EdgeIndex edge, const Path& old, int segment,
                 const std::vector<Pin>& added) {
    int k = 0;
    insertPins(transaction, edge, added, [&](const ScenePin& pin) {
        const routing::RouteConstraints one{.waypoints = {{pin.kind, routing::toSpot(pin.position)}}};
        int holder = k;
        while (holder < routing::segmentCount(old) && !one.holds(old, holder))
            ++holder;
        if (holder == routing::segmentCount(old))
            return 0;
        k = holder;
        return holder - segment;
    });
}

/// A segment's place or, if it was dragged onto nodes, the nearest place beside them.
Coord besideObstacles(Transaction& transaction, EdgeIndex edge, const Path& path, int segment) {
    const routing::ObstacleMap& obstacleMap = transaction.live().router().obstacleMap();
    const routing::Connection& connection = obstacleMap.line(edge).connection;
    const int axis = routing::headingOf(path, segment).axis;
    const routing::Span along = routing::Span::between(path[segment][axis], path[segment + 1][axis]);
    const Coord wanted = path[segment][1 - axis];
    routing::Span taken{wanted, wanted};
    for (routing::Span known{1, 0}; known != taken;) {
        known = taken;
        obstacleMap.forEachNear(connection, routing::Box::oriented(axis, along, known.grown(unit)),
                                [&](const routing::Obstacle& item) {
                                    if (item.kind == routing::Obstacle::Node && !connection.passes(item.owner) &&
                                        !connection.endsOn(item.owner))
                                        taken = taken | item.box()[1 - axis].grown(shortestSegment);
                                });
    }
    return wanted < taken.middle() ? taken.lo : taken.hi;
}

void dragSegment(Transaction& transaction, EdgeIndex edge, const Path& old, int segment, Point by) {
    const int across = routing::headingOf(old, segment).across();
    const int last = routing::segmentCount(old) - 1;
    Path path = old;
    path[segment][across] = path[segment + 1][across] = old[segment][across] + routing::toCoord(by[across]);
    path[segment][across] = path[segment + 1][across] = besideObstacles(transaction, edge, path, segment);

    bool keepsShape = true;
    for (const int k : {segment - 1, segment + 1})
        if (k >= 0 && k <= last)
            keepsShape =
                keepsShape && path[k] != path[k + 1] && routing::headingOf(path, k) == routing::headingOf(old, k);
    for (const int end : {0, 1}) {
        if (segment != (end == 0 ? 0 : last))
            continue;
        const routing::Terminal& terminal = transaction.live().router().obstacleMap().line(edge).connection.ends[end];
        const bool onSide = terminal.box[across].contains(path[segment][across]);
        keepsShape = keepsShape && onSide;
        if (auto& anchor = transaction.changeLine(edge).anchors[end]; anchor && onSide)
            anchor->at.reset();
        else
            anchor.reset();
    }
    const Point middle = (routing::toPoint(path[segment]) + routing::toPoint(path[segment + 1])) * 0.5;
    const Pin pin =
        keepsShape ? pinForSegment(transaction, edge, path, segment)
                   : pinNear(transaction, edge, across == 0 ? PinKind::Vertical : PinKind::Horizontal, middle, false);
    pinSegments(transaction, edge, old, segment, {pin});
    if (keepsShape)
        transaction.live().propose(edge, std::move(path));
}

void addDetour(Transaction& transaction, EdgeIndex edge, const Path& old, int segment, const edit::Split& split) {
    const routing::Heading heading = routing::headingOf(old, segment);
    const int axis = heading.axis;
    const int across = heading.across();
    const routing::Span room =
        routing::Span::between(old[segment][axis], old[segment + 1][axis]).grown(-shortestSegment);
    if (room.length() < shortestSegment) {
        dragSegment(transaction, edge, old, segment, split.by);
        return;
    }
    const Coord half = std::min(widestDetour, room.length()) / 2;
    const Point start = routing::toPoint(old[segment]);
    const Point grabbed = start + (routing::toPoint(old[segment + 1]) - start) * split.at + split.by;
    const Coord middle = room.grown(-half).clamp(routing::toCoord(grabbed[axis]));
    const Coord depth = std::max(shortestSegment, std::abs(routing::toCoord(split.by[across])));

    Path corners(4, old[segment]);
    corners[0][axis] = corners[1][axis] = middle - heading.sign * half;
    corners[2][axis] = corners[3][axis] = middle + heading.sign * half;
    corners[1][across] = corners[2][across] = old[segment][across] + (split.by[across] < 0 ? -depth : depth);
    Path path = old;
    path.insert(path.begin() + segment + 1, corners.begin(), corners.end());
    std::vector<Pin> pins;
    for (int k = segment + 1; k <= segment + 3; ++k)
        pins.push_back(pinForSegment(transaction, edge, path, k));
    pinSegments(transaction, edge, old, segment, pins);
    transaction.live().propose(edge, std::move(path));
}

/// A pin at the grabbed point goes along.
void dragPoint(Transaction& transaction, EdgeIndex edge, Point grabbed, Point by) {
    const Polyline& line = transaction.scene().edges[edge].route.points;
    const double position = positionAlong(line, grabbed);
    insertPins(
        transaction, edge, {pinNear(transaction, edge, PinKind::Bend, grabbed + by, false)}, [&](const ScenePin& pin) {
            const double along = positionAlong(line, pin.position);
            const bool holds = pin.kind == PinKind::Bend && distance(pin.position, pointAlong(line, along)) < pinReach;
            if (!holds || std::abs(along - position) < pinReach)
                return 0;
            return along < position ? -1 : 1;
        });
}

Side sideLeftBy(routing::Heading heading) {
    if (heading.axis == 0)
        return heading.sign > 0 ? Side::Right : Side::Left;
    return heading.sign > 0 ? Side::Bottom : Side::Top;
}

} // namespace

void perform(Transaction& transaction, const edit::Bend& bend) {
    const EdgeIndex edge = shownLine(transaction, bend.edge);
    const Polyline& points = transaction.scene().edges[edge].route.points;
    requireIndex(bend.segment, points.size() - 1, bend.edge, "segment");
    requireCoordinate(points[bend.segment] + bend.by, "line '" + bend.edge + "'");
    transaction.beginEdit();
    if (const Path path = drawnPath(transaction, edge); !path.empty())
        dragSegment(transaction, edge, path, segmentAt(path, points, bend.segment), bend.by);
    else if (points.size() == 2)
        dragPoint(transaction, edge, (points[0] + points[1]) * 0.5, bend.by);
    else
        dragPoint(transaction, edge, points[std::min<std::size_t>(bend.segment + 1, points.size() - 2)], bend.by);
}

void perform(Transaction& transaction, const edit::Split& split) {
    const EdgeIndex edge = shownLine(transaction, split.edge);
    const Polyline& points = transaction.scene().edges[edge].route.points;
    requireIndex(split.segment, points.size() - 1, split.edge, "segment");
    requireShare(split.at);
    const Point from = points[split.segment];
    requireCoordinate(from + split.by, "line '" + split.edge + "'");
    transaction.beginEdit();
    if (const Path path = drawnPath(transaction, edge); !path.empty())
        addDetour(transaction, edge, path, segmentAt(path, points, split.segment), split);
    else
        dragPoint(transaction, edge, from + (points[split.segment + 1] - from) * split.at, split.by);
}

void perform(Transaction& transaction, const edit::AnchorEnd& anchor) {
    const EdgeIndex edge = shownLine(transaction, anchor.edge);
    requireIndex(anchor.end, 2, anchor.edge, "end");
    requireShare(anchor.at);
    const SceneEdge& shown = transaction.scene().edges[edge];
    const NodeIndex node = (anchor.end == 0 ? shown.source : shown.target).node;
    if (node == none)
        throw Error("that end of line '" + anchor.edge + "' is on a line, which has no sides");
    transaction.beginEdit();
    transaction.changeLine(edge).anchors[anchor.end] = Anchor{node, anchor.side, anchor.at};
}

void perform(Transaction& transaction, const edit::Alternative& alternative) {
    const EdgeIndex edge = shownLine(transaction, alternative.edge);
    Path path = transaction.live().router().nextAlternative(edge);
    if (path.empty())
        return;
    transaction.beginEdit();
    Edge& line = transaction.changeLine(edge);
    line.pins.clear();
    for (int k = 1; k + 1 < routing::segmentCount(path); ++k)
        line.pins.push_back(pinForSegment(transaction, edge, path, k));
    for (const int end : {0, 1}) {
        const routing::Terminal& terminal = transaction.live().router().obstacleMap().line(edge).connection.ends[end];
        const routing::Heading leaving = routing::headingFrom(path, end);
        line.anchors[end].reset();
        if (terminal.node != none)
            line.anchors[end] = Anchor{terminal.node, sideLeftBy(terminal.inner ? leaving.reversed() : leaving)};
    }
    transaction.live().propose(edge, std::move(path));
}

void perform(Transaction& transaction, const edit::MoveLabel& move) {
    const EdgeIndex edge = shownLine(transaction, move.edge);
    const SceneEdge& shown = transaction.scene().edges[edge];
    if (!shown.members.empty())
        throw Error("line '" + move.edge + "' stands for several in this view, and its count cannot be moved");
    requireIndex(move.index, shown.labels.size(), move.edge, "label");
    const Point corner = shown.route.labels[move.index].corner() + move.by;
    requireCoordinate(corner, "a label of line '" + move.edge + "'");
    transaction.beginEdit();
    transaction.changeLine(edge).labels[move.index].dragged =
        snapped(corner - labelOrigin(shown.route.points, shown.labels[move.index].at));
}

void perform(Transaction& transaction, const edit::Release& release) {
    const EdgeIndex index = transaction.lineWithId(release.edge);
    const Edge& before = transaction.diagram().edge(index);
    Edge edge = before;
    if (release.pin) {
        requireIndex(*release.pin, edge.pins.size(), release.edge, "pin");
        edge.pins.erase(edge.pins.begin() + *release.pin);
    }
    if (release.end) {
        requireIndex(*release.end, 2, release.edge, "end");
        edge.anchors[*release.end].reset();
    }
    if (!release.pin && !release.end) {
        edge.pins.clear();
        edge.anchors = {};
        for (Label& label : edge.labels)
            label.dragged.reset();
    }
    if (edge == before)
        return;
    transaction.beginEdit();
    Edge& line = transaction.changeLine(index);
    line.pins = std::move(edge.pins);
    line.anchors = edge.anchors;
    line.labels = std::move(edge.labels);
    forgetRoutes(line);
    transaction.live().propose(index, {});
}

void perform(Transaction& transaction, const edit::RouteAll& /*all*/) {
    transaction.beginEdit();
    for (const EdgeIndex edge : transaction.diagram().edges())
        transaction.live().propose(edge, {});
}

} // namespace inlay
