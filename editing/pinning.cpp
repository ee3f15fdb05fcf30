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

Pin pinNear(Workbench& bench, EdgeIndex edge, PinKind kind, Point position, bool between) {
    const Scene& scene = bench.scene();
    const routing::Site& site = bench.live().router().site();
    const routing::Way& way = site.line(edge).way;
    std::pair nearest(2 * maxCoordinate * targetHandicap, nodeAtOrBehind(scene, scene.edges[edge].source));
    const auto consider = [&](NodeIndex node, double handicap) {
        nearest = std::min(nearest, {handicap * distance(position, scene.nodes[node].rect.nearest(position)), node});
    };
    for (const int end : {0, 1})
        if (way.ends[end].node != none && !way.ends[end].inner)
            consider(way.ends[end].node, end == 1 && between ? targetHandicap : 1);
    if (!between) {
        site.forEachNear(way, routing::toBox(Rect::at(position, {}).grown(bystanderReach)), [&](const auto& item) {
            if (item.kind == routing::Item::Node && !way.passes(item.owner))
                consider(item.owner, 1);
        });
    }
    Pin pin = pinAt(kind, snapped(position), nearest.second, scene.nodes[nearest.second].rect);
    pin.between = between;
    return pin;
}

Pin pinForSegment(Workbench& bench, EdgeIndex edge, const routing::Path& path, int segment) {
    const int across = routing::headingOf(path, segment).across();
    const Point middle = (routing::toPoint(path[segment]) + routing::toPoint(path[segment + 1])) * 0.5;
    return pinNear(bench, edge, across == 0 ? PinKind::Vertical : PinKind::Horizontal, middle,
                   routing::isMonotone(path, across));
}

void detachPins(Workbench& bench, const std::set<NodeIndex>& leaving) {
    const Scene& scene = bench.scene();
    for (const EdgeIndex index : bench.live().lines().handmade()) {
        if (!bench.diagram().hasEdge(index))
            continue;
        Edge edge = bench.diagram().edge(index);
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
        if (edge != bench.diagram().edge(index))
            bench.changeLine(index) = std::move(edge);
    }
}

} // namespace inlay
