#pragma once

#include "layout/automatic/compound_graph.h"
#include "layout/automatic/thread_pool.h"

#include <functional>

namespace inlay::automatic {

/// A drawing that competes with others of the same graph.
struct Candidate {
    compact::Drawing drawing;
    /// The shape of its leaf blocks.
    double blockAspect = 0;
    double cost = 0;
};

/// The graph with its leaf blocks in a shape. Nothing else depends on that.
using ShapedGraph = std::function<CompoundGraph(double blockAspect)>;

/// A shape for the leaf blocks, for each seed.
double blockAspectFor(int seed);

/// Whether planarDrafts() can draw it: it has no enclosures, and its lines connect it.
bool isFlatAndConnected(const CompoundGraph& graph);

struct PlanarEffort {
    /// The graph's part of the whole diagram, and this call's part of the progress.
    double share = 1;
    double progress = 0;
    /// Scales the number of drafts.
    double breadth = 1;
};

/// Drafts by topology, shape and metrics from several seeds. If they `followFlow`, the onward arrows go through the
/// upward machinery, and the drawing is then turned their way; else it is only mirrored to suit them. One box
/// stands in for each row, whose lines are laid once it has been split.
std::vector<Candidate> planarDrafts(const ShapedGraph& shaped, bool followFlow, ThreadPool& pool, PlanarEffort effort);

} // namespace inlay::automatic
