#include "formats/arrangement.h"

#include <deque>

namespace inlay::formats {

namespace {

class Carrier {
public:
    Carrier(Diagram& fresh, const Diagram& earlier)
        : fresh_(fresh), earlier_(earlier), successors_(earlier.nodeSlots(), none) {}

    void carry() {
        matchNodes();
        for (const NodeIndex old : earlier_.nodes())
            if (successors_[old] != none)
                carryNode(earlier_.node(old), fresh_.node(successors_[old]));
        carryLines();

        const Sheet& old = earlier_.sheet;
        fresh_.mode = earlier_.mode;
        fresh_.sheet = {old.settings, mapped(old.view)};
        if (old.editedView)
            fresh_.sheet.editedView = mapped(*old.editedView);
        for (const auto& [name, view] : old.namedViews)
            fresh_.sheet.namedViews[name] = mapped(view);
    }

private:
    NodeIndex successor(NodeIndex old) const { return old == none ? none : successors_[old]; }

    void matchNodes() {
        std::map<std::string, std::vector<NodeIndex>> newcomersByName;
        for (const NodeIndex index : fresh_.nodes()) {
            const Node& node = fresh_.node(index);
            if (const NodeIndex old = earlier_.findNode(node.id); old != none)
                successors_[old] = index;
            else if (!node.name.empty())
                newcomersByName[node.name].push_back(index);
        }
        for (const NodeIndex old : earlier_.nodes())
            if (auto& named = newcomersByName[earlier_.node(old).name]; successors_[old] == none && named.size() == 1)
                successors_[old] = std::exchange(named, {}).front();
    }

    /// A place counts from the container, so it is worth nothing in another.
    void carryNode(const Node& old, Node& node) const {
        node.locked = old.locked;
        node.size = old.size;
        const bool stays =
            old.parent == none ? node.parent == none : node.parent != none && node.parent == successor(old.parent);
        node.placed = stays ? old.placed : std::nullopt;
        node.viewShift = stays ? old.viewShift : Point{};
    }

    void carryLines() {
        // Lines to lines are routed afresh.
        std::map<std::pair<NodeIndex, NodeIndex>, std::deque<EdgeIndex>> byEnds;
        for (const EdgeIndex old : earlier_.edges())
            byEnds[{successor(earlier_.edge(old).source.node), successor(earlier_.edge(old).target.node)}].push_back(
                old);
        for (const EdgeIndex index : fresh_.edges()) {
            Edge& edge = fresh_.edge(index);
            auto& candidates = byEnds[{edge.source.node, edge.target.node}];
            if (candidates.empty() || edge.source.node == none || edge.target.node == none)
                continue;
            const auto isSame = [&](EdgeIndex old) { return textsOf(earlier_.edge(old)) == textsOf(edge); };
            auto chosen = std::find_if(candidates.begin(), candidates.end(), isSame);
            chosen = chosen == candidates.end() ? candidates.begin() : chosen;
            carryLine(earlier_.edge(*chosen), edge);
            candidates.erase(chosen);
        }
    }

    static std::vector<std::string> textsOf(const Edge& edge) {
        std::vector<std::string> texts;
        texts.reserve(edge.labels.size());
        for (const Label& label : edge.labels)
            texts.push_back(label.text);
        return texts;
    }

    void carryLine(const Edge& old, Edge& edge) const {
        edge.style = old.style;
        edge.trunk = old.trunk;
        if (!fresh_.node(edge.source.node).placed || !fresh_.node(edge.target.node).placed)
            return;
        edge.route = old.route;
        edge.viewRoute = old.viewRoute;
        for (std::size_t i = 0; i < std::min(edge.labels.size(), old.labels.size()); ++i)
            edge.labels[i].dragged = old.labels[i].dragged;
        if (textsOf(old) != textsOf(edge)) {
            edge.route.labels.clear();
            if (edge.viewRoute)
                edge.viewRoute->labels.clear();
        }
        for (Pin pin : old.pins) {
            pin.node = successor(pin.node);
            if (pin.node != none)
                edge.pins.push_back(pin);
        }
        edge.anchors = old.anchors;
        for (auto& anchor : edge.anchors)
            if (anchor)
                anchor->node = successor(anchor->node);
    }

    View mapped(const View& old) const {
        View view{.hidden = old.hidden};
        for (const NodeIndex index : old.folded)
            if (earlier_.hasNode(index) && successors_[index] != none)
                view.folded.insert(successors_[index]);
        return view;
    }

    Diagram& fresh_;
    const Diagram& earlier_;
    /// By the earlier diagram's slots.
    std::vector<NodeIndex> successors_;
};

Node contentOf(Node node) {
    node.placed.reset();
    node.size.reset();
    node.viewShift = {};
    node.locked = false;
    return node;
}

Edge contentOf(const Edge& edge) {
    Edge content{edge.id, edge.source, edge.target, edge.kind, {}, edge.sourceArrow, edge.targetArrow};
    content.colour = edge.colour;
    for (const Label& label : edge.labels)
        content.labels.push_back({label.text, label.at});
    return content;
}

} // namespace

void takeArrangement(Diagram& fresh, const Diagram& earlier) {
    Carrier(fresh, earlier).carry();
}

bool haveSameContent(const Diagram& a, const Diagram& b) {
    const std::vector<NodeIndex> nodes = a.nodes();
    const std::vector<EdgeIndex> edges = a.edges();
    return nodes == b.nodes() && edges == b.edges() &&
           std::all_of(nodes.begin(), nodes.end(),
                       [&](NodeIndex i) { return contentOf(a.node(i)) == contentOf(b.node(i)); }) &&
           std::all_of(edges.begin(), edges.end(),
                       [&](EdgeIndex i) { return contentOf(a.edge(i)) == contentOf(b.edge(i)); });
}

} // namespace inlay::formats
