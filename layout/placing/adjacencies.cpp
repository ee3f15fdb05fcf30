#include "layout/placing/adjacencies.h"

#include "notation/sizing.h"

namespace inlay::placing {

namespace {

Size stacked(Size a, Size b) {
    return {std::max(a.w, b.w), a.h + b.h};
}

/// A connector on a line is drawn toward that line's source.
NodeIndex standing(const Diagram& diagram, End end) {
    return end.node != none ? end.node : diagram.edge(end.edge).source.node;
}

} // namespace

Adjacencies::Adjacencies(const Diagram& diagram, const TextMetrics& metrics) : adjacenciesAt_(diagram.nodeSlots()) {
    std::vector<int> depths(diagram.nodeSlots());
    for (const NodeIndex node : diagram.subtree(none))
        if (const NodeIndex parent = diagram.node(node).parent; parent != none)
            depths[node] = depths[parent] + 1;

    for (const EdgeIndex index : diagram.edges()) {
        Size labels;
        for (const Label& label : diagram.edge(index).labels)
            labels = stacked(labels, labelSize(diagram.edge(index), label, metrics));
        add(diagram, diagram.edge(index), depths, labels);
    }
}

void Adjacencies::add(const Diagram& diagram, const Edge& edge, const std::vector<int>& depths, Size labels) {
    std::array ends{standing(diagram, edge.source), standing(diagram, edge.target)};
    std::array lifted = ends;
    while (diagram.node(lifted[0]).parent != diagram.node(lifted[1]).parent) {
        NodeIndex& deeper = lifted[depths[lifted[0]] > depths[lifted[1]] ? 0 : 1];
        deeper = diagram.node(deeper).parent;
    }
    if (lifted[0] == lifted[1])
        return;

    const auto [entry, isNew] =
        adjacencies_.try_emplace(std::minmax(lifted[0], lifted[1]), Adjacency{lifted[0], lifted[1]});
    Adjacency& adjacency = entry->second;
    if (isNew)
        for (const NodeIndex node : lifted)
            adjacenciesAt_[node].push_back(&adjacency);
    if (isInheritance(edge.kind) && !std::exchange(adjacency.rises, true) && adjacency.from != lifted[0]) {
        std::swap(adjacency.from, adjacency.to);
        for (auto& line : adjacency.lines)
            std::swap(line[0], line[1]);
    }
    if (adjacency.from != lifted[0])
        std::swap(ends[0], ends[1]);
    adjacency.lines.push_back(ends);
    adjacency.labels = stacked(adjacency.labels, labels);
}

} // namespace inlay::placing
