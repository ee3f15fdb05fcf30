#include "layout/automatic/following.h"

#include "core/spatial_index.h"
#include "core/versions/reconciling.h"
#include "layout/automatic/completion.h"
#include "layout/automatic/growing.h"
#include "layout/automatic/placement.h"

namespace inlay {
namespace {

/// Takes the place from each node that lies on an earlier sibling. Returns whether more nodes keep theirs.
bool unplaceOverlapping(Diagram& diagram) {
    std::map<NodeIndex, SpatialIndex> taken;
    int balance = 0;
    for (const NodeIndex index : diagram.subtree(none)) {
        const Node& node = diagram.node(index);
        if (!node.placed)
            continue;
        const Rect place = *node.placed;
        std::vector<NodeIndex> near;
        taken[node.parent].query(place, near);
        const auto covers = [&](NodeIndex other) {
            return diagram.node(other).placed.value().overlaps(place.grown(-0.25));
        };
        if (std::ranges::none_of(near, covers)) {
            taken[node.parent].insert(place, index);
            ++balance;
            continue;
        }
        --balance;
        for (const NodeIndex inner : diagram.subtree(index)) {
            diagram.node(inner).placed.reset();
            for (const EdgeIndex edge : diagram.edgesAt({inner}))
                forgetDrawing(diagram.edge(edge));
        }
    }
    return balance > 0;
}

} // namespace

bool layOutLike(Diagram& diagram, const Diagram& sketch, const TextMetrics& metrics) {
    Diagram drawn = reconciled(diagram, sketch, match(diagram, sketch));
    drawn.sheet.settings = diagram.sheet.settings;
    drawn.mode = diagram.mode;
    if (!unplaceOverlapping(drawn))
        return false;
    if (!insertNewcomers(drawn, metrics)) {
        placeUnplaced(drawn, metrics);
        // A new container around an old one may have come to lie on a sibling.
        unplaceOverlapping(drawn);
        placeUnplaced(drawn, metrics);
        automatic::completeRoutes(drawn, metrics);
    }
    diagram = std::move(drawn);
    return true;
}

} // namespace inlay
