#include "layout/automatic/placement.h"

#include "compact/packing.h"
#include "layout/automatic/components.h"
#include "layout/automatic/diagram_graph.h"
#include "layout/placing/adjacencies.h"
#include "layout/placing/frames.h"
#include "layout/placing/free_space.h"
#include "layout/view/arrangement.h"
#include "notation/sizing.h"
#include <inlay/error.h>

namespace inlay {

namespace {

using namespace placing;

/// More neighbours would make the search for a free place slow and no better.
constexpr std::size_t mostNeighbours = 4;
/// A block with more nodes and lines goes on a grid.
constexpr std::size_t mostLaidOut = 1500;

Size fullSize(const Node& node, const TextMetrics& metrics) {
    return node.size ? *node.size : naturalSize(node, true, metrics);
}

/// Places the children of one container after another, innermost first.
class Placer {
public:
    Placer(Diagram& diagram, const TextMetrics& metrics, const std::vector<NodeIndex>& parentsFirst)
        : diagram_(diagram), metrics_(metrics), adjacencies_(diagram, metrics), isAnchored_(diagram.nodeSlots() + 1) {
        for (auto node = parentsFirst.rbegin(); node != parentsFirst.rend(); ++node)
            if (const Node& inner = diagram.node(*node); (inner.placed && liesInside(inner)) || isAnchored(*node))
                isAnchored_[inner.parent + 1] = true;
        if (!isAnchored(none))
            layOutInside(none);
        for (const NodeIndex node : parentsFirst)
            if (!isAnchored(node) && isAnchored(diagram.node(node).parent) && !diagram.children(node).empty())
                layOutInside(node);
    }

    /// Something in it has a place, so that it will be wrapped around that.
    bool isAnchored(NodeIndex container) const { return isAnchored_[container + 1]; }

    /// Returns the room that a block of newcomers takes, if they form one.
    std::optional<Rect> placeChildren(NodeIndex container) {
        if (const auto block = blocks_.find(container); block != blocks_.end())
            return block->second;
        if (!isAnchored(container))
            return placeOnGrid(childrenInside(container, false), cornerIn(container));

        std::vector<NodeIndex> settled = childrenInside(container, true);
        std::vector<NodeIndex> newcomers = childrenInside(container, false);
        // A crowd is better arranged by its own lines than one by one.
        if (!newcomers.empty() && newcomers.size() <= std::max<std::size_t>(settled.size(), 4))
            newcomers = placeEachNearNeighbours(container, settled, newcomers);
        if (newcomers.empty())
            return std::nullopt;

        Rect taken = *diagram_.node(settled.front()).placed;
        for (const NodeIndex node : settled)
            taken = taken.united(*diagram_.node(node).placed);
        const double gap = 2 * diagram_.sheet.settings.nodeGap;
        const Point corner{taken.x, taken.bottom() + gap};
        const std::optional<Rect> block = layOutBlock(container, newcomers, corner);
        return block ? block : placeOnGrid(newcomers, corner);
    }

private:
    std::vector<NodeIndex> childrenInside(NodeIndex container, bool placed) const {
        std::vector<NodeIndex> found = diagram_.children(container);
        std::erase_if(found, [&](NodeIndex child) {
            return !liesInside(diagram_.node(child)) || diagram_.node(child).placed.has_value() != placed;
        });
        return found;
    }

    Point cornerIn(NodeIndex container) const {
        return container == none ? Point{} : contentCorner(diagram_.node(container), metrics_);
    }

    void layOutInside(NodeIndex container) {
        std::vector<NodeIndex> nodes = diagram_.subtree(container);
        std::erase_if(nodes, [&](NodeIndex node) {
            return node == container || (diagram_.node(node).parent == container && !liesInside(diagram_.node(node)));
        });
        if (const std::optional<Rect> block = layOutBlock(container, nodes, cornerIn(container)))
            blocks_[container] = *block;
    }

