// Tidying keeps the drawing's topology, and tries neater metrics on it, container by container. The router draws
// the shapes that the new places allow; a trial that leaves the lines worse off is taken back.

#include "editing/tidying.h"

#include "editing/arranger.h"
#include "editing/emptied_bands.h"
#include "editing/operations.h"
#include "editing/shortening.h"
#include "editing/trial.h"
#include "layout/tidy/aligning.h"
#include "layout/tidy/reshaping.h"

namespace inlay {

namespace {

/// Over all containers, and within one. A large diagram gets one sweep.
constexpr int mostSweeps = 8;
constexpr int mostRounds = 4;
constexpr int mostNodesForSweeps = 400;
/// If all alignments together do harm, they are tried in up to so many parts.
constexpr std::size_t mostParts = 8;
/// Keeping tidy moves no more siblings than this, so that its time is bounded.
constexpr std::size_t mostFree = 30;
constexpr routing::Cost toleratedCrowding = 40 * routing::unit;

using Tally = routing::Router::Tally;

bool isHarmless(const Tally& before, const Tally& after) {
    return after.crossings <= before.crossings && after.bends <= before.bends && after.forced <= before.forced &&
           after.notUpward <= before.notUpward &&
           after.crowding <= before.crowding + before.crowding / 8 + toleratedCrowding;
}

/// A line takes other turns only to be rid of something.
bool isGentle(const Trial& trial) {
    const auto& [patch, before, after] = trial;
    int reshaped = 0;
    for (std::size_t i = 0; i < before.turns.size(); ++i)
        reshaped += before.turns[i] != after.turns[i] ? 1 : 0;
    return isHarmless(before, after) && reshaped <= -costOf(trial.added(), weights::reshaping);
}

/// The shown children of a container, and those of them that the user has just handled; none for all alike.
struct TidyScope {
    NodeIndex container = none;
    std::set<NodeIndex> handled;
};

class Tidier {
public:
    explicit Tidier(Transaction& transaction) : transaction_(transaction), diagram_(transaction.diagram()) {
        for (const NodeIndex node : diagram_.nodes())
            for (NodeIndex at = node; diagram_.node(node).locked && at != none; at = diagram_.node(at).parent)
                held_.insert(at);
    }

    /// Ends with a sweep that changes nothing, unless it runs out of sweeps.
    void tidy(const std::vector<TidyScope>& scopes, int sweeps, int rounds) {
        double done = 0;
        for (bool changed = true; std::exchange(changed, false) && sweeps-- > 0;)
            for (std::size_t i = 0; i < scopes.size(); ++i) {
                done = std::max(done, static_cast<double>(i) / static_cast<double>(scopes.size()));
                transaction_.report(done);
                for (int round = 0; round < rounds && align(scopes[i]); ++round)
                    changed = true;
            }
    }

    /// A container as a whole or, if it is large, in overlapping neighbourhoods, so that a bad spot spoils no others.
    std::vector<TidyScope> scopesIn(NodeIndex container) const {
        const std::vector<NodeIndex> children = shownChildren(container);
        if (children.size() <= 2 * mostFree)
            return {{container}};
        std::vector<TidyScope> scopes;
        std::set<NodeIndex> covered;
        for (const NodeIndex child : children) {
            if (covered.contains(child))
                continue;
            const std::vector<NodeIndex> near =
                nearest(scopes.emplace_back(TidyScope{container, {child}}), children, mostFree * 2 / 3);
            covered.insert(near.begin(), near.end());
        }
        return scopes;
    }

    /// What the user has fixed in a container wins over short lines.
    void shorten(NodeIndex container) {
        std::vector<NodeIndex> children = shownChildren(container);
        std::erase_if(children, [&](NodeIndex n) { return container != none && sitsOnBorder(diagram_.node(n).kind); });
        transaction_.settle();
        const auto isFixed = [&](NodeIndex child) {
            const auto& lines = transaction_.live().router().obstacleMap().linesAt(child);
            return held_.contains(child) || std::any_of(lines.begin(), lines.end(), [&](EdgeIndex edge) {
                       return routing::isHandmade(transaction_.scene().edges[edge]);
                   });
        };
        if (children.empty() || held_.contains(container) || std::any_of(children.begin(), children.end(), isFixed))
            return;
        crossingsSaved_ -= shortenLines(transaction_, container, children, crossingsSaved_);
    }

