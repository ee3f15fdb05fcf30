#pragma once

#include "planarize/planarizer.h"

namespace inlay::test {

/// A connected graph with loops and parallel lines. For two seeds in three, some lines are upward and share trunks.
inline planarize::MixedGraph randomGraph(int seed, int mostVertices) {
    planarize::Random random(seed);
    planarize::MixedGraph graph{2 + random.below(mostVertices - 1)};
    const int upwardShare = seed % 3 * 40;
    const int lines = graph.vertices - 1 + random.below(1 + graph.vertices * (seed % 7 == 0 ? 2 : 1));
    for (int k = 1; k <= lines; ++k) {
        planarize::Line& line = graph.lines.emplace_back();
        line.source = k < graph.vertices ? k : random.below(graph.vertices);
        line.target = random.below(std::min(k, graph.vertices));
        line.upward = random.below(100) < upwardShare;
        line.weight = 1 + random.below(2);
    }
    planarize::breakCycles(graph);
    std::set<std::pair<int, int>> branches;
    for (planarize::Line& line : graph.lines) {
        const int trunk = 2 * line.target + random.below(2);
        if (line.upward && random.below(5) > 0 && branches.emplace(trunk, line.source).second) {
            line.trunk = trunk;
            line.weight = 2;
        }
    }
    return graph;
}

inline planarize::MixedGraph completeGraph(int vertices) {
    planarize::MixedGraph graph{vertices};
    for (int source = 0; source < vertices; ++source)
        for (int target = 0; target < source; ++target)
            graph.lines.push_back({source, target});
    return graph;
}

inline planarize::Planarization planarized(const planarize::MixedGraph& graph, int seed = 0) {
    const planarize::Planarizer planarizer(graph);
    return planarizer.finish(planarizer.attempt(seed, 100'000), seed);
}

} // namespace inlay::test
