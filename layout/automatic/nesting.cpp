#include "layout/automatic/nesting.h"

#include "compact/packing.h"
#include "core/spatial_index.h"
#include "core/versions/reconciling.h"
#include "layout/automatic/completion.h"
#include "layout/automatic/components.h"
#include "layout/automatic/sibling_graph.h"
#include "layout/placement.h"
#include "layout/placing/frames.h"
#include "layout/view/node_view.h"
#include "notation/sizing.h"

namespace inlay::automatic {
namespace {

/// Between two containers, so many lines of one kind are enough to keep them together and apart.
constexpr int mostIndirectEdges = 8;
/// Layout's own lines avoid crossings at almost any length, so the router's go further than they do while editing.
constexpr double crossingAversion = 3;

/// Works in a copy of the diagram.
class Nester {
public:
    Nester(const Diagram& diagram, const TextMetrics& metrics, const std::vector<NodeIndex>& selection,
           ThreadPool& pool, Insides known, int variant)
        : given_(diagram), diagram_(diagram), metrics_(metrics), view_(diagram_, noScene_, metrics), pool_(pool),
          parentsFirst_(diagram.subtree(none)), moves_(diagram.nodeSlots()), leaving_(diagram.nodeSlots()),
          insides_(std::move(known)), whole_(selection.empty()), variant_(variant) {
        chooseNodes(selection);
        liftEdges();
    }

    Nested run() {
        for (auto node = parentsFirst_.rbegin(); node != parentsFirst_.rend(); ++node) {
            if (!diagram_.children(*node).empty())
                layOutIn(*node);
            if (moves_[*node])
                takeSize(*node);
        }
        layOutIn(none);
        pool_.checkIn();
        Scene routed = settleGuesses();
        return {result(), std::move(insides_), std::move(routed)};
    }

private:
    bool movesAll() const {
        return std::ranges::all_of(parentsFirst_, [&](NodeIndex node) { return moves_[node]; });
    }
    bool isWithinChoice(NodeIndex node) const { return node != none && moves_[node]; }

    void chooseNodes(const std::vector<NodeIndex>& selection) {
        for (const NodeIndex node : selection)
            if (diagram_.hasNode(node) && placing::liesInside(diagram_.node(node)))
                moves_[node] = true;
        const std::vector<bool> selected = moves_;
        std::vector<bool> held(diagram_.nodeSlots());
        for (const NodeIndex index : parentsFirst_) {
            const Node& node = diagram_.node(index);
            moves_[index] = moves_[index] || selection.empty() || isWithinChoice(node.parent);
            for (NodeIndex outer = index; node.locked && node.placed && outer != none && !held[outer];
                 outer = diagram_.node(outer).parent)
                held[outer] = true;
        }
        for (const NodeIndex index : parentsFirst_) {
            const NodeIndex parent = diagram_.node(index).parent;
            // What is in a container that stays could outgrow it.
            if (parent != none && held[parent] && !selected[index])
                held[index] = true;
            moves_[index] = moves_[index] && !held[index];
        }
        if (!movesAll())
            placeUnplaced(diagram_, metrics_);
    }

    /// The child of `frame` that holds a node, if that is being laid out.
    NodeIndex memberHolding(NodeIndex node, NodeIndex frame) const {
        while (node != none && diagram_.node(node).parent != frame)
            node = diagram_.node(node).parent;
        return isWithinChoice(node) && placing::liesInside(diagram_.node(node)) ? node : none;
    }

