// Tidying draws the scene, or one neighbourhood of it after another, with itself as the sketch.

#include "editing/tidying.h"

#include "editing/arranger.h"
#include "editing/emptied_bands.h"
#include "editing/operations.h"
#include "layout/tidy/neatening.h"
#include "layout/tidy/neighbourhood.h"

namespace inlay {

namespace {

/// Each round starts from the last one's drawing, until one changes nothing.
constexpr int mostRounds = 16;
/// A larger scene gets one round, in neighbourhoods of about so many nodes.
constexpr std::size_t mostNodesAtOnce = 400;
constexpr int nodesPerNeighbourhood = 120;
constexpr tidy::Ambition tidyingAll{.alignmentReach = 37, .work = 3.5e6};
constexpr tidy::Ambition tidyingPart{.alignmentReach = 37, .work = 3e5};
/// Keeping tidy has a bounded time, and does not undo what the user has just done.
constexpr tidy::Ambition keepingTidy{.alignmentReach = 20};
constexpr int nodesKeptTidy = 10;
constexpr int mostNeighbourhoodsKeptTidy = 2;

std::set<NodeIndex> heldNodes(const Diagram& diagram) {
    std::set<NodeIndex> held;
    for (const NodeIndex node : diagram.nodes())
        for (NodeIndex at = node; diagram.node(node).locked && at != none; at = diagram.node(at).parent)
            held.insert(at);
    return held;
}

void storePlaces(Transaction& transaction, const std::map<NodeIndex, Rect>& rects) {
    const Diagram& diagram = transaction.diagram();
    // A node inside one that has only moved as a whole is not among the rectangles, and stays where it is in that.
    const auto changeOf = [&](NodeIndex node) {
        if (!rects.contains(node))
            return Rect{};
        const Rect& old = transaction.scene().nodes[node].rect;
        const Rect& now = rects.at(node);
        return Rect{now.x - old.x, now.y - old.y, now.w - old.w, now.h - old.h};
    };
    std::map<NodeIndex, Arrangement> arrangements;
    for (const auto& [node, rect] : rects) {
        const NodeIndex parent = diagram.node(node).parent;
        if (!arrangements.contains(parent))
            arrangements[parent] = asShown(transaction, parent);
        const Rect change = changeOf(node);
        const Rect outer = changeOf(parent);
        const std::vector<NodeIndex>& children = diagram.children(parent);
        Arrangement& shown = arrangements[parent];
        Rect& place = shown.children[std::ranges::lower_bound(children, node) - children.begin()];
        place = {place.x + change.x - outer.x, place.y + change.y - outer.y, place.w + change.w, place.h + change.h};
        // A tile is shown broader than its frame, and its children may take that room.
        if (parent != none) {
            const Rect& frame = transaction.scene().nodes[parent].rect;
            shown.frame = {frame.w + outer.w, frame.h + outer.h};
        }
    }
    for (const auto& [container, shown] : arrangements)
        if (shown != asShown(transaction, container))
            storeInView(transaction, container, shown);
}

void store(Transaction& transaction, const tidy::Neatened& neatened) {
    transaction.beginEdit();
    storePlaces(transaction, neatened.rects);
    transaction.refresh();
    for (const auto& [index, route] : neatened.routes) {
        const SceneEdge& shown = transaction.scene().edges[index];
        const NodeIndex frame = transaction.diagram().frameOf(index);
        if (route.points.empty() || route == shown.route)
            continue;
        if (!routing::isHandmade(shown))
            transaction.changeLine(index).route =
                moved(route, frame == none ? Point{} : -transaction.scene().nodes[frame].rect.corner());
        if (routing::isHandmade(shown) || route.style != shown.style) {
            routing::Path path;
            std::ranges::transform(route.style == LineStyle::Rectilinear ? route.points : route.skeleton,
                                   std::back_inserter(path), routing::toSpot);
            transaction.live().propose(index, std::move(path));
        }
    }
    transaction.adoptStoredRoutes();
}

/// The view has the last word on frames, and the router on lines, so what they make of a drawing is checked. Returns
/// whether it was stored.
bool storeIfHarmless(Transaction& transaction, const tidy::Neatened& neatened) {
    Patch step = transaction.finishStep();
    Patch change;
    try {
        store(transaction, neatened);
        change = transaction.finishStep();
    } catch (...) {
        transaction.resumeStep(std::move(step));
        throw;
    }
    std::vector<EdgeIndex> lines;
    for (const auto& entry : change.edges)
        lines.push_back(entry.first);
    const bool isShownAsDrawn = std::ranges::all_of(neatened.rects, [&](const auto& entry) {
        const Rect& shown = transaction.scene().nodes[entry.first].rect;
        return shown.grown(1).contains(entry.second) && entry.second.grown(1).contains(shown);
    });
    const routing::Router::Tally after = transaction.live().router().tally(lines);
    transaction.exchange(change);
    const routing::Router::Tally before = transaction.live().router().tally(lines);
    const bool isHarmless =
        isShownAsDrawn && after.crossings <= before.crossings && after.forced <= before.forced && !change.empty();
    if (isHarmless) {
        transaction.exchange(change);
        step.append(std::move(change));
    }
    transaction.resumeStep(std::move(step));
    return isHarmless;
}

struct Tidied {
    bool hasChanged = false;
    /// The nodes that could move.
    std::vector<NodeIndex> nodes;
};

Tidied tidyArea(Transaction& transaction, const tidy::Licence& licence, std::optional<Rect> area,
                const tidy::Ambition& ambition) {
    const routing::ObstacleMap& obstacleMap = transaction.live().router().obstacleMap();
    const tidy::Neighbourhood neighbourhood(obstacleMap, licence, area);
    const automatic::Scope& scope = neighbourhood.scope();
    Tidied tidied;
    std::ranges::copy_if(scope.nodes, std::back_inserter(tidied.nodes),
                         [&](NodeIndex node) { return scope.placeOf(node)->hold != automatic::Sketch::Hold::Fixed; });
    std::optional<tidy::Neatened> found = neatened(transaction.diagram(), transaction.metrics(), obstacleMap, scope,
                                                   ambition, [&] { transaction.checkIn(); });
    if (!found ||
        (area && !std::ranges::all_of(found->rects, [&](const auto& entry) { return area->contains(entry.second); })))
        return tidied;
    // What stands still in a container that has moved has another place in it.
    for (const NodeIndex node : scope.nodes)
        if (found->rects.contains(transaction.diagram().node(node).parent))
            found->rects.emplace(node, scope.placeOf(node)->rect);
    tidied.hasChanged = storeIfHarmless(transaction, *found);
    return tidied;
}

/// Around each of the nodes that no earlier neighbourhood has covered.
void tidyAround(Transaction& transaction, const tidy::Licence& licence, const std::vector<NodeIndex>& nodes, int size,
                int most, const tidy::Ambition& ambition) {
    std::set<NodeIndex> covered;
    for (std::size_t k = 0; k < nodes.size(); ++k) {
        if (covered.contains(nodes[k]) || most-- <= 0)
            continue;
        transaction.report(static_cast<double>(covered.size()) /
                           static_cast<double>(std::max(covered.size(), nodes.size())));
        const Rect area = tidy::areaAround(transaction.live().router().obstacleMap(), nodes[k], size);
        const Tidied tidied = tidyArea(transaction, licence, area, ambition);
        covered.insert(tidied.nodes.begin(), tidied.nodes.end());
    }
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

void perform(Transaction& transaction, const edit::Tidy& command) {
    const Diagram& diagram = transaction.diagram();
    tidy::Licence licence{.held = heldNodes(diagram)};
    for (const NodeIndex node : transaction.nodesWithIds(command.nodes))
        licence.containers.insert({diagram.node(node).parent, node});
    transaction.refresh();
    std::vector<NodeIndex> nodes = diagram.subtree(none);
    std::erase_if(nodes, [&](NodeIndex node) {
        return !transaction.scene().nodes[node].visible || !licence.covers(diagram.node(node).parent);
    });
    std::ranges::stable_sort(nodes, std::greater(), [&](NodeIndex node) { return diagram.depth(node); });
    for (const NodeIndex node : nodes) {
        transaction.checkIn();
        if (!diagram.node(node).locked)
            clearRoomFor(transaction, node);
    }
    transaction.settle();
    transaction.deferStyles();
    if (command.compact) {
        tidy::Ambition shortening = tidyingAll;
        shortening.shortens = true;
        tidyArea(transaction, licence, std::nullopt, shortening);
    }
    if (nodes.size() > mostNodesAtOnce) {
        std::erase_if(nodes, [&](NodeIndex node) { return transaction.scene().nodes[node].open; });
        tidyAround(transaction, licence, nodes, nodesPerNeighbourhood, std::numeric_limits<int>::max(), tidyingPart);
    } else {
        for (int round = 0; round < mostRounds && tidyArea(transaction, licence, std::nullopt, tidyingAll).hasChanged;
             ++round)
            transaction.report(1 - 1.0 / (round + 2));
    }
    transaction.resumeStyles();
}

void keepTidy(Transaction& transaction) {
    const Diagram& diagram = transaction.diagram();
    transaction.deferStyles();
    closeEmptiedBands(transaction);
    Patch step = transaction.finishStep();
    const std::vector<NodeIndex> nodes = handledNodes(transaction, step);
    transaction.resumeStep(std::move(step));
    tidy::Licence licence{.handled = {nodes.begin(), nodes.end()}, .held = heldNodes(diagram)};
    for (const NodeIndex node : nodes)
        licence.containers.insert(diagram.node(node).parent);
    tidyAround(transaction, licence, nodes, nodesKeptTidy, mostNeighbourhoodsKeptTidy, keepingTidy);
    transaction.resumeStyles();
}

} // namespace inlay
