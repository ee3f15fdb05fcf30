#pragma once

#include "routing/style/candidate.h"

namespace inlay::routing {

/// The line pulled taut along its corridor (Reinhard et al., "Human-Friendly Line Routing for Hierarchical Diagrams",
/// 2.1.3): it bends only at the user's points and so far off the corners of what it goes round. It is the skeleton
/// where nothing better is clear. Its ends are on the terminals' boxes or outlines.
Polyline tautLine(const StyleCandidate& candidate, double cornerDistance);

} // namespace inlay::routing
