// Edits that make and break the links between elements.

#include "core/error.h"
#include "editing/arranger.h"
#include "editing/operations.h"
#include "editing/pinning.h"

namespace inlay {

namespace {

EdgeKind usualKind(const Diagram& diagram, End source, End target) {
    if (source.node == none || target.node == none)
        return EdgeKind::Connector;
    const std::array kinds{diagram.node(source.node).kind, diagram.node(target.node).kind};
    const auto either = [&](auto test) { return test(kinds[0]) || test(kinds[1]); };
    if (either([](NodeKind kind) { return kind == NodeKind::Note; }))
        return EdgeKind::Connector;
    if (!either([](NodeKind kind) { return aspectOf(kind) != Aspect::Behaviour; }))
        return EdgeKind::Transition;
    return either([](NodeKind kind) { return kind < NodeKind::Class; }) ? EdgeKind::Line : EdgeKind::Association;
}

void removeLine(Workbench& bench, EdgeIndex edge) {
    for (const EdgeIndex rider : std::vector(bench.diagram().edgesAt({none, edge})))
        bench.replaceLine(rider, std::nullopt);
    bench.replaceLine(edge, std::nullopt);
}

/// Stores a line whose ends have changed, to be routed afresh.
void relink(Workbench& bench, EdgeIndex index, Edge edge) {
    edge.route = {};
    edge.viewRoute.reset();
    bench.beginEdit();
    bench.replaceLine(index, std::move(edge));
    bench.live().propose(index, {});
    for (const EdgeIndex rider : bench.diagram().edgesAt({none, index}))
        bench.changeLine(rider);
}

void forgetFolds(Workbench& bench, const std::set<NodeIndex>& nodes) {
    Sheet sheet = bench.diagram().sheet;
    const auto forget = [&](View& view) { std::erase_if(view.folded, [&](NodeIndex n) { return nodes.contains(n); }); };
    forget(sheet.view);
    for (auto& entry : sheet.namedViews)
        forget(entry.second);
    if (sheet != bench.diagram().sheet)
        bench.changeSheet() = std::move(sheet);
}

void removeNode(Workbench& bench, NodeIndex root) {
    const Diagram& diagram = bench.diagram();
    const NodeIndex parent = diagram.node(root).parent;
    const std::vector<NodeIndex> subtree = diagram.subtree(root);
    std::set<NodeIndex> leaving(subtree.begin(), subtree.end());
    for (const NodeIndex node : subtree)
        while (!diagram.edgesAt({node}).empty())
            removeLine(bench, diagram.edgesAt({node}).back());
    detachPins(bench, leaving);

    const bool closing = diagram.mode != Mode::Manual;
    if (closing)
        closeGap(bench, root);
    for (const NodeIndex node : subtree)
        bench.replaceNode(node, std::nullopt);
    if (parent != none && diagram.children(parent).empty()) {
        leaving.insert(parent);
        if (closing)
            bench.changeNode(parent).size.reset();
    }
    forgetFolds(bench, leaving);
    if (!closing) {
        Arranger arranger(bench);
        arranger.keep(parent);
        arranger.finish();
    }
}

} // namespace

void perform(Workbench& bench, const edit::Connect& connect) {
    Edge edge{.id = connect.id,
              .source = bench.elementWithId(connect.source, false),
              .target = bench.elementWithId(connect.target, connect.targetIsLine)};
    edge.kind = connect.kind.value_or(usualKind(bench.diagram(), edge.source, edge.target));
    if (!connect.label.empty())
        edge.labels.push_back({connect.label});
    bench.beginEdit();
    bench.add(std::move(edge));
}

void perform(Workbench& bench, const edit::Reconnect& reconnect) {
    const EdgeIndex index = bench.lineWithId(reconnect.edge);
    const End node{bench.nodeWithId(reconnect.node)};
    Edge edge = bench.diagram().edge(index);
    if (std::exchange(reconnect.end == 0 ? edge.source : edge.target, node) == node)
        return;
    edge.pins.clear();
    edge.anchors[reconnect.end == 0 ? 0 : 1].reset();
    relink(bench, index, std::move(edge));
}

void perform(Workbench& bench, const edit::Reverse& reverse) {
    const EdgeIndex index = bench.lineWithId(reverse.edge);
    Edge edge = bench.diagram().edge(index);
    std::swap(edge.source, edge.target);
    std::swap(edge.anchors[0], edge.anchors[1]);
    std::ranges::reverse(edge.pins);
    for (Label& label : edge.labels)
        if (label.at != LabelPlace::Center)
            label.at = label.at == LabelPlace::Source ? LabelPlace::Target : LabelPlace::Source;
    relink(bench, index, std::move(edge));
}

void perform(Workbench& bench, const edit::Ungroup& ungroup) {
    const Diagram& diagram = bench.diagram();
    const NodeIndex container = bench.nodeWithId(ungroup.node);
    if (!bench.scene().nodes[container].open)
        throw Error("node '" + ungroup.node + "' is no open container");
    bench.beginEdit();
    while (!diagram.edgesAt({container}).empty())
        removeLine(bench, diagram.edgesAt({container}).back());
    detachPins(bench, {container});
    Arranger arranger(bench);
    for (const NodeIndex child : std::vector(diagram.children(container))) {
        setParent(bench, child, diagram.node(container).parent);
        arranger.putNewcomer(child, bench.shape(child).local.moved(bench.shape(container).local.corner()));
    }
    bench.replaceNode(container, std::nullopt);
    forgetFolds(bench, {container});
    arranger.finish();
}

void perform(Workbench& bench, const edit::Remove& remove) {
    const End element = bench.elementWithId(remove.id, remove.isLine);
    bench.beginEdit();
    if (element.node != none)
        removeNode(bench, element.node);
    else
        removeLine(bench, element.edge);
}

} // namespace inlay
