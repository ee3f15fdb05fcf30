#include <inlay/automatic_layout.h>

#include "core/spatial_index.h"
#include "core/versions/reconciling.h"
#include "layout/automatic/completion.h"
#include "layout/automatic/components.h"
#include "layout/automatic/diagram_graph.h"
#include "layout/automatic/placement.h"
#include "layout/placing/frames.h"
#include "layout/view/node_view.h"
#include "notation/sizing.h"
#include <inlay/error.h>

namespace inlay {
namespace {

using namespace automatic;

/// Lays out one scope after another, in a copy of the diagram. A fold is drawn inside first, and then counts as one
/// node of the size that it shows.
class ScopeDrawer {
public:
    ScopeDrawer(const Diagram& diagram, const TextMetrics& metrics, const LayoutOptions& options)
        : given_(diagram), diagram_(diagram), metrics_(metrics), view_(diagram_, noScene_, metrics),
          pool_(options.threads, options.progress), parentsFirst_(diagram.subtree(none)), moves_(diagram.nodeSlots()),
          whole_(options.selection.empty()) {
        chooseNodes(options.selection);
        formScopes();
    }

    Layout run() {
        for (auto node = parentsFirst_.rbegin(); node != parentsFirst_.rend(); ++node) {
            if (isDrawnWithChildren(*node))
                continue;
            if (!diagram_.children(*node).empty())
                layOutIn(*node);
            if (moves_[*node])
                takeSize(*node);
        }
        layOutIn(none);
        pool_.checkIn();
        // Among nodes that were not laid out, places are not final, and the router must wait until they are.
        if (movesAll())
            finishRoutes();
        return result();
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

    bool isDrawnWithChildren(NodeIndex index) const {
        constexpr Size anyFrame{maxCoordinate, maxCoordinate};
        return isWithinChoice(index) && !diagram_.children(index).empty() &&
               placing::liesInside(diagram_.node(index)) && view_.sizeFor(index, anyFrame) == anyFrame;
    }

    void formScopes() {
        // For each node, the container of the scope that its children are in.
        std::vector<NodeIndex> hosts(diagram_.nodeSlots());
        const auto hostIn = [&](NodeIndex container) { return container == none ? none : hosts[container]; };
        for (const NodeIndex index : parentsFirst_) {
            const Node& node = diagram_.node(index);
            const NodeIndex host = hostIn(node.parent);
            hosts[index] = isDrawnWithChildren(index) ? host : index;
            if (moves_[index] && (host != node.parent || placing::liesInside(node))) {
                scopes_[host].add(index);
                ++work_;
            }
        }
        for (const EdgeIndex index : diagram_.edges()) {
            if (!isRedrawn(diagram_.edge(index)))
                continue;
            forgetDrawing(diagram_.edge(index));
            scopes_[hostIn(diagram_.frameOf(index))].edges.push_back(index);
            ++work_;
        }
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
    Point cornerAmongOthers(NodeIndex container, Size size) const {
        std::optional<Rect> old;
        for (const NodeIndex member : diagram_.children(container))
            if (const auto& placed = given_.node(member).placed; placed && moves_[member])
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
        Scope& scope = scopes_[container];
        scope.container = container;
        std::optional<Rect> block;
        if (!scope.nodes.empty()) {
            const DiagramGraph translation(diagram_, metrics_, scope);
            const GraphDrawing drawing = drawComponents(
                translation.graph(), pool_, static_cast<double>(scope.nodes.size() + scope.edges.size()) / work_);
            const Size size = translation.sizeOf(drawing);
            layoutExtentLimit.require(static_cast<std::size_t>(std::max(size.w, size.h)), "the drawing");
            const Point corner = hasOthers(container) ? cornerAmongOthers(container, size)
                                 : container == none  ? Point{}
                                                      : placing::contentCorner(diagram_.node(container), metrics_);
            append(warnings_, translation.store(drawing, corner, diagram_));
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

    /// The router restyles the lines, leads them to their members, places the labels at their ends, and draws those
    /// that the graph has not.
    void finishRoutes() {
        diagram_.sheet.editedView.reset();
        std::vector<EdgeIndex> restyled = diagram_.edges();
        std::erase_if(restyled, [&](EdgeIndex index) {
            const Edge& edge = diagram_.edge(index);
            return edge.style.value_or(diagram_.sheet.settings.style) == LineStyle::Rectilinear &&
                   edge.sourceMember.empty() && edge.targetMember.empty();
        });
        completeRoutes(diagram_, metrics_, restyled, [this] { pool_.checkIn(); });
    }

    Layout result() const {
        Layout layout{.warnings = warnings_};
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
    ThreadPool pool_;
    std::vector<NodeIndex> parentsFirst_;
    std::vector<bool> moves_;
    std::map<NodeIndex, Scope> scopes_;
    std::vector<std::string> warnings_;
    bool whole_;
    double work_ = 0;
};

} // namespace

std::optional<Layout> layOut(const Diagram& diagram, const TextMetrics& metrics, const LayoutOptions& options) {
    try {
        return ScopeDrawer(diagram, metrics, options).run();
    } catch (const Cancelled&) {
        return std::nullopt;
    }
}

void storeLayout(Diagram& diagram, const Layout& layout) {
    for (const Layout::Place& place : layout.places) {
        Node& node = diagram.node(diagram.findNode(place.node));
        node.placed = place.placed;
        node.viewPlace.reset();
        node.viewFrame.reset();
        node.tiles = true;
        node.size = place.size;
    }
    for (const Layout::Line& line : layout.lines)
        storeLine(diagram.edge(diagram.findEdge(line.edge)), line.route);
    diagram.sheet.editedView.reset();
    diagram.vacated.clear();
}

void storeLine(Edge& edge, Route route) {
    forgetDrawing(edge);
    edge.route = std::move(route);
}

} // namespace inlay
