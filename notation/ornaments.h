#pragma once

#include "core/contour.h"
#include <inlay/kinds.h>

namespace inlay {

/// What a shape has beside its silhouette. That of a figure is all that it shows.
struct Ornaments {
    /// Tinted like a header.
    Contour faces;
    Contour strokes;
};

/// `title` is where a container has its name.
Ornaments ornamentsOf(NodeShape shape, const Rect& box, bool isContainer, const std::optional<Rect>& title);

} // namespace inlay
