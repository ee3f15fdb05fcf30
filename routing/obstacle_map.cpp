#include "routing/obstacle_map.h"

namespace inlay::routing {

namespace {

template <class Visit>
void forEachNodeOn(const Connection& connection, Visit visit) {
    for (const Terminal& end : connection.ends)
        if (end.node != none)
            visit(end.node);
    for (int leg = 0; leg < connection.legs(); ++leg)
        if (leg != connection.summit)
            visit(connection.interiors[leg]);
}

} // namespace

bool ObstacleMap::reaches(const Connection& connection, int leg, const Box& area) const {
    if (connection.legs() == 1)
        return true;
    if (leg != connection.summit && !bodies_[connection.interiors[leg]].box.meets(area))
        return false;
    const auto swallows = [&](int inner) { return bodies_[connection.interiors[inner]].box.grown(-1).contains(area); };
    return !(leg > 0 && leg <= connection.summit && swallows(leg - 1)) &&
           !(leg + 1 < connection.legs() && leg >= connection.summit && swallows(leg + 1));
}

void ObstacleMap::addSegment(const Connection& connection, const Obstacle& segment, std::vector<Entry>& entries) {
    for (int leg = 0; leg < connection.legs(); ++leg)
        if (reaches(connection, leg, segment.box()))
            entries.emplace_back(connection.interiors[leg], interior(connection.interiors[leg]).add(segment));
}

void ObstacleMap::removeAll(std::vector<Entry>& entries) {
    for (const auto& [container, key] : entries)
        interior(container).remove(key);
    entries.clear();
}

void ObstacleMap::removeStrokes(EdgeIndex edge) {
    strokedLines_ -= entries_[edge].strokes.empty() ? 0 : 1;
    removeAll(entries_[edge].strokes);
}

std::vector<EdgeIndex> ObstacleMap::trunkLinesTo(NodeIndex target) const {
    std::vector<EdgeIndex> lines;
    for (auto at = trunkLines_.lower_bound({target, 0}); at != trunkLines_.end() && at->first == target; ++at)
        lines.push_back(at->second);
    return lines;
}

void ObstacleMap::lay(Connection connection, Path path) {
    const EdgeIndex edge = connection.edge;
    lift(edge);
    RoutedLine& line = lines_[edge];
    line = {true, std::move(connection), std::move(path)};
    const auto kind = scene_.edges[edge].style == LineStyle::Rectilinear ? Obstacle::DrawnTrack : Obstacle::HiddenTrack;
    for (int k = 0; k < segmentCount(line.path); ++k)
        addSegment(line.connection, {kind, edge, k, line.path[k], line.path[k + 1]}, entries_[edge].tracks);
    forEachNodeOn(line.connection, [&](NodeIndex node) { bodies_[node].lines.push_back(edge); });
}

void ObstacleMap::lift(EdgeIndex edge) {
    if (!std::exchange(lines_[edge].laid, false))
        return;
    removeAll(entries_[edge].tracks);
    removeStrokes(edge);
    removeLabels(edge);
    forEachNodeOn(lines_[edge].connection, [&](NodeIndex node) { std::erase(bodies_[node].lines, edge); });
}

void ObstacleMap::updateStrokes(EdgeIndex edge) {
    removeStrokes(edge);
    if (scene_.edges[edge].style == LineStyle::Rectilinear)
        return;
    const Polyline& points = scene_.edges[edge].route.points;
    for (int k = 0; k + 1 < static_cast<int>(points.size()); ++k)
        addSegment(lines_[edge].connection, {Obstacle::Stroke, edge, k, toSpot(points[k]), toSpot(points[k + 1])},
                   entries_[edge].strokes);
    strokedLines_ += entries_[edge].strokes.empty() ? 0 : 1;
}

void ObstacleMap::removeLabels(EdgeIndex edge) {
    removeAll(entries_[edge].labels);
    overflowing_.erase(edge);
}

void ObstacleMap::updateLabels(EdgeIndex edge) {
    removeLabels(edge);
    int part = 0;
    for (const Rect& label : scene_.edges[edge].route.labels) {
        const Box box = toBox(label);
        const NodeIndex container = interiorAround(lines_[edge].connection, box);
        const int key = interior(container).add({Obstacle::Label, edge, part++, box.low(), box.high()});
        entries_[edge].labels.emplace_back(container, key);
        if (!lines_[edge].connection.passes(container))
            overflowing_.insert(edge);
    }
}

NodeIndex ObstacleMap::interiorAround(const Connection& connection, const Box& box) const {
    NodeIndex container = connection.interiors[legAt(scene_, connection, toRect(box).centre())];
    while (container != none && !bodies_[container].box.contains(box))
        container = bodies_[container].parent;
    return container;
}

bool ObstacleMap::planesAreCurrent() {
    return std::all_of(interiors_.begin(), interiors_.end(), [](const auto& interior) {
        return !interior || interior->plane().tiling() == interior->paintedPlane(usualClearance, std::nullopt).tiling();
    });
}

} // namespace inlay::routing