    void separate(NodeIndex container) {
        for (const NodeIndex child : shownChildren(container))
            if (!diagram_.node(child).locked)
                clearRoomFor(transaction_, child);
    }

private:
    std::vector<NodeIndex> shownChildren(NodeIndex container) const {
        std::vector<NodeIndex> children = diagram_.children(container);
        std::erase_if(children, [&](NodeIndex child) { return !transaction_.scene().nodes[child].visible; });
        return children;
    }

    /// So many of the children as are nearest to the handled ones, sorted; all if none is handled.
    std::vector<NodeIndex> nearest(const TidyScope& scope, const std::vector<NodeIndex>& children,
                                   std::size_t count) const {
        if (scope.handled.empty() || children.size() <= count)
            return children;
        std::vector<std::pair<double, NodeIndex>> byDistance;
        for (const NodeIndex child : children) {
            double least = 4 * maxCoordinate;
            for (const NodeIndex handled : scope.handled)
                least = std::min(least, distance(transaction_.extent(child).local.centre(),
                                                 transaction_.extent(handled).local.centre()));
            byDistance.emplace_back(least, child);
        }
        std::partial_sort(byDistance.begin(), byDistance.begin() + static_cast<std::ptrdiff_t>(count),
                          byDistance.end());
        std::vector<NodeIndex> found(count);
        for (std::size_t i = 0; i < count; ++i)
            found[i] = byDistance[i].second;
        sortUnique(found);
        return found;
    }

    /// Small nodes move more readily than large ones, and one that the user has just handled most of all.
    std::vector<tidy::Siblings::Item> itemsOf(const TidyScope& scope, const std::vector<NodeIndex>& children) const {
        const std::vector<NodeIndex> free = nearest(scope, children, mostFree);
        std::vector<tidy::Siblings::Item> items;
        for (const NodeIndex child : children) {
            const Rect& rect = transaction_.extent(child).local;
            const bool stays = held_.contains(child) || !std::binary_search(free.begin(), free.end(), child) ||
                               (scope.container != none && sitsOnBorder(diagram_.node(child).kind));
            const bool light = scope.handled.contains(child) || rect.w * rect.h < 1000;
            items.push_back({rect, stays ? 0 : light ? 1 : transaction_.extent(child).open ? 4 : 3});
        }
        return items;
    }

    /// The children that may move, and those that they could run into.
    std::vector<NodeIndex> childrenConcerned(const TidyScope& scope) const {
        std::vector<NodeIndex> children = shownChildren(scope.container);
        const std::vector<NodeIndex> free = nearest(scope, children, mostFree);
        if (free.size() < children.size())
            std::erase_if(children, [&](NodeIndex child) {
                const Rect reach =
                    transaction_.extent(child).local.grown(tidy::longestShift + diagram_.sheet.settings.nodeGap + 30);
                return std::none_of(free.begin(), free.end(),
                                    [&](NodeIndex n) { return reach.overlaps(transaction_.extent(n).local); });
            });
        return children;
    }

    /// The lines between the children that may move which have no bend in their sketch-driven shape.
    std::set<EdgeIndex> straightenedByShape(const std::vector<NodeIndex>& children,
                                            const tidy::Siblings& siblings) const {
        std::vector<NodeIndex> free;
        for (std::size_t i = 0; i < children.size(); ++i)
            if (siblings.items[i].weight > 0)
                free.push_back(children[i]);
        std::set<EdgeIndex> edges;
        for (const tidy::Sketch& sketch : tidy::sketchesOf(transaction_.live().router().obstacleMap(), free))
            // Bolder than asked, since the places that are kept restrain it.
            if (const auto found = reshaped(sketch, siblings.fidelity / 2))
                for (int line = 0; line < std::ssize(sketch.lines); ++line)
                    if (found->isStraight(line))
                        edges.insert(sketch.lines[line].edge);
        return edges;
    }

