#include "compact/drawing.h"

#include <inlay/collections.h>

namespace inlay::compact {
namespace {

struct Interval {
    GridPoint low;
    GridPoint high;
    int net = 0;

    int axis() const { return axisOf(low, high); }
};

std::vector<Interval> spansOf(const Drawing& drawing) {
    std::vector<Interval> spans;
    for (const Wire& wire : drawing.wires)
        for (std::size_t k = 1; k < wire.points.size(); ++k)
            spans.push_back(
                {std::min(wire.points[k - 1], wire.points[k]), std::max(wire.points[k - 1], wire.points[k]), wire.net});
    return spans;
}

/// The free distance along the axis on which it is larger; negative if they overlap.
int distanceBetween(GridPoint low, GridPoint high, GridPoint otherLow, GridPoint otherHigh) {
    return std::max({low[0] - otherHigh[0], otherLow[0] - high[0], low[1] - otherHigh[1], otherLow[1] - high[1]});
}

bool crosses(const Interval& level, const Interval& upright) {
    return level.low[0] < upright.low[0] && upright.low[0] < level.high[0] && upright.low[1] < level.low[1] &&
           level.low[1] < upright.high[1];
}

bool leavesSquarely(const Drawing& drawing, const Wire& wire, int end) {
    const NodeBox& box = drawing.boxes[wire.ports[end].box];
    const auto [port, next] = wire.lastSegment(end);
    const int axis = axisOf(port, next);
    return port[axis] == box.corner((next[axis] > port[axis]) != wire.ports[end].inner ? 1 : 0)[axis] &&
           box.low[1 - axis] <= port[1 - axis] && port[1 - axis] <= box.high[1 - axis];
}

bool holds(const NodeBox& box, GridPoint spot) {
    return distanceBetween(spot, spot, box.low, box.high) < 0;
}

bool isWithin(const Drawing& drawing, int inner, int outer) {
    while (inner != none && inner != outer)
        inner = drawing.boxes[inner].parent;
    return inner == outer;
}

/// A line crosses the border of an enclosure once if just one of its ends is inside, and otherwise not at all.
std::string checkBorders(const Drawing& drawing, int line) {
    const std::array<Port, 2> ports = drawing.portsOf(line);
    const std::vector<GridPoint> route = drawing.routeOf(line);
    for (int index = 0; index < std::ssize(drawing.boxes); ++index) {
        const NodeBox& box = drawing.boxes[index];
        if (!box.enclosure)
            continue;
        const auto inside = std::ranges::count_if(
            ports, [&](const Port& port) { return std::ranges::count(drawing.enclosuresAround(port), index) > 0; });
        int passes = 0;
        for (std::size_t k = 1; k < route.size(); ++k) {
            const auto [low, high] = std::minmax(route[k - 1], route[k]);
            const int axis = axisOf(low, high);
            for (const int end : {0, 1}) {
                GridPoint from = box.low;
                GridPoint to = box.high;
                from[axis] = to[axis] = box.corner(end)[axis];
                const Interval side{from, to};
                passes += (axis == 0 ? crosses({low, high}, side) : crosses(side, {low, high})) ? 1 : 0;
            }
        }
        if (passes != inside % 2)
            return "a line crosses a border that it should not";
    }
    return {};
}

std::string checkBox(const Drawing& drawing, int index) {
    const NodeBox& box = drawing.boxes[index];
    if (box.high[0] - box.low[0] < box.size[0] || box.high[1] - box.low[1] < box.size[1])
        return "a box is too small";
    if (box.parent != none && !box.straddles &&
        !(holds(drawing.boxes[box.parent], box.low) && holds(drawing.boxes[box.parent], box.high)))
        return "a box sticks out of its parent";
    const auto areTiles = [&](int other) {
        return std::ranges::any_of(drawing.rows, [&](const BoxRow& row) {
            return row.tiles && std::ranges::count(row.boxes, index) + std::ranges::count(row.boxes, other) == 2;
        });
    };
    for (int k = 0; k < index; ++k) {
        const NodeBox& other = drawing.boxes[k];
        // Labels do not know their parents.
        const bool isNested = isWithin(drawing, index, k) || isWithin(drawing, k, index) ||
                              (other.enclosure && holds(other, box.low) && holds(other, box.high));
        if (!isNested && !areTiles(k) && !(box.enclosure && other.enclosure && box.parent != other.parent) &&
            distanceBetween(box.low, box.high, other.low, other.high) < box.halo + other.halo)
            return "two boxes are too near";
    }
    return {};
}

std::string checkWire(const Drawing& drawing, const Wire& wire) {
    const std::vector<GridPoint>& points = wire.points;
    if (points.size() < 2 || !leavesSquarely(drawing, wire, 0) || !leavesSquarely(drawing, wire, 1))
        return "a wire misses its box";
    for (std::size_t k = 1; k < points.size(); ++k) {
        const auto [low, high] = std::minmax(points[k - 1], points[k]);
        if ((low[0] == high[0]) == (low[1] == high[1]))
            return "a segment is slanted or empty";
        if (wire.upward && points[k][1] > points[k - 1][1])
            return "an upward wire descends";
        for (int index = 0; index < std::ssize(drawing.boxes); ++index) {
            const NodeBox& box = drawing.boxes[index];
            const bool own =
                (k == 1 && index == wire.ports[0].box) || (k + 1 == points.size() && index == wire.ports[1].box);
            if (!own && !box.enclosure && distanceBetween(low, high, box.low, box.high) < box.halo + drawing.wireHalo)
                return "a wire is too near a box";
        }
    }
    return {};
}

} // namespace

int Drawing::lineCount() const {
    return static_cast<int>(std::ranges::count(wires, none, &Wire::onward));
}

std::array<Port, 2> Drawing::portsOf(int line) const {
    const Wire& wire = wires[line];
    return {wire.ports[0], (wire.onward == none ? wire : wires[wire.onward]).ports[1]};
}

std::vector<GridPoint> Drawing::routeOf(int line) const {
    std::vector<GridPoint> route = wires[line].points;
    if (wires[line].onward != none)
        append(route, wires[wires[line].onward].points);
    simplify(route);
    return route;
}

std::vector<int> Drawing::enclosuresAround(const Port& port) const {
    const NodeBox& box = boxes[port.box];
    int outer = port.inner ? port.box : box.parent;
    if (box.straddles && port.side == box.straddles)
        outer = boxes[outer].parent;
    std::vector<int> found;
    for (; outer != none; outer = boxes[outer].parent)
        found.push_back(outer);
    return found;
}

std::optional<std::array<int, 2>> liftedToSiblings(const std::vector<NodeBox>& boxes, std::array<int, 2> held) {
    std::array<std::vector<int>, 2> paths;
    for (const int end : {0, 1})
        for (int box = held[end]; box != none; box = boxes[box].parent)
            paths[end].push_back(box);
    const auto [a, b] = std::mismatch(paths[0].rbegin(), paths[0].rend(), paths[1].rbegin(), paths[1].rend());
    return a == paths[0].rend() || b == paths[1].rend() ? std::nullopt : std::optional(std::array{*a, *b});
}

void reflect(Drawing& drawing, int axis) {
    for (NodeBox& box : drawing.boxes) {
        box.high[axis] = -std::exchange(box.low[axis], -box.high[axis]);
        if (box.pin)
            (*box.pin)[axis] = box.size[axis] - (*box.pin)[axis];
    }
    for (Wire& wire : drawing.wires)
        for (GridPoint& point : wire.points)
            point[axis] = -point[axis];
}

void transpose(Drawing& drawing) {
    const auto swapAxes = [](auto&... spots) { (std::swap(spots[0], spots[1]), ...); };
    for (NodeBox& box : drawing.boxes) {
        swapAxes(box.size, box.low, box.high, box.padding);
        if (box.pin)
            swapAxes(*box.pin);
    }
    for (Wire& wire : drawing.wires) {
        std::ranges::for_each(wire.points, swapAxes);
        for (Port& port : wire.ports) {
            swapAxes(port.reach, port.room);
            if (port.side)
                port.side->axis = 1 - port.side->axis;
        }
    }
}

Measures measure(const Drawing& drawing) {
    Measures figures{drawing.boxes.front().low, drawing.boxes.front().high};
    const auto include = [&](GridPoint spot) {
        for (const int axis : {0, 1}) {
            figures.low[axis] = std::min(figures.low[axis], spot[axis]);
            figures.high[axis] = std::max(figures.high[axis], spot[axis]);
        }
    };
    for (const NodeBox& box : drawing.boxes) {
        if (box.isVoid())
            continue;
        include(box.low);
        include(box.high);
        if (!box.enclosure && !box.elastic && !box.spansRow)
            figures.growth += distance(box.low, box.high) - box.size[0] - box.size[1];
    }
    std::vector<std::pair<GridPoint, bool>> bends;
    for (const Wire& wire : drawing.wires) {
        for (std::size_t k = 1; k < wire.points.size(); ++k) {
            const GridPoint point = wire.points[k];
            include(point);
            figures.length += distance(wire.points[k - 1], point);
            if (k + 1 < wire.points.size())
                bends.emplace_back(point, wire.upward);
        }
    }
    std::ranges::sort(bends);
    bends.erase(std::unique(bends.begin(), bends.end()), bends.end());
    figures.bends = static_cast<int>(bends.size());
    figures.upwardBends = static_cast<int>(std::ranges::count(bends, true, &std::pair<GridPoint, bool>::second));
    return figures;
}

int countCrossings(const Drawing& drawing) {
    std::vector<Interval> level;
    std::vector<Interval> upright;
    for (const Interval& span : spansOf(drawing))
        (span.axis() == 0 ? level : upright).push_back(span);
    const auto leftEnd = [](const Interval& span) { return span.low[0]; };
    std::ranges::sort(upright, {}, leftEnd);
    std::vector<GridPoint> crossings;
    for (const Interval& span : level)
        for (auto other = std::ranges::upper_bound(upright, span.low[0], {}, leftEnd);
             other != upright.end() && other->low[0] < span.high[0]; ++other)
            if (other->net != span.net && crosses(span, *other))
                crossings.push_back({other->low[0], span.low[1]});
    std::ranges::sort(crossings);
    return static_cast<int>(std::unique(crossings.begin(), crossings.end()) - crossings.begin());
}

std::vector<GridPoint> beyond(const std::vector<GridPoint>& points, GridPoint place) {
    const auto passes = [&](GridPoint from, GridPoint to) {
        return distance(from, place) + distance(place, to) == distance(from, to);
    };
    return {std::ranges::adjacent_find(points, passes) + 1, points.end()};
}

void simplify(std::vector<GridPoint>& points) {
    std::size_t kept = 0;
    for (const GridPoint point : points) {
        if (kept > 0 && points[kept - 1] == point)
            continue;
        if (kept > 1 && axisOf(points[kept - 2], points[kept - 1]) == axisOf(points[kept - 1], point))
            --kept;
        points[kept++] = point;
    }
    points.resize(kept);
}

std::string findViolation(const Drawing& drawing) {
    for (int box = 0; box < std::ssize(drawing.boxes); ++box)
        if (std::string violation = checkBox(drawing, box); !violation.empty())
            return violation;
    for (const Wire& wire : drawing.wires)
        if (std::string violation = checkWire(drawing, wire); !violation.empty())
            return violation;
    for (int line = 0; line < drawing.lineCount(); ++line)
        if (std::string violation = checkBorders(drawing, line); !violation.empty())
            return violation;
    // Two wires may end close to one corner of a box, or in one junction.
    const auto endTogether = [&](const Interval& a, const Interval& b) {
        return std::ranges::any_of(drawing.boxes, [&](const NodeBox& box) {
            return (box.pin || a.axis() != b.axis()) && distanceBetween(a.low, a.high, box.low, box.high) == 0 &&
                   distanceBetween(b.low, b.high, box.low, box.high) == 0;
        });
    };
    const std::vector<Interval> spans = spansOf(drawing);
    for (std::size_t i = 0; i < spans.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k) {
            const Interval& a = spans[i];
            const Interval& b = spans[k];
            if (a.net != b.net && distanceBetween(a.low, a.high, b.low, b.high) < 2 * drawing.wireHalo &&
                !crosses(a, b) && !crosses(b, a) && !endTogether(a, b))
                return "two wires are too near";
        }
    }
    return {};
}

} // namespace inlay::compact
