#include "core/overlaps.h"

#include "core/spatial_index.h"
#include <inlay/collections.h>

namespace inlay {

std::vector<NodeIndex> overlappingNodes(const Diagram& diagram) {
    constexpr double tolerance = 0.25;
    std::vector<NodeIndex> overlapping;
    std::vector<int> hit;
    for (NodeIndex container = none; container < diagram.nodeSlots(); ++container) {
        if (diagram.children(container).size() < 2)
            continue;
        SpatialIndex clear;
        for (const NodeIndex child : diagram.children(container)) {
            const Rect box = diagram.node(child).placed.value_or(Rect{}).grown(-tolerance);
            if (box.w <= 0 || box.h <= 0)
                continue;
            hit.clear();
            clear.query(box, hit);
            if (hit.empty())
                clear.insert(box, child);
            else
                overlapping.push_back(child);
        }
    }
    sortUnique(overlapping);
    return overlapping;
}

} // namespace inlay
