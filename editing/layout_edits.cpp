// Edits that lay a diagram out.

#include "editing/arranger.h"
#include "editing/operations.h"
#include "layout/automatic/automatic_layout.h"

namespace inlay {

namespace {

/// Each block of siblings, with all that is in them, makes its room in turn; the deepest first.
void storePlaces(Workbench& bench, const Layout& layout) {
    using Block = std::pair<int, NodeIndex>;
    const Diagram& diagram = bench.diagram();
    std::map<NodeIndex, Block> blockOf;
    std::map<Block, std::vector<const Layout::Place*>> blocks;
    for (const Layout::Place& place : layout.places) {
        const NodeIndex index = bench.nodeWithId(place.node);
        const NodeIndex parent = diagram.node(index).parent;
        blockOf[index] = place.pushes ? Block{-diagram.depth(index), parent} : blockOf[parent];
        blocks[blockOf[index]].push_back(&place);
    }
    for (const auto& [block, places] : blocks) {
        Arranger arranger(bench);
        for (const Layout::Place* place : places) {
            const NodeIndex index = diagram.findNode(place->node);
            bench.changeNode(index).size = place->size;
            if (place->pushes)
                arranger.putNewcomer(index, place->placed);
            else
                storePlace(bench, index, place->placed);
        }
        arranger.finish();
        bench.refresh();
    }
}

/// How far the content of each container has moved in it, as it grew to the left or upward.
std::map<NodeIndex, Point> shiftsOf(const Workbench& bench, const Layout& layout) {
    std::map<NodeIndex, Point> shifts;
    for (const Layout::Place& place : layout.places)
        if (const Node& node = bench.diagram().node(bench.nodeWithId(place.node)); place.pushes)
            shifts[node.parent] = node.placed.value().corner() - place.placed.corner();
    return shifts;
}

} // namespace

void perform(Workbench& bench, const edit::ApplyLayout& apply) {
    bench.beginEdit();
    storePlaces(bench, apply.layout);
    std::map<NodeIndex, Point> shifts = shiftsOf(bench, apply.layout);
    for (const Layout::Line& line : apply.layout.lines) {
        const EdgeIndex index = bench.lineWithId(line.edge);
        const NodeIndex frame = bench.diagram().frameOf(index);
        Edge& edge = bench.changeLine(index);
        storeLine(edge, moved(line.route, shifts[frame]));
        // Whatever the stored route does not settle, the router must not settle from the old drawing.
        routing::Path path;
        for (const Point point : edge.route.skeleton.empty() ? edge.route.points : edge.route.skeleton)
            path.push_back(routing::toSpot(frame == none ? point : point + bench.scene().nodes[frame].rect.corner()));
        bench.live().propose(index, std::move(path));
    }
    bench.adoptStoredRoutes();
}

void perform(Workbench& bench, const edit::LayOut& command) {
    const LayoutOptions options{.selection = bench.nodesWithIds(command.nodes)};
    perform(bench, edit::ApplyLayout{layOut(bench.diagram(), bench.metrics(), options).value()});
}

} // namespace inlay
