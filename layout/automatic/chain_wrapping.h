#pragma once

#include "layout/automatic/compound_graph.h"
#include "orthogonal/kandinsky.h"

namespace inlay::automatic {

/// Constraints that fold each long chain of undirected lines into rows, to and fro, of about that ratio of width to
/// height. They cost less than a bend. `side`, 1 or -1, is the way of the first turn.
std::vector<orthogonal::AngleConstraint> chainWrapping(const CompoundGraph& graph, const planarize::Planarization& plan,
                                                       double aspect, int side);

} // namespace inlay::automatic
