#pragma once

#include "layout/automatic/compound_graph.h"
#include "layout/automatic/scope.h"

/// What a diagram asks of the places of its nodes, as the rows and relations of a scope's graph.
namespace inlay::automatic {

/// An edge of the scope, and the first of its links.
struct LinkedEdge {
    EdgeIndex edge = none;
    int link = 0;
    /// The boxes at its source and its target.
    std::array<int, 2> boxes{};
};

/// Arrows lead on from each container's start, which comes first, to its ends, which come last.
void addFlow(CompoundGraph& graph, const Diagram& diagram, const Scope& scope, const std::vector<LinkedEdge>& edges);

/// A hint, or the flow of one line, between two boxes.
struct BindingHint {
    BoxRelation relation;
    /// As in "that 'a' is above 'b'".
    std::string text;
    /// It contradicts earlier ones, and was left out.
    bool contradicts = false;
};

std::vector<BindingHint> addHints(CompoundGraph& graph, const Diagram& diagram, const Scope& scope,
                                  const std::vector<LinkedEdge>& edges);
/// One for each wish that the drawing does not meet.
std::vector<std::string> warningsFor(const std::vector<BindingHint>& hints, const GraphDrawing& drawing);

/// The regions of a state tile it, and a few siblings with the same lines to the same nodes stand in a row. Call it
/// last.
void addRows(CompoundGraph& graph, const Diagram& diagram, const Scope& scope, const std::vector<LinkedEdge>& edges);

} // namespace inlay::automatic
