#pragma once

#include "layout/automatic/flat_graph.h"
#include "layout/automatic/thread_pool.h"

namespace inlay::automatic {

/// How hard to try. Effort is counted, and never timed.
struct Effort {
    /// The graph's part of the whole diagram, also for progress.
    double share = 1;
    /// 0 for the best drawing to be had. Any other number asks for a quick one, each another.
    int variant = 0;
};

/// Draws a connected graph: runs topology, shape and metrics from several seeds, and improves the best drawings.
FlatDrawing drawConnected(const FlatGraph& graph, ThreadPool& pool, Effort effort);

} // namespace inlay::automatic
