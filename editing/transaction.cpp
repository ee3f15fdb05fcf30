#include "editing/transaction.h"

#include "core/validation.h"
#include "editing/storing.h"
#include <inlay/error.h>

#include <inlay/collections.h>
#include <numeric>

namespace inlay {

Transaction::Transaction(Diagram diagram, const TextMetrics& metrics)
    : diagram_(std::move(diagram)), metrics_(metrics), nextNode_(diagram_.nodeSlots()),
      nextEdge_(diagram_.edgeSlots()) {
    live_.emplace(diagram_, metrics_);
    for (const auto& [container, place] : std::exchange(diagram_.vacated, {}))
        if (diagram_.mode != Mode::Manual && !diagram_.sheet.editedView)
            noteVacancy({container, place});
}

void Transaction::setProgress(Progress progress) {
    progress_ = std::move(progress);
    share_ = 0;
}

void Transaction::checkIn() const {
    if (progress_ && !progress_(share_))
        throw Cancelled();
}

void Transaction::report(double share) {
    share_ = share;
    checkIn();
}

LiveScene::Settled Transaction::open(std::map<EdgeIndex, Route>& replaced) {
    live_->refresh(diagram_.nodes(), diagram_.edges());
    LiveScene::Settled settled = settleLive(Occasion::Open);
    for (const EdgeIndex edge : settled.unstored) {
        if (Route saved = live_->storedRoute(edge, Occasion::Open);
            scene().edges[edge].visible && !saved.points.empty() && saved != scene().edges[edge].route)
            replaced[edge] = std::move(saved);
        storeRoutes({edge});
        patch_ = {};
    }
    return settled;
}

NodeIndex Transaction::nodeWithId(const std::string& id) const {
    const NodeIndex node = diagram_.findNode(id);
    if (node == none)
        throw Error("there is no node with the id '" + id + "'");
    return node;
}

std::vector<NodeIndex> Transaction::nodesWithIds(const std::vector<std::string>& ids) const {
    std::vector<NodeIndex> nodes(ids.size());
    std::ranges::transform(ids, nodes.begin(), [&](const std::string& id) { return nodeWithId(id); });
    return nodes;
}

EdgeIndex Transaction::lineWithId(const std::string& id) const {
    const EdgeIndex edge = diagram_.findEdge(id);
    if (edge == none)
        throw Error("there is no line with the id '" + id + "'");
    return edge;
}

End Transaction::elementWithId(const std::string& id, bool isLine) const {
    if (isLine)
        return {none, lineWithId(id)};
    const NodeIndex node = diagram_.findNode(id);
    const End found = node != none ? End{node} : End{none, diagram_.findEdge(id)};
    if (found == End{})
        throw Error("there is no node or line with the id '" + id + "'");
    return found;
}

void Transaction::begin(Occasion occasion) {
    if (occasion_ && occasion_ != occasion)
        settle();
    occasion_ = occasion;
}

std::vector<EdgeIndex> Transaction::linesWithViewRoutes() const {
    std::vector<EdgeIndex> edges = diagram_.edges();
    std::erase_if(edges, [&](EdgeIndex edge) { return !diagram_.edge(edge).viewRoute; });
    return edges;
}

std::vector<NodeIndex> Transaction::nodesWithViewShifts() const {
    std::vector<NodeIndex> nodes = diagram_.nodes();
    std::erase_if(nodes, [&](NodeIndex node) { return diagram_.node(node).viewShift == Point{}; });
    return nodes;
}

/// The present view is about to take over the routes from the one that was edited so far.
void Transaction::keepWiderRoutes(const View& edited) {
    std::optional<View>& wider = changeSheet().widerView;
    const bool isReplaced = !wider || std::ranges::includes(wider->folded, edited.folded);
    if (isReplaced)
        wider = edited;
    if (diagram_.sheet.view.showsAllOf(*wider))
        wider.reset();
    for (const EdgeIndex index : diagram_.edges()) {
        const Edge& edge = diagram_.edge(index);
        if (edge.widerRoute && (isReplaced || !wider))
            recordLine(index).widerRoute.reset();
        if (wider && edge.viewRoute && !edge.widerRoute && !edge.route.points.empty())
            recordLine(index).widerRoute = edge.route;
    }
}

void Transaction::shiftRoutesOutOfView(NodeIndex container, Point inFull, Point onScreen) {
    if (!diagram_.sheet.widerView || (inFull == Point{} && onScreen == Point{}))
        return;
    for (const NodeIndex node : diagram_.subtree(container)) {
        for (const EdgeIndex index : diagram_.edgesAt({node})) {
            const Edge& edge = diagram_.edge(index);
            if (edge.source.node != node || edge.route.points.empty() || diagram_.frameOf(index) != container)
                continue;
            if (!edge.widerRoute && !scene().edges[index].visible)
                recordLine(index).route = moved(edge.route, inFull);
            else if (edge.widerRoute || inFull != onScreen)
                recordLine(index).widerRoute = moved(edge.widerRoute.value_or(edge.route), inFull);
        }
    }
}

void Transaction::beginEdit() {
    begin(Occasion::Edit);
    if (!diagram_.sheet.editedView)
        return;
    keepWiderRoutes(std::exchange(changeSheet().editedView, std::nullopt).value());
    for (const NodeIndex node : nodesWithViewShifts()) {
        storeInView(*this, diagram_.node(node).parent, asShown(*this, diagram_.node(node).parent));
        changeNode(node).viewShift = {};
    }
    for (const EdgeIndex index : linesWithViewRoutes()) {
        Edge& edge = recordLine(index);
        edge.route = std::exchange(edge.viewRoute, std::nullopt).value();
    }
}

void Transaction::show(const View& view) {
    if (view == diagram_.sheet.view)
        return;
    const bool returning = view == diagram_.sheet.editedView;
    begin(returning ? Occasion::Open : Occasion::Look);
    Sheet& sheet = changeSheet();
    if (returning) {
        sheet.editedView.reset();
        for (const EdgeIndex edge : linesWithViewRoutes())
            changeLine(edge).viewRoute.reset();
    } else if (!sheet.editedView) {
        sheet.editedView = sheet.view;
    }
    sheet.view = view;
    if (!returning && view == sheet.widerView)
        append(dirty_.edges, diagram_.edges());
    for (const NodeIndex node : nodesWithViewShifts())
        changeNode(node).viewShift = {};
}

Node& Transaction::changeNode(NodeIndex node) {
    patch_.nodes.try_emplace(node, diagram_.node(node));
    dirty_.nodes.push_back(node);
    return diagram_.node(node);
}

Edge& Transaction::recordLine(EdgeIndex edge) {
    patch_.edges.try_emplace(edge, diagram_.edge(edge));
    return diagram_.edge(edge);
}

Edge& Transaction::changeLine(EdgeIndex edge) {
    dirty_.edges.push_back(edge);
    return recordLine(edge);
}

Sheet& Transaction::changeSheet() {
    if (!patch_.sheet)
        patch_.sheet = diagram_.sheet;
    dirty_.sheet = true;
    return diagram_.sheet;
}

NodeIndex Transaction::add(Node node) {
    diagram_.reserveNode(nextNode_, node.id);
    replaceNode(nextNode_, std::move(node));
    return nextNode_++;
}

EdgeIndex Transaction::add(Edge edge) {
    diagram_.reserveEdge(nextEdge_, edge.id);
    replaceLine(nextEdge_, std::move(edge));
    return nextEdge_++;
}

void Transaction::replaceNode(NodeIndex index, std::optional<Node> node) {
    patch_.nodes.try_emplace(index, diagram_.exchange(index, std::move(node)));
    dirty_.nodes.push_back(index);
    relinked_ = true;
    if (diagram_.hasNode(index))
        limits::nesting.require(diagram_.depth(diagram_.subtree(index).back()) + 1, "the diagram");
}

void Transaction::replaceLine(EdgeIndex index, std::optional<Edge> edge) {
    patch_.edges.try_emplace(index, diagram_.exchange(index, std::move(edge)));
    dirty_.edges.push_back(index);
    relinked_ = true;
}

void Transaction::requireValidChanges() const {
    for (const NodeIndex node : dirty_.nodes)
        if (diagram_.hasNode(node))
            requireNode(diagram_, diagram_.node(node));
    for (const EdgeIndex edge : dirty_.edges)
        if (diagram_.hasEdge(edge))
            requireEdge(diagram_, diagram_.edge(edge));
}

void Transaction::refresh() {
    if (dirty_.empty())
        return;
    if (occasion_ != Occasion::Undo)
        requireValidChanges();
    SceneChanges dirty = std::exchange(dirty_, {});
    changes_.sheet = changes_.sheet || dirty.sheet;
    unsettled_ = true;
    live_->refresh(std::move(dirty.nodes), std::move(dirty.edges), std::exchange(relinked_, false));
}

/// Taking a step back is never stopped.
LiveScene::Settled Transaction::settleLive(Occasion occasion) {
    live_->router().setCheckIn([this, occasion] {
        if (occasion != Occasion::Undo)
            checkIn();
    });
    isRouting_ = true;
    LiveScene::Settled settled = live_->settle(occasion);
    isRouting_ = false;
    return settled;
}

void Transaction::settle() {
    refresh();
    if (!std::exchange(unsettled_, false) && !occasion_)
        return;
    const Occasion occasion = std::exchange(occasion_, std::nullopt).value_or(Occasion::Edit);
    const LiveScene::Settled settled = settleLive(occasion);
    changes_.add(settled.changes);
    if (occasion != Occasion::Undo)
        storeRoutes(settled.unstored);
}

void Transaction::deferStyles() {
    if (occasion_ != Occasion::Edit)
        settle();
    live_->router().deferStyles();
}

void Transaction::resumeStyles() {
    settle();
    unsettled_ = live_->router().resumeStyles();
    settle();
}

void Transaction::storeRoutes(const std::vector<EdgeIndex>& edges) {
    for (const EdgeIndex index : edges) {
        if (!diagram_.hasEdge(index))
            continue;
        const Edge& edge = diagram_.edge(index);
        std::optional<Route> route;
        if (scene().edges[index].visible)
            route = live_->relativeRoute(index);
        if (route == edge.route)
            route.reset();
        if (route && !diagram_.sheet.editedView)
            recordLine(index).route = std::move(*route);
        else if (route != edge.viewRoute)
            recordLine(index).viewRoute = std::move(route);
    }
}

void Transaction::dropUnchanged(Patch& patch) const {
    std::erase_if(patch.nodes, [&](const auto& entry) {
        return diagram_.hasNode(entry.first) ? entry.second == diagram_.node(entry.first) : !entry.second;
    });
    std::erase_if(patch.edges, [&](const auto& entry) {
        return diagram_.hasEdge(entry.first) ? entry.second == diagram_.edge(entry.first) : !entry.second;
    });
    if (patch.sheet == diagram_.sheet)
        patch.sheet.reset();
}

Patch Transaction::finishStep() {
    settle();
    dropUnchanged(patch_);
    return std::exchange(patch_, {});
}

void Transaction::resumeStep(Patch patch) {
    patch.append(std::move(patch_));
    patch_ = std::move(patch);
}

void Transaction::adopt(const Diagram& edited) {
    Patch step = finishStep();
    diagram_.reserveSlots(edited.nodeSlots(), edited.edgeSlots());
    nextNode_ = diagram_.nodeSlots();
    nextEdge_ = diagram_.edgeSlots();
    Patch patch{.sheet = edited.sheet};
    for (NodeIndex index = 0; index < nextNode_; ++index)
        patch.nodes[index] = edited.hasNode(index) ? std::optional(edited.node(index)) : std::nullopt;
    for (EdgeIndex index = 0; index < nextEdge_; ++index)
        patch.edges[index] = edited.hasEdge(index) ? std::optional(edited.edge(index)) : std::nullopt;
    dropUnchanged(patch);
    exchange(patch);
    step.append(std::move(patch));
    resumeStep(std::move(step));
}

void Transaction::abandonStep() {
    if (isRouting_) {
        live_.emplace(diagram_, metrics_);
        dirty_ = {std::vector<NodeIndex>(diagram_.nodeSlots()), std::vector<EdgeIndex>(diagram_.edgeSlots()), true};
        std::iota(dirty_.nodes.begin(), dirty_.nodes.end(), 0);
        std::iota(dirty_.edges.begin(), dirty_.edges.end(), 0);
    }
    live_->router().dropDeferredStyles();
    discard(std::exchange(patch_, {}));
}

void Transaction::discard(Patch patch) {
    for (const auto& [index, node] : patch.nodes)
        nextNode_ = node ? nextNode_ : std::min(nextNode_, index);
    for (const auto& [index, edge] : patch.edges)
        nextEdge_ = edge ? nextEdge_ : std::min(nextEdge_, index);
    exchange(patch);
}

void Transaction::exchange(Patch& patch) {
    for (auto& [index, node] : patch.nodes) {
        relinked_ = relinked_ || !node || !diagram_.hasNode(index) || node->parent != diagram_.node(index).parent;
        node = diagram_.exchange(index, std::move(node));
        dirty_.nodes.push_back(index);
    }
    const auto link = [](const Edge& edge) { return std::tuple(edge.source, edge.target, edge.kind); };
    for (auto& [index, edge] : patch.edges) {
        relinked_ = relinked_ || !edge || !diagram_.hasEdge(index) || link(*edge) != link(diagram_.edge(index));
        edge = diagram_.exchange(index, std::move(edge));
        dirty_.edges.push_back(index);
    }
    if (patch.sheet) {
        std::swap(*patch.sheet, diagram_.sheet);
        dirty_.sheet = true;
    }
    occasion_ = Occasion::Undo;
    settle();
}

} // namespace inlay
