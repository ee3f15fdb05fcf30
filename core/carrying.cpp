#include "core/carrying.h"

namespace inlay {

namespace {

/// How much two lines between the same ends must have in common to be matched, tried in this order.
enum class Likeness : std::uint8_t { IdAndLabels, Labels, Kind, Ends };

std::string textsOf(const Edge& edge) {
    std::string texts;
    for (const Label& label : edge.labels)
        texts += label.text + '\n';
    return texts;
}

std::string traitsOf(const Edge& edge, Likeness likeness) {
    std::string traits(likeness == Likeness::Ends ? "" : wordFor(edge.kind));
    if (likeness <= Likeness::Labels)
        traits += textsOf(edge);
    return likeness == Likeness::IdAndLabels ? traits + edge.id : traits;
}

/// The earlier version is often the file that will be written again.
void keepUnknown(UnknownFields& fields, const UnknownFields& earlier) {
    if (fields.empty())
        fields = earlier;
}

class Carrier {
public:
    Carrier(Diagram& diagram, const Diagram& earlier)
        : diagram_(diagram), earlier_(earlier), oldNodes_(diagram.nodeSlots(), none),
          newNodes_(earlier.nodeSlots(), none), newLines_(earlier.edgeSlots(), none) {}

    std::vector<NodeIndex> run() {
        matchNodes();
        for (const NodeIndex node : diagram_.subtree(none))
            takePlace(node);
        for (const EdgeIndex line : diagram_.edges())
            forgetDrawing(diagram_.edge(line));
        // A connector's end may be a line, so those come second.
        for (const bool riders : {false, true})
            for (const Likeness likeness : {Likeness::IdAndLabels, Likeness::Labels, Likeness::Kind, Likeness::Ends})
                takeLines(riders, likeness);
        Sheet& sheet = diagram_.sheet;
        keepUnknown(sheet.unknown, earlier_.sheet.unknown);
        sheet.view = renumbered(earlier_.sheet.view);
        sheet.editedView.reset();
        if (earlier_.sheet.editedView && renumbered(*earlier_.sheet.editedView) != sheet.view)
            sheet.editedView = renumbered(*earlier_.sheet.editedView);
        for (const auto& [name, view] : earlier_.sheet.namedViews)
            sheet.namedViews.emplace(name, renumbered(view));
        return oldNodes_;
    }

private:
    NodeIndex newOf(NodeIndex old) const { return old == none ? none : newNodes_[old]; }

    void matchNodes() {
        const auto match = [&](NodeIndex node, NodeIndex old) {
            oldNodes_[node] = old;
            newNodes_[old] = node;
        };
        for (const NodeIndex node : diagram_.nodes())
            if (const NodeIndex old = earlier_.findNode(diagram_.node(node).id); old != none)
                match(node, old);
        // Namesakes in one container first, which also pairs off nameless pseudo-states.
        std::multimap<std::string, NodeIndex> byName;
        for (const NodeIndex old : earlier_.nodes())
            if (newNodes_[old] == none)
                byName.emplace(earlier_.node(old).name, old);
        for (const NodeIndex index : diagram_.subtree(none)) {
            const Node& node = diagram_.node(index);
            if (oldNodes_[index] != none)
                continue;
            const auto [first, last] = byName.equal_range(node.name);
            auto found = std::find_if(first, last, [&](const auto& entry) {
                const Node& old = earlier_.node(entry.second);
                return hasSameParent(node, old) && (old.kind == node.kind || !node.name.empty());
            });
            if (found == last && !node.name.empty() && std::distance(first, last) == 1)
                found = first;
            if (found != last)
                match(index, byName.extract(found).mapped());
        }
    }

    bool hasSameParent(const Node& node, const Node& old) const {
        return node.parent == none ? old.parent == none : newOf(old.parent) == node.parent;
    }

