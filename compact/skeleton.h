#pragma once

#include "compact/drawing.h"

namespace inlay::compact {

/// A connected plane graph of straight horizontal and vertical edges, at most one to each side of a vertex.
class Skeleton {
public:
    int addVertex();
    /// The heading is that of orthogonal/shape.h.
    void connect(int from, int heading, int to);

    /// Columns and rows, from 0, at which no two edges meet but at a common vertex. Each face is cut into
    /// rectangles, as in Eiglsperger's 5.3; the seed decides in which order.
    std::vector<GridPoint> placeOnGrid(int seed) const;

private:
    std::vector<std::array<int, 4>> neighbours_;
};

} // namespace inlay::compact
