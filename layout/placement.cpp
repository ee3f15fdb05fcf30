#include "layout/placement.h"

#include "layout/placing/block.h"
#include "layout/placing/frames.h"
#include "layout/placing/free_space.h"
#include "layout/view/arrangement.h"
#include "notation/sizing.h"

namespace inlay {

namespace {

using namespace placing;

/// More neighbours would make the search for a free place slow and no better.
constexpr std::size_t mostNeighbours = 4;

Size fullSize(const Node& node, const TextMetrics& metrics) {
    return node.size ? *node.size : naturalSize(node, true, metrics);
}

/// Places the children of one container after another, innermost first.
class Placer {
public:
    Placer(Diagram& diagram, const TextMetrics& metrics, const std::vector<NodeIndex>& parentsFirst)
        : diagram_(diagram), metrics_(metrics), adjacencies_(diagram, metrics), blocks_(diagram, adjacencies_) {
        // A node counts as placed if anything in it is, since it will be wrapped around that.
        std::vector<bool> anchored(diagram.nodeSlots() + 1);
        for (auto node = parentsFirst.rbegin(); node != parentsFirst.rend(); ++node)
            if (const Node& inner = diagram.node(*node); (inner.placed && liesInside(inner)) || anchored[*node + 1])
                anchored[inner.parent + 1] = true;
        const auto planIfFresh = [&](NodeIndex container) {
            if (!anchored[container + 1] && !diagram.children(container).empty())
                plans_[container] = blocks_.plan(childrenInside(container, false));
        };
        planIfFresh(none);
        std::for_each(parentsFirst.begin(), parentsFirst.end(), planIfFresh);
    }

    /// Returns the room that a block of newcomers takes, if they form one.
    std::optional<Rect> placeChildren(NodeIndex container) {
        if (const auto plan = plans_.find(container); plan != plans_.end())
            return placeBlock(container, plan->second,
                              container == none ? Point{} : contentCorner(diagram_.node(container), metrics_));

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
        return placeBlock(container, blocks_.plan(newcomers), {taken.x, taken.bottom() + gap});
    }

private:
    std::vector<NodeIndex> childrenInside(NodeIndex container, bool placed) const {
        std::vector<NodeIndex> found = diagram_.children(container);
        std::erase_if(found, [&](NodeIndex child) {
            return !liesInside(diagram_.node(child)) || diagram_.node(child).placed.has_value() != placed;
        });
        return found;
    }

    std::optional<Rect> placeBlock(NodeIndex container, const BlockPlacer::Plan& plan, Point corner) {
        for (const BlockPlacer::Group& group : plan)
            for (const NodeIndex node : group.nodes)
                diagram_.node(node).placed = Rect::at({}, fullSize(diagram_.node(node), metrics_));
        const bool sideBySide = container != none && diagram_.node(container).kind == NodeKind::Parallel;
        return plan.empty() ? std::nullopt : std::optional(Rect::at(corner, blocks_.place(plan, corner, sideBySide)));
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
    BlockPlacer blocks_;
    /// For the containers in which nothing has a place.
    std::map<NodeIndex, BlockPlacer::Plan> plans_;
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
        if (const std::vector<NodeIndex>& children = diagram.children(*index); !children.empty()) {
            const bool wraps = std::any_of(children.begin(), children.end(), [&](NodeIndex child) {
                return diagram.node(child).placed && liesInside(diagram.node(child));
            });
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
