#pragma once

#include "core/contour.h"
#include <inlay/kinds.h>

namespace inlay {

/// How deep a cylinder's cap and a page's ear are.
inline constexpr double capDepth = 7;
inline constexpr double earSize = 11;
inline constexpr double roundedRadius = 12;

/// The closed outline of a shape in its box: what is filled, and what lines end on. That of a figure goes round the
/// figure and the name below it.
Contour silhouetteOf(NodeShape shape, const Rect& box);
/// Where a shape with a figure has it.
Rect figureBox(NodeShape shape, const Rect& box);
/// Where a line that comes from `before` and has reached `tip` goes on to meet the silhouette; `tip` if it misses that.
Point landingOn(NodeShape shape, const Rect& box, Point tip, Point before);

} // namespace inlay