    /// The nodes are children of the container, and nodes in those, parents first. Empty if layout refuses them.
    std::optional<Rect> layOutBlock(NodeIndex container, const std::vector<NodeIndex>& nodes, Point corner) {
        automatic::Scope scope{container};
        std::ranges::for_each(nodes, [&](NodeIndex node) { scope.add(node); });
        for (const NodeIndex node : nodes)
            for (const NodeIndex inner :
                 diagram_.node(node).parent == container ? diagram_.subtree(node) : std::vector<NodeIndex>())
                append(scope.edges, diagram_.edgesAt({inner}));
        sortUnique(scope.edges);
        if (nodes.empty() || nodes.size() + scope.edges.size() > mostLaidOut)
            return std::nullopt;
        for (const NodeIndex node : nodes)
            diagram_.node(node).placed = Rect::at({}, snapped(fullSize(diagram_.node(node), metrics_)));
        try {
            const automatic::DiagramGraph translation(diagram_, metrics_, scope);
            automatic::ThreadPool pool(0, {});
            const automatic::GraphDrawing drawing = drawComponents(translation.graph(), pool, 1);
            translation.store(drawing, corner, diagram_);
            dropUnfinishedRoutes(scope);
            return Rect::at(corner, translation.sizeOf(drawing));
        } catch (const Error&) {
            for (const NodeIndex node : nodes)
                diagram_.node(node).placed.reset();
            return std::nullopt;
        }
    }

    /// Opening would take them for stale ones, and warn.
    void dropUnfinishedRoutes(const automatic::Scope& scope) {
        for (const EdgeIndex index : scope.edges)
            if (Edge& edge = diagram_.edge(index);
                !scope.boxes.contains(edge.source.node) || !scope.boxes.contains(edge.target.node) ||
                edge.route.labels.size() != edge.labels.size() || diagram_.sheet.view != View{})
                edge.route = {};
    }

    std::optional<Rect> placeOnGrid(const std::vector<NodeIndex>& nodes, Point corner) {
        std::vector<compact::GridPoint> sizes;
        for (const NodeIndex node : nodes) {
            const Size size = fullSize(diagram_.node(node), metrics_);
            sizes.push_back({static_cast<int>(std::ceil(size.w)), static_cast<int>(std::ceil(size.h))});
        }
        if (sizes.empty())
            return std::nullopt;
        const compact::Packing packing =
            compact::pack(sizes, static_cast<int>(2 * diagram_.sheet.settings.nodeGap), compact::pageAspect);
        for (std::size_t k = 0; k < nodes.size(); ++k)
            diagram_.node(nodes[k]).placed =
                snapped(Rect::at(corner + Point{1.0 * packing.corners[k][0], 1.0 * packing.corners[k][1]},
                                 fullSize(diagram_.node(nodes[k]), metrics_)));
        return Rect::at(corner, {1.0 * packing.size[0], 1.0 * packing.size[1]});
    }

    FreeSpace spaceIn(NodeIndex container) const {
        const double gap = diagram_.sheet.settings.nodeGap;
        if (container == none || !diagram_.node(container).placed || !diagram_.node(container).size)
            return {std::nullopt, gap};
        const Node& node = diagram_.node(container);
        FreeSpace space(Rect::at({}, *node.size), gap);
        const Rect title = titleBox(node, node.size->w, true, metrics_);
        if (title.w > 0)
            space.occupy(title);
        return space;
    }

    /// The box of a node that is, or lies in, a placed `outer`, relative to the container of `outer`.
    Rect boxWithin(NodeIndex inner, NodeIndex outer) const {
        Rect box = *diagram_.node(inner).placed;
        while (inner != outer) {
            inner = diagram_.node(inner).parent;
            box = box.moved(diagram_.node(inner).placed->corner());
        }
        return box;
    }

    void reserveLines(FreeSpace& space, const Adjacency& adjacency) const {
        if (!diagram_.node(adjacency.from).placed || !diagram_.node(adjacency.to).placed)
            return;
        const double width = diagram_.sheet.settings.lineGap * static_cast<double>(adjacency.lines.size() + 1);
        for (const auto& [from, to] : adjacency.lines)
            space.reserveBetween(boxWithin(from, adjacency.from), boxWithin(to, adjacency.to), width, adjacency.labels);
    }

    std::vector<FreeSpace::Neighbour> neighboursOf(NodeIndex index) const {
        const double gap = diagram_.sheet.settings.nodeGap;
        const bool starts = diagram_.node(index).kind == NodeKind::Initial;
        std::vector<FreeSpace::Neighbour> found;
        for (const Adjacency* adjacency : adjacencies_.at(index)) {
            const Node& other = diagram_.node(adjacency->otherThan(index));
            if (!other.placed || found.size() == mostNeighbours)
                continue;
            const double least = starts ? gap : gap + 20;
            const Rect end =
                boxWithin(adjacency->lines.front()[adjacency->from == index ? 1 : 0], adjacency->otherThan(index));
            found.push_back({*other.placed, end, {least + adjacency->labels.w, least + adjacency->labels.h}});
            if (starts)
                found.back().sides = {Side::Left, Side::Top};
            else if (adjacency->rises)
                found.back().sides = {adjacency->from == index ? Side::Bottom : Side::Top};
        }
        return found;
    }

