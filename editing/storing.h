#pragma once

#include "editing/transaction.h"
#include "layout/view/stored_arrangement.h"

namespace inlay {

/// The arrangement that a container stores beside the one that is on screen.
struct Counterpart {
    Stored which = Stored::Full;
    Arrangement arrangement;
};

/// A container's inside as it is on screen, or as it would be if that were open.
Arrangement asShown(const Transaction& transaction, NodeIndex container);

/// The full arrangement if the view gives a child another size than it has there; else the view's, if there is one.
/// A newcomer that has no place in it gets the one that it has in `shown`.
std::optional<Counterpart> counterpartOf(const Diagram& diagram, NodeIndex container, const Arrangement& shown,
                                         const std::set<NodeIndex>& newcomers = {});

/// Stores what a container is to show, and its counterpart unless that has become needless.
void storeArrangements(Transaction& transaction, NodeIndex container, const Arrangement& shown,
                       std::optional<Counterpart> counterpart);
/// Stores what a container is to show in this view, and leaves the counterpart as it is.
void storeInView(Transaction& transaction, NodeIndex container, const Arrangement& shown);

/// Stores the arrangements in which the siblings of a node, which is about to go, have closed the gap that it leaves.
void closeGap(Transaction& transaction, NodeIndex leaving);

} // namespace inlay