    /// A place counts from the container, so it is worth nothing in another.
    void takePlace(NodeIndex index) {
        Node& node = diagram_.node(index);
        const bool isLeaf = diagram_.children(index).empty();
        node.placed.reset();
        node.collides = false;
        node.viewShift = {};
        if (!isLeaf)
            node.size.reset();
        if (oldNodes_[index] == none)
            return;
        const Node& old = earlier_.node(oldNodes_[index]);
        node.locked = node.locked || old.locked;
        keepUnknown(node.unknown, old.unknown);
        if (old.size && isLeaf == earlier_.children(oldNodes_[index]).empty()) {
            const Size given = node.size.value_or(Size{});
            node.size = {std::max(given.w, old.size->w), std::max(given.h, old.size->h)};
        }
        if (hasSameParent(node, old) && sitsOnBorder(node.kind) == sitsOnBorder(old.kind) && standsStill(node.parent)) {
            node.placed = old.placed;
            node.collides = old.collides;
            node.viewShift = old.viewShift;
        }
    }

    void takeLines(bool riders, Likeness likeness) {
        const auto endOf = [&](End old) {
            return old.node != none ? End{newOf(old.node)} : End{none, newLines_[old.edge]};
        };
        std::multimap<std::tuple<End, End, std::string>, EdgeIndex> waiting;
        for (const EdgeIndex index : earlier_.edges())
            if (const Edge& old = earlier_.edge(index); newLines_[index] == none)
                waiting.emplace(std::tuple(endOf(old.source), endOf(old.target), traitsOf(old, likeness)), index);
        for (const EdgeIndex index : diagram_.edges()) {
            Edge& edge = diagram_.edge(index);
            if (matchedLines_.contains(index) || riders != (edge.source.node == none || edge.target.node == none))
                continue;
            const std::tuple key(edge.source, edge.target, traitsOf(edge, likeness));
            const auto found = waiting.lower_bound(key);
            if (found == waiting.end() || found->first != key)
                continue;
            const EdgeIndex old = waiting.extract(found).mapped();
            newLines_[old] = index;
            matchedLines_.insert(index);
            takeLine(edge, earlier_.edge(old));
        }
    }

    bool standsStill(NodeIndex node) const { return node == none || diagram_.node(node).placed; }

    void takeLine(Edge& edge, const Edge& old) const {
        edge.style = edge.style ? edge.style : old.style;
        edge.trunk = edge.trunk || old.trunk;
        keepUnknown(edge.unknown, old.unknown);
        if (!standsStill(edge.source.node) || !standsStill(edge.target.node))
            return;
        edge.route = old.route;
        edge.viewRoute = old.viewRoute;
        for (Pin pin : old.pins)
            if (pin.node = newOf(pin.node); pin.node != none)
                edge.pins.push_back(pin);
        for (const int end : {0, 1})
            if (const std::optional<Anchor>& anchor = old.anchors[end]; anchor && newOf(anchor->node) != none)
                edge.anchors[end] = Anchor{newOf(anchor->node), anchor->side, anchor->at};
        for (std::size_t k = 0; k < std::min(edge.labels.size(), old.labels.size()); ++k) {
            if (edge.labels[k].at == old.labels[k].at) {
                edge.labels[k].dragged = old.labels[k].dragged;
                keepUnknown(edge.labels[k].unknown, old.labels[k].unknown);
            }
        }
    }

    View renumbered(const View& old) const {
        View view{{}, old.hidden};
        for (const NodeIndex node : old.folded)
            if (newOf(node) != none && !diagram_.children(newOf(node)).empty())
                view.folded.insert(newOf(node));
        return view;
    }

    Diagram& diagram_;
    const Diagram& earlier_;
    /// The earlier version's slot for each of the diagram's, and the other way round.
    std::vector<NodeIndex> oldNodes_;
    std::vector<NodeIndex> newNodes_;
    std::vector<EdgeIndex> newLines_;
    std::set<EdgeIndex> matchedLines_;
};

} // namespace

std::vector<NodeIndex> carryDrawing(Diagram& diagram, const Diagram& earlier) {
    return Carrier(diagram, earlier).run();
}

void forgetDrawing(Edge& edge) {
    edge.route = {};
    edge.viewRoute.reset();
    edge.pins.clear();
    edge.anchors = {};
    for (Label& label : edge.labels)
        label.dragged.reset();
}

} // namespace inlay
