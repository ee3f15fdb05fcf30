#include "layout/automatic/automatic_layout.h"

#include "core/carrying.h"
#include "core/checks.h"
#include "core/error.h"
#include "core/sizing.h"
#include "layout/automatic/completion.h"
#include "layout/automatic/components.h"
#include "layout/automatic/family.h"
#include "layout/placement.h"
#include "layout/placing/frames.h"
#include "layout/view/node_view.h"
#include "planarize/random.h"

namespace inlay {
namespace {

using namespace automatic;

constexpr double pageAspect = 1.6;
/// Between two containers, so many lines of one kind are enough to keep them together and apart.
constexpr int mostIndirectTies = 8;
/// A container's inside is arranged before its surroundings are known, so a small nested diagram is tried in several
/// variants. One with fewer crossings may be so much larger than the first.
constexpr int nestedVariants = 6;
constexpr int mostElementsForVariants = 250;
constexpr double toleratedGrowth = 1.15;

/// Lays out the children of one container after another, innermost first, in a copy of the diagram.
class Nester {
public:
    Nester(const Diagram& diagram, const TextMetrics& metrics, const LayoutOptions& options, int variant)
        : given_(diagram), diagram_(diagram), metrics_(metrics), view_(diagram_, noScene_, metrics),
          crew_(options.threads, options.progress), parentsFirst_(diagram.subtree(none)), moves_(diagram.nodeSlots()),
          whole_(options.selection.empty()), variant_(variant), random_(variant) {
        chooseNodes(options.selection);
        findTies();
    }

    Layout run() {
        for (auto node = parentsFirst_.rbegin(); node != parentsFirst_.rend(); ++node) {
            if (!diagram_.children(*node).empty())
                layOutIn(*node);
            if (moves_[*node])
                takeSize(*node);
        }
        layOutIn(none);
        crew_.checkIn();
        settleGuesses();
        return result();
    }

    /// After run(); empty if the router had nothing to add.
    const Scene& routedScene() const { return routed_; }

private:
    bool isWithinChoice(NodeIndex node) const { return node != none && moves_[node]; }

    void chooseNodes(const std::vector<NodeIndex>& selection) {
        for (const NodeIndex node : selection)
            if (diagram_.hasNode(node) && placing::liesInside(diagram_.node(node)))
                moves_[node] = true;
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
            if (parent != none && held[parent] && (selection.empty() || std::ranges::count(selection, index) == 0))
                held[index] = true;
            moves_[index] = moves_[index] && !held[index];
        }
        if (std::ranges::any_of(parentsFirst_, [&](NodeIndex node) { return !moves_[node]; }))
            placeUnplaced(diagram_, metrics_);
    }

    /// The child of `frame` that holds a node, if that is being laid out.
    NodeIndex memberHolding(NodeIndex node, NodeIndex frame) const {
        while (node != none && diagram_.node(node).parent != frame)
            node = diagram_.node(node).parent;
        return isWithinChoice(node) && placing::liesInside(diagram_.node(node)) ? node : none;
    }

