#pragma once

#include "editing/workbench.h"

#include <functional>

namespace inlay {

/// A change that was made and taken back, and how good the lines are that it touches.
struct Trial {
    Patch patch;
    routing::Router::Tally before;
    routing::Router::Tally after;
};

/// Leaves the step in progress as it was.
Trial tryOut(Workbench& bench, const std::function<void()>& change);
/// Makes the change part of the step in progress. Nothing else may have been kept since it was tried.
void keep(Workbench& bench, Trial trial);

} // namespace inlay
