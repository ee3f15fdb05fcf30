#pragma once

#include "editing/workbench.h"

namespace inlay {

/// Redraws the given children of a container, which must be all that it shows inside, with their sketch's shape and
/// the shortest lines, and fits the container round them. The scene must be settled.
void shortenLines(Workbench& bench, NodeIndex container, const std::vector<NodeIndex>& children);

} // namespace inlay
