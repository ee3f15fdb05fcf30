#include "core/versions/reconciling.h"

#include "core/properties.h"
#include "core/versions/differences.h"

namespace inlay {

namespace {

/// From the slots of one diagram to those of another.
struct SlotMap {
    const std::vector<NodeIndex>& nodes;
    const std::vector<EdgeIndex>& edges;

    NodeIndex of(NodeIndex node) const { return node == none ? none : nodes[node]; }
    End of(End end) const { return end.node != none ? End{nodes[end.node]} : End{none, edges[end.edge]}; }

    /// Gives a line the other's pins and anchors, but for those on nodes that have no slot.
    void copyHolds(const Edge& from, Edge& to) const {
        to.pins.clear();
        for (Pin pin : from.pins)
            if (pin.node = of(pin.node); pin.node != none)
                to.pins.push_back(pin);
        for (const int end : {0, 1}) {
            const std::optional<Anchor>& anchor = from.anchors[end];
            const bool holds = anchor && (anchor->node == none || of(anchor->node) != none);
            to.anchors[end] = holds ? std::optional(Anchor{of(anchor->node), anchor->side, anchor->at}) : std::nullopt;
        }
    }

    /// `diagram` is the one that the slots lead to.
    Sheet of(Sheet sheet, const Diagram& diagram) const {
        const auto renumber = [&](View& view) {
            for (const NodeIndex node : std::exchange(view.folded, {}))
                if (of(node) != none && !diagram.children(of(node)).empty())
                    view.folded.insert(of(node));
            for (const NodeIndex node : std::exchange(view.omitted, {}))
                if (of(node) != none)
                    view.omitted.insert(of(node));
        };
        renumber(sheet.view);
        if (sheet.editedView)
            renumber(*sheet.editedView);
        if (sheet.widerView)
            renumber(*sheet.widerView);
        if (sheet.editedView == sheet.view)
            sheet.editedView.reset();
        for (auto& entry : sheet.namedViews)
            renumber(entry.second);
        return sheet;
    }
};

/// The earlier version is often the file that will be written again.
void keepUnknown(UnknownFields& fields, const UnknownFields& earlier) {
    if (fields.empty())
        fields = earlier;
}

/// Those that the newer version says nothing of.
template <class Element>
void takeDrawingProperties(Element& element, const Element& old) {
    for (const Property<Element>& property : propertiesOf<Element>())
        if (!property.isContent && property.isDefault(element))
            property.copy(old, element);
    keepUnknown(element.unknown, old.unknown);
}

class Reconciler {
public:
    Reconciler(Diagram& diagram, const Diagram& earlier, const Match& match)
        : diagram_(diagram), earlier_(earlier), match_(match), toNew_{match.newNodes, match.newEdges},
          blockOf_(diagram.nodeSlots(), lost) {}

    void run() {
        const Sheet own = std::exchange(diagram_.sheet, toNew_.of(earlier_.sheet, diagram_));
        for (const auto& [name, view] : own.namedViews)
            diagram_.sheet.namedViews[name] = view;
        takeOwnSettings(own.settings);
        diagram_.sheet.hints = own.hints.empty() ? earlierHints() : own.hints;
        if (!own.unknown.empty())
            diagram_.sheet.unknown = own.unknown;
        diagram_.mode = earlier_.mode;
        for (const NodeIndex node : diagram_.subtree(none))
            takePlace(node);
        for (const NodeIndex node : moved_)
            placeMoved(node);
        for (const NodeIndex node : earlier_.nodes())
            noteIfGone(earlier_.node(node), toNew_.of(node));
        for (const NodeIndex node : diagram_.nodes())
            diagram_.node(node).isNewcomer = !diagram_.node(node).placed;
        for (const EdgeIndex line : diagram_.edges()) {
            forgetDrawing(diagram_.edge(line));
            if (match_.oldEdges[line] != none)
                takeLine(diagram_.edge(line), earlier_.edge(match_.oldEdges[line]));
        }
    }

private:
    /// The block of a node that has lost its place.
    static constexpr NodeIndex lost = -2;

