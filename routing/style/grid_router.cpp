#include "routing/style/grid_router.h"

#include "routing/style/grid.h"

#include <numbers>
#include <queue>
#include <unordered_map>

namespace inlay::routing {

namespace {

constexpr int directionCount = 8;
constexpr double shortestRun = 8;

int directionOf(Heading heading) {
    return 2 * heading.axis + (heading.sign > 0 ? 0 : 4);
}

/// A way on to or off the grid: from a port straight out to an open cell.
struct Gate {
    Point port;
    float cost = 0;
};

/// By state: a cell, and the direction in which the line passes it.
std::unordered_map<int, Gate> gatesOf(const StyleCandidate& candidate, const Grid& grid, int end) {
    const Terminal& terminal = candidate.connection().ends[end];
    std::unordered_map<int, Gate> gates;
    for (const Heading side : allHeadings) {
        const Coord near =
            terminal.border(side) + side.sign * toCoord(std::max(StyleCandidate::stub, grid.pitch() / 2 + 5));
        const Span apron = Span::between(near, near + side.sign * (toCoord(grid.pitch()) - 1));
        grid.forEachIn(toRect(Box::oriented(side.axis, apron, terminal.ports(side.across()))), [&](int cell) {
            const Point at = grid.centreOf(cell);
            Point port = at;
            port[side.axis] = static_cast<double>(terminal.border(side)) / unit;
            const Coord along = toCoord(at[side.across()]);
            const double offCentre =
                static_cast<double>(terminal.bestPorts(side.across()).distance({along, along})) / unit;
            if (const double price = grid.isOpen(cell) ? candidate.priceOf(port, at) : StyleCandidate::impossible;
                price < Grid::shut)
                gates[cell * directionCount + directionOf(end == 0 ? side : side.reversed())] = {
                    port, static_cast<float>(price + offCentre + candidate.priceOfPort(port))};
        });
    }
    return gates;
}

Polyline search(const StyleCandidate& candidate, double limit) {
    const Grid grid(candidate);
    const auto starts = gatesOf(candidate, grid, 0);
    const auto goals = gatesOf(candidate, grid, 1);
    const Rect target = toRect(candidate.connection().ends[1].box);
    const int arrived = grid.cells() * directionCount;
    std::vector<float> costs(arrived + 1, Grid::shut);
    std::vector<int> parents(arrived + 1, none);
    std::priority_queue<std::tuple<float, float, int>> queue;
    const auto reach = [&](int state, int parent, float cost) {
        if (cost >= costs[state])
            return;
        const Point at = state == arrived ? target.centre() : grid.centreOf(state / directionCount);
        const Point rest = target.nearest(at) - at;
        const auto [less, more] = std::minmax({std::abs(rest.x), std::abs(rest.y)});
        const auto estimate = static_cast<float>(cost + more + (std::numbers::sqrt2 - 1) * less);
        if (estimate >= limit)
            return;
        costs[state] = cost;
        parents[state] = parent;
        queue.emplace(-estimate, cost, state);
    };
    for (const auto& [state, gate] : starts)
        reach(state, none, gate.cost);

    const auto bend = static_cast<float>(candidate.bendCost());
    while (!queue.empty() && std::get<2>(queue.top()) != arrived) {
        const auto [estimate, cost, state] = queue.top();
        queue.pop();
        if (cost > costs[state])
            continue;
        const int cell = state / directionCount;
        for (int turn = -2; turn <= 2; ++turn) {
            const int heading = (state + directionCount + turn) % directionCount;
            const float turned = cost + (turn == 0       ? 0
                                         : turn % 2 == 0 ? bend
                                                         : static_cast<float>(StyleCandidate::gentleBend) * bend);
            if (const auto goal = goals.find(cell * directionCount + heading); goal != goals.end())
                reach(arrived, state, turned + goal->second.cost);
            if (const int next = grid.neighbour(cell, heading);
                grid.isOpen(next) && grid.legOf(next) >= grid.legOf(cell))
                reach(next * directionCount + heading, state, turned + grid.stepCost(cell, heading));
        }
    }
    if (parents[arrived] == none)
        return {};

    Polyline line;
    for (int heading = 0; heading < directionCount && line.empty(); ++heading)
        if (const auto goal = goals.find(parents[arrived] / directionCount * directionCount + heading);
            goal != goals.end())
            line.push_back(snapped(goal->second.port));
    int state = arrived;
    while (parents[state] != none) {
        state = parents[state];
        line.push_back(snapped(grid.centreOf(state / directionCount)));
    }
    line.push_back(snapped(starts.at(state).port));
    std::reverse(line.begin(), line.end());
    return simplified(line);
}

/// The line with its first segment slid to the best place on its side, along the second segment.
Polyline withPortCentred(Polyline line, const Terminal& terminal) {
    const int across = line[0].x == line[1].x ? 0 : 1;
    const Point onward = line[2] - line[1];
    const double shift =
        static_cast<double>(terminal.bestPorts(across).clamp(toCoord(line[0][across]))) / unit - line[0][across];
    const Point corner = snapped(line[1] + onward * (shift / onward[across]));
    Point port = line[0];
    port[across] = corner[across];
    if (dot(line[2] - corner, direction({}, onward)) >= shortestRun &&
        dot(corner - port, direction(line[0], line[1])) >= StyleCandidate::stub) {
        line[0] = port;
        line[1] = corner;
    }
    return line;
}

} // namespace

Polyline gridLine(const StyleCandidate& candidate, double limit) {
    Polyline line = search(candidate, limit);
    for (int end = 0; end < 2 && line.size() > 2; ++end) {
        Polyline centred = line;
        if (end == 1)
            std::reverse(centred.begin(), centred.end());
        centred = withPortCentred(std::move(centred), candidate.connection().ends[end]);
        if (end == 1)
            std::reverse(centred.begin(), centred.end());
        if (candidate.priceOf(centred) < candidate.priceOf(line) + StyleCandidate::stub)
            line = std::move(centred);
    }
    return !line.empty() && candidate.priceOf(line) < limit ? line : Polyline{};
}

} // namespace inlay::routing
