#include <inlay/scene.h>

namespace inlay {

void SceneChanges::add(const SceneChanges& more) {
    append(nodes, more.nodes);
    append(edges, more.edges);
    sortUnique(nodes);
    sortUnique(edges);
    sheet = sheet || more.sheet;
}

Rect bounds(const Scene& scene) {
    std::optional<Rect> all;
    const auto include = [&](const Rect& box) { all = all ? all->united(box) : box; };
    for (const SceneNode& node : scene.nodes)
        if (node.visible)
            include(node.rect);
    for (const SceneEdge& edge : scene.edges) {
        if (!edge.visible || edge.route.points.empty())
            continue;
        include(bounds(edge.route.points));
        std::for_each(edge.route.labels.begin(), edge.route.labels.end(), include);
    }
    return all.value_or(Rect{});
}

bool shareTrunk(const SceneEdge& a, const SceneEdge& b) {
    return a.trunk && b.trunk && a.kind == b.kind && a.target == b.target;
}

std::optional<Rect> qualifierBox(const SceneEdge& edge, int end) {
    const Polyline& points = edge.route.points;
    const Size size = edge.qualifiers[end];
    if (size == Size{} || points.size() < 2)
        return std::nullopt;
    const Point tip = end == 0 ? points.front() : points.back();
    const Point away = points[end == 0 ? 1 : points.size() - 2] - tip;
    const int axis = std::abs(away.x) > std::abs(away.y) ? 0 : 1;
    Point centre = tip;
    centre[axis] += std::copysign(size[axis] / 2, away[axis]);
    return Rect::around(centre, size);
}

Point labelOrigin(const Polyline& points, LabelPlace at) {
    if (at == LabelPlace::Center)
        return snapped(pointAlong(points, length(points) / 2));
    return at == LabelPlace::Source ? points.front() : points.back();
}

} // namespace inlay
