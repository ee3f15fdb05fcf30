#include <inlay/diagram.h>

#include <inlay/collections.h>
#include <inlay/error.h>
#include <inlay/limits.h>

namespace inlay {

namespace {

using Lists = std::vector<std::vector<int>>;

std::vector<int>& grownTo(Lists& lists, int index) {
    if (index >= static_cast<int>(lists.size()))
        lists.resize(index + 1);
    return lists[index];
}

const std::vector<int>& listOrEmpty(const Lists& lists, int index) {
    static const std::vector<int> empty;
    return index >= 0 && index < static_cast<int>(lists.size()) ? lists[index] : empty;
}

void enlist(std::vector<int>& sorted, int index) {
    const auto place = std::lower_bound(sorted.begin(), sorted.end(), index);
    if (place == sorted.end() || *place != index)
        sorted.insert(place, index);
}

void requireFreeId(const std::string& id, const std::unordered_map<std::string, int>& taken, const std::string& what) {
    if (id.empty())
        throw Error("a " + what + " has an empty id");
    if (taken.contains(id))
        throw Error("there already is a " + what + " with the id '" + id + "'");
}

template <class Element>
std::vector<int> filledSlots(const std::vector<std::optional<Element>>& slots) {
    std::vector<int> filled;
    filled.reserve(slots.size());
    for (std::size_t i = 0; i < slots.size(); ++i)
        if (slots[i])
            filled.push_back(static_cast<int>(i));
    return filled;
}

} // namespace

Route moved(Route route, Point by) {
    route.points = moved(std::move(route.points), by);
    route.skeleton = moved(std::move(route.skeleton), by);
    for (Rect& label : route.labels)
        label = snapped(label.moved(by));
    return route;
}

void forgetRoutes(Edge& edge) {
    edge.route = {};
    edge.viewRoute.reset();
    edge.widerRoute.reset();
}

NodeIndex Diagram::reserveNode(NodeIndex slot, const std::string& id) {
    requireFreeId(id, nodeIds_, "node");
    limits::nodeCount.require(nodeIds_.size() + 1, "the diagram");
    nodes_.resize(std::max(nodeSlots(), slot + 1));
    return slot;
}

EdgeIndex Diagram::reserveEdge(EdgeIndex slot, const std::string& id) {
    requireFreeId(id, edgeIds_, "line");
    limits::lineCount.require(edgeIds_.size() + 1, "the diagram");
    edges_.resize(std::max(edgeSlots(), slot + 1));
    return slot;
}

void Diagram::reserveSlots(int nodes, int edges) {
    nodes_.resize(std::max(nodeSlots(), nodes));
    edges_.resize(std::max(edgeSlots(), edges));
}

NodeIndex Diagram::add(Node node) {
    const NodeIndex slot = reserveNode(nodeSlots(), node.id);
    exchange(slot, std::move(node));
    return slot;
}

EdgeIndex Diagram::add(Edge edge) {
    const EdgeIndex slot = reserveEdge(edgeSlots(), edge.id);
    exchange(slot, std::move(edge));
    return slot;
}

std::optional<Node> Diagram::exchange(NodeIndex index, std::optional<Node> node) {
    auto& slot = nodes_[index];
    if (!slot || !node || slot->id != node->id || slot->parent != node->parent) {
        if (slot) {
            if (findNode(slot->id) == index)
                nodeIds_.erase(slot->id);
            std::erase(children_[slot->parent + 1], index);
        }
        if (node) {
            nodeIds_[node->id] = index;
            enlist(grownTo(children_, node->parent + 1), index);
        }
    }
    return std::exchange(slot, std::move(node));
}

std::optional<Edge> Diagram::exchange(EdgeIndex index, std::optional<Edge> edge) {
    auto& slot = edges_[index];
    if (!slot || !edge || slot->id != edge->id || slot->source != edge->source || slot->target != edge->target) {
        if (slot) {
            if (findEdge(slot->id) == index)
                edgeIds_.erase(slot->id);
            for (const End end : {slot->source, slot->target})
                if (end != End{})
                    std::erase(listAt(end), index);
        }
        if (edge) {
            edgeIds_[edge->id] = index;
            for (const End end : {edge->source, edge->target})
                if (end != End{})
                    enlist(listAt(end), index);
        }
    }
    return std::exchange(slot, std::move(edge));
}

std::vector<NodeIndex> Diagram::nodes() const {
    return filledSlots(nodes_);
}

std::vector<EdgeIndex> Diagram::edges() const {
    return filledSlots(edges_);
}

NodeIndex Diagram::findNode(const std::string& id) const {
    const auto found = nodeIds_.find(id);
    return found == nodeIds_.end() ? none : found->second;
}

EdgeIndex Diagram::findEdge(const std::string& id) const {
    const auto found = edgeIds_.find(id);
    return found == edgeIds_.end() ? none : found->second;
}

std::string Diagram::unusedId(const std::string& wanted) const {
    std::string id = wanted;
    for (int number = 2; findNode(id) != none || findEdge(id) != none; ++number)
        id = wanted + "-" + std::to_string(number);
    return id;
}

const std::vector<NodeIndex>& Diagram::children(NodeIndex parent) const {
    return listOrEmpty(children_, parent + 1);
}

const std::vector<EdgeIndex>& Diagram::edgesAt(End end) const {
    return end.node != none ? listOrEmpty(edgesAtNode_, end.node) : listOrEmpty(edgesAtEdge_, end.edge);
}

std::vector<EdgeIndex>& Diagram::listAt(End end) {
    return end.node != none ? grownTo(edgesAtNode_, end.node) : grownTo(edgesAtEdge_, end.edge);
}

std::vector<NodeIndex> Diagram::subtree(NodeIndex root) const {
    std::vector<NodeIndex> found = root == none ? children(none) : std::vector{root};
    for (std::size_t i = 0; i < found.size(); ++i) {
        const auto& inner = children(found[i]);
        found.insert(found.end(), inner.begin(), inner.end());
    }
    return found;
}

int Diagram::depth(NodeIndex index) const {
    int levels = -1;
    for (; index != none; index = node(index).parent)
        ++levels;
    return levels;
}

bool Diagram::holds(NodeIndex outer, NodeIndex inner) const {
    while (inner != outer && inner != none)
        inner = node(inner).parent;
    return inner == outer;
}

std::vector<NodeIndex> Diagram::outermost(std::vector<NodeIndex> nodes) const {
    sortUnique(nodes);
    const auto liesInOther = [&](NodeIndex index) {
        do
            index = node(index).parent;
        while (index != none && !std::ranges::binary_search(nodes, index));
        return index != none;
    };
    std::vector<NodeIndex> found;
    std::ranges::remove_copy_if(nodes, std::back_inserter(found), liesInOther);
    return found;
}

NodeIndex Diagram::lowestCommon(NodeIndex a, NodeIndex b) const {
    for (int lead = depth(a) - depth(b); lead != 0; lead += lead > 0 ? -1 : 1) {
        NodeIndex& deeper = lead > 0 ? a : b;
        deeper = node(deeper).parent;
    }
    while (a != b) {
        a = node(a).parent;
        b = node(b).parent;
    }
    return a;
}

NodeIndex Diagram::frameOf(EdgeIndex index) const {
    const Edge& line = edge(index);
    if (line.source == line.target && line.source.node != none)
        return node(line.source.node).parent;
    const auto standing = [&](End end) { return end.node != none ? end.node : frameOf(end.edge); };
    return lowestCommon(standing(line.source), standing(line.target));
}

Point Diagram::storedCorner(NodeIndex index) const {
    Point corner;
    for (; index != none; index = node(index).parent)
        corner = corner + node(index).placed.value_or(Rect{}).corner();
    return snapped(corner);
}

} // namespace inlay
