#pragma once

#include <inlay/diagram.h>
#include <inlay/text_metrics.h>

namespace inlay {

/// Lets each node whose text a newer version has changed (Node::sizedFor) grow with it.
void growWithText(Diagram& diagram, const TextMetrics& metrics);

/// Does that, gives every node that lacks one a place near its neighbours, and returns whether there was any. Needs a
/// valid diagram.
///
/// Afterwards every node has `placed` with a real size, and every container a `size` that holds its children; entry
/// and exit points straddle its border. Nodes that had a place keep it, and stored routes stay right, except where a
/// container must grow into a sibling: it then keeps `placed`, so that adaptation makes the room.
bool placeUnplaced(Diagram& diagram, const TextMetrics& metrics);

} // namespace inlay
