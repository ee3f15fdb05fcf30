#pragma once

#include <inlay/diagram.h>

namespace inlay::formats {

/// Turns every `placed` from absolute coordinates, as most formats give them, into ones relative to the parent's
/// Diagram::storedCorner(), and returns those corners by slot. A container without a place so passes its own
/// surroundings on to its children, until it is wrapped around them.
std::vector<Point> makePlacesRelative(Diagram& diagram);

} // namespace inlay::formats