    void liftEdges() {
        std::map<std::tuple<NodeIndex, NodeIndex, EdgeKind>, int> indirect;
        for (const EdgeIndex index : diagram_.edges()) {
            const Edge& edge = diagram_.edge(index);
            const NodeIndex frame = diagram_.frameOf(index);
            SiblingGraph::LiftedEdge lifted{index, {}, true};
            bool takesPart = true;
            bool redirected = false;
            for (const int end : {0, 1}) {
                const NodeIndex node = (end == 0 ? edge.source : edge.target).node;
                const NodeIndex member = lifted.members[end] = memberHolding(node, frame);
                for (NodeIndex inner = node; inner != none && inner != frame && diagram_.node(inner).parent != frame;
                     inner = diagram_.node(inner).parent)
                    ++leaving_[inner];
                // Such a line is the router's, but its label needs room.
                const bool onBorder = node != none && node == frame && !edge.labels.empty();
                lifted.toBorder = lifted.toBorder || onBorder;
                takesPart = takesPart && (member != none || node == none || onBorder);
                redirected = redirected || member != node;
                lifted.direct = lifted.direct && (member == node || diagram_.sheet.view.folded.contains(member));
            }
            takesPart = takesPart && (lifted.members[0] != none || lifted.members[1] != none);
            // Lines that a fold makes parallel are shown as one.
            if (takesPart && (!redirected || ++indirect[{lifted.members[0], lifted.members[1], edge.kind}] <=
                                                 (lifted.direct ? 1 : mostIndirectEdges))) {
                liftedEdges_[frame].push_back(lifted);
                ++work_;
            }
            if (isRedrawn(edge))
                forgetDrawing(diagram_.edge(index));
        }
        work_ += static_cast<double>(std::ranges::count(moves_, true));
    }

    bool isRedrawn(const Edge& edge) const {
        const auto moves = [&](End end) {
            return end.node != none ? isWithinChoice(end.node) : isRedrawn(diagram_.edge(end.edge));
        };
        return moves(edge.source) || moves(edge.target);
    }

    /// Leaves the size that a node shows in its `placed`. A hidden one gets room too.
    void takeSize(NodeIndex index) {
        Node& node = diagram_.node(index);
        if (node.size == Size{})
            node.size.reset();
        Size size = view_.sizeFor(index, node.size.value_or(Size{}));
        if (size == Size{})
            size = node.size.value_or(snapped(naturalSize(node, true, metrics_)));
        node.placed = Rect::at({}, size);
    }

    /// Where a block of that size goes: as near as it gets to where its members were, clear of what cannot yield.
    Point cornerAmongOthers(NodeIndex container, const std::vector<NodeIndex>& members, Size size) const {
        std::optional<Rect> old;
        for (const NodeIndex member : members)
            if (const auto& placed = given_.node(member).placed)
                old = placed->united(old.value_or(*placed));
        const Point wanted = old.value_or(Rect{}).corner();
        std::vector<Point> corners{wanted};
        std::vector<Rect> obstacles;
        SpatialIndex index;
        const bool nothingYields = diagram_.mode == Mode::Manual || !old || whole_;
        for (const NodeIndex child : diagram_.children(container)) {
            if (const Node& node = diagram_.node(child); !moves_[child] && (nothingYields || node.locked)) {
                const Rect obstacle = node.placed.value().grown(2 * diagram_.sheet.settings.nodeGap);
                index.insert(obstacle, static_cast<int>(obstacles.size()));
                obstacles.push_back(obstacle);
                corners.insert(corners.end(), {{obstacle.right(), wanted.y}, {wanted.x, obstacle.bottom()}});
            }
        }
        const auto order = [&](Point corner) { return std::pair(distance(corner, wanted), corner.y); };
        std::ranges::sort(corners, {}, order);
        corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
        return *std::ranges::find_if(corners, [&](Point corner) {
            std::vector<int> near;
            index.query(Rect::at(corner, size), near);
            return std::ranges::none_of(near, [&](int key) { return obstacles[key].overlaps(Rect::at(corner, size)); });
        });
    }

    bool hasOthers(NodeIndex container) const {
        return container != none
                   ? !moves_[container]
                   : std::ranges::any_of(diagram_.children(none), [&](NodeIndex n) { return !moves_[n]; });
    }

