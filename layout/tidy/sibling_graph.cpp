#include "layout/tidy/sibling_graph.h"

#include "routing/constraints.h"
#include "solvers/disjoint_sets.h"

namespace inlay::tidy {

namespace {

using routing::Path;

/// The path from where it leaves a box, reversed.
Path leavingReversed(Path path, const routing::Box& box) {
    while (path.size() > 2 && box.contains(path[1]))
        path.erase(path.begin());
    const routing::Heading heading = routing::headingOf(path, 0);
    if (box.grown(-1).contains(path[0]))
        path[0][heading.axis] = box[heading.axis].end(heading.sign);
    std::reverse(path.begin(), path.end());
    return path;
}

} // namespace

int siblingHolding(const Scene& scene, const std::vector<NodeIndex>& siblings, NodeIndex node) {
    for (; node != none; node = scene.nodes[node].parent)
        if (const auto found = std::lower_bound(siblings.begin(), siblings.end(), node);
            found != siblings.end() && *found == node)
            return static_cast<int>(found - siblings.begin());
    return none;
}

std::vector<SiblingGraph> siblingGraphsOf(const routing::ObstacleMap& obstacleMap,
                                          const std::vector<NodeIndex>& siblings) {
    const Scene& scene = obstacleMap.scene();
    std::vector<EdgeIndex> edges;
    for (const NodeIndex node : siblings)
        edges.insert(edges.end(), obstacleMap.linesAt(node).begin(), obstacleMap.linesAt(node).end());
    sortUnique(edges);

    std::vector<SiblingGraph::Line> lines;
    DisjointSets sets(static_cast<int>(siblings.size()));
    for (const EdgeIndex index : edges) {
        const SceneEdge& edge = scene.edges[index];
        const routing::RoutedLine& laid = obstacleMap.line(index);
        SiblingGraph::Line line{index, siblingHolding(scene, siblings, edge.source.node),
                                siblingHolding(scene, siblings, edge.target.node)};
        if (line.source == none || line.target == none || laid.path.empty() || edge.route.forced ||
            (line.source == line.target && !laid.connection.isLoop()))
            continue;
        line.firm = edge.trunk || routing::isHandmade(edge) || isBar(scene.nodes[edge.source.node].kind) ||
                    isBar(scene.nodes[edge.target.node].kind);
        line.path = laid.path;
        for (const int member : {line.source, line.target})
            line.path = leavingReversed(std::move(line.path), routing::toBox(scene.nodes[siblings[member]].rect));
        // Nothing of it lies between containers that touch.
        if (line.path.front() == line.path.back())
            continue;
        sets.unite(line.source, line.target);
        lines.push_back(std::move(line));
    }

    std::vector<SiblingGraph> sketches;
    std::map<int, std::size_t> sketchOf;
    std::vector<int> numbers;
    for (int member = 0; member < std::ssize(siblings); ++member) {
        const std::size_t place = sketchOf.try_emplace(sets.find(member), sketches.size()).first->second;
        sketches.resize(std::max(sketches.size(), place + 1));
        numbers.push_back(static_cast<int>(sketches[place].members.size()));
        sketches[place].members.push_back(siblings[member]);
    }
    for (SiblingGraph::Line& line : lines) {
        auto& own = sketches[sketchOf[sets.find(line.source)]].lines;
        line.source = numbers[line.source];
        line.target = numbers[line.target];
        const auto first = std::find_if(own.begin(), own.end(), [&](const SiblingGraph::Line& other) {
            return shareTrunk(scene.edges[other.edge], scene.edges[line.edge]);
        });
        if (scene.edges[line.edge].trunk)
            line.trunk = static_cast<int>(first - own.begin());
        own.push_back(std::move(line));
    }
    return sketches;
}

} // namespace inlay::tidy
