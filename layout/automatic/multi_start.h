#pragma once

#include "layout/automatic/compound_graph.h"
#include "layout/automatic/thread_pool.h"

namespace inlay::automatic {

/// Draws a connected part: makes drafts in several ways and from several seeds, and improves the best. Its share of the
/// whole diagram bounds the effort, which is counted and never timed, and is its part of the progress.
GraphDrawing drawConnected(const CompoundGraph& graph, ThreadPool& pool, double share);

} // namespace inlay::automatic
