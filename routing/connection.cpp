#include "routing/connection.h"

namespace inlay::routing {

namespace {

bool holds(const Scene& scene, NodeIndex outer, NodeIndex inner) {
    while (inner != outer && inner != none)
        inner = scene.nodes[inner].parent;
    return inner == outer;
}

/// A interior and those around it, outermost first.
std::vector<NodeIndex> chainTo(const Scene& scene, NodeIndex interior) {
    std::vector<NodeIndex> chain{interior};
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
    return box[axis].inset(!isPointed() ? std::min(6 * unit, length / 4) : length / 5);
}

Span Terminal::bestPorts(int axis) const {
    return box[axis].inset(!isPointed() ? 60 * unit : farAway);
}

Connection connectionOf(const Scene& scene, EdgeIndex edge) {
    Connection connection{.edge = edge};
    const std::array ends{scene.edges[edge].source, scene.edges[edge].target};
    std::array<NodeIndex, 2> interiors{};
    std::array<NodeIndex, 2> standing{};
    for (const int i : {0, 1}) {
        if (ends[i].node != none) {
            const SceneNode& node = scene.nodes[ends[i].node];
            const NodeShape shape = node.open ? NodeShape::Card : node.shownShape();
            connection.ends[i] = {toBox(node.rect), ends[i].node, false, kind_table::rowOf(shape).outline, shape};
            interiors[i] = node.parent;
            standing[i] = ends[i].node;
        } else {
            connection.ends[i].box = landingOn(scene.edges[ends[i].edge].route.points);
            const Connection host = connectionOf(scene, ends[i].edge);
            interiors[i] = standing[i] = host.interiors[legAt(scene, host, toRect(connection.ends[i].box).centre())];
        }
    }
    for (const int i : {0, 1}) {
        const NodeIndex node = ends[i].node;
        if (node == none)
            continue;
        if (ends[0] != ends[1] && holds(scene, node, standing[1 - i])) {
            connection.ends[i].inner = true;
            interiors[i] = node;
        } else if (sitsOnBorder(scene.nodes[node].kind) && !holds(scene, interiors[i], standing[1 - i])) {
            interiors[i] = scene.nodes[interiors[i]].parent;
        }
    }

    if (interiors[0] == interiors[1]) {
        connection.interiors = {interiors[0]};
        return connection;
    }
    const auto from = chainTo(scene, interiors[0]);
    const auto to = chainTo(scene, interiors[1]);
    const auto [fromFork, toFork] = std::mismatch(from.begin(), from.end(), to.begin(), to.end());
    connection.interiors.assign(from.rbegin(), std::make_reverse_iterator(fromFork));
    connection.summit = connection.legs();
    connection.interiors.insert(connection.interiors.end(), toFork - 1, to.end());
    return connection;
}

int legAt(const Scene& scene, const Connection& connection, Point point) {
    for (int leg = 0; leg < connection.summit; ++leg)
        if (scene.nodes[connection.interiors[leg]].rect.contains(point))
            return leg;
    for (int leg = connection.legs() - 1; leg > connection.summit; --leg)
        if (scene.nodes[connection.interiors[leg]].rect.contains(point))
            return leg;
    return connection.summit;
}

} // namespace inlay::routing
