#pragma once

#include "routing/constraints.h"
#include "routing/obstacle_map.h"

namespace inlay::routing {

/// A line's old path with the same turns, pulled to where its ends and pins are now. Empty if it cannot keep its
/// turns. Whether it is clear of everything is not checked.
Path stretched(const RoutedLine& old, const Connection& connection, const RouteConstraints& constraints);

} // namespace inlay::routing
