#include "compact/rerouting.h"

#include "compact/squeezing.h"
#include <inlay/collections.h>

namespace inlay::compact {
namespace {

/// How far a new way may stray beyond the old one, or beyond its ends if there is none.
constexpr int redrawMargin = 60;
constexpr int ripUpMargin = 400;
/// Keeps magnified coordinates, and the costs of ways, within an int.
constexpr int farthestCoordinate = 500'000;

template <class Change>
void forEachSpot(Drawing& drawing, const Change& change) {
    for (NodeBox& box : drawing.boxes) {
        change(box.low);
        change(box.high);
    }
    for (Wire& wire : drawing.wires)
        std::ranges::for_each(wire.points, change);
}

/// The points of a wire beyond a place on it.
std::vector<GridPoint> beyond(const std::vector<GridPoint>& points, GridPoint place) {
    const auto holds = [&](GridPoint from, GridPoint to) {
        return distance(from, place) + distance(place, to) == distance(from, to);
    };
    return {std::ranges::adjacent_find(points, holds) + 1, points.end()};
}

} // namespace

Rerouter::Rerouter(Drawing& drawing, const Prices& prices, const std::function<void()>& checkIn)
    : drawing_(drawing), checkIn_(checkIn), lanes_(drawing, prices) {
    std::map<int, int> linesInNet;
    std::vector<int> costs(drawing.lineCount());
    for (int line = 0; line < std::ssize(costs); ++line)
        ++linesInNet[drawing.wires[line].net];
    for (int line = 0; line < std::ssize(costs); ++line) {
        const Wire& wire = drawing.wires[line];
        const std::array<Port, 2> ports = drawing.portsOf(line);
        const auto isJunction = [&](const Port& port) { return drawing.boxes[port.box].size == GridPoint{}; };
        if (ports[0].box == ports[1].box || std::ranges::any_of(ports, isJunction) ||
            (linesInNet[wire.net] > 1 && (!wire.upward || wire.onward != none)))
            continue;
        lines_.push_back(line);
        const std::vector<GridPoint> route = drawing.routeOf(line);
        for (std::size_t k = 1; k < route.size(); ++k)
            costs[line] += distance(route[k - 1], route[k]) + prices.bend;
    }
    std::ranges::stable_sort(lines_, std::greater(), [&](int line) { return costs[line]; });
}

std::array<GridPoint, 2> Rerouter::windowOf(int line, int margin) const {
    std::vector<GridPoint> spots = drawing_.routeOf(line);
    for (const Port& port : drawing_.portsOf(line))
        spots.insert(spots.end(), {drawing_.boxes[port.box].low, drawing_.boxes[port.box].high});
    std::array<GridPoint, 2> window{};
    for (const int axis : {0, 1}) {
        const auto [least, most] = std::ranges::minmax(spots, {}, [&](GridPoint spot) { return spot[axis]; });
        window[0][axis] = least[axis] - margin * Lanes::magnification;
        window[1][axis] = most[axis] + margin * Lanes::magnification;
    }
    return window;
}

void Rerouter::lift(int line) {
    Wire& wire = drawing_.wires[line];
    wire.points.clear();
    if (wire.onward == none)
        return;
    drawing_.wires[wire.onward].points.clear();
    labels_[line] = std::exchange(drawing_.boxes[wire.ports[1].box], {});
}

bool Rerouter::lay(int line, const std::array<GridPoint, 2>& window) {
    checkIn_();
    Wire& wire = drawing_.wires[line];
    std::optional<Lanes::Way> way = lanes_.find(line, window[0], window[1]);
    if (!way)
        return false;
    std::vector<GridPoint>& points = way->points;
    if (wire.onward != none) {
        NodeBox label = labels_[line];
        const int segment = lanes_.placeLabel(*way, label);
        if (segment == none)
            return false;
        const int axis = axisOf(points[segment], points[segment + 1]);
        std::array tips{points[segment], points[segment]};
        const bool ascends = points[segment] < points[segment + 1];
        tips[ascends ? 0 : 1][axis] = label.low[axis];
        tips[ascends ? 1 : 0][axis] = label.high[axis];
        std::vector<GridPoint>& onward = drawing_.wires[wire.onward].points = {tips[1]};
        onward.insert(onward.end(), points.begin() + segment + 1, points.end());
        points.resize(segment + 1);
        points.push_back(tips[0]);
        drawing_.boxes[wire.ports[1].box] = label;
    }
    if (way->joins != none)
        append(points, beyond(drawing_.wires[way->joins].points, points.back()));
    simplify(points);
    wire.points = std::move(points);
    return true;
}

bool Rerouter::magnify() {
    bool fits = true;
    forEachSpot(drawing_, [&](GridPoint& spot) {
        for (int& coordinate : spot) {
            fits = fits && std::abs(coordinate) < farthestCoordinate;
            coordinate *= fits ? Lanes::magnification : 1;
        }
    });
    return fits;
}

bool Rerouter::squeezeAlong(std::initializer_list<int> axes) {
    return std::ranges::all_of(axes, [&](int axis) {
        checkIn_();
        return squeeze(drawing_, axis);
    });
}

/// Scales the drawing back, with room on both sides of each new coordinate.
bool Rerouter::settle(int firstAxis) {
    const int room = 2 * std::max(drawing_.wireHalo, std::ranges::max(drawing_.boxes, {}, &NodeBox::halo).halo) + 1;
    for (const int axis : {0, 1}) {
        std::vector<int> old;
        forEachSpot(drawing_, [&](GridPoint& spot) { old.push_back(spot[axis]); });
        sortUnique(old);
        std::vector<int> places(old.size());
        for (std::size_t k = 1; k < old.size(); ++k)
            places[k] =
                places[k - 1] + (old[k] - old[k - 1]) / Lanes::magnification + ((old[k] | old[k - 1]) & 1) * room;
        forEachSpot(drawing_, [&](GridPoint& spot) {
            spot[axis] = places[std::ranges::lower_bound(old, spot[axis]) - old.begin()];
        });
    }
    return squeezeAlong({firstAxis, 1 - firstAxis, firstAxis});
}

bool Rerouter::redraw(const std::vector<int>& lines, std::int64_t budget) {
    if (!magnify())
        return false;
    for (const int line : lines) {
        if (work() > budget)
            break;
        const Wire old = drawing_.wires[line];
        const Wire oldOnward = old.onward == none ? Wire{} : drawing_.wires[old.onward];
        const std::array<GridPoint, 2> window = windowOf(line, redrawMargin);
        lift(line);
        if (lay(line, window))
            continue;
        drawing_.wires[line] = old;
        if (old.onward != none) {
            drawing_.wires[old.onward] = oldOnward;
            drawing_.boxes[old.ports[1].box] = labels_[line];
        }
    }
    return settle(1);
}

bool Rerouter::ripUp(std::vector<int> lines, int firstAxis) {
    for (const int line : lines)
        lift(line);
    if (!squeezeAlong({firstAxis, 1 - firstAxis}) || !magnify())
        return false;
    // Upward lines have the least choice, and short ones lose most by a detour.
    std::ranges::stable_sort(lines, {}, [&](int line) {
        const std::array<GridPoint, 2> ends = windowOf(line, 0);
        return std::pair(!drawing_.wires[line].upward, distance(ends[0], ends[1]));
    });
    return std::ranges::all_of(lines, [&](int line) { return lay(line, windowOf(line, ripUpMargin)); }) &&
           settle(firstAxis);
}

} // namespace inlay::compact
