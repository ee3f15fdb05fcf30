#pragma once

#include "core/cost.h"
#include "editing/transaction.h"

#include <functional>

namespace inlay {

/// A change that was made and taken back, and how good the lines are that it touches.
struct Trial {
    Patch patch;
    routing::Router::Tally before;
    routing::Router::Tally after;

    /// What it adds to the crossings, the bends and the length.
    Criteria added() const;
};

/// Leaves the step in progress as it was.
Trial tryOut(Transaction& transaction, const std::function<void()>& change);
/// Makes the change part of the step in progress. Nothing else may have been kept since it was tried.
void keep(Transaction& transaction, Trial trial);

} // namespace inlay