    NodeIndex blockOf(NodeIndex node) const { return node == none ? none : blockOf_[node]; }

    /// Its texts, and the direction that its author has asked for.
    void takeOwnSettings(const Settings& own) {
        for (const Property<Settings>& property : propertiesOf<Settings>())
            if (property.isContent ||
                ((property.name == "flow" || property.name == "direction") && !property.isDefault(own)))
                property.copy(own, diagram_.sheet.settings);
    }

    /// Whether nothing but new containers have come between a node and the one that it was in.
    bool isWrapped(const Node& node, const Node& old) const {
        NodeIndex outer = node.parent;
        while (outer != none && match_.oldNodes[outer] == none)
            outer = diagram_.node(outer).parent;
        return outer == toNew_.of(old.parent) && (outer != none || old.parent == none) && blockOf(outer) != lost;
    }

    /// Those that still name two nodes, by the ids that these now have.
    std::vector<Hint> earlierHints() const {
        std::vector<Hint> hints;
        for (Hint hint : earlier_.sheet.hints) {
            for (const std::string& id : std::exchange(hint.nodes, {}))
                if (const NodeIndex node = toNew_.of(earlier_.findNode(id)); node != none)
                    hint.nodes.push_back(diagram_.node(node).id);
            if (hint.nodes.size() > 1)
                hints.push_back(std::move(hint));
        }
        return hints;
    }

    /// A place counts from the container, so it is worth nothing in another. But a container takes its inside along.
    void takePlace(NodeIndex index) {
        Node& node = diagram_.node(index);
        const bool isLeaf = diagram_.children(index).empty();
        node.placed.reset();
        node.viewPlace.reset();
        node.collides = false;
        node.viewShift = {};
        if (!isLeaf)
            node.size.reset();
        if (match_.oldNodes[index] == none)
            return;
        const Node& old = earlier_.node(match_.oldNodes[index]);
        takeDrawingProperties(node, old);
        node.tiles = old.tiles;
        const bool keepsForm = isLeaf == earlier_.children(match_.oldNodes[index]).empty() &&
                               (node.kind == old.kind || (!isSymbol(node.kind) && !isSymbol(old.kind)));
        if (old.size && keepsForm) {
            node.viewFrame = old.viewFrame;
            node.closedSize = old.closedSize;
            if (!node.size && !haveSameContent(node, old))
                node.sizedFor = std::make_shared<const Node>(old);
            const Size given = node.size.value_or(Size{});
            node.size = {std::max(given.w, old.size->w), std::max(given.h, old.size->h)};
        }
        if (!old.placed || sitsOnBorder(node.kind) != sitsOnBorder(old.kind))
            return;
        if (match_.keepsParent(node, old) && blockOf(node.parent) != lost) {
            node.placed = old.placed;
            node.viewPlace = old.viewPlace;
            node.collides = old.collides;
            node.viewShift = old.viewShift;
            blockOf_[index] = blockOf(node.parent);
        } else if (!isLeaf && keepsForm && isWrapped(node, old)) {
            node.placed = old.placed;
            blockOf_[index] = blockOf(toNew_.of(old.parent));
            for (NodeIndex outer = node.parent; outer != toNew_.of(old.parent); outer = diagram_.node(outer).parent)
                diagram_.node(outer).collides = true;
        } else if (!isLeaf && keepsForm) {
            moved_.push_back(blockOf_[index] = index);
        }
    }

    void noteIfGone(const Node& old, NodeIndex successor) {
        if (successor == none && old.placed && !sitsOnBorder(old.kind) &&
            (old.parent == none || toNew_.of(old.parent) != none))
            diagram_.vacated.emplace_back(toNew_.of(old.parent), *old.placed);
    }

