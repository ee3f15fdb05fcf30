#pragma once

#include <inlay/diagram.h>
#include <inlay/text_metrics.h>

namespace inlay::placing {

/// Whether a node lies within its parent, rather than on its border.
bool liesInside(const Node& node);
/// Where a container's content starts, below its title.
Point contentCorner(const Node& container, const TextMetrics& metrics);

/// Fits containers around their placed children.
class Frames {
public:
    Frames(Diagram& diagram, const TextMetrics& metrics)
        : diagram_(diagram), metrics_(metrics), shifts_(diagram.nodeSlots()) {}

    /// Makes `size` hold the children, and `extra` room besides, and puts entry and exit points on the border. A
    /// container without a place gets one if `wraps`, so that its children stay where they are.
    void fit(NodeIndex container, std::optional<Rect> extra, bool wraps);
    /// The frame is relative to the container's present corner. What is in it stays where it is.
    void setFrame(NodeIndex container, const Rect& frame);
    /// Makes the stored routes follow the corners that those moved. Call it once, last.
    void shiftRoutes();

private:
    std::optional<Rect> childrenBounds(NodeIndex container) const;
    bool growsIntoSibling(NodeIndex container, const Rect& grown) const;
    void placeBorderPoints(NodeIndex container, bool borderMoved);

    Diagram& diagram_;
    const TextMetrics& metrics_;
    /// How far each container's content moved within it.
    std::vector<Point> shifts_;
};

} // namespace inlay::placing
