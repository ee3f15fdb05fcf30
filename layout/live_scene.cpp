#include "layout/live_scene.h"

#include "layout/labels.h"
#include <inlay/collections.h>

namespace inlay {

LiveScene::LiveScene(const Diagram& diagram, const TextMetrics& metrics)
    : diagram_(diagram), metrics_(metrics), nodes_(diagram, scene_, metrics), lines_(diagram, scene_, nodes_, metrics),
      router_(scene_), view_(diagram.sheet.view), settings_(diagram.sheet.settings) {
    router_.configure(settings_);
}

void LiveScene::addSheetChanges(std::vector<NodeIndex>& nodes, std::vector<EdgeIndex>& edges) {
    const View& view = diagram_.sheet.view;
    const Settings& settings = diagram_.sheet.settings;
    if (view == view_ && settings == settings_)
        return;
    std::set_symmetric_difference(view.folded.begin(), view.folded.end(), view_.folded.begin(), view_.folded.end(),
                                  std::back_inserter(nodes));
    std::ranges::set_symmetric_difference(view.omitted, view_.omitted, std::back_inserter(nodes));
    if (view.hidden != view_.hidden || settings.nodeGap != settings_.nodeGap)
        append(nodes, diagram_.nodes());
    if (view.hidden != view_.hidden || settings.style != settings_.style || settings.merge != settings_.merge)
        append(edges, diagram_.edges());
    view_ = view;
    settings_ = settings;
    router_.configure(settings);
    shown_.sheet = true;
}

void LiveScene::refresh(std::vector<NodeIndex> nodes, std::vector<EdgeIndex> edges, bool relinked) {
    named_.add({nodes, edges});
    addSheetChanges(nodes, edges);
    // A fold's size and a region's frame depend on the lines that end on them.
    if (relinked) {
        nodes.insert(nodes.end(), view_.folded.begin(), view_.folded.end());
        nodes.insert(nodes.end(), nodes_.tiledStates().begin(), nodes_.tiledStates().end());
    }
    sortUnique(nodes);
    const NodeView::Refreshed refreshed = nodes_.refresh(nodes);
    shown_.add({refreshed.changed, lines_.refresh(std::move(edges), refreshed.redirected)});
    requireWithinLimits(refreshed.changed);
}

/// Stored geometry is relative, and adaptation adds to it, so only the scene shows where a node ends up.
void LiveScene::requireWithinLimits(const std::vector<NodeIndex>& nodes) const {
    for (const NodeIndex index : nodes) {
        const Rect& rect = scene_.nodes[index].rect;
        if (!Rect{}.grown(maxCoordinate).contains(rect) || std::max(rect.w, rect.h) > maxCoordinate)
            limits::coordinates.refuse("node '" + diagram_.node(index).id + "'");
    }
}

Point LiveScene::frameCorner(EdgeIndex edge) const {
    const NodeIndex frame = diagram_.frameOf(edge);
    return frame == none ? Point{} : scene_.nodes[frame].rect.corner();
}

Route LiveScene::relativeRoute(EdgeIndex edge) const {
    return moved(scene_.edges[edge].route, -frameCorner(edge));
}

Route LiveScene::storedRoute(EdgeIndex edge, Occasion occasion) const {
    const Edge& model = diagram_.edge(edge);
    const std::optional<Route>& other = occasion == Occasion::Look ? model.widerRoute : model.viewRoute;
    return moved(other ? *other : model.route, frameCorner(edge));
}

/// The lines that may stand still while the corner that they are stored from has moved.
std::vector<EdgeIndex> LiveScene::linesInMovedFrames() const {
    std::vector<EdgeIndex> found;
    std::vector<bool> seen;
    std::vector<NodeIndex> stack;
    for (const NodeIndex node : shown_.nodes)
        if (scene_.nodes[node].open && scene_.nodes[node].rect.corner() != corners_[node])
            stack.push_back(node);
    seen.resize(stack.empty() ? 0 : scene_.nodes.size());
    while (!stack.empty()) {
        const NodeIndex node = stack.back();
        stack.pop_back();
        if (seen[node])
            continue;
        seen[node] = true;
        append(found, diagram_.edgesAt({node}));
        append(stack, diagram_.children(node));
    }
    return found;
}

/// Puts lines on their stored routes.
void LiveScene::restore(std::vector<EdgeIndex>& lines, Occasion occasion, Settled& settled) {
    using Trust = routing::Router::Trust;
    const bool looks = occasion == Occasion::Look;
    const bool isBack = looks && diagram_.sheet.view == diagram_.sheet.widerView;
    const Trust trust = looks ? Trust::Remembered : occasion == Occasion::Open ? Trust::Saved : Trust::Blind;
    std::vector<std::pair<EdgeIndex, Route>> offers;
    for (const EdgeIndex edge : lines) {
        if (!scene_.edges[edge].visible || (looks && !isBack && !router_.isLifted(edge)))
            continue;
        Route route = storedRoute(edge, occasion);
        if (route.points.empty() || (!router_.isLifted(edge) && route == scene_.edges[edge].route))
            continue;
        router_.lift(edge);
        offers.emplace_back(edge, std::move(route));
    }

    // A line with a fault may lie on one without, which must not be refused for that.
    std::ranges::stable_sort(
        offers, {}, [&](const auto& offer) { return std::pair(router_.endsOnLine(offer.first), offer.second.forced); });
    for (const auto& [edge, route] : offers) {
        if (router_.restore(edge, route, trust))
            continue;
        const Edge& model = diagram_.edge(edge);
        if (isBack)
            router_.proposeNear(edge, route);
        else if (looks && model.widerRoute)
            router_.restore(edge, moved(model.route, frameCorner(edge)), trust);
        else if (route.style == scene_.edges[edge].style)
            settled.rejected.push_back(edge);
    }
}

LiveScene::Settled LiveScene::settle(Occasion occasion) {
    Settled settled;
    corners_.resize(scene_.nodes.size());
    std::vector<EdgeIndex> touched = router_.disturb(shown_);
    for (auto& [edge, path] : std::exchange(proposals_, {})) {
        if (occasion == Occasion::Undo || !scene_.edges[edge].visible)
            continue;
        touched.push_back(edge);
        if (path.empty())
            router_.forget(edge);
        else
            router_.propose(edge, std::move(path));
    }
    std::vector<EdgeIndex>& concerned = settled.unstored;
    concerned = linesInMovedFrames();
    append(concerned, touched);
    append(concerned, named_.edges);
    sortUnique(concerned);
    if (occasion != Occasion::Edit)
        restore(concerned, occasion, settled);

    const routing::Router::Settled routed = router_.settle(occasion == Occasion::Edit || occasion == Occasion::Look);
    append(touched, placeLabels(scene_, router_.obstacleMap(), routed, metrics_, occasion == Occasion::Undo));
    append(touched, routed.relaid);
    append(concerned, touched);
    sortUnique(concerned);
    settled.routed = routed.redrawn.size();

    for (const NodeIndex node : shown_.nodes)
        corners_[node] = scene_.nodes[node].rect.corner();
    settled.changes = std::exchange(shown_, {});
    settled.changes.add(std::exchange(named_, {}));
    settled.changes.add({{}, std::move(touched)});
    return settled;
}

} // namespace inlay
