#pragma once

#include <inlay/elements.h>
#include <inlay/error.h>

#include <unordered_map>

namespace inlay {

/// The model and its saved drawing. Elements live in numbered slots, whose order is the file's order.
///
/// Nodes and edges have separate id spaces. The setters keep the look-up tables current but do not validate, so that
/// a reader may refer to a slot that it fills later; validate() checks the whole.
class Diagram {
public:
    Sheet sheet;
    Mode mode = Mode::Adapt;
    /// Where nodes stood that a newer version of its file has dropped: the container, and the place in it. Opening the
    /// diagram closes the rows and columns that this has emptied.
    std::vector<std::pair<NodeIndex, Rect>> vacated;

    /// Throws Error if the id is empty or taken, or the diagram is full.
    NodeIndex add(Node node);
    EdgeIndex add(Edge edge);
    /// Makes sure of an empty slot for an element with that id, and returns it. Throws as add() does.
    NodeIndex reserveNode(NodeIndex slot, const std::string& id);
    EdgeIndex reserveEdge(EdgeIndex slot, const std::string& id);
    /// Makes sure of at least so many slots.
    void reserveSlots(int nodes, int edges);
    /// Replaces, empties or refills a slot, and returns what it held.
    std::optional<Node> exchange(NodeIndex index, std::optional<Node> node);
    std::optional<Edge> exchange(EdgeIndex index, std::optional<Edge> edge);

    int nodeSlots() const { return static_cast<int>(nodes_.size()); }
    int edgeSlots() const { return static_cast<int>(edges_.size()); }
    bool hasNode(NodeIndex index) const { return index >= 0 && index < nodeSlots() && nodes_[index].has_value(); }
    bool hasEdge(EdgeIndex index) const { return index >= 0 && index < edgeSlots() && edges_[index].has_value(); }
    const Node& node(NodeIndex index) const { return nodes_[index].value(); }
    const Edge& edge(EdgeIndex index) const { return edges_[index].value(); }
    /// For changing anything but the id, the parent and the ends, which need exchange().
    Node& node(NodeIndex index) { return nodes_[index].value(); }
    Edge& edge(EdgeIndex index) { return edges_[index].value(); }

    /// The filled slots, in order.
    std::vector<NodeIndex> nodes() const;
    std::vector<EdgeIndex> edges() const;
    /// `none` if there is no such id.
    NodeIndex findNode(const std::string& id) const;
    EdgeIndex findEdge(const std::string& id) const;
    /// The wanted id, with a number if a node or a line has it.
    std::string unusedId(const std::string& wanted) const;
    const std::string& idOf(End end) const { return end.node != none ? node(end.node).id : edge(end.edge).id; }

    /// In slot order. The children of `none` are the top level.
    const std::vector<NodeIndex>& children(NodeIndex parent) const;
    /// The lines that end on a node, or the connectors that end on a line, in slot order.
    const std::vector<EdgeIndex>& edgesAt(End end) const;
    /// A node and all in it, parents first. For `none`, every node.
    std::vector<NodeIndex> subtree(NodeIndex root) const;
    /// 0 at the top level.
    int depth(NodeIndex index) const;
    /// Whether `inner` is `outer` or lies in it. Everything lies in `none`.
    bool holds(NodeIndex outer, NodeIndex inner) const;
    /// Those of the nodes that lie in none of the others, in slot order.
    std::vector<NodeIndex> outermost(std::vector<NodeIndex> nodes) const;
    /// The lowest container that holds both ends of a line; it may be one of them, or `none`.
    NodeIndex frameOf(EdgeIndex index) const;
    /// A node's corner by the stored arrangement alone: the sum of `placed` corners up to the top level.
    Point storedCorner(NodeIndex index) const;

    /// Throws Error on a dangling reference, a parent cycle, a line on a line that is no connector, a size that is
    /// negative or not finite, or anything past a limit.
    void validate() const;

private:
    NodeIndex lowestCommon(NodeIndex a, NodeIndex b) const;
    std::vector<EdgeIndex>& listAt(End end);

    std::vector<std::optional<Node>> nodes_;
    std::vector<std::optional<Edge>> edges_;
    std::unordered_map<std::string, NodeIndex> nodeIds_;
    std::unordered_map<std::string, EdgeIndex> edgeIds_;
    /// Indexed by parent + 1.
    std::vector<std::vector<NodeIndex>> children_;
    std::vector<std::vector<EdgeIndex>> edgesAtNode_;
    std::vector<std::vector<EdgeIndex>> edgesAtEdge_;
};

} // namespace inlay
