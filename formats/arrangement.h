#pragma once

#include <inlay/diagram.h>

namespace inlay::formats {

/// Gives a diagram that was read afresh from its text the drawing of an earlier one: places, routes, pins, views,
/// settings and unknown fields. Nodes are matched by id and then by name, lines by their ends. What is new is left
/// without a place.
void takeArrangement(Diagram& fresh, const Diagram& earlier);

/// Whether two diagrams say the same in the same slots, however they are arranged.
bool haveSameContent(const Diagram& a, const Diagram& b);

} // namespace inlay::formats