    /// Below the siblings that have a place; with none, where it was, for a new container to be wrapped round it.
    void placeMoved(NodeIndex index) {
        const double gap = 2 * diagram_.sheet.settings.nodeGap;
        const NodeIndex parent = diagram_.node(index).parent;
        Rect place = earlier_.node(match_.oldNodes[index]).placed.value();
        std::optional<Rect> taken;
        for (const NodeIndex sibling : diagram_.children(parent))
            if (const Node& other = diagram_.node(sibling); other.placed && !sitsOnBorder(other.kind))
                taken = other.placed->united(taken.value_or(*other.placed));
        if (taken)
            place = Rect::at({taken->x, taken->bottom() + gap}, place.size());
        diagram_.node(index).placed = place;
        for (NodeIndex outer = parent; outer != none && !diagram_.node(outer).placed;
             outer = diagram_.node(outer).parent)
            diagram_.node(outer).collides = true;
        if (parent != none && diagram_.node(parent).placed)
            if (std::optional<Size>& size = diagram_.node(parent).size)
                size = {std::max(size->w, place.right() + gap / 3), std::max(size->h, place.bottom() + gap / 3)};
    }

    void takeLine(Edge& edge, const Edge& old) const {
        takeDrawingProperties(edge, old);
        const std::size_t labels = std::min(edge.labels.size(), old.labels.size());
        for (std::size_t k = 0; k < labels; ++k)
            keepUnknown(edge.labels[k].unknown, old.labels[k].unknown);
        const auto blockAt = [&](End end) {
            return blockOf(end.node != none ? end.node : diagram_.edge(end.edge).source.node);
        };
        if (blockAt(edge.source) == lost || blockAt(edge.source) != blockAt(edge.target))
            return;
        edge.route = old.route;
        edge.viewRoute = old.viewRoute;
        edge.widerRoute = old.widerRoute;
        toNew_.copyHolds(old, edge);
        for (std::size_t k = 0; k < labels; ++k)
            if (edge.labels[k].at == old.labels[k].at)
                edge.labels[k].dragged = old.labels[k].dragged;
    }

    Diagram& diagram_;
    const Diagram& earlier_;
    const Match& match_;
    SlotMap toNew_;
    /// For each node, the moved container that it has gone along with; `none` if it stands still.
    std::vector<NodeIndex> blockOf_;
    std::vector<NodeIndex> moved_;
};

/// Gives each filled slot that has no partner the next one from `first` on. Returns the number of slots then.
int numberTheRest(std::vector<int>& slots, const std::vector<int>& filled, int first) {
    for (const int index : filled)
        if (slots[index] == none)
            slots[index] = first++;
    return first;
}

} // namespace

Diagram reconciled(Diagram newer, const Diagram& earlier, const Match& match) {
    Reconciler(newer, earlier, match).run();
    return newer;
}

Diagram inEarlierSlots(const Diagram& newer, const Diagram& earlier, const Match& match) {
    std::vector<NodeIndex> nodeSlots = match.oldNodes;
    std::vector<EdgeIndex> edgeSlots = match.oldEdges;
    const SlotMap slots{nodeSlots, edgeSlots};
    Diagram result;
    result.reserveSlots(numberTheRest(nodeSlots, newer.nodes(), earlier.nodeSlots()),
                        numberTheRest(edgeSlots, newer.edges(), earlier.edgeSlots()));
    for (const NodeIndex index : newer.nodes()) {
        Node node = newer.node(index);
        node.parent = slots.of(node.parent);
        result.exchange(nodeSlots[index], std::move(node));
    }
    for (const EdgeIndex index : newer.edges()) {
        Edge edge = newer.edge(index);
        edge.source = slots.of(edge.source);
        edge.target = slots.of(edge.target);
        slots.copyHolds(newer.edge(index), edge);
        result.exchange(edgeSlots[index], std::move(edge));
    }
    result.sheet = slots.of(newer.sheet, result);
    result.mode = newer.mode;
    for (const auto& [container, place] : newer.vacated)
        result.vacated.emplace_back(slots.of(container), place);
    return result;
}

void forgetDrawing(Edge& edge) {
    forgetRoutes(edge);
    edge.pins.clear();
    edge.anchors = {};
    for (Label& label : edge.labels)
        label.dragged.reset();
}

} // namespace inlay
