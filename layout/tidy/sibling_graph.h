#pragma once

#include "routing/obstacle_map.h"

namespace inlay::tidy {

/// Siblings that hang together, and the rectilinear paths between them, from border to border.
struct SiblingGraph {
    struct Line {
        EdgeIndex edge = none;
        /// Places in `members`.
        int source = 0;
        int target = 0;
        /// The first line of its trunk, or `none`.
        int trunk = none;
        /// Its shape has a meaning, or is the user's.
        bool firm = false;
        routing::Path path;
    };

    std::vector<NodeIndex> members;
    std::vector<Line> lines;
};

/// The connected parts of some shown siblings, which must be sorted.
std::vector<SiblingGraph> siblingGraphsOf(const routing::ObstacleMap& obstacleMap,
                                          const std::vector<NodeIndex>& siblings);
/// The place among the siblings of the one that is, or holds, a node; `none` if there is none.
int siblingHolding(const Scene& scene, const std::vector<NodeIndex>& siblings, NodeIndex node);

} // namespace inlay::tidy
