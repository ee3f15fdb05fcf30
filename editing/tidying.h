#pragma once

#include "editing/transaction.h"

namespace inlay {

/// The second half of a step in the mode `tidy`: tidies round the nodes that the step has moved, resized or linked.
/// After a change of view the result is only shown.
void keepTidy(Transaction& transaction);

} // namespace inlay
