#pragma once

#include "formats/limits.h"
#include "formats/source_map.h"
#include <inlay/diagram.h>

namespace inlay::formats {

/// A diagram while it is being read. Unlike in a Diagram, parents and ends may change freely, and ids may clash.
/// It throws Error as soon as it is past a limit, before that has taken long.
class Draft {
public:
    Sheet sheet;

    /// An id that is taken gets `#2`, `#3`… A reference to a node is valid only until the next one is added.
    NodeIndex add(Node node);
    /// Without an id, the line gets one made of its ends, which stays the same when other lines come and go.
    EdgeIndex add(Edge edge);
    /// A note with a connector to what it is about, if that is anything.
    NodeIndex addNote(const std::string& text, NodeIndex parent, End about = {});
    /// Between each of the nodes and the next.
    void addHint(HintKind kind, const std::vector<NodeIndex>& nodes);
    /// Where the author wrote a supertype: before its subtype, or after it. Under a flow that is not downward, that
    /// says on which side supertypes belong.
    void noteInheritance(bool isSupertypeFirst) { supertypesFirst_ += isSupertypeFirst ? 1 : -1; }
    /// With all in it and its lines, when the draft is finished.
    void remove(NodeIndex index) { removed_.insert(index); }

    NodeIndex find(const std::string& id) const;
    Node& node(NodeIndex index) { return nodes_.at(index); }
    const Node& node(NodeIndex index) const { return nodes_.at(index); }
    Edge& edge(EdgeIndex index) { return edges_.at(index); }
    int nodeCount() const { return static_cast<int>(nodes_.size()); }
    int edgeCount() const { return static_cast<int>(edges_.size()); }
    /// Whether `inner` is `outer` or lies in it. Everything lies in `none`.
    bool holds(NodeIndex outer, NodeIndex inner) const;
    /// Does nothing if the parent lies in the node.
    void moveInto(NodeIndex index, NodeIndex parent);
    /// The nodes that were added to it or moved into it since the last call, and that are still there.
    std::vector<NodeIndex> takeArrivals(NodeIndex parent);

    /// Keeps the indices unless nodes were removed. The map's follow.
    Diagram finish(SourceMap* source = nullptr);

private:
    /// The first node that passes the test, from this one outward; else `none`.
    template <class Test>
    NodeIndex outward(NodeIndex from, const Test& test) const;

    void settleDirections();

    std::vector<Node> nodes_;
    std::vector<Edge> edges_;
    std::unordered_map<std::string, NodeIndex> nodeIds_;
    std::unordered_map<std::string, int> nodeIdUses_;
    std::set<NodeIndex> removed_;
    int supertypesFirst_ = 0;
    std::unordered_map<NodeIndex, std::vector<NodeIndex>> arrivals_;
    Expansion expansion_;
};

/// One such as `interface` or `abstract` sets what it says instead.
void applyStereotype(Node& node, const std::string& stereotype);
FlowDirection opposite(FlowDirection flow);
/// Adds it to the operations if it has brackets, else to the attributes.
void addMember(Node& node, Member member);

} // namespace inlay::formats