    void layOutIn(NodeIndex container) {
        std::vector<NodeIndex> members = diagram_.children(container);
        std::erase_if(members, [&](NodeIndex node) { return memberHolding(node, container) == none; });
        std::optional<Rect> block;
        if (!members.empty()) {
            const SiblingGraph siblings(diagram_, metrics_, members, liftedEdges_[container], leaving_);
            const Effort effort{static_cast<double>(members.size() + liftedEdges_[container].size()) / work_, variant_};
            if (!insides_.contains(container))
                insides_[container] =
                    drawFlat(siblings.graph(), siblings.isSideways() ? 1 / compact::pageAspect : compact::pageAspect,
                             pool_, effort);
            const FlatDrawing& drawing = insides_[container];
            const Size size = siblings.sizeOf(drawing);
            layoutExtentLimit.require(static_cast<std::size_t>(std::max(size.w, size.h)), "the drawing");
            const Point corner = hasOthers(container) ? cornerAmongOthers(container, members, size)
                                 : container == none  ? Point{}
                                                      : placing::contentCorner(diagram_.node(container), metrics_);
            siblings.store(drawing, corner, diagram_);
            block = Rect::at(corner, size);
        }
        if (!isWithinChoice(container))
            return;
        for (const NodeIndex child : diagram_.children(container))
            if (!placing::liesInside(diagram_.node(child)))
                diagram_.node(child).placed.reset();
        diagram_.node(container).placed.reset();
        diagram_.node(container).size.reset();
        frames_.fit(container, block, false);
    }

    /// Among nodes that were not laid out, places are not final, and the router must wait until they are.
    Scene settleGuesses() {
        std::vector<EdgeIndex> guessed;
        for (const auto& [frame, liftedEdges] : liftedEdges_)
            for (const SiblingGraph::LiftedEdge& lifted : liftedEdges)
                if (!lifted.direct)
                    guessed.push_back(lifted.edge);
        if (!movesAll()) {
            for (const EdgeIndex edge : guessed)
                diagram_.edge(edge).route = {};
            return {};
        }
        diagram_.sheet.editedView.reset();
        for (const EdgeIndex index : linesToPairUp(diagram_, metrics_)) {
            diagram_.edge(index).route = {};
            guessed.push_back(index);
        }
        for (const EdgeIndex index : diagram_.edges())
            if (diagram_.edge(index).style.value_or(diagram_.sheet.settings.style) != LineStyle::Rectilinear)
                guessed.push_back(index);
        sortUnique(guessed);
        const auto isUnfinished = [&](EdgeIndex index) {
            const Edge& edge = diagram_.edge(index);
            return edge.route.points.empty() || edge.route.labels.size() != edge.labels.size();
        };
        if (guessed.empty() && std::ranges::none_of(diagram_.edges(), isUnfinished))
            return {};
        diagram_.sheet.settings.crossingCost *= crossingAversion;
        return completeRoutes(diagram_, metrics_, guessed);
    }

    Layout result() const {
        Layout layout;
        const bool topIsShared = hasOthers(none);
        for (const NodeIndex index : parentsFirst_)
            if (const Node& node = diagram_.node(index); moves_[index] || !given_.node(index).placed)
                layout.places.push_back({node.id, node.placed.value(), node.size,
                                         node.parent == none ? topIsShared : !moves_[node.parent]});
        for (const EdgeIndex index : diagram_.edges())
            if (const Edge& edge = diagram_.edge(index); isRedrawn(edge))
                layout.lines.push_back({edge.id, edge.route});
        return layout;
    }

    const Diagram& given_;
    Diagram diagram_;
    const TextMetrics& metrics_;
    Scene noScene_;
    NodeView view_;
    placing::Frames frames_{diagram_, metrics_};
    ThreadPool& pool_;
    std::vector<NodeIndex> parentsFirst_;
    std::vector<bool> moves_;
    std::vector<int> leaving_;
    Insides insides_;
    std::map<NodeIndex, std::vector<SiblingGraph::LiftedEdge>> liftedEdges_;
    bool whole_;
    int variant_;
    double work_ = 0;
};

} // namespace

Nested layOutNested(const Diagram& diagram, const TextMetrics& metrics, const std::vector<NodeIndex>& selection,
                    ThreadPool& pool, Insides known, int variant) {
    return Nester(diagram, metrics, selection, pool, std::move(known), variant).run();
}

} // namespace inlay::automatic
