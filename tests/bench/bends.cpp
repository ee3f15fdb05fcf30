// How near the improved heuristic comes to the fewest bends: Eiglsperger's 7.5.
// Usage: bench_bends ROUNDS FILE...; each a connected diagram, whose nesting and directions are ignored.

#include "planarize/planarizer.h"
#include "solvers/disjoint_sets.h"
#include "tests/support/fewest_bends.h"
#include <inlay/formats.h>

#include <iostream>

using namespace inlay;

namespace {

constexpr int planarizationsPerFile = 5;
constexpr int mostRelaxations = 20'000;

planarize::MixedGraph graphIn(const std::string& path) {
    const Diagram diagram = formats::readFile(path).diagram;
    planarize::MixedGraph graph{diagram.nodeSlots()};
    DisjointSets parts(graph.vertices);
    int count = graph.vertices;
    for (const EdgeIndex index : diagram.edges()) {
        if (const Edge& edge = diagram.edge(index); edge.source.node != none && edge.target.node != none) {
            graph.lines.push_back({edge.source.node, edge.target.node});
            count -= parts.unite(edge.source.node, edge.target.node) ? 1 : 0;
        }
    }
    if (count != 1 || graph.lines.empty())
        throw std::runtime_error(path + ": the graph is not connected");
    return graph;
}

} // namespace

int main(int argc, char** argv) try {
    if (argc < 3 || std::atoi(argv[1]) < 1)
        throw std::runtime_error("usage: bench_bends ROUNDS FILE...");
    std::map<int, int> byExcess;
    int total = 0;
    int atBound = 0;
    int unproven = 0;
    for (const char* path : std::span(argv + 2, argc - 2)) {
        const planarize::Planarizer planarizer(graphIn(path));
        for (int seed = 0; seed < planarizationsPerFile; ++seed) {
            const planarize::Planarization plan = planarizer.finish(planarizer.attempt(seed, 2'000'000), seed);
            orthogonal::KandinskyNetwork network(plan, {});
            const int found = orthogonal::KandinskyNetwork(network).solve(std::stoi(argv[1])).value().bends();
            const int bound = network.relax().value().bends;
            int steps = mostRelaxations;
            const int fewest = test::fewestBends(network, found, steps);
            ++total;
            atBound += found == bound ? 1 : 0;
            unproven += steps < 0 ? 1 : 0;
            ++byExcess[found - (steps < 0 ? bound : fewest)];
        }
    }
    std::cout << "planarizations\t" << total << "\nat the lower bound\t" << atBound << '\n';
    for (const auto& [excess, count] : byExcess)
        std::cout << excess << " over the optimum\t" << count << '\n';
    std::cout << "optimum unknown, compared with the bound\t" << unproven << '\n';
} catch (const std::exception& error) {
    std::cerr << "bench_bends: " << error.what() << '\n';
    return 1;
}
