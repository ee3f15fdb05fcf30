// Edits that put nodes somewhere.

#include "core/error.h"
#include "core/sizing.h"
#include "core/validation.h"
#include "editing/arranger.h"
#include "editing/operations.h"
#include "layout/view/arrangement.h"

namespace inlay {

namespace {

constexpr double smallestSize = 8;
/// A larger entry or exit point would reach past the margins on both sides of its border.
constexpr double largestOnBorder = 30;
constexpr double newcomerMargin = 20;

std::string ownerOf(const std::string& id) {
    return "node '" + id + "'";
}

/// An absolute corner as seen from a container. In one whose inside is not on screen: a place below what it holds.
Point cornerIn(const Workbench& bench, NodeIndex container, Point corner) {
    if (container == none)
        return corner;
    const SceneNode& shown = bench.scene().nodes[container];
    if (shown.visible && !shown.folded)
        return corner - shown.rect.corner();
    const Shape& shape = bench.shape(container);
    return {newcomerMargin, std::max(shape.frame.h, shape.size.h) + newcomerMargin / 2};
}

} // namespace

NodeIndex containerWithId(const Workbench& bench, const std::string& id) {
    if (id.empty())
        return none;
    const NodeIndex container = bench.nodeWithId(id);
    const NodeKind kind = bench.diagram().node(container).kind;
    if (!canContain(kind) && bench.diagram().children(container).empty())
        throw Error(ownerOf(id) + " is of the kind '" + std::string(wordFor(kind)) +
                    "', which cannot hold other nodes");
    return container;
}

void setParent(Workbench& bench, NodeIndex index, NodeIndex parent) {
    Node node = bench.diagram().node(index);
    node.parent = parent;
    bench.replaceNode(index, std::move(node));
    // Their routes may now be stored from another container.
    for (const NodeIndex inner : bench.diagram().subtree(index)) {
        for (const EdgeIndex edge : bench.diagram().edgesAt({inner})) {
            bench.changeLine(edge);
            for (const EdgeIndex rider : bench.diagram().edgesAt({none, edge}))
                bench.changeLine(rider);
        }
    }
}

void perform(Workbench& bench, const edit::Add& add) {
    requireCoordinate(add.corner, ownerOf(add.id));
    const NodeIndex parent = containerWithId(bench, add.parent);
    bench.beginEdit();
    const NodeIndex node = bench.add(Node{.id = add.id, .name = add.name, .kind = add.kind, .parent = parent});
    Arranger arranger(bench);
    arranger.putNewcomer(node, Rect::at(cornerIn(bench, parent, add.corner), arranger.sizeOf(node)));
    arranger.finish();
}

void perform(Workbench& bench, const edit::Group& group) {
    const std::vector<NodeIndex> members = bench.diagram().outermost(bench.nodesWithIds(group.nodes));
    if (members.empty() || !canContain(group.kind))
        throw Error("a group needs at least one node, and a kind that can hold other nodes");
    const NodeIndex parent = bench.diagram().node(members.front()).parent;
    Rect inside = bench.shape(members.front()).local;
    for (const NodeIndex member : members) {
        if (bench.diagram().node(member).parent != parent)
            throw Error("only nodes in the same container can be grouped");
        if (parent != none && sitsOnBorder(bench.diagram().node(member).kind))
            throw Error(ownerOf(bench.diagram().node(member).id) + " belongs to its container's border");
        inside = inside.united(bench.shape(member).local);
    }
    Node node{.id = group.id, .name = group.name, .kind = group.kind, .parent = parent};
    const Rect title = titleBox(node, maxCoordinate, true, bench.metrics());
    const Rect frame = frameForContent(inside, title);
    node.size = frame.size();

    bench.beginEdit();
    const NodeIndex container = bench.add(std::move(node));
    for (const NodeIndex member : members) {
        setParent(bench, member, container);
        storePlace(bench, member, bench.shape(member).local.moved(-frame.corner()));
    }
    Arranger arranger(bench);
    arranger.putNewcomer(container, Rect::at(frame.corner(), bench.live().nodes().sizeFor(container, frame.size())));
    arranger.finish();
}

void perform(Workbench& bench, const edit::Move& move) {
    const std::vector<NodeIndex> nodes = bench.diagram().outermost(bench.nodesWithIds(move.nodes));
    requireCoordinate(move.by, "the move");
    if (nodes.empty() || snapped(move.by) == Point{})
        return;
    bench.beginEdit();
    Arranger arranger(bench);
    for (const NodeIndex node : nodes)
        arranger.put(node, bench.shape(node).local.moved(move.by));
    arranger.finish();
}

void perform(Workbench& bench, const edit::MoveEach& moves) {
    if (std::ranges::all_of(moves.offsets, [](const auto& move) { return snapped(move.second) == Point{}; }))
        return;
    bench.beginEdit();
    Arranger arranger(bench);
    for (const auto& [id, by] : moves.offsets) {
        const NodeIndex node = bench.nodeWithId(id);
        requireCoordinate(by, ownerOf(id));
        arranger.put(node, bench.shape(node).local.moved(by));
    }
    arranger.finish();
}

void perform(Workbench& bench, const edit::Resize& resize) {
    const NodeIndex node = bench.nodeWithId(resize.node);
    requireSize(resize.size, ownerOf(resize.node));
    const double most = sitsOnBorder(bench.diagram().node(node).kind) ? largestOnBorder : maxCoordinate;
    Size size =
        snapped(Size{std::clamp(resize.size.w, smallestSize, most), std::clamp(resize.size.h, smallestSize, most)});
    const bool isLeaf = bench.diagram().children(node).empty();
    if (size == bench.shape(node).size)
        return;
    bench.beginEdit();
    Arranger arranger(bench);
    if (isLeaf) {
        Node& leaf = bench.changeNode(node);
        if (!bench.diagram().sheet.view.shows(Aspect::Members))
            size.h += naturalSize(leaf, true, bench.metrics()).h - naturalSize(leaf, false, bench.metrics()).h;
        leaf.size = snapped(size);
        arranger.put(node, Rect::at(bench.shape(node).local.corner(), arranger.sizeOf(node)));
    } else {
        arranger.reframe(node, Rect::at({}, size));
    }
    arranger.finish();
}

void perform(Workbench& bench, const edit::Lock& lock) {
    bench.changeNode(bench.nodeWithId(lock.node)).locked = lock.value;
}

void perform(Workbench& bench, const edit::Reparent& reparent) {
    const NodeIndex node = bench.nodeWithId(reparent.node);
    const NodeIndex parent = containerWithId(bench, reparent.parent);
    const NodeIndex former = bench.diagram().node(node).parent;
    requireCoordinate(reparent.corner, ownerOf(reparent.node));
    if (parent != none && bench.diagram().holds(node, parent))
        throw Error(ownerOf(reparent.node) + " cannot be put inside itself");
    const Point corner = snapped(cornerIn(bench, parent, reparent.corner));
    if (parent == former) {
        perform(bench, edit::Move{{reparent.node}, corner - bench.shape(node).local.corner()});
        return;
    }
    bench.beginEdit();
    setParent(bench, node, parent);
    Arranger arranger(bench);
    arranger.keep(former);
    arranger.putNewcomer(node, Rect::at(corner, arranger.sizeOf(node)));
    arranger.finish();
    if (bench.diagram().children(former).empty() && bench.diagram().sheet.view.folded.contains(former))
        bench.changeSheet().view.folded.erase(former);
}

} // namespace inlay
