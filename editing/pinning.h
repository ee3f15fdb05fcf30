#pragma once

#include "editing/transaction.h"

namespace inlay {

/// A pin for a shown line, relative to the nearest of its ends and of the nodes that it goes round.
Pin pinNear(Transaction& transaction, EdgeIndex edge, PinKind kind, Point position, bool between);
/// The pin that holds one segment of a rectilinear path where it is.
Pin pinForSegment(Transaction& transaction, EdgeIndex edge, const routing::Path& path, int segment);
/// Frees every line from nodes that are about to go. Its pins stay where they are, relative to its source.
void detachPins(Transaction& transaction, const std::set<NodeIndex>& leaving);

} // namespace inlay
