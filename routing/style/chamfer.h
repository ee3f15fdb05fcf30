#pragma once

#include "routing/style/candidate.h"

namespace inlay::routing {

/// The skeleton with each corner cut by the longest diagonal that is clear and keeps the user's bend points.
Polyline chamfered(const StyleCandidate& candidate);

} // namespace inlay::routing