    void findTies() {
        std::map<std::tuple<NodeIndex, NodeIndex, EdgeKind>, int> indirect;
        for (const EdgeIndex index : diagram_.edges()) {
            const Edge& edge = diagram_.edge(index);
            const NodeIndex frame = diagram_.frameOf(index);
            Family::Tie tie{index, {}, true};
            bool tied = true;
            bool redirected = false;
            for (const int end : {0, 1}) {
                const NodeIndex node = (end == 0 ? edge.source : edge.target).node;
                const NodeIndex member = tie.members[end] = memberHolding(node, frame);
                // Such a line is the router's, but its label needs room.
                const bool onBorder = node != none && node == frame && !edge.labels.empty();
                tie.toBorder = tie.toBorder || onBorder;
                tied = tied && (member != none || node == none || onBorder);
                redirected = redirected || member != node;
                tie.direct = tie.direct && (member == node || diagram_.sheet.view.folded.contains(member));
            }
            tied = tied && (tie.members[0] != none || tie.members[1] != none);
            // Lines that a fold makes parallel are shown as one.
            if (tied && (!redirected || ++indirect[{tie.members[0], tie.members[1], edge.kind}] <=
                                            (tie.direct ? 1 : mostIndirectTies))) {
                ties_[frame].push_back(tie);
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
        std::vector<Rect> obstacles;
        const bool nothingYields = diagram_.mode == Mode::Manual || !old || whole_;
        for (const NodeIndex index : diagram_.children(container))
            if (const Node& node = diagram_.node(index); !moves_[index] && (nothingYields || node.locked))
                obstacles.push_back(node.placed.value().grown(2 * diagram_.sheet.settings.nodeGap));
        const Point wanted = old.value_or(Rect{}).corner();
        std::vector<Point> corners{wanted};
        for (const Rect& obstacle : obstacles)
            corners.insert(corners.end(), {{obstacle.right(), wanted.y}, {wanted.x, obstacle.bottom()}});
        std::ranges::stable_sort(corners, {}, [&](Point corner) { return distance(corner, wanted); });
        return *std::ranges::find_if(corners, [&](Point corner) {
            return std::ranges::none_of(obstacles,
                                        [&](const Rect& rect) { return rect.overlaps(Rect::at(corner, size)); });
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
            std::vector<Family::Tie>& ties = ties_[container];
            if (variant_ > 0)
                random_.shuffle(ties);
            const Family family(diagram_, metrics_, members, ties);
            FlatDrawing drawing = drawFlat(family.graph(), family.isSideways() ? 1 / pageAspect : pageAspect, crew_,
                                           static_cast<double>(members.size() + ties.size()) / work_);
            if (variant_ > 0 && random_.below(2) == 0 && !family.graph().hasAims() &&
                std::ranges::none_of(family.graph().roles, &FlatGraph::Role::starts))
                drawing.mirror(family.graph());
            const Size size = family.sizeOf(drawing);
            if (std::max(size.w, size.h) > maxCoordinate / 2)
                throw Error("too large to lay out: the drawing would be over " +
                            std::to_string(static_cast<int>(maxCoordinate / 2)) + " units across");
            const Point corner = hasOthers(container) ? cornerAmongOthers(container, members, size)
                                 : container == none  ? Point{}
                                                      : placing::contentCorner(diagram_.node(container), metrics_);
            family.store(drawing, corner, diagram_);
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
    void settleGuesses() {
        std::vector<EdgeIndex> guessed;
        for (const auto& [frame, ties] : ties_)
            for (const Family::Tie& tie : ties)
                if (!tie.direct)
                    guessed.push_back(tie.edge);
        if (std::ranges::any_of(parentsFirst_, [&](NodeIndex node) { return !moves_[node]; })) {
            for (const EdgeIndex edge : guessed)
                diagram_.edge(edge).route = {};
            return;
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
        if (!guessed.empty() || std::ranges::any_of(diagram_.edges(), isUnfinished))
            routed_ = completeRoutes(diagram_, metrics_, guessed);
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
    Crew crew_;
    std::vector<NodeIndex> parentsFirst_;
    std::vector<bool> moves_;
    std::map<NodeIndex, std::vector<Family::Tie>> ties_;
    bool whole_;
    int variant_;
    planarize::Random random_;
    double work_ = 0;
    Scene routed_;
};

int variantsFor(const Diagram& diagram, const LayoutOptions& options) {
    const std::vector<EdgeIndex> edges = diagram.edges();
    const auto crossesBorder = [&](EdgeIndex index) {
        const Edge& edge = diagram.edge(index);
        return edge.source.node != none && edge.target.node != none &&
               diagram.node(edge.source.node).parent != diagram.node(edge.target.node).parent;
    };
    const bool small = diagram.nodes().size() + edges.size() <= mostElementsForVariants;
    return small && options.selection.empty() && std::ranges::any_of(edges, crossesBorder) ? nestedVariants : 1;
}

Layout bestVariant(const Diagram& diagram, const TextMetrics& metrics, const LayoutOptions& options) {
    const int variants = variantsFor(diagram, options);
    Layout best;
    Figures toBeat;
    for (int variant = 0; variant < variants && (variant == 0 || toBeat.crossings > 0); ++variant) {
        LayoutOptions part = options;
        if (options.progress)
            part.progress = [&](double share) { return options.progress((variant + share) / variants); };
        Nester nester(diagram, metrics, part, variant);
        Layout layout = nester.run();
        const Figures figures = variants > 1 ? measure(nester.routedScene()) : Figures{};
        if (variant == 0)
            toBeat.area = figures.area * toleratedGrowth;
        if (variant == 0 || (figures.crossings < toBeat.crossings && figures.area <= toBeat.area &&
                             figures.labelsFar <= toBeat.labelsFar)) {
            best = std::move(layout);
            toBeat.crossings = figures.crossings;
            toBeat.labelsFar = figures.labelsFar;
        }
    }
    return best;
}

} // namespace

std::optional<Layout> layOut(const Diagram& diagram, const TextMetrics& metrics, const LayoutOptions& options) {
    try {
        return bestVariant(diagram, metrics, options);
    } catch (const Crew::Cancelled&) {
        return std::nullopt;
    }
}

void storeLayout(Diagram& diagram, const Layout& layout) {
    for (const Layout::Place& place : layout.places) {
        Node& node = diagram.node(diagram.findNode(place.node));
        node.placed = place.placed;
        node.size = place.size;
    }
    for (const Layout::Line& line : layout.lines)
        storeLine(diagram.edge(diagram.findEdge(line.edge)), line.route);
    diagram.sheet.editedView.reset();
}

void storeLine(Edge& edge, Route route) {
    forgetDrawing(edge);
    edge.route = std::move(route);
}

} // namespace inlay
