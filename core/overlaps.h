#pragma once

#include <inlay/diagram.h>

namespace inlay {

/// The nodes that lie on an earlier sibling in the stored arrangement, in slot order. Without them, none overlap.
std::vector<NodeIndex> overlappingNodes(const Diagram& diagram);

} // namespace inlay
