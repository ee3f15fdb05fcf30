#pragma once

#include "notation/display_list.h"

namespace inlay {

/// Two distances from a line's start.
using Stretch = std::pair<double, double>;

/// Where the line runs through the box, a stretch a segment.
std::vector<Stretch> stretchesIn(const Polyline& line, const Rect& box);
/// What the gaps leave of a stretch.
std::vector<Stretch> without(Stretch whole, std::vector<Stretch> gaps);
/// The piece of a line between two distances from its start.
Polyline part(const Polyline& line, double from, double to);
/// How far two lines run together before they end in the same point.
double sharedEndLength(const Polyline& a, const Polyline& b);
/// How far along the line it hops over the other one. Of two lines that cross, the flatter one hops.
std::vector<double> hopsOver(const Polyline& line, const Polyline& other);
/// The line with rounded corners, and with a hop at each of those distances that has room for one.
Contour linePath(const Polyline& line, double cornerRadius, std::vector<double> hops = {});

} // namespace inlay
