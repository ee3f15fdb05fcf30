// Edits that lay a diagram out, and the hints for that.

#include "editing/arranger.h"
#include "editing/operations.h"
#include <inlay/automatic_layout.h>

namespace inlay {

namespace {

/// Each block of siblings, with all that is in them, makes its room in turn; the deepest first.
void storePlaces(Transaction& transaction, const Layout& layout) {
    using Block = std::pair<int, NodeIndex>;
    const Diagram& diagram = transaction.diagram();
    std::map<NodeIndex, Block> blockOf;
    std::map<Block, std::vector<const Layout::Place*>> blocks;
    for (const Layout::Place& place : layout.places) {
        const NodeIndex index = transaction.nodeWithId(place.node);
        const NodeIndex parent = diagram.node(index).parent;
        blockOf[index] = place.pushes ? Block{-diagram.depth(index), parent} : blockOf[parent];
        blocks[blockOf[index]].push_back(&place);
    }
    for (const auto& [block, places] : blocks) {
        Arranger arranger(transaction);
        arranger.dropCounterparts();
        for (const Layout::Place* place : places) {
            const NodeIndex index = diagram.findNode(place->node);
            Node& node = transaction.changeNode(index);
            node.size = place->size;
            node.viewPlace.reset();
            node.viewFrame.reset();
            if (place->pushes)
                arranger.putNewcomer(index, place->placed);
            else
                setStoredPlace(node, Stored::Full, place->placed);
        }
        arranger.finish();
        transaction.refresh();
    }
}

/// How far the content of each container has moved in it, as it grew to the left or upward.
std::map<NodeIndex, Point> shiftsOf(const Transaction& transaction, const Layout& layout) {
    std::map<NodeIndex, Point> shifts;
    for (const Layout::Place& place : layout.places)
        if (const Node& node = transaction.diagram().node(transaction.nodeWithId(place.node)); place.pushes)
            shifts[node.parent] = node.placed.value().corner() - place.placed.corner();
    return shifts;
}

} // namespace

void perform(Transaction& transaction, const edit::ApplyLayout& apply) {
    transaction.beginEdit();
    storePlaces(transaction, apply.layout);
    std::map<NodeIndex, Point> shifts = shiftsOf(transaction, apply.layout);
    for (const Layout::Line& line : apply.layout.lines) {
        const EdgeIndex index = transaction.lineWithId(line.edge);
        const NodeIndex frame = transaction.diagram().frameOf(index);
        Edge& edge = transaction.changeLine(index);
        storeLine(edge, moved(line.route, shifts[frame]));
        // Whatever the stored route does not settle, the router must not settle from the old drawing.
        routing::Path path;
        for (const Point point : edge.route.skeleton.empty() ? edge.route.points : edge.route.skeleton)
            path.push_back(
                routing::toSpot(frame == none ? point : point + transaction.scene().nodes[frame].rect.corner()));
        transaction.live().propose(index, std::move(path));
    }
    transaction.adoptStoredRoutes();
    append(transaction.warnings, apply.layout.warnings);
}

void perform(Transaction& transaction, const edit::AddHint& add) {
    const std::vector<std::string>& ids = add.hint.nodes;
    std::vector<NodeIndex> nodes = transaction.nodesWithIds(ids);
    sortUnique(nodes);
    if (nodes.size() < std::max<std::size_t>(ids.size(), 2))
        throw Error("a hint needs two nodes or more, and each only once");
    std::vector<Hint> hints = transaction.diagram().sheet.hints;
    const auto old = std::ranges::find_if(hints, [&](const Hint& hint) {
        return hint.kind == add.hint.kind && std::ranges::is_permutation(hint.nodes, ids);
    });
    (old == hints.end() ? hints.emplace_back() : *old) = add.hint;
    if (hints != transaction.diagram().sheet.hints)
        transaction.changeSheet().hints = std::move(hints);
}

void perform(Transaction& transaction, const edit::DropHints& drop) {
    transaction.nodesWithIds(drop.nodes);
    std::vector<Hint> hints = transaction.diagram().sheet.hints;
    const auto isDropped = [&](const Hint& hint) {
        return drop.nodes.empty() || std::ranges::find_first_of(hint.nodes, drop.nodes) != hint.nodes.end();
    };
    if (std::erase_if(hints, isDropped) > 0)
        transaction.changeSheet().hints = std::move(hints);
}

void perform(Transaction& transaction, const edit::LayOut& command) {
    std::optional<Layout> layout = layOut(transaction.diagram(), transaction.metrics(),
                                          {transaction.nodesWithIds(command.nodes), transaction.progress()});
    if (!layout)
        throw Cancelled();
    perform(transaction, edit::ApplyLayout{std::move(*layout)});
}

} // namespace inlay
