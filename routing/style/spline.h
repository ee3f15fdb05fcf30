#pragma once

#include "routing/style/candidate.h"

namespace inlay::routing {

/// A line with its bends turned into the widest parabolic arcs that are clear, finely flattened. It passes through
/// the user's bend points, and runs straight into its ends.
Polyline smoothed(const StyleCandidate& candidate, const Polyline& line);

} // namespace inlay::routing
