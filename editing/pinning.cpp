#include "editing/pinning.h"

namespace inlay {

namespace {

/// A node further from a pin than this has nothing to do with it.
constexpr double bystanderReach = 40;
/// A segment between the ends goes with the target only if that is so much nearer.
constexpr double targetHandicap = 3;

NodeIndex nodeAtOrBehind(const Scene& scene, End end) {
    return end.node != none ? end.node : scene.edges[end.edge].source.node;
}

} // namespace

Pin pinNear(Transaction& transaction, EdgeIndex edge, PinKind kind, Point position, bool between) {
    const Scene& scene = transaction.scene();
    const routing::ObstacleMap& obstacleMap = transaction.live().router().obstacleMap();
    const routing::Connection& connection = obstacleMap.line(edge).connection;
    std::pair nearest(2 * maxCoordinate * targetHandicap, nodeAtOrBehind(scene, scene.edges[edge].source));
    const auto consider = [&](NodeIndex node, double handicap) {
        nearest = std::min(nearest, {handicap * distance(position, scene.nodes[node].rect.nearest(position)), node});
    };
    for (const int end : {0, 1})
        if (connection.ends[end].node != none && !connection.ends[end].inner)
            consider(connection.ends[end].node, end == 1 && between ? targetHandicap : 1);
    if (!between) {
        obstacleMap.forEachNear(connection, routing::toBox(Rect::at(position, {}).grown(bystanderReach)),
                                [&](const auto& item) {
                                    if (item.kind == routing::Obstacle::Node && !connection.passes(item.owner))
                                        consider(item.owner, 1);
                                });
    }
    Pin pin = pinAt(kind, snapped(position), nearest.second, scene.nodes[nearest.second].rect);
    pin.between = between;
    return pin;
}

Pin pinForSegment(Transaction& transaction, EdgeIndex edge, const routing::Path& path, int segment) {
    const int across = routing::headingOf(path, segment).across();
    const Point middle = (routing::toPoint(path[segment]) + routing::toPoint(path[segment + 1])) * 0.5;
    return pinNear(transaction, edge, across == 0 ? PinKind::Vertical : PinKind::Horizontal, middle,
                   routing::isMonotone(path, across));
}

void detachPins(Transaction& transaction, const std::set<NodeIndex>& leaving) {
    const Scene& scene = transaction.scene();
    for (const EdgeIndex index : transaction.live().lines().handmade()) {
        if (!transaction.diagram().hasEdge(index))
            continue;
        Edge edge = transaction.diagram().edge(index);
        for (auto& anchor : edge.anchors)
            if (anchor && leaving.contains(anchor->node))
                anchor.reset();
        for (Pin& pin : edge.pins) {
            if (!leaving.contains(pin.node) || !scene.edges[index].visible || !scene.nodes[pin.node].visible)
                continue;
            const NodeIndex source = nodeAtOrBehind(scene, scene.edges[index].source);
            pin = pinAt(pin.kind, pinPosition(pin, scene.nodes[pin.node].rect), source, scene.nodes[source].rect);
        }
        std::erase_if(edge.pins, [&](const Pin& pin) { return leaving.contains(pin.node); });
        if (edge != transaction.diagram().edge(index))
            transaction.changeLine(index) = std::move(edge);
    }
}

} // namespace inlay