    tidy::Siblings siblingsOf(const TidyScope& scope, const std::vector<NodeIndex>& children) const {
        const Scene& scene = transaction_.scene();
        const routing::ObstacleMap& obstacleMap = transaction_.live().router().obstacleMap();
        tidy::Siblings siblings{.items = itemsOf(scope, children),
                                .nodeGap = diagram_.sheet.settings.nodeGap,
                                .fidelity = diagram_.sheet.settings.fidelity};
        const Point origin = scope.container == none ? Point{} : scene.nodes[scope.container].rect.corner();
        const auto itemOf = [&](NodeIndex node) { return tidy::siblingHolding(scene, children, node); };
        std::vector<EdgeIndex> lines;
        for (std::size_t i = 0; i < children.size(); ++i)
            if (siblings.items[i].weight > 0)
                lines.insert(lines.end(), obstacleMap.linesAt(children[i]).begin(),
                             obstacleMap.linesAt(children[i]).end());
        sortUnique(lines);
        std::optional<std::set<EdgeIndex>> straightening;
        for (const EdgeIndex index : lines) {
            const SceneEdge& edge = scene.edges[index];
            const std::array items{itemOf(edge.source.node), itemOf(edge.target.node)};
            // A trunk's branches bend by design.
            const bool straight = obstacleMap.line(index).path.size() == 2;
            if (items[0] == items[1] || edge.source.node == none || edge.target.node == none ||
                (!straight &&
                 (routing::isHandmade(edge) || (edge.trunk && obstacleMap.trunkLinesTo(edge.target.node).size() > 1))))
                continue;
            if (!straight && !straightening)
                straightening = straightenedByShape(children, siblings);
            siblings.links.push_back(
                {items,
                 {scene.nodes[edge.source.node].rect.moved(-origin), scene.nodes[edge.target.node].rect.moved(-origin)},
                 straight,
                 edge.labels.empty() ? Size{} : edge.labels.front().size,
                 !straight && straightening->contains(index)});
        }
        if (scope.container != none) {
            siblings.frame = transaction_.extent(scope.container).frame;
            if (const auto& title = transaction_.extent(scope.container).title)
                siblings.items.push_back({*title, 0, true});
        }
        return siblings;
    }

    bool align(const TidyScope& scope) {
        const bool sideways = alignAlong(scope, 0);
        return alignAlong(scope, 1) || sideways;
    }

    bool alignAlong(const TidyScope& scope, int axis) {
        const std::vector<NodeIndex> children = childrenConcerned(scope);
        const tidy::Siblings siblings = siblingsOf(scope, children);
        std::vector<tidy::Alignment> met = tidy::alignmentsFor(siblings, axis);
        const auto firstOpen =
            std::stable_partition(met.begin(), met.end(), [](const auto& alignment) { return alignment.isMet(); });
        const std::vector<tidy::Alignment> open(firstOpen, met.end());
        met.erase(firstOpen, met.end());

        std::set<std::vector<double>> tried{std::vector<double>(siblings.items.size())};
        for (const std::size_t parts : {std::size_t{1}, std::min(open.size(), mostParts)}) {
            for (std::size_t part = 0; part < parts; ++part) {
                std::vector<tidy::Alignment> alignments = met;
                alignments.insert(alignments.end(),
                                  open.begin() + static_cast<std::ptrdiff_t>(part * open.size() / parts),
                                  open.begin() + static_cast<std::ptrdiff_t>((part + 1) * open.size() / parts));
                const auto [shifts, isNew] = tried.insert(tidy::shiftsFor(siblings, axis, std::move(alignments)));
                if (isNew && keepIfGentle([&, &by = *shifts] { shift(children, axis, by); }))
                    return true;
            }
        }
        return false;
    }

