#pragma once

#include <inlay/diagram.h>
#include <inlay/scene.h>

namespace inlay::test {

/// Shows every node at its stored place, and every stored route.
inline Scene storedScene(const Diagram& diagram) {
    Scene scene{std::vector<SceneNode>(diagram.nodeSlots()), std::vector<SceneEdge>(diagram.edgeSlots())};
    for (const NodeIndex index : diagram.nodes()) {
        const Node& node = diagram.node(index);
        scene.nodes[index] = {true, node.kind, node.parent,
                              Rect::at(diagram.storedCorner(index), node.placed.value_or(Rect{}).size())};
    }
    for (const EdgeIndex index : diagram.edges()) {
        const Edge& edge = diagram.edge(index);
        const NodeIndex frame = diagram.frameOf(index);
        scene.edges[index] = {true, edge.kind, edge.source, edge.target};
        scene.edges[index].route = moved(edge.route, frame == none ? Point{} : diagram.storedCorner(frame));
    }
    return scene;
}

/// The first part in which they differ; empty if they are the same.
inline std::string firstDifference(const Diagram& a, const Diagram& b) {
    if (a.sheet != b.sheet || a.mode != b.mode)
        return "the sheet";
    if (a.nodes() != b.nodes() || a.edges() != b.edges())
        return "the slots";
    for (const NodeIndex index : a.nodes())
        if (a.node(index) != b.node(index))
            return "node " + a.node(index).id;
    for (const EdgeIndex index : a.edges())
        if (a.edge(index) != b.edge(index))
            return "line " + a.edge(index).id;
    return {};
}

} // namespace inlay::test
