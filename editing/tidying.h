#pragma once

#include "editing/transaction.h"

namespace inlay {

/// The second half of a step in the mode `tidy`: closes the rows and columns that the step has emptied, and tidies
/// round the nodes that it has moved, resized or linked.
void keepTidy(Transaction& transaction);

} // namespace inlay
