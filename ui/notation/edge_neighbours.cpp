#include "ui/notation/edge_neighbours.h"

#include "ui/notation/line_path.h"

namespace inlay::ui {

EdgeNeighbours::EdgeNeighbours(const Scene& scene, bool withHops) : withHops_(withHops), boxes_(scene.edges.size()) {
    for (EdgeIndex index = 0; index < std::ssize(scene.edges); ++index)
        enter(scene, index);
}

void EdgeNeighbours::enter(const Scene& scene, EdgeIndex index) {
    if (index >= std::ssize(scene.edges))
        return;
    const SceneEdge& edge = scene.edges[index];
    if (edge.visible && !edge.route.points.empty() && (withHops_ || edge.trunk)) {
        const Rect box = bounds(edge.route.points);
        boxes_[index] = box;
        index_.insert(box, index);
    }
}

std::vector<EdgeIndex> EdgeNeighbours::update(const Scene& scene, const std::vector<EdgeIndex>& changed) {
    std::vector<EdgeIndex> affected = changed;
    for (const EdgeIndex index : changed) {
        if (index >= std::ssize(boxes_))
            boxes_.resize(index + 1);
        if (const auto before = std::exchange(boxes_[index], std::nullopt)) {
            index_.remove(*before, index);
            index_.query(*before, affected);
        }
        enter(scene, index);
        if (const auto after = boxes_[index])
            index_.query(*after, affected);
    }
    sortUnique(affected);
    return affected;
}

EdgeSurroundings EdgeNeighbours::surroundingsOf(const Scene& scene, EdgeIndex index) const {
    std::vector<EdgeIndex> near;
    if (const auto box = index < std::ssize(boxes_) ? boxes_[index] : std::nullopt)
        index_.query(*box, near);
    // The scene may be ahead of update().
    std::erase_if(near, [&](EdgeIndex other) {
        return other == index || other >= std::ssize(scene.edges) || !scene.edges[other].visible;
    });

    EdgeSurroundings found;
    const SceneEdge& edge = scene.edges[index];
    for (const EdgeIndex otherIndex : near) {
        const SceneEdge& other = scene.edges[otherIndex];
        if (shareTrunk(edge, other)) {
            const double shared = sharedEndLength(edge.route.points, other.route.points);
            found.isInTrunk = found.isInTrunk || shared > 0;
            if (otherIndex < index)
                found.drawnByOthers = std::max(found.drawnByOthers, shared);
        } else if (withHops_) {
            const std::vector<double> hops = hopsOver(edge.route.points, other.route.points);
            found.hops.insert(found.hops.end(), hops.begin(), hops.end());
        }
    }
    return found;
}

} // namespace inlay::ui