    void shift(const std::vector<NodeIndex>& children, int axis, const std::vector<double>& shifts) {
        const NodeIndex container = diagram_.node(children.front()).parent;
        const std::vector<NodeIndex>& all = diagram_.children(container);
        transaction_.beginEdit();
        Arrangement shown = asShown(transaction_, container);
        for (std::size_t i = 0; i < children.size(); ++i) {
            Point by;
            by[axis] = shifts[i];
            Rect& place = shown.children[std::ranges::lower_bound(all, children[i]) - all.begin()];
            place = snapped(place.moved(by));
        }
        storeInView(transaction_, container, shown);
    }

    bool keepIfGentle(const std::function<void()>& change) {
        Trial trial = tryOut(transaction_, change);
        if (!isGentle(trial))
            return false;
        keep(transaction_, std::move(trial));
        return true;
    }

    Transaction& transaction_;
    const Diagram& diagram_;
    /// Locked nodes, and the containers around them.
    std::set<NodeIndex> held_;
    /// What compacting has gained in some containers, it may spend in others.
    int crossingsSaved_ = 0;
};

bool showsInside(const Transaction& transaction, NodeIndex container) {
    return container == none ||
           (transaction.scene().nodes[container].visible && transaction.scene().nodes[container].open);
}

/// The shown nodes that the step in progress has put somewhere, or given a line or another size.
std::vector<NodeIndex> handledNodes(const Transaction& transaction, const Patch& step) {
    const Diagram& diagram = transaction.diagram();
    std::vector<NodeIndex> nodes;
    const auto shownPlace = [&](const Node& node) {
        return node.viewPlace && diagram.sheet.view != View{} ? node.viewPlace : node.placed;
    };
    for (const auto& [node, before] : step.nodes)
        if (diagram.hasNode(node) && (!before || shownPlace(*before) != shownPlace(diagram.node(node))))
            nodes.push_back(node);
    for (const auto& [index, before] : step.edges) {
        if (!diagram.hasEdge(index))
            continue;
        const Edge& edge = diagram.edge(index);
        if (!before || before->source != edge.source || before->target != edge.target)
            nodes.insert(nodes.end(), {edge.source.node, edge.target.node});
    }
    std::erase_if(nodes, [&](NodeIndex node) { return node == none || !transaction.scene().nodes[node].visible; });
    return nodes;
}

} // namespace

void perform(Transaction& transaction, const edit::Tidy& tidy) {
    const Diagram& diagram = transaction.diagram();
    std::set<NodeIndex> chosen;
    for (const std::string& id : tidy.nodes)
        for (const NodeIndex node : {diagram.node(transaction.nodeWithId(id)).parent, transaction.nodeWithId(id)})
            chosen.insert(node);
    std::vector<NodeIndex> containers = diagram.subtree(none);
    std::reverse(containers.begin(), containers.end());
    containers.push_back(none);
    transaction.refresh();
    std::vector<TidyScope> scopes;
    Tidier tidier(transaction);
    for (const NodeIndex container : containers) {
        if (!showsInside(transaction, container) || (!chosen.empty() && !chosen.contains(container)))
            continue;
        transaction.checkIn();
        tidier.separate(container);
        if (tidy.compact)
            tidier.shorten(container);
        std::ranges::move(tidier.scopesIn(container), std::back_inserter(scopes));
    }
    transaction.settle();
    tidier.tidy(scopes, diagram.nodeSlots() <= mostNodesForSweeps ? mostSweeps : 1, mostRounds);
}

void keepTidy(Transaction& transaction) {
    const Diagram& diagram = transaction.diagram();
    closeEmptiedBands(transaction);
    Patch step = transaction.finishStep();
    std::map<std::pair<int, NodeIndex>, TidyScope> byDepth;
    for (const NodeIndex node : handledNodes(transaction, step)) {
        const NodeIndex container = diagram.node(node).parent;
        byDepth.try_emplace({-diagram.depth(container), container}, TidyScope{container})
            .first->second.handled.insert(node);
    }
    transaction.resumeStep(std::move(step));
    std::vector<TidyScope> scopes;
    scopes.reserve(byDepth.size());
    for (auto& entry : byDepth)
        scopes.push_back(std::move(entry.second));
    if (!scopes.empty())
        Tidier(transaction).tidy(scopes, 1, 2);
}

} // namespace inlay
