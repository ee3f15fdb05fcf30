// Edits that set a text or a setting.

#include "core/properties.h"
#include "core/references.h"
#include "core/validation.h"
#include "editing/arranger.h"
#include "editing/operations.h"
#include "layout/view/arrangement.h"
#include "notation/sizing.h"
#include <inlay/error.h>

namespace inlay {

namespace {

void setOnDiagram(Transaction& transaction, const edit::Set& set) {
    const Property<Settings>& property = propertyNamed<Settings>(set.name, "a diagram");
    Settings settings = transaction.diagram().sheet.settings;
    property.set(settings, set.value);
    requireSettings(settings);
    if (settings == transaction.diagram().sheet.settings)
        return;
    if (property.impact == Impact::Routes)
        perform(transaction, edit::RouteAll{});
    else if (property.impact == Impact::Geometry)
        transaction.beginEdit();
    transaction.changeSheet().settings = settings;
}

/// Makes room in a container for a title that has grown.
void fitTitle(Transaction& transaction, Arranger& arranger, NodeIndex container) {
    const NodeExtent& extent = transaction.extent(container);
    const Rect title = titleBox(transaction.diagram().node(container), maxCoordinate,
                                transaction.diagram().sheet.view.shows(Aspect::Members), transaction.metrics());
    std::vector<Rect> inside;
    for (const NodeIndex child : transaction.diagram().children(container))
        if (!sitsOnBorder(transaction.diagram().node(child).kind))
            inside.push_back(transaction.extent(child).local);
    const Rect frame = frameForTitle(extent.frame, extent.fullTitle, title, inside);
    if (frame.size() != extent.frame)
        arranger.reframe(container, frame);
}

/// Gives a node other text or another kind, and the room that this takes.
void rewrite(Transaction& transaction, NodeIndex index, Node node) {
    if (node == transaction.diagram().node(index))
        return;
    transaction.beginEdit();
    // Beginning an edit may have stored the node's place, and a container's frame, anew.
    const Node& stored = transaction.diagram().node(index);
    node.placed = stored.placed;
    node.viewPlace = stored.viewPlace;
    node.viewFrame = stored.viewFrame;
    node.viewShift = stored.viewShift;
    if (transaction.diagram().children(index).empty())
        growWithText(node, stored, transaction.metrics());
    else
        node.size = stored.size;
    const Node before = std::exchange(transaction.changeNode(index), std::move(node));
    const NodeKind kind = transaction.diagram().node(index).kind;
    Arranger arranger(transaction);
    if (!transaction.diagram().children(index).empty())
        fitTitle(transaction, arranger, index);
    if (sitsOnBorder(kind) != sitsOnBorder(before.kind))
        arranger.putNewcomer(index, Rect::around(transaction.extent(index).local.centre(), arranger.sizeOf(index)));
    else
        arranger.refit(index);
    arranger.finish();
    if (outlineOf(kind) != outlineOf(before.kind) || transaction.diagram().node(index).shape != before.shape ||
        sitsOnBorder(kind) != sitsOnBorder(before.kind))
        for (const EdgeIndex edge : transaction.diagram().edgesAt({index}))
            transaction.live().propose(edge, {});
}

void rewriteLine(Transaction& transaction, EdgeIndex index, Edge edge) {
    if (edge == transaction.diagram().edge(index))
        return;
    transaction.beginEdit();
    // Beginning an edit may have changed the stored routes.
    const Edge& before = transaction.diagram().edge(index);
    edge.route = before.route;
    edge.viewRoute.reset();
    edge.widerRoute = before.widerRoute;
    const auto hasTrunk = [](const Edge& line) { return line.trunk || isInheritance(line.kind); };
    if (hasTrunk(edge) != hasTrunk(before) || (hasTrunk(edge) && edge.kind != before.kind))
        transaction.live().propose(index, {});
    transaction.replaceLine(index, std::move(edge));
}

/// Rewrites the guards, events and types that refer to a node by the name that it had.
void followRenaming(Transaction& transaction, NodeIndex renamed, const std::string& oldName) {
    const Diagram& diagram = transaction.diagram();
    const Renaming renaming(diagram, renamed, oldName);
    if (renaming.empty())
        return;
    for (const NodeIndex index : diagram.nodes()) {
        if (std::optional<Node> node = renaming.applied(diagram.node(index))) {
            transaction.refresh();
            rewrite(transaction, index, std::move(*node));
        }
    }
    for (const EdgeIndex index : diagram.edges())
        if (std::optional<Edge> edge = renaming.applied(diagram.edge(index)))
            rewriteLine(transaction, index, std::move(*edge));
}

void setOnNode(Transaction& transaction, NodeIndex index, const edit::Set& set) {
    Node node = transaction.diagram().node(index);
    const std::string owner = "node '" + node.id + "'";
    const Property<Node>& property = propertyNamed<Node>(set.name, owner);
    if (property.impact == Impact::Paint)
        return property.set(transaction.changeNode(index), set.value);
    const NodeKind oldKind = node.kind;
    const std::string oldName = node.name;
    property.set(node, set.value);
    if (node.kind != oldKind) {
        const bool isLeaf = transaction.diagram().children(index).empty();
        if (!isLeaf && !canContain(node.kind))
            throw Error(owner + " holds other nodes, which one of the kind '" + set.value + "' cannot");
        if (isLeaf && !(canContain(node.kind) && canContain(oldKind)))
            node.size.reset();
    }
    if (property.name == "shape" && transaction.diagram().children(index).empty())
        node.size.reset();
    rewrite(transaction, index, std::move(node));
    followRenaming(transaction, index, oldName);
}

void setOnLine(Transaction& transaction, EdgeIndex index, const edit::Set& set) {
    const Property<Edge>& property = propertyNamed<Edge>(set.name, "line '" + set.id + "'");
    if (property.impact == Impact::Paint)
        return property.set(transaction.changeLine(index), set.value);
    Edge edge = transaction.diagram().edge(index);
    property.set(edge, set.value);
    rewriteLine(transaction, index, std::move(edge));
}

} // namespace

void perform(Transaction& transaction, const edit::Rename& rename) {
    const bool isLine = transaction.elementWithId(rename.id, rename.isLine).node == none;
    perform(transaction, edit::Set{isLine ? "label" : "name", rename.name, rename.id, isLine});
}

void perform(Transaction& transaction, const edit::Set& set) {
    if (set.id.empty())
        setOnDiagram(transaction, set);
    else if (const End element = transaction.elementWithId(set.id, set.isLine); element.node != none)
        setOnNode(transaction, element.node, set);
    else
        setOnLine(transaction, element.edge, set);
}

} // namespace inlay
