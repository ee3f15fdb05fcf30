#pragma once

#include "planarize/embedding.h"
#include "planarize/random.h"

namespace inlay::planarize {

/// The part of a graph that decides its crossings: without loops and hanging trees, and with each chain of
/// undirected lines as one line.
struct Kernel {
    /// A line of a chain, and the vertex that it leads to.
    struct Link {
        int line = 0;
        Vertex to = 0;
    };

    /// Numbered afresh. It has no lines if the input is a tree.
    MixedGraph graph;
    /// The input's vertex for each of these.
    std::vector<Vertex> vertices;
    /// For each of these lines, the input's, from source to target.
    std::vector<std::vector<Link>> chains;
    /// The hanging trees, each vertex after the one it hangs on.
    std::vector<Link> hanging;
    /// For each of the input's lines.
    std::vector<EmbeddedEdge> wires;

    EmbeddedEdge wireOf(int line) const {
        const EmbeddedEdge wire = wires[chains[line].front().line];
        return {wire.id, graph.lines[line].weight, wire.upward};
    }
};

Kernel findKernel(const MixedGraph& input);

/// Turns a refreshed embedding of the kernel into a planarization of the input. `outerRank` picks the outer face among
/// those that may be it, 0 being the longest.
Planarization complete(Embedding embedding, const MixedGraph& input, const Kernel& kernel, int outerRank,
                       Random& random);

} // namespace inlay::planarize
