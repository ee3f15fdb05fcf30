#pragma once

#include "editing/workbench.h"

namespace inlay {

/// The second half of a step in the mode `tidy`: tidies round the nodes that the step has moved, resized or linked.
/// After a change of view the result is only shown.
void keepTidy(Workbench& bench);

} // namespace inlay
