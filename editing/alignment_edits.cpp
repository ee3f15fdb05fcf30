// Edits that line nodes up and space them evenly.

#include "editing/operations.h"

namespace inlay {

namespace {

std::vector<Rect*> inOrder(std::vector<Rect>& boxes, int axis) {
    std::vector<Rect*> order;
    order.reserve(boxes.size());
    for (Rect& box : boxes)
        order.push_back(&box);
    std::ranges::stable_sort(order, {}, [axis](const Rect* box) { return box->centre()[axis]; });
    return order;
}

void setLow(Rect& box, int axis, double low) {
    (axis == 0 ? box.x : box.y) = low;
}

std::vector<Rect> linedUp(std::vector<Rect> boxes, int axis, double share, double gap) {
    Rect all = boxes.at(0);
    for (const Rect& box : boxes)
        all = all.united(box);
    const int along = 1 - axis;
    const Rect* previous = nullptr;
    for (Rect* box : inOrder(boxes, along)) {
        setLow(*box, axis, all.low(axis) + share * (all.size()[axis] - box->size()[axis]));
        if (previous != nullptr && box->low(along) < previous->high(along))
            setLow(*box, along, previous->high(along) + gap);
        previous = box;
    }
    return boxes;
}

std::vector<Rect> distributed(std::vector<Rect> boxes, int axis, double usualGap) {
    const std::vector<Rect*> order = inOrder(boxes, axis);
    double free = order.back()->high(axis) - order.front()->low(axis);
    for (const Rect& box : boxes)
        free -= box.size()[axis];
    const double gap = free > 0 ? free / static_cast<double>(boxes.size() - 1) : usualGap;
    for (std::size_t i = 1; i < order.size(); ++i)
        setLow(*order[i], axis, order[i - 1]->high(axis) + gap);
    return boxes;
}

template <class Arrange>
void rearrange(Transaction& transaction, const std::vector<std::string>& ids, int axis, const Arrange& arranged) {
    const Diagram& diagram = transaction.diagram();
    const std::vector<NodeIndex> nodes = diagram.outermost(transaction.nodesWithIds(ids));
    if (axis != 0 && axis != 1)
        throw Error("the axis must be 0 or 1");
    std::vector<Rect> before;
    for (const NodeIndex node : nodes) {
        if (!transaction.scene().nodes[node].visible)
            throw Error("node '" + diagram.node(node).id + "' is not shown, so it cannot be lined up with others");
        before.push_back(transaction.scene().nodes[node].rect);
    }
    if (nodes.size() < 2)
        return;
    const std::vector<Rect> after = arranged(before, diagram.sheet.settings.nodeGap);
    edit::MoveEach moves;
    for (std::size_t i = 0; i < nodes.size(); ++i)
        moves.offsets.emplace_back(diagram.node(nodes[i]).id, after[i].corner() - before[i].corner());
    perform(transaction, moves);
}

} // namespace

void perform(Transaction& transaction, const edit::Align& align) {
    rearrange(transaction, align.nodes, align.axis,
              [&](const std::vector<Rect>& boxes, double gap) { return linedUp(boxes, align.axis, align.share, gap); });
}

void perform(Transaction& transaction, const edit::Distribute& distribute) {
    rearrange(transaction, distribute.nodes, distribute.axis,
              [&](const std::vector<Rect>& boxes, double gap) { return distributed(boxes, distribute.axis, gap); });
}

} // namespace inlay
