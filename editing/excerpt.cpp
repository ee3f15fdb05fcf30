// Copying part of a diagram out, and putting a diagram in.

#include "editing/excerpt.h"

#include "core/validation.h"
#include "editing/arranger.h"
#include "editing/operations.h"
#include "editing/room.h"
#include <inlay/error.h>

namespace inlay {

namespace {

/// From the slots of one diagram to those of another.
using Slots = std::map<int, int>;

int slotIn(const Slots& slots, int original) {
    const auto found = slots.find(original);
    return found == slots.end() ? none : found->second;
}

/// Copies the lines whose ends have been copied. `add` stores one and returns its slot.
template <class Add>
void copyLines(const Diagram& from, const Slots& nodes, const Add& add) {
    Slots lines;
    // Connectors come second, since they may end on the others.
    for (const bool onLine : {false, true}) {
        for (const EdgeIndex index : from.edges()) {
            const Edge& original = from.edge(index);
            const End source{slotIn(nodes, original.source.node), slotIn(lines, original.source.edge)};
            const End target{slotIn(nodes, original.target.node), slotIn(lines, original.target.edge)};
            const bool endsOnLine = original.source.node == none || original.target.node == none;
            if (endsOnLine != onLine || source == End{} || target == End{})
                continue;
            Edge edge = original;
            edge.source = source;
            edge.target = target;
            forgetRoutes(edge);
            for (Pin& pin : edge.pins)
                pin.node = slotIn(nodes, pin.node);
            std::erase_if(edge.pins, [](const Pin& pin) { return pin.node == none; });
            for (std::optional<Anchor>& anchor : edge.anchors)
                if (anchor)
                    anchor->node = slotIn(nodes, anchor->node);
            lines[index] = add(std::move(edge));
        }
    }
}

} // namespace

Rect extentOf(const Diagram& part) {
    std::optional<Rect> all;
    for (const NodeIndex index : part.children(none)) {
        const Rect box = part.node(index).placed.value_or(Rect{});
        all = all.value_or(box).united(box);
    }
    return all.value_or(Rect{});
}

Diagram excerpt(const Diagram& diagram, const Scene& scene, const std::vector<NodeIndex>& roots) {
    Diagram part;
    Slots nodes;
    for (const NodeIndex root : roots) {
        for (const NodeIndex index : diagram.subtree(root)) {
            Node node = diagram.node(index);
            node.parent = slotIn(nodes, node.parent);
            node.viewShift = {};
            if (index == root) {
                node.placed = scene.nodes[index].rect;
                node.viewPlace.reset();
            }
            nodes[index] = part.add(std::move(node));
            if (diagram.sheet.view.folded.contains(index))
                part.sheet.view.folded.insert(nodes[index]);
        }
    }
    copyLines(diagram, nodes, [&](Edge edge) { return part.add(std::move(edge)); });
    return part;
}

void perform(Transaction& transaction, const edit::Insert& insert) {
    const Diagram& part = insert.diagram;
    const NodeIndex container = containerWithId(transaction, insert.parent);
    requireCoordinate(insert.by, "the insertion");
    if (container != none &&
        (!transaction.scene().nodes[container].visible || transaction.scene().nodes[container].folded))
        throw Error("node '" + insert.parent + "' must be open to take a diagram");
    const Rect extent = extentOf(part);
    const Point shift = roomNear(transaction, container, extent.moved(insert.by)) - extent.corner() -
                        (container == none ? Point{} : transaction.scene().nodes[container].rect.corner());

    transaction.beginEdit();
    Arranger arranger(transaction);
    Slots nodes{{none, container}};
    for (const NodeIndex index : part.subtree(none)) {
        Node node = part.node(index);
        if (!node.placed)
            throw Error("node '" + node.id + "' has no place");
        const Rect place = node.placed->moved(shift);
        node.id = transaction.diagram().unusedId(node.id);
        node.parent = nodes.at(node.parent);
        nodes[index] = transaction.add(std::move(node));
        if (part.node(index).parent == none)
            arranger.putNewcomer(nodes[index], place);
        if (part.sheet.view.folded.contains(index))
            transaction.changeSheet().view.folded.insert(nodes[index]);
    }
    nodes.erase(none);
    copyLines(part, nodes, [&](Edge edge) {
        edge.id = transaction.diagram().unusedId(edge.id);
        return transaction.add(std::move(edge));
    });
    arranger.finish();
}

} // namespace inlay
