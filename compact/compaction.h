#pragma once

#include "compact/first_drawing.h"

#include <functional>

/// Chapter 5 of Eiglsperger's "Automatic Layout of UML Class Diagrams", in two halves, so that many shapes can be
/// compared and few finished. `checkIn` is called between passes, and may throw to stop the work.
namespace inlay::compact {

/// A drawing of the shape that is about as small as it will get, but may still have kinks.
Drawing draft(const planarize::Planarization& plan, const orthogonal::Shape& shape, const Parts& parts, int seed,
              const std::function<void()>& checkIn);

/// Removes the bends that the geometry does not need, balances the ports, and leaves no segment shorter than the
/// distance between lines.
void finish(Drawing& drawing, const std::function<void()>& checkIn);

} // namespace inlay::compact
