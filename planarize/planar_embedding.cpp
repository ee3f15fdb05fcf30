#include "planarize/planar_embedding.h"

// The lazy lists that the test uses otherwise are walked and freed by recursion.
#define BOOST_GRAPH_PREFER_STD_LIB
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>

namespace inlay::planarize {

std::optional<std::vector<std::vector<Dart>>> findPlanarEmbedding(const MixedGraph& graph, Random& random) {
    using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                        boost::property<boost::edge_index_t, int>>;
    // Parallel lines go in as one edge, so that they come out side by side.
    std::map<std::pair<Vertex, Vertex>, std::size_t> bundleOf;
    std::vector<std::vector<int>> bundles;
    Graph simple(graph.vertices);
    for (const int i : random.order(graph.lines.size())) {
        const Line& line = graph.lines[i];
        const auto [entry, isNew] = bundleOf.emplace(std::minmax(line.source, line.target), bundles.size());
        if (isNew) {
            boost::add_edge(line.source, line.target, static_cast<int>(bundles.size()), simple);
            bundles.emplace_back();
        }
        bundles[entry->second].push_back(i);
    }
    std::vector<std::vector<Graph::edge_descriptor>> embedding(graph.vertices);
    if (!boost::boyer_myrvold_planarity_test(boost::boyer_myrvold_params::graph = simple,
                                             boost::boyer_myrvold_params::embedding = embedding.data()))
        return std::nullopt;

    std::vector<std::vector<Dart>> rotations(graph.vertices);
    for (Vertex vertex = 0; vertex < graph.vertices; ++vertex) {
        for (const Graph::edge_descriptor& edge : embedding[vertex]) {
            std::vector<int>& bundle = bundles[boost::get(boost::edge_index, simple, edge)];
            for (const int i : bundle)
                rotations[vertex].push_back(2 * i + (graph.lines[i].source == vertex ? 0 : 1));
            std::ranges::reverse(bundle);
        }
    }
    return rotations;
}

} // namespace inlay::planarize
