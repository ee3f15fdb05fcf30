#pragma once

#include "compact/drawing.h"
#include "orthogonal/shape.h"

namespace inlay::compact {

/// What is to be drawn, without coordinates.
struct Parts {
    /// A box for each node of the planarization, and a wire for each line.
    Drawing drawing;
    /// For each line, the pinned box of its centre label.
    std::vector<std::optional<NodeBox>> labels;
};

/// A valid but wide drawing of a shape: Eiglsperger's 5.4. The darts on one side of a node run as one until they bend
/// away, which makes the shape one of points; that is put on a grid whose columns and rows are as wide as their boxes.
///
/// Labels become boxes, after those of the nodes. A labelled line's wire ends at its label, and another goes on.
Drawing firstDrawing(const planarize::Planarization& plan, const orthogonal::Shape& shape, const Parts& parts,
                     int seed);

} // namespace inlay::compact
