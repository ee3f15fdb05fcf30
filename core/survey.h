#pragma once

#include "core/spatial_index.h"
#include <inlay/scene.h>

namespace inlay {

/// A scene's visible parts, indexed by place: what the checks for faults and the figures both look things up in.
class Survey {
public:
    /// Closer than this, two things look like one.
    static constexpr double touching = 1;
    /// Closer than this, they are hard to tell apart.
    static constexpr double clearance = 4;

    struct Segment {
        EdgeIndex edge = none;
        Point from;
        Point to;
    };
    struct Gap {
        double width = 0;
        NodeIndex node = none;
    };

    explicit Survey(const Scene& scene);

    /// The visible slots.
    const std::vector<NodeIndex>& nodes() const { return nodes_; }
    const std::vector<EdgeIndex>& edges() const { return edges_; }
    /// A line's route, simplified.
    const Polyline& route(EdgeIndex edge) const { return routes_[edge]; }
    /// Of all routes, in their order.
    const std::vector<Segment>& segments() const { return segments_; }
    /// The first line of its trunk; itself if it has none.
    EdgeIndex trunkOf(EdgeIndex edge) const { return trunks_[edge]; }

    /// In slot order.
    std::vector<NodeIndex> nodesNear(const Rect& area) const;
    std::vector<Segment> segmentsNear(const Rect& area) const;
    /// Those close by that belong to earlier lines of other trunks, so that each pair of segments comes up once.
    std::vector<Segment> earlierRivals(const Segment& segment) const;
    /// The distances, where under `clearance`, to the borders that a segment runs along.
    std::vector<Gap> borderGaps(const Segment& segment) const;
    /// Whether the line ends on this node, and the node does not fill its box: the line may then enter the box.
    bool endsInsideBox(EdgeIndex edge, NodeIndex node) const;

private:
    const Scene& scene_;
    std::vector<NodeIndex> nodes_;
    std::vector<EdgeIndex> edges_;
    std::vector<Polyline> routes_;
    std::vector<Segment> segments_;
    std::vector<EdgeIndex> trunks_;
    SpatialIndex nodeIndex_;
    SpatialIndex segmentIndex_;
};

} // namespace inlay
