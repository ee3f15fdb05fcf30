#include "core/survey.h"

namespace inlay {

namespace {

std::vector<int> sortedKeys(const SpatialIndex& index, const Rect& area) {
    std::vector<int> keys;
    index.query(area, keys);
    sortUnique(keys);
    return keys;
}

} // namespace

Survey::Survey(const Scene& scene) : scene_(scene), routes_(scene.edges.size()), trunks_(scene.edges.size(), none) {
    for (NodeIndex index = 0; index < std::ssize(scene.nodes); ++index) {
        if (scene.nodes[index].visible) {
            nodes_.push_back(index);
            nodeIndex_.insert(scene.nodes[index].rect, index);
        }
    }
    std::map<std::pair<EdgeKind, End>, EdgeIndex> firstOfTrunk;
    for (EdgeIndex index = 0; index < std::ssize(scene.edges); ++index) {
        const SceneEdge& edge = scene.edges[index];
        if (!edge.visible)
            continue;
        edges_.push_back(index);
        const bool inTrunk = edge.trunk || isInheritance(edge.kind);
        trunks_[index] = inTrunk ? firstOfTrunk.try_emplace({edge.kind, edge.target}, index).first->second : index;
        const Polyline& route = routes_[index] = simplified(edge.route.points);
        for (std::size_t i = 1; i < route.size(); ++i) {
            segmentIndex_.insert(Rect::spanning(route[i - 1], route[i]), static_cast<int>(segments_.size()));
            segments_.push_back({index, route[i - 1], route[i]});
        }
    }
}

std::vector<NodeIndex> Survey::nodesNear(const Rect& area) const {
    return sortedKeys(nodeIndex_, area);
}

std::vector<Survey::Segment> Survey::segmentsNear(const Rect& area) const {
    std::vector<Segment> found;
    for (const int key : sortedKeys(segmentIndex_, area))
        found.push_back(segments_[key]);
    return found;
}

std::vector<Survey::Segment> Survey::earlierRivals(const Segment& segment) const {
    std::vector<Segment> found = segmentsNear(Rect::spanning(segment.from, segment.to).grown(clearance));
    std::erase_if(found, [&](const Segment& other) {
        return other.edge >= segment.edge || trunks_[other.edge] == trunks_[segment.edge];
    });
    return found;
}

std::vector<Survey::Gap> Survey::borderGaps(const Segment& segment) const {
    std::vector<Gap> gaps;
    for (const NodeIndex node : nodesNear(Rect::spanning(segment.from, segment.to).grown(clearance))) {
        if (endsInsideBox(segment.edge, node))
            continue;
        const Rect& box = scene_.nodes[node].rect;
        double nearest = clearance;
        for (const Point corner : {box.corner(), Point{box.right(), box.bottom()}})
            for (const Point other : {Point{box.right(), box.y}, Point{box.x, box.bottom()}})
                nearest = std::min(nearest, parallelGap(segment.from, segment.to, corner, other));
        if (nearest < clearance)
            gaps.push_back({nearest, node});
    }
    return gaps;
}

bool Survey::endsInsideBox(EdgeIndex edge, NodeIndex node) const {
    const bool isEnd = scene_.edges[edge].source.node == node || scene_.edges[edge].target.node == node;
    return isEnd && kind_table::rowOf(scene_.nodes[node].shownShape()).is(kind_table::inset);
}

} // namespace inlay
