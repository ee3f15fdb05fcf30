#include "formats/positions.h"

namespace inlay::formats {

std::vector<Point> makePlacesRelative(Diagram& diagram) {
    std::vector<Point> corners(diagram.nodeSlots());
    for (const NodeIndex index : diagram.subtree(none)) {
        Node& node = diagram.node(index);
        const Point origin = node.parent == none ? Point{} : corners[node.parent];
        corners[index] = node.placed ? snapped(node.placed->corner()) : origin;
        if (node.placed)
            node.placed = snapped(Rect::at(corners[index] - origin, node.placed->size()));
    }
    return corners;
}

} // namespace inlay::formats
