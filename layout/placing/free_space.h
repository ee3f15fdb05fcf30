#pragma once

#include "core/spatial_index.h"

namespace inlay::placing {

/// Finds room for a newcomer among nodes that stay where they are.
class FreeSpace {
public:
    struct Neighbour {
        Rect box;
        /// What a line to it would like between the two, along each axis.
        Size gap;
        /// Where the newcomer belongs, as seen from the neighbour; anywhere if empty.
        std::vector<Side> sides;
    };

    /// A place outside the frame is the last resort. The top level has none.
    FreeSpace(std::optional<Rect> frame, double nodeGap) : frame_(frame), nodeGap_(nodeGap) {}

    void occupy(const Rect& box);
    /// The best free place beside one of the neighbours, aligned with it if it can be; empty if all are walled in.
    std::optional<Rect> find(Size size, const std::vector<Neighbour>& neighbours) const;

private:
    /// The distance to the nearest occupied box, up to the node gap.
    double clearance(const Rect& box) const;
    double cost(const Rect& box, const std::vector<Neighbour>& neighbours) const;

    std::optional<Rect> frame_;
    double nodeGap_;
    std::vector<Rect> boxes_;
    SpatialIndex index_;
};

} // namespace inlay::placing
