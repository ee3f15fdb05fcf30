#include "layout/tidy/neighbourhood.h"

namespace inlay::tidy {
namespace {

using automatic::Sketch;
using routing::Obstacle;

/// What may move lies this far inside an area, and so cannot run into what is outside.
constexpr double areaMargin = 80;
constexpr double firstReach = 150;
constexpr double farthestReach = 4000;

int countNodes(const routing::ObstacleMap& obstacleMap, NodeIndex container, const Rect& area) {
    std::vector<NodeIndex> nodes;
    obstacleMap.interior(container).forEachIn(routing::toBox(area), [&](const Obstacle& item) {
        if (item.kind == Obstacle::Node && obstacleMap.scene().nodes[item.owner].parent == container)
            nodes.push_back(item.owner);
    });
    int count = 0;
    for (const NodeIndex node : nodes)
        count += obstacleMap.scene().nodes[node].open ? countNodes(obstacleMap, node, area) : 1;
    return count;
}

} // namespace

Neighbourhood::Neighbourhood(const routing::ObstacleMap& obstacleMap, const Licence& licence, std::optional<Rect> area)
    : obstacleMap_(obstacleMap), scene_(obstacleMap.scene()), licence_(licence), area_(area) {
    std::vector<EdgeIndex> lines;
    gather(none, lines);
    sortUnique(lines);
    for (const EdgeIndex edge : lines)
        addLine(edge);
}

bool Neighbourhood::liesWellInside(const Rect& rect) const {
    return !area_ || area_->grown(-areaMargin).contains(rect);
}

bool Neighbourhood::isSealed(NodeIndex node) const {
    const auto liesIn = [&](NodeIndex inner) {
        while (inner != none && inner != node)
            inner = scene_.nodes[inner].parent;
        return inner == node;
    };
    return scene_.nodes[node].open && !licence_.containers.empty() && std::ranges::none_of(licence_.containers, liesIn);
}

void Neighbourhood::gather(NodeIndex container, std::vector<EdgeIndex>& lines) {
    std::vector<NodeIndex> nodes;
    obstacleMap_.interior(container).forEachIn(
        area_ ? routing::toBox(*area_) : routing::wholePlane, [&](const Obstacle& item) {
            if (item.kind == Obstacle::Node && scene_.nodes[item.owner].parent == container)
                nodes.push_back(item.owner);
            else if (item.isTrack())
                lines.push_back(item.owner);
        });
    sortUnique(nodes);
    for (const NodeIndex node : nodes) {
        addNode(node);
        if (sketch_.places[node].isOpen)
            gather(node, lines);
    }
}

void Neighbourhood::addNode(NodeIndex node) {
    if (node == none || scope_.boxes.contains(node))
        return;
    const SceneNode& shown = scene_.nodes[node];
    addNode(shown.parent);
    scope_.add(node);
    const bool isOnFixedBorder =
        shown.parent != none && sitsOnBorder(shown.kind) && sketch_.places[shown.parent].hold == Sketch::Hold::Fixed;
    // Tiles move together, or not at all.
    const bool isOfFixedRow = shown.tile && (area_ || !licence_.containers.empty());
    const bool moves = !isOfFixedRow && (licence_.covers(shown.parent) || licence_.covers(node)) &&
                       !licence_.held.contains(node) && liesWellInside(shown.rect) && !isOnFixedBorder;
    sketch_.places[node] = {shown.rect, shown.open && !isSealed(node),
                            !moves                            ? Sketch::Hold::Fixed
                            : licence_.handled.contains(node) ? Sketch::Hold::Light
                                                              : Sketch::Hold::Usual};
}

void Neighbourhood::addLine(EdgeIndex edge) {
    const SceneEdge& shown = scene_.edges[edge];
    const std::vector<NodeIndex>& passed = obstacleMap_.line(edge).connection.interiors;
    const auto isOnSealedBorder = [&](End end) {
        return end.node != none && scene_.nodes[end.node].parent != none && isSealed(scene_.nodes[end.node].parent);
    };
    if (std::ranges::any_of(passed, [&](NodeIndex container) { return container != none && isSealed(container); }) ||
        isOnSealedBorder(shown.source) || isOnSealedBorder(shown.target))
        return;
    Sketch::Line* line = sketch_.addLine(obstacleMap_, edge);
    if (line == nullptr)
        return;
    scope_.edges.push_back(edge);
    addNode(shown.source.node);
    addNode(shown.target.node);
    const auto isFixed = [&](End end) { return sketch_.places[end.node].hold == Sketch::Hold::Fixed; };
    line->keepsShape = line->keepsShape || shown.source == shown.target ||
                       (area_ && !area_->contains(bounds(line->path))) ||
                       ((area_ || !licence_.containers.empty()) && isFixed(shown.source) && isFixed(shown.target));
    // A label that was wrapped or shortened for lack of room is to get that.
    auto room = line->labels.begin();
    for (const SceneLabel& label : shown.labels)
        if (label.at == LabelPlace::Center && !label.dragged && room != line->labels.end() && !line->keepsShape &&
            label.brief.empty()) {
            *room = Rect::around(room->centre(), label.size);
            ++room;
        }
}

Rect areaAround(const routing::ObstacleMap& obstacleMap, NodeIndex node, int count) {
    const Rect& rect = obstacleMap.scene().nodes[node].rect;
    double reach = firstReach;
    while (reach < farthestReach && countNodes(obstacleMap, none, rect.grown(reach)) < count)
        reach *= 1.25;
    return rect.grown(reach + areaMargin);
}

} // namespace inlay::tidy
