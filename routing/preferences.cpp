#include "routing/preferences.h"

namespace inlay::routing {

namespace {

/// The length of side that one line's end needs to look at ease.
constexpr Coord portPitch = 20 * unit;
constexpr Cost sharedSideCost = 6 * unit;
constexpr Cost crowdedSideCost = 25 * unit;
constexpr Coord loopApron = 45 * unit;
constexpr double labelMargin = 24;

void charge(PortConstraint& constraint, Heading leaving, Cost cost) {
    if (constraint.allows(leaving))
        constraint.sideCost[leaving.index()] += cost;
}

/// A round node or a diamond has one good port a side; a rectangle as many as fit.
void avoidBusySides(const ObstacleMap& obstacleMap, const Connection& connection, const Terminal& terminal,
                    const Costs& costs, PortConstraint& constraint) {
    const auto& edges = obstacleMap.scene().edges;
    std::array<int, 4> taken{};
    for (const EdgeIndex other : obstacleMap.linesAt(terminal.node)) {
        const RoutedLine& line = obstacleMap.line(other);
        if (other == connection.edge || line.path.empty() || shareTrunk(edges[other], edges[connection.edge]))
            continue;
        for (const int end : {0, 1})
            if (line.connection.ends[end].node == terminal.node && !line.connection.ends[end].inner)
                ++taken[headingFrom(line.path, end).index()];
    }
    for (const Heading side : allHeadings) {
        const int count = taken[side.index()];
        const int excess = std::max(0, count - terminal.ports(side.across()).length() / portPitch);
        if (terminal.isPointed())
            charge(constraint, side, count * (2 * costs.bend + crowdedSideCost));
        else
            charge(constraint, side, std::min(count, 2) * sharedSideCost + std::min(excess, 3) * crowdedSideCost);
    }
}

/// A line keeps off the short sides, and off the side of the lines that go the other way.
void crossTheBar(const ObstacleMap& obstacleMap, const Connection& connection, int end, const Costs& costs,
                 PortConstraint& constraint) {
    const Terminal& bar = connection.ends[end];
    std::array<bool, 4> opposed{};
    for (const EdgeIndex other : obstacleMap.linesAt(bar.node))
        if (const RoutedLine& line = obstacleMap.line(other);
            other != connection.edge && !line.path.empty() && line.connection.ends[1 - end].node == bar.node)
            opposed[headingFrom(line.path, 1 - end).index()] = true;
    for (const Heading side : allHeadings) {
        if (bar.box[side.axis].length() > 2 * bar.box[side.across()].length())
            charge(constraint, side, 4 * costs.bend + costs.crossing);
        else if (opposed[side.index()])
            charge(constraint, side, 4 * costs.bend);
    }
}

/// A loop and its label want a side to themselves.
void findSideForLoop(const ObstacleMap& obstacleMap, const Connection& connection, PortConstraint& constraint) {
    const Terminal& node = connection.ends[0];
    for (const Heading side : allHeadings) {
        const Coord border = node.border(side);
        const Box apron = Box::oriented(side.axis, Span::between(border + side.sign, border + side.sign * loopApron),
                                        node.box[side.across()]);
        Cost penalty = side == Heading::outOf(Side::Top) ? 0 : side == Heading::outOf(Side::Right) ? unit : 2 * unit;
        obstacleMap.forEachNear(connection, apron, [&](const Obstacle& item) {
            if (item.isObstacle() || (item.isTrack() && item.owner != connection.edge))
                penalty += 10 * unit;
        });
        if (!obstacleMap.interior(connection.interiors[0]).frame().contains(apron))
            penalty += 25 * unit;
        charge(constraint, side, penalty);
    }
}

/// A line between a container and its child had better be long enough for its label.
void leaveRoomForLabel(const Connection& connection, int inner, Size label, const Costs& costs,
                       PortConstraint& constraint) {
    for (const Heading leaving : allHeadings) {
        const Coord run =
            std::abs(connection.ends[1 - inner].border(leaving.reversed()) - connection.ends[inner].border(leaving));
        if (run < toCoord(label[leaving.axis] + labelMargin))
            charge(constraint, leaving, 3 * costs.bend);
    }
}

} // namespace

RouteConstraints preferencesOf(const ObstacleMap& obstacleMap, const Connection& connection, const Costs& costs) {
    const SceneEdge& edge = obstacleMap.scene().edges[connection.edge];
    RouteConstraints constraints = constraintsOf(edge, connection);
    if (isInheritance(edge.kind) && connection.ends[1].box[1].hi < connection.ends[0].box[1].lo) {
        constraints.ends[0].prefer(Heading::outOf(Side::Top), 2 * costs.bend);
        constraints.ends[1].prefer(Heading::outOf(Side::Bottom), 3 * costs.bend);
    }
    if (connection.isLoop()) {
        findSideForLoop(obstacleMap, connection, constraints.ends[0]);
        return constraints;
    }
    for (const int end : {0, 1}) {
        const Terminal& terminal = connection.ends[end];
        if (terminal.node == none)
            continue;
        if (!terminal.inner)
            avoidBusySides(obstacleMap, connection, terminal, costs, constraints.ends[end]);
        else if (!edge.labels.empty())
            leaveRoomForLabel(connection, end, edge.labels.front().size, costs, constraints.ends[end]);
        if (isBar(obstacleMap.scene().nodes[terminal.node].kind))
            crossTheBar(obstacleMap, connection, end, costs, constraints.ends[end]);
    }
    return constraints;
}

} // namespace inlay::routing
