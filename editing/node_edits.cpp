// Edits that put nodes somewhere.

#include "core/validation.h"
#include "editing/arranger.h"
#include "editing/operations.h"
#include "editing/room.h"
#include "layout/view/arrangement.h"
#include "notation/sizing.h"
#include <inlay/error.h>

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
Point cornerIn(const Transaction& transaction, NodeIndex container, Point corner) {
    if (container == none)
        return corner;
    const SceneNode& shown = transaction.scene().nodes[container];
    if (shown.visible && !shown.folded)
        return corner - shown.rect.corner();
    const NodeExtent& extent = transaction.extent(container);
    return {newcomerMargin, std::max(extent.frame.h, extent.size.h) + newcomerMargin / 2};
}

} // namespace

NodeIndex containerWithId(const Transaction& transaction, const std::string& id) {
    if (id.empty())
        return none;
    const NodeIndex container = transaction.nodeWithId(id);
    const NodeKind kind = transaction.diagram().node(container).kind;
    if (!canContain(kind) && transaction.diagram().children(container).empty())
        throw Error(ownerOf(id) + " is of the kind '" + std::string(wordFor(kind)) +
                    "', which cannot hold other nodes");
    return container;
}

void setParent(Transaction& transaction, NodeIndex index, NodeIndex parent) {
    Node node = transaction.diagram().node(index);
    node.parent = parent;
    transaction.replaceNode(index, std::move(node));
    // Their routes may now be stored from another container.
    for (const NodeIndex inner : transaction.diagram().subtree(index)) {
        for (const EdgeIndex edge : transaction.diagram().edgesAt({inner})) {
            transaction.changeLine(edge);
            for (const EdgeIndex rider : transaction.diagram().edgesAt({none, edge}))
                transaction.changeLine(rider);
        }
    }
}

void perform(Transaction& transaction, const edit::Add& add) {
    requireCoordinate(add.corner, ownerOf(add.id));
    const NodeIndex parent = containerWithId(transaction, add.parent);
    const Node added{.id = add.id, .name = add.name, .kind = add.kind, .parent = parent, .shape = add.shape};
    const Point corner =
        add.follows.empty()
            ? add.corner
            : roomNear(transaction, parent, Rect::at(add.corner, naturalSize(added, true, transaction.metrics())),
                       transaction.nodeWithId(add.follows));
    transaction.beginEdit();
    const NodeIndex node = transaction.add(added);
    Arranger arranger(transaction);
    arranger.putNewcomer(node, Rect::at(cornerIn(transaction, parent, corner), arranger.sizeOf(node)));
    arranger.finish();
}

void perform(Transaction& transaction, const edit::Group& group) {
    const std::vector<NodeIndex> members = transaction.diagram().outermost(transaction.nodesWithIds(group.nodes));
    if (members.empty() || !canContain(group.kind))
        throw Error("a group needs at least one node, and a kind that can hold other nodes");
    const NodeIndex parent = transaction.diagram().node(members.front()).parent;
    for (const NodeIndex member : members) {
        if (transaction.diagram().node(member).parent != parent)
            throw Error("only nodes in the same container can be grouped");
        if (parent != none && sitsOnBorder(transaction.diagram().node(member).kind))
            throw Error(ownerOf(transaction.diagram().node(member).id) + " belongs to its container's border");
    }
    transaction.beginEdit();
    const Diagram& diagram = transaction.diagram();
    std::optional<Counterpart> other = counterpartOf(diagram, parent, asShown(transaction, parent));
    const NodeIndex container =
        transaction.add(Node{.id = group.id, .name = group.name, .kind = group.kind, .parent = parent});
    const Rect title = titleBox(diagram.node(container), maxCoordinate, true, transaction.metrics());
    // The members stay where they are, in each arrangement. Returns the frame round them.
    const auto wrap = [&](Arrangement& inside, const auto& placeOf) {
        Rect content = placeOf(members.front());
        for (const NodeIndex member : members)
            content = content.united(placeOf(member));
        const Rect frame = frameForContent(content, title);
        inside = {frame.size(), {}};
        for (const NodeIndex member : members)
            inside.children.push_back(snapped(placeOf(member).moved(-frame.corner())));
        return frame;
    };

    Arrangement shown;
    const Rect frame = wrap(shown, [&](NodeIndex member) { return transaction.extent(member).local; });
    if (other) {
        Rect there = wrap(other->arrangement,
                          [&](NodeIndex member) { return storedPlace(diagram.node(member), other->which).value(); });
        if (sizesIn(other->arrangement) == sizesIn(shown))
            there = Rect::around(there.centre(), frame.size());
        setStoredPlace(transaction.changeNode(container), other->which, there);
    }
    for (const NodeIndex member : members)
        setParent(transaction, member, container);
    storeArrangements(transaction, container, shown, std::move(other));

    Arranger arranger(transaction);
    arranger.putWithPlaces(container,
                           Rect::at(frame.corner(), transaction.live().nodes().sizeFor(container, frame.size())));
    arranger.finish();
}

