#include "routing/way.h"

namespace inlay::routing {

namespace {

bool holds(const Scene& scene, NodeIndex outer, NodeIndex inner) {
    while (inner != outer && inner != none)
        inner = scene.nodes[inner].parent;
    return inner == outer;
}

/// A yard and those around it, outermost first.
std::vector<NodeIndex> chainTo(const Scene& scene, NodeIndex yard) {
    std::vector<NodeIndex> chain{yard};
    while (chain.back() != none)
        chain.push_back(scene.nodes[chain.back()].parent);
    std::reverse(chain.begin(), chain.end());
    return chain;
}

/// The middle of a line's longest segment: a third of it if that is level or upright, else a point.
Box landingOn(const Polyline& host) {
    std::size_t longest = 1;
    for (std::size_t i = 2; i < host.size(); ++i)
        if (distance(host[i - 1], host[i]) > distance(host[longest - 1], host[longest]))
            longest = i;
    const Point a = host[longest - 1];
    const Point b = host[longest];
    const double from = a.x == b.x || a.y == b.y ? 1.0 / 3 : 0.5;
    return Box::between(toSpot(a + (b - a) * from), toSpot(b + (a - b) * from));
}

} // namespace

Span Terminal::ports(int axis) const {
    const Coord length = box[axis].length();
    return box[axis].inset(outline == Outline::Rectangle ? std::min(6 * unit, length / 4) : length / 5);
}

Span Terminal::bestPorts(int axis) const {
    return box[axis].inset(outline == Outline::Rectangle ? 60 * unit : farAway);
}

Way wayOf(const Scene& scene, EdgeIndex edge) {
    Way way{.edge = edge};
    const std::array ends{scene.edges[edge].source, scene.edges[edge].target};
    std::array<NodeIndex, 2> yards{};
    std::array<NodeIndex, 2> standing{};
    for (const int i : {0, 1}) {
        if (ends[i].node != none) {
            const SceneNode& node = scene.nodes[ends[i].node];
            way.ends[i] = {toBox(node.rect), ends[i].node, false,
                           node.open ? Outline::Rectangle : outlineOf(node.kind)};
            yards[i] = node.parent;
            standing[i] = ends[i].node;
        } else {
            way.ends[i].box = landingOn(scene.edges[ends[i].edge].route.points);
            const Way host = wayOf(scene, ends[i].edge);
            yards[i] = standing[i] = host.yards[legAt(scene, host, toRect(way.ends[i].box).centre())];
        }
    }
    for (const int i : {0, 1}) {
        const NodeIndex node = ends[i].node;
        if (node == none)
            continue;
        if (ends[0] != ends[1] && holds(scene, node, standing[1 - i])) {
            way.ends[i].inner = true;
            yards[i] = node;
        } else if (sitsOnBorder(scene.nodes[node].kind) && !holds(scene, yards[i], standing[1 - i])) {
            yards[i] = scene.nodes[yards[i]].parent;
        }
    }

    if (yards[0] == yards[1]) {
        way.yards = {yards[0]};
        return way;
    }
    const auto from = chainTo(scene, yards[0]);
    const auto to = chainTo(scene, yards[1]);
    const auto [fromFork, toFork] = std::mismatch(from.begin(), from.end(), to.begin(), to.end());
    way.yards.assign(from.rbegin(), std::make_reverse_iterator(fromFork));
    way.summit = way.legs();
    way.yards.insert(way.yards.end(), toFork - 1, to.end());
    return way;
}

int legAt(const Scene& scene, const Way& way, Point point) {
    for (int leg = 0; leg < way.summit; ++leg)
        if (scene.nodes[way.yards[leg]].rect.contains(point))
            return leg;
    for (int leg = way.legs() - 1; leg > way.summit; --leg)
        if (scene.nodes[way.yards[leg]].rect.contains(point))
            return leg;
    return way.summit;
}

} // namespace inlay::routing
