#include "compact/rerouting.h"

#include "compact/label_spots.h"
#include "compact/squeezing.h"
#include <inlay/collections.h>

namespace inlay::compact {
namespace {

/// How far a new way may stray beyond the old one, or beyond its ends if there is none.
constexpr int redrawMargin = 60;
constexpr int ripUpMargin = 400;
/// Each wire halves its lane. Below the first width, all lanes are widened to the second.
constexpr int narrowLane = 64;
constexpr int widenedLane = 1024;
/// About 40 million are done a second.
constexpr std::int64_t mostCompletingWork = 1'500'000'000;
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

/// Keeps the order of the coordinates along each axis, and gives each two that follow each other a new distance.
template <class Distance>
void respace(Drawing& drawing, const Distance& distanceFor) {
    for (const int axis : {0, 1}) {
        std::vector<int> old;
        forEachSpot(drawing, [&](GridPoint& spot) { old.push_back(spot[axis]); });
        sortUnique(old);
        std::vector<int> places{old.front() & 1};
        for (std::size_t k = 1; k < old.size(); ++k)
            places.push_back(places.back() + distanceFor(old[k - 1], old[k]));
        forEachSpot(drawing, [&](GridPoint& spot) {
            spot[axis] = places[std::ranges::lower_bound(old, spot[axis]) - old.begin()];
        });
    }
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
        const bool lacksLabel = wire.onward != none && drawing.wires[wire.onward].points.empty();
        if (wire.points.empty() || wire.hasHome() || lacksLabel || std::ranges::any_of(ports, isJunction) ||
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
    if (wire.onward == none || labels_.contains(line))
        return;
    Wire& onward = drawing_.wires[wire.onward];
    onward.points.clear();
    wire.ports[1] = onward.ports[1];
    labels_[line] = std::exchange(drawing_.boxes[onward.ports[0].box], {});
    labels_[line].home.reset();
}

bool Rerouter::lay(int line, const std::array<GridPoint, 2>& window) {
    checkIn_();
    std::optional<Lanes::Wiring> way = lanes_.find(line, window[0], window[1]);
    if (!way)
        return false;
    std::vector<GridPoint>& points = way->points;
    if (way->joins != none)
        append(points, beyond(drawing_.wires[way->joins].points, points.back()));
    simplify(points);
    drawing_.wires[line].points = std::move(points);
    if (way->narrowest < narrowLane)
        widenLanes();
    return true;
}

void Rerouter::widenLanes() {
    respace(drawing_, [](int low, int high) { return std::max(high - low, widenedLane + ((high - low) & 1)); });
}

/// Upward lines have the least choice, and a block's stands for many. Short ones lose most by a detour, and loops fit
/// in anywhere.
void Rerouter::sortByNeed(std::vector<int>& lines) const {
    std::ranges::stable_sort(lines, {}, [&](int line) {
        const std::array<GridPoint, 2> ends = windowOf(line, 0);
        const std::array<Port, 2> ports = drawing_.portsOf(line);
        return std::tuple(ports[0].box == ports[1].box, !drawing_.wires[line].upward, !drawing_.boxes[ports[0].box].pin,
                          distance(ends[0], ends[1]));
    });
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

/// Puts the labels back, and scales the drawing back with room on both sides of each new coordinate.
bool Rerouter::settle(int firstAxis) {
    for (const auto& [line, label] : std::exchange(labels_, {}))
        if (!drawing_.wires[line].points.empty())
            attachLabel(drawing_, line, label);
    const int room = 2 * std::max(drawing_.wireHalo, std::ranges::max(drawing_.boxes, {}, &NodeBox::halo).halo) + 1;
    respace(drawing_,
            [&](int low, int high) { return (high - low) / Lanes::magnification + ((low | high) & 1) * room; });
    return squeezeAlong({firstAxis, 1 - firstAxis, firstAxis});
}

bool Rerouter::redraw(const std::vector<int>& lines, std::int64_t budget) {
    if (!magnify())
        return false;
    for (const int line : lines) {
        if (work() > budget)
            break;
        std::vector<GridPoint> old = drawing_.routeOf(line);
        const std::array<GridPoint, 2> window = windowOf(line, redrawMargin);
        lift(line);
        if (!lay(line, window))
            drawing_.wires[line].points = std::move(old);
    }
    return settle(1);
}

bool Rerouter::ripUp(std::vector<int> lines, int firstAxis) {
    for (const int line : lines)
        lift(line);
    if (!squeezeAlong({firstAxis, 1 - firstAxis}) || !magnify())
        return false;
    sortByNeed(lines);
    return std::ranges::all_of(lines, [&](int line) { return lay(line, windowOf(line, ripUpMargin)); }) &&
           settle(firstAxis);
}

bool Rerouter::complete(const std::vector<std::optional<NodeBox>>& labels) {
    std::vector<int> missing;
    int nextNet = 0;
    for (int line = 0; line < std::ssize(labels); ++line) {
        nextNet = std::max(nextNet, drawing_.wires[line].net + 1);
        if (std::ranges::any_of(drawing_.portsOf(line),
                                [&](const Port& port) { return drawing_.boxes[port.box].isVoid(); }))
            continue;
        if (drawing_.wires[line].points.empty())
            missing.push_back(line);
        if (const std::optional<NodeBox>& label = labels[line]; label && drawing_.wires[line].onward == none) {
            Wire onward = drawing_.wires[line];
            onward.points.clear();
            onward.home.clear();
            onward.ports[0] = {static_cast<int>(drawing_.boxes.size())};
            labels_[line] = *label;
            drawing_.boxes.emplace_back();
            drawing_.wires[line].onward = static_cast<int>(drawing_.wires.size());
            drawing_.wires.push_back(std::move(onward));
        }
    }
    if (!magnify())
        return false;
    sortByNeed(missing);
    const auto layAnywhere = [&](int line) {
        return lay(line, windowOf(line, ripUpMargin)) || lay(line, windowOf(line, farthestCoordinate));
    };
    for (const int line : missing) {
        if (work() > mostCompletingWork)
            return false;
        if (layAnywhere(line) || !drawing_.wires[line].upward)
            continue;
        for (const int index : {line, drawing_.wires[line].onward}) {
            if (index != none) {
                drawing_.wires[index].upward = false;
                drawing_.wires[index].net = nextNet;
            }
        }
        ++nextNet;
        layAnywhere(line);
    }
    return settle(1);
}

} // namespace inlay::compact
