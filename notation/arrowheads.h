#pragma once

#include "notation/display_list.h"

namespace inlay {

struct Arrowhead {
    std::vector<Primitive> shapes;
    /// How much of the line it replaces.
    double covers = 0;
};

/// With its tip at a point, from which the line leads `back`. It takes its colour and its size from the line's stroke.
Arrowhead arrowhead(Head head, Point tip, Point back, const Primitive& stroke, const Colour& hollow);

} // namespace inlay
