#pragma once

#include "orthogonal/upward.h"

namespace inlay::orthogonal {

/// Turns ports, crossings and joints so that an upward shape has fewer bends, and stays upward.
///
/// Once each dart knows to which side its vertex bend would go, every rule of the model bounds the difference of two
/// headings, and so does upwardness, which the flow network cannot express. Each round solves that exactly.
void stretchBends(const Planarization& plan, const ShapeConstraints& constraints, const ShapeOptions& options,
                  Shape& shape);

} // namespace inlay::orthogonal