void perform(Transaction& transaction, const edit::Move& move) {
    const std::vector<NodeIndex> nodes = transaction.diagram().outermost(transaction.nodesWithIds(move.nodes));
    requireCoordinate(move.by, "the move");
    if (nodes.empty() || snapped(move.by) == Point{})
        return;
    transaction.beginEdit();
    Arranger arranger(transaction);
    for (const NodeIndex node : nodes)
        arranger.put(node, transaction.extent(node).local.moved(move.by));
    arranger.finish();
}

void perform(Transaction& transaction, const edit::MoveEach& moves) {
    if (std::ranges::all_of(moves.offsets, [](const auto& move) { return snapped(move.second) == Point{}; }))
        return;
    transaction.beginEdit();
    Arranger arranger(transaction);
    for (const auto& [id, by] : moves.offsets) {
        const NodeIndex node = transaction.nodeWithId(id);
        requireCoordinate(by, ownerOf(id));
        arranger.put(node, transaction.extent(node).local.moved(by));
    }
    arranger.finish();
}

void perform(Transaction& transaction, const edit::Resize& resize) {
    const NodeIndex node = transaction.nodeWithId(resize.node);
    requireSize(resize.size, ownerOf(resize.node));
    const double most = sitsOnBorder(transaction.diagram().node(node).kind) ? largestOnBorder : maxCoordinate;
    Size size =
        snapped(Size{std::clamp(resize.size.w, smallestSize, most), std::clamp(resize.size.h, smallestSize, most)});
    const bool isLeaf = transaction.diagram().children(node).empty();
    if (size == transaction.extent(node).size)
        return;
    transaction.beginEdit();
    Arranger arranger(transaction);
    if (isLeaf) {
        Node& leaf = transaction.changeNode(node);
        if (!transaction.diagram().sheet.view.shows(Aspect::Members))
            size.h +=
                naturalSize(leaf, true, transaction.metrics()).h - naturalSize(leaf, false, transaction.metrics()).h;
        leaf.size = snapped(size);
        arranger.put(node, Rect::at(transaction.extent(node).local.corner(), arranger.sizeOf(node)));
    } else if (transaction.extent(node).open) {
        arranger.reframe(node, Rect::at({}, size));
    } else {
        transaction.changeNode(node).closedSize = size;
        arranger.put(node, Rect::at(transaction.extent(node).local.corner(), arranger.sizeOf(node)));
    }
    arranger.finish();
}

void perform(Transaction& transaction, const edit::Fit& fit) {
    const Diagram& diagram = transaction.diagram();
    std::vector<NodeIndex> nodes = transaction.nodesWithIds(fit.nodes);
    std::ranges::stable_sort(nodes, std::greater(), [&](NodeIndex node) { return diagram.depth(node); });
    for (const NodeIndex node : nodes) {
        std::optional<Rect> content;
        for (const NodeIndex child : diagram.children(node))
            if (const Rect& place = transaction.extent(child).local;
                place.size() != Size{} && !sitsOnBorder(diagram.node(child).kind))
                content = place.united(content.value_or(place));

        transaction.beginEdit();
        Arranger arranger(transaction);
        if (const NodeExtent& extent = transaction.extent(node); extent.open && content) {
            arranger.reframe(node, frameForContent(*content, extent.fullTitle));
        } else {
            Node& model = transaction.changeNode(node);
            (diagram.children(node).empty() ? model.size : model.closedSize).reset();
            arranger.refit(node);
        }
        arranger.finish();
        transaction.refresh();
    }
}

void perform(Transaction& transaction, const edit::Lock& lock) {
    transaction.changeNode(transaction.nodeWithId(lock.node)).locked = lock.value;
}

void perform(Transaction& transaction, const edit::Reparent& reparent) {
    const NodeIndex node = transaction.nodeWithId(reparent.node);
    const NodeIndex parent = containerWithId(transaction, reparent.parent);
    const NodeIndex former = transaction.diagram().node(node).parent;
    requireCoordinate(reparent.corner, ownerOf(reparent.node));
    if (parent != none && transaction.diagram().holds(node, parent))
        throw Error(ownerOf(reparent.node) + " cannot be put inside itself");
    const Point corner = snapped(cornerIn(transaction, parent, reparent.corner));
    if (parent == former) {
        perform(transaction, edit::Move{{reparent.node}, corner - transaction.extent(node).local.corner()});
        return;
    }
    transaction.beginEdit();
    setParent(transaction, node, parent);
    Arranger arranger(transaction);
    arranger.vacate(former, transaction.extent(node).local);
    arranger.putNewcomer(node, Rect::at(corner, arranger.sizeOf(node)));
    arranger.finish();
    if (transaction.diagram().children(former).empty() && transaction.diagram().sheet.view.folded.contains(former))
        transaction.changeSheet().view.folded.erase(former);
}

} // namespace inlay
