#pragma once

#include <inlay/diagram.h>
#include <inlay/text_metrics.h>

namespace inlay::placing {

/// All the lines between two siblings, or between nodes inside them.
struct Adjacency {
    /// Of the first line; of an inheritance line if there is one.
    NodeIndex from = none;
    NodeIndex to = none;
    /// Each line's real ends, the one in `from` first.
    std::vector<std::array<NodeIndex, 2>> lines;
    /// Of the labels, one above the other.
    Size labels;
    /// `to` is, or holds, a supertype of `from`.
    bool rises = false;

    NodeIndex otherThan(NodeIndex node) const { return node == from ? to : from; }
};

/// A diagram's lines as each container sees them.
class Adjacencies {
public:
    Adjacencies(const Diagram& diagram, const TextMetrics& metrics);

    const std::vector<const Adjacency*>& at(NodeIndex node) const { return adjacenciesAt_[node]; }

private:
    void add(const Diagram& diagram, const Edge& edge, const std::vector<int>& depths, Size labels);

    std::map<std::pair<NodeIndex, NodeIndex>, Adjacency> adjacencies_;
    std::vector<std::vector<const Adjacency*>> adjacenciesAt_;
};

} // namespace inlay::placing
