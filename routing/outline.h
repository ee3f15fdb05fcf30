#pragma once

#include "routing/connection.h"

namespace inlay::routing {

/// Where the ray from a terminal's centre toward a point leaves its outline.
Point outlineToward(const Terminal& terminal, Point target);
/// Carries the ends of a line from its terminals' boxes on to their real outlines.
Polyline endedOnOutlines(const Connection& connection, Polyline line);
/// Whether a line may end at this point.
bool isOnOutline(const Terminal& terminal, Point point, double tolerance);
/// The path of a drawn rectilinear line, from box to box. Empty if it has a slanted segment or an end that does not
/// meet its box squarely.
Path pathOf(const Connection& connection, const Polyline& line);

} // namespace inlay::routing
