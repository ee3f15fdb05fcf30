#pragma once

#include <inlay/diagram.h>

namespace inlay {

/// Which element of one version of a diagram is which of another. Each list has `none` for what has no partner.
struct Match {
    /// By the slots of the newer version.
    std::vector<NodeIndex> oldNodes;
    std::vector<EdgeIndex> oldEdges;
    /// By the slots of the earlier one.
    std::vector<NodeIndex> newNodes;
    std::vector<EdgeIndex> newEdges;

    NodeIndex newOf(NodeIndex old) const { return old == none ? none : newNodes[old]; }
    End newOf(End old) const { return old.node != none ? End{newNodes[old.node]} : End{none, newEdges[old.edge]}; }
    /// Whether a node of the newer version is in the partner of its own partner's container.
    bool keepsParent(const Node& node, const Node& old) const {
        return node.parent == none ? old.parent == none : newOf(old.parent) == node.parent;
    }
};

/// Pairs nodes by id, then by name, then by likeness of members, children, neighbours and words; and lines by their
/// ends. An id with a `#` is one that a reader made up, often by counting, and only breaks ties.
Match match(const Diagram& newer, const Diagram& earlier);

/// From 0 to 1: the share of both versions' named nodes that have a partner.
double similarity(const Diagram& newer, const Diagram& earlier);

} // namespace inlay
