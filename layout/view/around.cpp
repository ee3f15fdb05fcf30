#include "layout/view/around.h"

namespace inlay {

namespace {

/// The nodes that the shown lines of a node, and of all in it, lead out to.
std::vector<NodeIndex> neighboursOf(const Diagram& diagram, NodeIndex node, bool withContent) {
    const auto isShown = [&](auto kind) {
        const std::optional<Aspect> aspect = aspectOf(kind);
        return !aspect || diagram.sheet.view.shows(*aspect);
    };
    std::vector<NodeIndex> found;
    const auto reach = [&](NodeIndex other) {
        if (isShown(diagram.node(other).kind) && !(withContent && diagram.holds(node, other)))
            found.push_back(other);
    };
    for (const NodeIndex inner : withContent ? diagram.subtree(node) : std::vector{node}) {
        for (const EdgeIndex index : diagram.edgesAt({inner})) {
            const Edge& edge = diagram.edge(index);
            if (!isShown(edge.kind))
                continue;
            for (const End end : {edge.source, edge.target}) {
                if (end.node != none) {
                    reach(end.node);
                } else {
                    reach(diagram.edge(end.edge).source.node);
                    reach(diagram.edge(end.edge).target.node);
                }
            }
        }
    }
    return found;
}

} // namespace

View viewAround(const Diagram& diagram, const std::vector<NodeIndex>& nodes, int steps) {
    std::set<NodeIndex> near(nodes.begin(), nodes.end());
    std::vector<NodeIndex> reached = nodes;
    for (int step = 0; step < steps && !reached.empty(); ++step)
        for (const NodeIndex node : std::exchange(reached, {}))
            for (const NodeIndex other : neighboursOf(diagram, node, step == 0))
                if (near.insert(other).second)
                    reached.push_back(other);

    std::set<NodeIndex> open;
    for (NodeIndex node : near)
        while ((node = diagram.node(node).parent) != none)
            open.insert(node);

    View view{.hidden = diagram.sheet.view.hidden};
    for (const NodeIndex node : diagram.nodes()) {
        const NodeIndex parent = diagram.node(node).parent;
        const bool isContainer = !diagram.children(node).empty();
        if (open.contains(node))
            continue;
        if (isContainer)
            view.folded.insert(node);
        if (!near.contains(node) && (parent == none ? !isContainer : open.contains(parent)))
            view.omitted.insert(node);
    }
    return view;
}

} // namespace inlay
