#include "tests/quality/generated.h"

#include "planarize/random.h"

namespace inlay::test {

namespace {

using planarize::Random;

/// Containers nest at random, and the leaves follow each other through them. Returns the first leaf.
NodeIndex addNodes(Diagram& diagram, Random& random, int leaves, NodeKind leaf, int containers, NodeKind container) {
    const auto add = [&](NodeKind kind, NodeIndex parent) {
        const std::string id = std::string(1 + random.below(9), 'n') + std::to_string(diagram.nodeSlots());
        diagram.add(Node{id, id, kind, parent});
    };
    for (int k = 0; k < containers; ++k)
        add(container, k > 0 && random.below(3) == 0 ? random.below(k) : none);
    for (int k = 0; k < leaves; ++k)
        add(leaf, k * (containers + 1) / leaves - 1);
    return containers;
}

Edge& addLine(Diagram& diagram, NodeIndex source, NodeIndex target, EdgeKind kind) {
    return diagram.edge(diagram.add(Edge{std::to_string(diagram.edgeSlots()), {source}, {target}, kind}));
}

/// Mostly a near one.
NodeIndex earlierThan(NodeIndex node, NodeIndex first, Random& random) {
    return node - 1 - random.below(random.below(5) == 0 ? node - first : std::min(node - first, 4));
}

} // namespace

Diagram generatedClasses(int seed, int classes, int packages) {
    using enum EdgeKind;
    Random random(seed);
    Diagram diagram;
    const NodeIndex first = addNodes(diagram, random, classes, NodeKind::Class, packages, NodeKind::Package);
    for (NodeIndex node = first + 1; node < diagram.nodeSlots(); ++node) {
        diagram.node(node).attributes.assign(random.below(4), {'-', "value: int"});
        for (const EdgeKind kind : {random.below(2) == 0 ? Generalization : Association, Composition, Dependency})
            if (kind == Generalization || kind == Association || random.below(4) == 0)
                addLine(diagram, node, earlierThan(node, first, random), kind);
    }
    return diagram;
}

Diagram generatedStates(int seed, int states, int composites) {
    Random random(seed);
    Diagram diagram;
    const NodeIndex first = addNodes(diagram, random, states, NodeKind::State, composites, NodeKind::State);
    diagram.node(first).kind = NodeKind::Initial;
    addLine(diagram, first, first + 1, EdgeKind::Transition);
    for (NodeIndex node = first + 2; node < diagram.nodeSlots(); ++node) {
        addLine(diagram, earlierThan(node, first + 1, random), node, EdgeKind::Transition).labels = {{"onward"}};
        if (random.below(2) == 0)
            addLine(diagram, node, earlierThan(node, first + 1, random), EdgeKind::Transition).labels = {{"back"}};
    }
    return diagram;
}

Diagram shaken(Diagram diagram, int seed) {
    Random random(seed);
    for (const NodeIndex index : diagram.nodes())
        if (std::optional<Rect>& placed = diagram.node(index).placed; placed && diagram.children(index).empty())
            placed = placed->moved({random.below(17) - 8.0, random.below(17) - 8.0});
    for (const EdgeIndex index : diagram.edges())
        diagram.edge(index).route = {};
    return diagram;
}

} // namespace inlay::test
