// Edits that make and break the links between elements.

#include "editing/arranger.h"
#include "editing/operations.h"
#include "editing/pinning.h"
#include <inlay/error.h>

namespace inlay {

namespace {

EdgeKind usualKind(const Diagram& diagram, End source, End target) {
    if (source.node == none || target.node == none)
        return EdgeKind::Connector;
    const std::array kinds{diagram.node(source.node).kind, diagram.node(target.node).kind};
    if (kinds[0] == NodeKind::Note || kinds[1] == NodeKind::Note)
        return EdgeKind::Connector;
    const EdgeKind usual = kind_table::notationOf(kinds[0]).line;
    return usual == kind_table::notationOf(kinds[1]).line ? usual : EdgeKind::Line;
}

void removeLine(Transaction& transaction, EdgeIndex edge) {
    for (const EdgeIndex rider : std::vector(transaction.diagram().edgesAt({none, edge})))
        transaction.replaceLine(rider, std::nullopt);
    transaction.replaceLine(edge, std::nullopt);
}

/// Stores a line whose ends have changed, to be routed afresh.
void relink(Transaction& transaction, EdgeIndex index, Edge edge) {
    forgetRoutes(edge);
    transaction.beginEdit();
    transaction.replaceLine(index, std::move(edge));
    transaction.live().propose(index, {});
    for (const EdgeIndex rider : transaction.diagram().edgesAt({none, index}))
        transaction.changeLine(rider);
}

/// Drops the folds of these nodes, and takes those that are gone out of the hints.
void forgetInSheet(Transaction& transaction, const std::set<NodeIndex>& nodes) {
    Sheet sheet = transaction.diagram().sheet;
    const auto forget = [&](View& view) {
        std::erase_if(view.folded, [&](NodeIndex node) { return nodes.contains(node); });
        std::erase_if(view.omitted, [&](NodeIndex node) { return !transaction.diagram().hasNode(node); });
    };
    forget(sheet.view);
    if (sheet.widerView)
        forget(*sheet.widerView);
    for (auto& entry : sheet.namedViews)
        forget(entry.second);
    for (Hint& hint : sheet.hints)
        std::erase_if(hint.nodes, [&](const std::string& id) { return transaction.diagram().findNode(id) == none; });
    std::erase_if(sheet.hints, [](const Hint& hint) { return hint.nodes.size() < 2; });
    if (sheet != transaction.diagram().sheet)
        transaction.changeSheet() = std::move(sheet);
}

void removeNode(Transaction& transaction, NodeIndex root) {
    const Diagram& diagram = transaction.diagram();
    const NodeIndex parent = diagram.node(root).parent;
    const std::vector<NodeIndex> subtree = diagram.subtree(root);
    std::set<NodeIndex> leaving(subtree.begin(), subtree.end());
    for (const NodeIndex node : subtree)
        while (!diagram.edgesAt({node}).empty())
            removeLine(transaction, diagram.edgesAt({node}).back());
    detachPins(transaction, leaving);

    const bool closing = diagram.mode != Mode::Manual;
    if (closing)
        closeGap(transaction, root);
    for (const NodeIndex node : subtree)
        transaction.replaceNode(node, std::nullopt);
    if (parent != none && diagram.children(parent).empty()) {
        leaving.insert(parent);
        if (closing)
            transaction.changeNode(parent).size.reset();
    }
    forgetInSheet(transaction, leaving);
    if (!closing) {
        Arranger arranger(transaction);
        arranger.vacate(parent, transaction.extent(root).local);
        arranger.finish();
    }
}

} // namespace

void perform(Transaction& transaction, const edit::Connect& connect) {
    Edge edge{.id = connect.id,
              .source = transaction.elementWithId(connect.source, false),
              .target = transaction.elementWithId(connect.target, connect.targetIsLine)};
    edge.kind = connect.kind.value_or(usualKind(transaction.diagram(), edge.source, edge.target));
    if (!connect.label.empty())
        edge.labels.push_back({connect.label});
    const auto isEntity = [&](End end) {
        return end.node != none && transaction.diagram().node(end.node).kind == NodeKind::Entity;
    };
    if (!connect.kind && isEntity(edge.source) && isEntity(edge.target))
        setHeads(edge, {Head::One, Head::ZeroOrMany});
    transaction.beginEdit();
    transaction.add(std::move(edge));
}

void perform(Transaction& transaction, const edit::Reconnect& reconnect) {
    const EdgeIndex index = transaction.lineWithId(reconnect.edge);
    const End node{transaction.nodeWithId(reconnect.node)};
    Edge edge = transaction.diagram().edge(index);
    if (std::exchange(reconnect.end == 0 ? edge.source : edge.target, node) == node)
        return;
    edge.pins.clear();
    (reconnect.end == 0 ? edge.sourceMember : edge.targetMember).clear();
    edge.anchors[reconnect.end == 0 ? 0 : 1].reset();
    relink(transaction, index, std::move(edge));
}

void perform(Transaction& transaction, const edit::Reverse& reverse) {
    const EdgeIndex index = transaction.lineWithId(reverse.edge);
    Edge edge = transaction.diagram().edge(index);
    std::swap(edge.source, edge.target);
    std::swap(edge.anchors[0], edge.anchors[1]);
    std::swap(edge.sourceQualifier, edge.targetQualifier);
    std::swap(edge.sourceMember, edge.targetMember);
    std::ranges::reverse(edge.pins);
    for (Label& label : edge.labels)
        if (label.at != LabelPlace::Center)
            label.at = label.at == LabelPlace::Source ? LabelPlace::Target : LabelPlace::Source;
    relink(transaction, index, std::move(edge));
}

void perform(Transaction& transaction, const edit::Ungroup& ungroup) {
    const Diagram& diagram = transaction.diagram();
    const NodeIndex container = transaction.nodeWithId(ungroup.node);
    if (!transaction.scene().nodes[container].open)
        throw Error("node '" + ungroup.node + "' is no open container");
    transaction.beginEdit();
    while (!diagram.edgesAt({container}).empty())
        removeLine(transaction, diagram.edgesAt({container}).back());
    detachPins(transaction, {container});
    Arranger arranger(transaction);
    for (const NodeIndex child : std::vector(diagram.children(container))) {
        setParent(transaction, child, diagram.node(container).parent);
        Node& node = transaction.changeNode(child);
        for (const Stored which : {Stored::OfView, Stored::Full}) {
            const std::optional<Rect> outer = storedPlace(diagram.node(container), which);
            const Rect inner = storedPlace(node, which).value_or(transaction.extent(child).local);
            setStoredPlace(node, which, outer ? std::optional(inner.moved(outer->corner())) : std::nullopt);
        }
        arranger.putWithPlaces(child,
                               transaction.extent(child).local.moved(transaction.extent(container).local.corner()));
    }
    transaction.replaceNode(container, std::nullopt);
    forgetInSheet(transaction, {container});
    arranger.finish();
}

void perform(Transaction& transaction, const edit::Remove& remove) {
    const End element = transaction.elementWithId(remove.id, remove.isLine);
    transaction.beginEdit();
    if (element.node != none)
        removeNode(transaction, element.node);
    else
        removeLine(transaction, element.edge);
}

} // namespace inlay
