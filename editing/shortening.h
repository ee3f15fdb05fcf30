#pragma once

#include "editing/transaction.h"

namespace inlay {

/// Redraws the given children of a container, which must be all that it shows inside, with short lines, and fits the
/// container round them. Returns the crossings that this added: `mostAdded` at most, and often less than none. The
/// scene must be settled.
int shortenLines(Transaction& transaction, NodeIndex container, const std::vector<NodeIndex>& children, int mostAdded);

} // namespace inlay
