#include "solvers/flow_network.h"

// LEMON copies graph items that it leaves uninitialised on purpose.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

namespace inlay {
namespace {

using Digraph = lemon::SmartDigraph;

/// Lets LEMON read a value for each node or arc from wherever it is.
template <class Item, class Read>
struct ReadMap {
    using Key = Item;
    using Value = std::int64_t;
    Read read;

    Value operator[](Item item) const { return read(Digraph::id(item)); }
};

template <class Item, class Read>
ReadMap<Item, Read> mapOf(Read read) {
    return {read};
}

} // namespace

std::optional<FlowNetwork::Solution> FlowNetwork::solve() const {
    const int nodeCount = static_cast<int>(supplies.size());
    const int arcCount = static_cast<int>(arcs.size());
    Digraph graph;
    graph.reserveNode(nodeCount);
    graph.reserveArc(arcCount);
    for (int node = 0; node < nodeCount; ++node)
        graph.addNode();
    for (const Arc& arc : arcs)
        graph.addArc(Digraph::nodeFromId(arc.from), Digraph::nodeFromId(arc.to));

    using Simplex = lemon::NetworkSimplex<Digraph, std::int64_t, std::int64_t>;
    Simplex simplex(graph);
    simplex.upperMap(mapOf<Digraph::Arc>([&](int arc) { return arcs[arc].capacity; }))
        .costMap(mapOf<Digraph::Arc>([&](int arc) { return arcs[arc].cost; }))
        .supplyMap(mapOf<Digraph::Node>([&](int node) { return supplies[node]; }));
    if (simplex.run() != Simplex::OPTIMAL)
        return std::nullopt;

    Solution solution{std::vector<std::int64_t>(arcCount), std::vector<std::int64_t>(nodeCount)};
    for (int arc = 0; arc < arcCount; ++arc)
        solution.flows[arc] = simplex.flow(Digraph::arcFromId(arc));
    for (int node = 0; node < nodeCount; ++node)
        solution.potentials[node] = simplex.potential(Digraph::nodeFromId(node));
    return solution;
}

} // namespace inlay
