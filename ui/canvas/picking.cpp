#include "ui/canvas/picking.h"

#include "notation/node_drawing.h"

namespace inlay::ui {

namespace {

constexpr double topBand = 26;

double distanceToSegment(const Polyline& line, int segment, Point at) {
    return distance(at, nearestOnSegment(at, line[segment], line[segment + 1]));
}

} // namespace

Hit::Part partOf(const SceneNode& node, Point at, double reach) {
    if ((node.open || node.folded) && foldIconBox(node).grown(3).contains(at))
        return Hit::Part::FoldIcon;
    const bool isOnFrame = at.y < node.rect.y + topBand || !node.rect.grown(-reach).contains(at) ||
                           (node.title && node.title->contains(at));
    return node.open && !isOnFrame ? Hit::Part::Interior : Hit::Part::Body;
}

Hit pick(const SceneItems& items, Point at, double reach) {
    const Scene& scene = items.displayed();
    const Selection near = items.near(Rect::at(at, {}).grown(reach));
    Hit hit;
    for (const NodeIndex index : near.nodes) {
        const SceneNode& node = scene.nodes[index];
        // A thin bar is hard to hit exactly.
        const bool isThin = std::min(node.rect.w, node.rect.h) < 2 * reach;
        if (node.rect.grown(isThin ? reach / 2 : 0).contains(at)) {
            hit = {partOf(node, at, reach), index};
            break;
        }
    }
    if (hit.part == Hit::Part::FoldIcon || (hit.node != none && !scene.nodes[hit.node].open))
        return hit;

    double nearest = reach;
    for (const EdgeIndex index : near.edges) {
        const Route& route = scene.edges[index].route;
        for (int label = 0; label < std::ssize(route.labels); ++label)
            if (route.labels[label].contains(at))
                return {Hit::Part::Label, hit.node, index, label};
        if (route.points.size() < 2)
            continue;
        const int segment = nearestSegment(route.points, at);
        if (const double away = distanceToSegment(route.points, segment, at); away <= nearest) {
            nearest = away;
            hit = {Hit::Part::Line, hit.node, index, segment};
        }
    }
    return hit;
}

int nearestSegment(const Polyline& line, Point at) {
    int nearest = 0;
    for (int segment = 1; segment + 1 < std::ssize(line); ++segment)
        if (distanceToSegment(line, segment, at) < distanceToSegment(line, nearest, at))
            nearest = segment;
    return nearest;
}

} // namespace inlay::ui
