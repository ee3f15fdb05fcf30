#include "layout/view/node_view.h"

#include "layout/view/arrangement.h"
#include "layout/view/stored_arrangement.h"
#include "layout/view/tiling.h"
#include "notation/sizing.h"

namespace inlay {

namespace {

/// The length of a fold's border that each line to it gets.
constexpr double portPitch = 18;

bool hasMembers(const Node& node) {
    return !node.attributes.empty() || !node.operations.empty() || !node.activities.empty();
}

Rect shifted(const Rect& rect, const Node& node) {
    return node.viewShift == Point{} ? rect : snapped(rect.moved(node.viewShift));
}

Size within(Size size, Size most) {
    return {std::min(size.w, most.w), std::min(size.h, most.h)};
}

} // namespace

bool NodeView::isShown(NodeIndex node) const {
    const auto aspect = aspectOf(diagram_.node(node).kind);
    return (!aspect || diagram_.sheet.view.shows(*aspect)) && !diagram_.sheet.view.omitted.contains(node);
}

bool NodeView::showsChildren(NodeIndex node) const {
    const auto& children = diagram_.children(node);
    return std::any_of(children.begin(), children.end(), [&](NodeIndex child) { return isShown(child); });
}

Size NodeView::leafSize(const Node& node) const {
    const bool withMembers = diagram_.sheet.view.shows(Aspect::Members);
    if (!node.size)
        return snapped(naturalSize(node, withMembers, metrics_));
    if (withMembers || !hasMembers(node))
        return *node.size;
    const double bare = naturalSize(node, false, metrics_).h;
    const double members = naturalSize(node, true, metrics_).h - bare;
    return snapped(Size{node.size->w, std::max(node.size->h - members, std::min(node.size->h, bare))});
}

/// Large enough for its name and for the lines that end on it, but no larger than when open.
Size NodeView::sizeOfFold(NodeIndex node, Size frame) const {
    std::set<std::tuple<End, EdgeKind, bool>> lines;
    for (const NodeIndex inner : diagram_.subtree(node)) {
        for (const EdgeIndex index : diagram_.edgesAt({inner})) {
            const Edge& edge = diagram_.edge(index);
            const bool leaves = edge.source.node == inner;
            const End other = leaves ? edge.target : edge.source;
            if (other.node == none || !diagram_.holds(node, other.node))
                lines.emplace(other, edge.kind, leaves);
        }
    }
    Size size = foldedSize(diagram_.node(node), metrics_);
    const double lack = static_cast<double>(lines.size()) * portPitch - 2 * (size.w + size.h);
    if (lack > 0) {
        const double more = std::ceil(lack / 80) * 20;
        size = {size.w + more, size.h + more};
    }
    return snapped(within(size, frame));
}

Size NodeView::sizeFor(NodeIndex node, Size frame) const {
    const Node& model = diagram_.node(node);
    if (!isShown(node))
        return {};
    if (diagram_.children(node).empty())
        return leafSize(model);
    const bool isFolded = diagram_.sheet.view.folded.contains(node);
    if (model.closedSize && (isFolded || !showsChildren(node)))
        return *model.closedSize;
    if (!showsChildren(node))
        return snapped(within(naturalSize(model, diagram_.sheet.view.shows(Aspect::Members), metrics_), frame));
    return isFolded ? sizeOfFold(node, frame) : frame;
}

/// Needs the sizes of the container's children.
Arrangement NodeView::arrangeChildren(NodeIndex container, const Rect& title) {
    const auto& children = diagram_.children(container);
    std::vector<Size> sizes(children.size());
    std::ranges::transform(children, sizes.begin(), [&](NodeIndex child) { return extents_[child].size; });
    Arrangement inside = shownArrangement(diagram_, container, sizes, title);
    for (std::size_t i = 0; i < children.size(); ++i)
        extents_[children[i]].local = inside.children[i] = shifted(inside.children[i], diagram_.node(children[i]));
    markTiles(container, inside);
    return inside;
}

void NodeView::markTiles(NodeIndex container, const Arrangement& inside) {
    const auto& children = diagram_.children(container);
    for (const NodeIndex child : children)
        extents_[child].tile.reset();
    tiled_.erase(container);
    const std::optional<Tiling> tiling = tilingOf(diagram_, container, inside.children);
    if (!tiling)
        return;
    tiled_.insert(container);
    const int across = 1 - tiling->axis;
    const Rect strip = tiling->strip(inside.children);
    SceneTile tile{tiling->axis};
    // An upright divider starts below the title.
    if (tiling->tiles.size() == children.size())
        tile.overhang = {across == 0 ? strip.x : 0, inside.frame[across] - strip.high(across)};
    for (const std::size_t position : tiling->tiles) {
        const NodeIndex region = children[position];
        if (tile.previous != none)
            extents_[tile.previous].tile.value().next = region;
        tile.isFramed = !diagram_.edgesAt({region}).empty();
        extents_[region].tile = tile;
        extents_[region].breadth = strip.size()[across];
        tile.previous = region;
    }
}

/// Needs the sizes of the node's children.
void NodeView::reshape(NodeIndex node) {
    const Node& model = diagram_.node(node);
    const View& view = diagram_.sheet.view;
    const auto& indices = diagram_.children(node);
    NodeExtent& extent = extents_[node];
    extent.parent = model.parent;
    extent.folded = showsChildren(node) && view.folded.contains(node);
    extent.open = showsChildren(node) && !extent.folded;
    extent.title.reset();
    extent.frame = {};
    extent.unseen = 0;
    for (const NodeIndex child : indices)
        if (extent.folded ? isShown(child) : view.omitted.contains(child))
            extent.unseen += extents_[child].held;
    extent.held = isSymbol(model.kind) ? 0 : 1;
    for (const NodeIndex child : indices)
        extent.held += extents_[child].held;
    if (!indices.empty()) {
        const bool withMembers = view.shows(Aspect::Members);
        extent.fullTitle = titleBox(model, maxCoordinate, withMembers, metrics_);
        const Arrangement inside = arrangeChildren(node, extent.fullTitle);
        extent.frame = inside.frame;
        const double firstLine =
            hasMembers(model) ? titleBox(model, maxCoordinate, false, metrics_).h : extent.fullTitle.h;
        extent.title = titlePlace(extent.fullTitle, firstLine, inside);
    }
    extent.size = sizeFor(node, extent.frame);
}

/// Needs the node's container to be shown. Returns whether anything changed.
bool NodeView::show(NodeIndex node, Refreshed& refreshed) {
    NodeExtent& extent = extents_[node];
    const NodeIndex parent = extent.parent;
    NodeIndex standIn = isShown(node) ? node : none;
    if (standIn != none && parent != none && (extents_[parent].standIn != parent || !extents_[parent].open))
        standIn = extents_[parent].standIn;

    SceneNode shown;
    if (standIn == node) {
        const Point origin = parent == none ? Point{} : scene_.nodes[parent].rect.corner();
        shown = {true,         diagram_.node(node).kind, parent, snapped(extent.local.moved(origin)), extent.open,
                 extent.folded};
        shown.unseen = extent.unseen;
        shown.tile = extent.tile;
        shown.shape = diagram_.node(node).shape;
        if (extent.tile)
            (extent.tile->axis == 0 ? shown.rect.h : shown.rect.w) = extent.breadth;
        shown.rect = snapped(shown.rect);
        if (extent.open && extent.title)
            shown.title = snapped(extent.title->moved(shown.rect.corner()));
    }
    const bool redirected = std::exchange(extent.standIn, standIn) != standIn;
    if (redirected || shown.folded != scene_.nodes[node].folded)
        refreshed.redirected.push_back(node);
    if (shown == scene_.nodes[node])
        return redirected;
    scene_.nodes[node] = shown;
    refreshed.changed.push_back(node);
    return true;
}

NodeView::Refreshed NodeView::refresh(const std::vector<NodeIndex>& dirty) {
    extents_.resize(diagram_.nodeSlots());
    scene_.nodes.resize(diagram_.nodeSlots());
    Refreshed refreshed;

    // Pairs of a depth and a node, taken deepest first.
    std::set<std::pair<int, NodeIndex>> waiting;
    const auto enqueue = [&](NodeIndex node) {
        if (node == none || diagram_.hasNode(node))
            waiting.emplace(diagram_.depth(node), node);
    };
    for (const NodeIndex node : dirty) {
        enqueue(extents_[node].parent);
        if (diagram_.hasNode(node)) {
            enqueue(node);
            enqueue(diagram_.node(node).parent);
            continue;
        }
        extents_[node] = {};
        tiled_.erase(node);
        if (std::exchange(scene_.nodes[node], {}).visible)
            refreshed.changed.push_back(node);
    }
    std::vector<NodeIndex> reshaped;
    while (!waiting.empty()) {
        const auto [depth, node] = waiting.extract(std::prev(waiting.end())).value();
        reshaped.push_back(node);
        if (node == none) {
            arrangeChildren(none, {});
            continue;
        }
        const std::pair before(extents_[node].size, extents_[node].held);
        reshape(node);
        if (std::pair(extents_[node].size, extents_[node].held) != before)
            waiting.emplace(depth - 1, extents_[node].parent);
    }

    std::vector<NodeIndex> stack;
    for (auto top = reshaped.rbegin(); top != reshaped.rend(); ++top) {
        if (*top != none)
            show(*top, refreshed);
        for (stack = {*top}; !stack.empty();) {
            const NodeIndex container = stack.back();
            stack.pop_back();
            for (const NodeIndex child : diagram_.children(container))
                if (show(child, refreshed))
                    stack.push_back(child);
        }
    }
    sortUnique(refreshed.changed);
    return refreshed;
}

} // namespace inlay
