#pragma once

#include <inlay/diagram.h>

namespace inlay {

/// The view of some nodes and of those that so many lines lead to, either way. Their containers are open and leave the
/// rest out. At the top level the other containers are folded, as landmarks. Aspects stay hidden as they are.
View viewAround(const Diagram& diagram, const std::vector<NodeIndex>& nodes, int steps);

} // namespace inlay
