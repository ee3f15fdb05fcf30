#pragma once

#include "editing/transaction.h"

namespace inlay {

/// Closes each row and column that the step in progress has taken the last node out of. One stays open where the node
/// itself now borders it, since the user has then just made that room.
void closeEmptiedBands(Transaction& transaction);

} // namespace inlay
