#pragma once

#include "core/spatial_index.h"

namespace inlay::placing {

/// Finds room for a newcomer among nodes that stay where they are.
class FreeSpace {
public:
    struct Neighbour {
        Rect box;
        /// Where the line really ends: the box, or a node inside it.
        Rect end;
        /// What a line to it would like between the two, along each axis.
        Size gap;
        /// Where the newcomer belongs, as seen from the neighbour; anywhere if empty.
        std::vector<Side> sides;
    };

    /// A place outside the frame is the last resort. The top level has none.
    FreeSpace(std::optional<Rect> frame, double nodeGap) : frame_(frame), nodeGap_(nodeGap) {}

    void occupy(const Rect& box);
    /// Discourages places between two boxes that face each other, where so wide a bundle of lines runs with its labels.
    void reserveBetween(const Rect& a, const Rect& b, double bundleWidth, Size labels);
    /// The best free place beside one of the neighbours, aligned with it if it can be; empty if all are walled in.
    std::optional<Rect> find(Size size, const std::vector<Neighbour>& neighbours) const;

private:
    struct Passage {
        Rect box;
        double cost = 0;
    };

    void reserve(const Rect& box, double cost);
    double obstruction(const Rect& box) const;
    /// The distance to the nearest occupied box, up to the node gap.
    double clearance(const Rect& box) const;
    double cost(const Rect& box, const std::vector<Neighbour>& neighbours) const;

    std::optional<Rect> frame_;
    double nodeGap_;
    std::vector<Rect> boxes_;
    SpatialIndex index_;
    std::vector<Passage> passages_;
    SpatialIndex passageIndex_;
};

} // namespace inlay::placing
