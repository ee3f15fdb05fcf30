#pragma once

#include "editing/transaction.h"

namespace inlay {

/// The corner for something new that is wanted at that place among a container's children, both in the coordinates of
/// the scene. If the place is taken, the drawing opens a row or a column near it; or, if a line is to lead there from
/// `follows`, anywhere on that side of it. Where it cannot, the place stays as wanted, and neighbours must be pushed.
Point roomNear(Transaction& transaction, NodeIndex container, const Rect& wanted, NodeIndex follows = none);

} // namespace inlay
