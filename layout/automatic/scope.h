#pragma once

#include "layout/automatic/sketch.h"
#include <inlay/diagram.h>

namespace inlay::automatic {

/// What is drawn at one go: some children of a container, with all that they show, and the lines among these. Each
/// node is the box of its number.
struct Scope {
    NodeIndex container = none;
    /// Parents first.
    std::vector<NodeIndex> nodes;
    std::vector<EdgeIndex> edges;
    std::unordered_map<NodeIndex, int> boxes;
    /// The drawing to follow, if there is one.
    const Sketch* sketch = nullptr;

    /// Null for what is not in the sketch.
    const Sketch::Place* placeOf(NodeIndex node) const {
        return sketch != nullptr && sketch->places.contains(node) ? &sketch->places.at(node) : nullptr;
    }
    const Sketch::Line* lineOf(EdgeIndex edge) const {
        return sketch != nullptr && sketch->lines.contains(edge) ? &sketch->lines.at(edge) : nullptr;
    }

    void add(NodeIndex node) {
        boxes.emplace(node, nodes.size());
        nodes.push_back(node);
    }
    /// Its own box, or that of the fold which stands for it; else `none`.
    int boxOf(const Diagram& diagram, NodeIndex node) const {
        for (; node != none && node != container; node = diagram.node(node).parent)
            if (const auto found = boxes.find(node); found != boxes.end())
                return found->second;
        return none;
    }
};

} // namespace inlay::automatic
