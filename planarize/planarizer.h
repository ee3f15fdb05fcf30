#pragma once

#include "planarize/kernel.h"

#include <functional>

namespace inlay::planarize {

/// Makes lines undirected until no cycle of upward lines is left. Lines that come first are spared.
void breakCycles(MixedGraph& graph);

/// Finds topologies with few crossings: chapter 3 of Eiglsperger's "Automatic Layout of UML Class Diagrams".
/// Its calls depend on their arguments alone, and may run side by side.
class Planarizer {
public:
    /// The crossings of one start, with all that does not affect them still open.
    struct Attempt {
        Embedding embedding;
        int cost = 0;
        std::int64_t work = 0;
    };

    /// `checkIn` is called every few milliseconds, and may throw to stop the work.
    explicit Planarizer(
        MixedGraph graph, std::function<void()> checkIn = [] {})
        : graph_(std::move(graph)), kernel_(findKernel(graph_)), checkIn_(std::move(checkIn)) {}

    /// Makes start number `seed` and improves it within the budget of work. A planar graph without upward lines gets
    /// no crossing. Throws Error if the graph is too tangled.
    Attempt attempt(int seed, std::int64_t budget) const;
    /// Each variant chooses the outer face, and the faces for hanging trees and loops, in its own way.
    Planarization finish(const Attempt& attempt, int variant) const;

private:
    MixedGraph graph_;
    Kernel kernel_;
    std::function<void()> checkIn_;
};

} // namespace inlay::planarize
