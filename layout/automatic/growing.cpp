#include "layout/automatic/growing.h"

#include "layout/automatic/completion.h"
#include "layout/automatic/insertion.h"
#include "layout/automatic/placement.h"
#include "layout/automatic/sketched_parts.h"
#include "layout/placing/frames.h"
#include "notation/sizing.h"

namespace inlay {
namespace {

using namespace automatic;

/// Each trial compacts the whole drawing.
constexpr std::size_t mostElementsToOpen = 2500;
constexpr std::size_t mostElementsWhileWaiting = 400;
constexpr int mostInserted = 60;
/// A larger crowd than the nodes that were there is better laid out by its own lines.
constexpr int fewNewcomers = 4;
constexpr compact::Following givingWay{.orderCost = 40};

bool canInsertInto(const Diagram& diagram) {
    const Sheet& sheet = diagram.sheet;
    if (diagram.mode == Mode::Manual || sheet.view != View{} || sheet.editedView ||
        diagram.nodes().size() + diagram.edges().size() > mostElementsToOpen)
        return false;
    int old = 0;
    int fresh = 0;
    for (const NodeIndex index : diagram.nodes()) {
        const Node& node = diagram.node(index);
        const bool fits = node.placed ? !node.collides && (node.parent == none || diagram.node(node.parent).placed)
                                      : node.isNewcomer && placing::liesInside(node) && node.kind != NodeKind::Region;
        if (!fits)
            return false;
        ++(node.placed ? old : fresh);
    }
    return old > 0 && fresh > 0 && fresh <= std::clamp(old, fewNewcomers, mostInserted);
}

/// Only what has a place, or a route between such.
Diagram drawnPartOf(Diagram diagram) {
    const auto isDrawn = [&](End end) { return end.node != none && diagram.node(end.node).placed; };
    for (const EdgeIndex index : diagram.edges())
        if (const Edge& edge = diagram.edge(index);
            edge.route.points.empty() || !isDrawn(edge.source) || !isDrawn(edge.target))
            diagram.exchange(index, std::optional<Edge>());
    const std::vector<NodeIndex> parentsFirst = diagram.subtree(none);
    for (auto index = parentsFirst.rbegin(); index != parentsFirst.rend(); ++index)
        if (!diagram.node(*index).placed)
            diagram.exchange(*index, std::optional<Node>());
    return diagram;
}

Sketch sketchOf(Diagram drawn, const TextMetrics& metrics) {
    placeUnplaced(drawn, metrics);
    LiveScene live(drawn, metrics);
    live.refresh(drawn.nodes(), drawn.edges());
    live.settle(LiveScene::Occasion::Open);
    Sketch sketch;
    for (const NodeIndex index : drawn.nodes())
        sketch.places[index] = {live.scene().nodes[index].rect, live.scene().nodes[index].open,
                                drawn.node(index).locked ? Sketch::Hold::Fixed : Sketch::Hold::Usual};
    for (const EdgeIndex index : drawn.edges())
        if (Sketch::Line* line = sketch.addLine(live.router().obstacleMap(), index))
            line->keepsShape = true;
    return sketch;
}

Wish wishFor(const RoomRequest& request, const Orientation& orientation) {
    return {orientation.toCorners(request.place),
            request.follows == none ? std::nullopt : std::optional(orientation.toGrid(request.side))};
}

bool grow(Diagram& diagram, const TextMetrics& metrics, const RoomRequest* request, const CheckIn& checkIn) {
    growWithText(diagram, metrics);
    const Sketch sketch = sketchOf(drawnPartOf(diagram), metrics);
    Scope scope{.edges = diagram.edges(), .sketch = &sketch};
    for (const NodeIndex index : diagram.subtree(none)) {
        scope.add(index);
        Node& node = diagram.node(index);
        const Sketch::Place* place = scope.placeOf(index);
        node.placed = Rect::at({}, place != nullptr ? place->rect.size()
                                                    : snapped(node.size.value_or(naturalSize(node, true, metrics))));
    }
    const DiagramGraph translation(diagram, metrics, scope);
    const auto drawing = withAllInserted(
        translation.graph(), sketchedParts(translation, diagram, givingWay),
        request != nullptr ? std::optional(wishFor(*request, translation.orientation())) : std::nullopt, checkIn);
    if (!drawing)
        return false;
    translation.store(GraphDrawing::of(translation.graph(), *drawing), {}, diagram);
    // The router restyles the lines, and sees to their pins.
    std::vector<EdgeIndex> tentative = diagram.edges();
    std::erase_if(tentative, [&](EdgeIndex index) {
        const Edge& edge = diagram.edge(index);
        const bool keepsStyle = edge.route.style == edge.style.value_or(diagram.sheet.settings.style);
        return edge.route.style != LineStyle::Rectilinear || (edge.pins.empty() && keepsStyle);
    });
    completeRoutes(diagram, metrics, tentative, checkIn);
    return true;
}

} // namespace

bool insertNewcomers(Diagram& diagram, const TextMetrics& metrics, const Progress& progress) {
    const bool canInsert = canInsertInto(diagram);
    for (const NodeIndex index : diagram.nodes())
        diagram.node(index).isNewcomer = false;
    if (!canInsert)
        return false;
    Diagram grown = diagram;
    grown.vacated.clear();
    const CheckIn checkIn = [&] {
        if (progress && !progress(0))
            throw Cancelled();
    };
    if (!grow(grown, metrics, nullptr, checkIn))
        return false;
    diagram = std::move(grown);
    return true;
}

std::optional<Rect> openRoom(Diagram& diagram, const TextMetrics& metrics, const RoomRequest& request) {
    if (diagram.nodes().size() + diagram.edges().size() > mostElementsWhileWaiting)
        return std::nullopt;
    Diagram grown = diagram;
    const std::string id = grown.unusedId("room");
    const NodeIndex room =
        grown.add(Node{.id = id, .parent = request.container, .size = request.place.size(), .isNewcomer = true});
    const EdgeIndex line =
        request.follows == none ? none : grown.add(Edge{id, {request.follows}, {room}, EdgeKind::Association});
    if (!canInsertInto(grown) || !grow(grown, metrics, &request, [] {}))
        return std::nullopt;
    if (line != none)
        grown.exchange(line, std::optional<Edge>());
    const std::optional<Rect> place = grown.exchange(room, std::optional<Node>()).value().placed;
    diagram = std::move(grown);
    return place;
}

} // namespace inlay