    /// Adds those it places to `settled`, and returns those for which there was no room.
    std::vector<NodeIndex> placeEachNearNeighbours(NodeIndex container, std::vector<NodeIndex>& settled,
                                                   std::vector<NodeIndex> newcomers) {
        FreeSpace space = spaceIn(container);
        for (const NodeIndex node : diagram_.children(container)) {
            if (const auto& placed = diagram_.node(node).placed)
                space.occupy(*placed);
            for (const Adjacency* adjacency : adjacencies_.at(node))
                if (adjacency->from == node)
                    reserveLines(space, *adjacency);
        }
        // Those with a settled neighbour first, so that chains grow outward; initial states last, beside their targets.
        const auto hasNoNeighbour = std::stable_partition(newcomers.begin(), newcomers.end(),
                                                          [&](NodeIndex node) { return !neighboursOf(node).empty(); });
        std::stable_partition(hasNoNeighbour, newcomers.end(),
                              [&](NodeIndex node) { return diagram_.node(node).kind != NodeKind::Initial; });

        const double gap = diagram_.sheet.settings.nodeGap;
        std::vector<NodeIndex> left;
        for (const NodeIndex index : newcomers) {
            std::vector<FreeSpace::Neighbour> neighbours = neighboursOf(index);
            if (const Rect last = *diagram_.node(settled.back()).placed; neighbours.empty())
                neighbours.push_back({last, last, {gap, gap}, {Side::Right, Side::Bottom}});
            Node& node = diagram_.node(index);
            node.placed = space.find(fullSize(node, metrics_), neighbours);
            (node.placed ? settled : left).push_back(index);
            if (!node.placed)
                continue;
            space.occupy(*node.placed);
            for (const Adjacency* adjacency : adjacencies_.at(index))
                reserveLines(space, *adjacency);
        }
        return left;
    }

    Diagram& diagram_;
    const TextMetrics& metrics_;
    Adjacencies adjacencies_;
    /// By container + 1.
    std::vector<bool> isAnchored_;
    /// The room that was taken in the outermost containers in which nothing had a place.
    std::map<NodeIndex, Rect> blocks_;
};

} // namespace

void growWithText(Diagram& diagram, const TextMetrics& metrics) {
    for (const NodeIndex index : diagram.nodes()) {
        Node& node = diagram.node(index);
        const std::shared_ptr<const Node> before = std::exchange(node.sizedFor, nullptr);
        if (!before || !node.size)
            continue;
        if (diagram.children(index).empty()) {
            growWithText(node, *before, metrics);
            continue;
        }
        std::vector<Rect> inside;
        for (const NodeIndex child : diagram.children(index))
            if (liesInside(diagram.node(child)) && diagram.node(child).placed)
                inside.push_back(*diagram.node(child).placed);
        const Rect frame = frameForTitle(*node.size, titleBox(*before, maxCoordinate, true, metrics),
                                         titleBox(node, maxCoordinate, true, metrics), inside);
        Frames frames(diagram, metrics);
        if (frame.size() != *node.size) {
            frames.setFrame(index, frame);
            frames.shiftRoutes();
        }
    }
}

bool placeUnplaced(Diagram& diagram, const TextMetrics& metrics) {
    growWithText(diagram, metrics);
    const std::vector<NodeIndex> parentsFirst = diagram.subtree(none);
    std::optional<Placer> placer;
    if (std::any_of(parentsFirst.begin(), parentsFirst.end(), [&](NodeIndex n) { return !diagram.node(n).placed; }))
        placer.emplace(diagram, metrics, parentsFirst);

    Frames frames(diagram, metrics);
    for (auto index = parentsFirst.rbegin(); index != parentsFirst.rend(); ++index) {
        Node& node = diagram.node(*index);
        if (node.size == Size{})
            node.size.reset();
        if (!diagram.children(*index).empty()) {
            const bool wraps = !placer || placer->isAnchored(*index);
            if (!node.size && node.placed && node.placed->size() != Size{})
                node.size = node.placed->size();
            frames.fit(*index, placer ? placer->placeChildren(*index) : std::nullopt, wraps);
        }
        if (node.placed && node.placed->size() == Size{})
            node.placed = Rect::at(node.placed->corner(), fullSize(node, metrics));
    }
    if (placer)
        placer->placeChildren(none);
    frames.shiftRoutes();
    return placer.has_value();
}

} // namespace inlay
