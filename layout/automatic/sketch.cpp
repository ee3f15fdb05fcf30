#include "layout/automatic/sketch.h"

#include "core/sizing.h"
#include "layout/automatic/automatic_layout.h"
#include "layout/automatic/completion.h"
#include "layout/placement.h"

namespace inlay {
namespace {

class SketchFollower {
public:
    SketchFollower(Diagram& diagram, const Diagram& sketch, const TextMetrics& metrics)
        : diagram_(diagram), sketch_(sketch), metrics_(metrics), oldNodes_(diagram.nodeSlots(), none),
          newNodes_(sketch.nodeSlots(), none), newLines_(sketch.edgeSlots(), none) {}

    bool run() {
        matchNodes();
        int kept = 0;
        for (const NodeIndex node : diagram_.subtree(none))
            kept += takePlace(node) ? 1 : 0;
        for (const EdgeIndex line : diagram_.edges())
            storeLine(diagram_.edge(line), {});
        // A connector's end may be a line, so those come second; and the same id before any other.
        for (const bool riders : {false, true})
            for (const bool sameId : {true, false})
                takeLines(riders, sameId);
        Sheet& sheet = diagram_.sheet;
        sheet.view = renumbered(sketch_.sheet.view);
        sheet.editedView.reset();
        if (sketch_.sheet.editedView && renumbered(*sketch_.sheet.editedView) != sheet.view)
            sheet.editedView = renumbered(*sketch_.sheet.editedView);
        for (const auto& [name, view] : sketch_.sheet.namedViews)
            sheet.namedViews.emplace(name, renumbered(view));
        return kept > overlapping_;
    }

private:
    NodeIndex newOf(NodeIndex old) const { return old == none ? none : newNodes_[old]; }

    void matchNodes() {
        const auto match = [&](NodeIndex node, NodeIndex old) {
            oldNodes_[node] = old;
            newNodes_[old] = node;
        };
        for (const NodeIndex node : diagram_.nodes())
            if (const NodeIndex old = sketch_.findNode(diagram_.node(node).id); old != none)
                match(node, old);
        // Namesakes in one container first, which also pairs off nameless pseudo-states.
        std::multimap<std::string, NodeIndex> byName;
        for (const NodeIndex old : sketch_.nodes())
            if (newNodes_[old] == none)
                byName.emplace(sketch_.node(old).name, old);
        for (const NodeIndex index : diagram_.subtree(none)) {
            const Node& node = diagram_.node(index);
            if (oldNodes_[index] != none)
                continue;
            const auto [first, last] = byName.equal_range(node.name);
            auto found = std::find_if(first, last, [&](const auto& entry) {
                const Node& old = sketch_.node(entry.second);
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

    bool takePlace(NodeIndex index) {
        Node& node = diagram_.node(index);
        const bool isLeaf = diagram_.children(index).empty();
        node.placed.reset();
        if (!isLeaf)
            node.size.reset();
        if (oldNodes_[index] == none)
            return false;
        const Node& old = sketch_.node(oldNodes_[index]);
        node.locked = node.locked || old.locked;
        if (old.size && isLeaf == sketch_.children(oldNodes_[index]).empty()) {
            // A leaf that was enlarged stays so; one that was made small stays so unless its text has grown.
            const Size was = naturalSize(old, true, metrics_);
            const Size natural = naturalSize(node, true, metrics_);
            Size size = *old.size;
            for (const int axis : {0, 1})
                if (isLeaf && (node.size || natural[axis] > was[axis]))
                    size[axis] = std::max(size[axis], snapped(node.size.value_or(natural)[axis]));
            node.size = size;
        }
        std::vector<Rect>& siblings = taken_[node.parent];
        const Rect place = old.placed.value();
        if (!hasSameParent(node, old) || sitsOnBorder(node.kind) != sitsOnBorder(old.kind) || !standsStill(node.parent))
            return false;
        if (std::ranges::any_of(siblings, [&](const Rect& other) { return other.overlaps(place.grown(-0.25)); })) {
            ++overlapping_;
            return false;
        }
        node.placed = siblings.emplace_back(place);
        return true;
    }

    void takeLines(bool riders, bool sameId) {
        const auto endOf = [&](End old) {
            return old.node != none ? End{newOf(old.node)} : End{none, newLines_[old.edge]};
        };
        std::multimap<std::tuple<End, End, EdgeKind, std::string>, EdgeIndex> waiting;
        for (const EdgeIndex index : sketch_.edges())
            if (const Edge& old = sketch_.edge(index); newLines_[index] == none)
                waiting.emplace(std::tuple(endOf(old.source), endOf(old.target), old.kind, sameId ? old.id : ""),
                                index);
        for (const EdgeIndex index : diagram_.edges()) {
            Edge& edge = diagram_.edge(index);
            const std::tuple key(edge.source, edge.target, edge.kind, sameId ? edge.id : "");
            const auto found = waiting.lower_bound(key);
            if (found == waiting.end() || found->first != key || matchedLines_.contains(index) ||
                riders != (edge.source.node == none || edge.target.node == none))
                continue;
            const EdgeIndex old = waiting.extract(found).mapped();
            newLines_[old] = index;
            matchedLines_.insert(index);
            if (standsStill(edge.source.node) && standsStill(edge.target.node))
                takeRoute(edge, sketch_.edge(old));
        }
    }

    bool standsStill(NodeIndex node) const { return node == none || diagram_.node(node).placed; }

    void takeRoute(Edge& edge, const Edge& old) const {
        edge.route = old.route;
        edge.viewRoute = old.viewRoute;
        for (Pin pin : old.pins)
            if (pin.node = newOf(pin.node); pin.node != none)
                edge.pins.push_back(pin);
        for (const int end : {0, 1})
            if (const std::optional<Anchor>& anchor = old.anchors[end]; anchor && newOf(anchor->node) != none)
                edge.anchors[end] = Anchor{newOf(anchor->node), anchor->side, anchor->at};
        for (std::size_t k = 0; k < std::min(edge.labels.size(), old.labels.size()); ++k)
            if (edge.labels[k].at == old.labels[k].at)
                edge.labels[k].dragged = old.labels[k].dragged;
    }

    View renumbered(const View& old) const {
        View view{{}, old.hidden};
        for (const NodeIndex node : old.folded)
            if (newOf(node) != none && !diagram_.children(newOf(node)).empty())
                view.folded.insert(newOf(node));
        return view;
    }

    Diagram& diagram_;
    const Diagram& sketch_;
    const TextMetrics& metrics_;
    /// The sketch's slot for each of the diagram's, and the other way round.
    std::vector<NodeIndex> oldNodes_;
    std::vector<NodeIndex> newNodes_;
    std::vector<EdgeIndex> newLines_;
    std::set<EdgeIndex> matchedLines_;
    std::map<NodeIndex, std::vector<Rect>> taken_;
    int overlapping_ = 0;
};

} // namespace

bool layOutLike(Diagram& diagram, const Diagram& sketch, const TextMetrics& metrics) {
    Diagram drawn = diagram;
    if (!SketchFollower(drawn, sketch, metrics).run())
        return false;
    placeUnplaced(drawn, metrics);
    automatic::completeRoutes(drawn, metrics);
    diagram = std::move(drawn);
    return true;
}

} // namespace inlay
