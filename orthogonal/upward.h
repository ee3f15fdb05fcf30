#pragma once

#include "orthogonal/kandinsky.h"

namespace inlay::orthogonal {

struct ShapeOptions {
    /// Picks among shapes with equally few bends.
    int seed = 0;
    /// How many relaxations may be solved. With upward lines it is two at most, and as many rounds of stretching.
    int rounds = 8;
};

/// A shape with few bends in which upward lines leave the top of their source, never descend, and enter the bottom
/// of their target: Eiglsperger's 4.6. The constraints must leave upward edges, and the angles at their ends, alone.
///
/// The thesis joins all upward edges by temporary ones and fixes their shapes for good. Here they are fixed only for
/// the flow. Then every hierarchy is turned upright, and a linear program over the headings stretches the bends away.
Shape findShape(const Planarization& plan, ShapeConstraints constraints, ShapeOptions options = {});

} // namespace inlay::orthogonal
