#pragma once

#include "editing/transaction.h"
#include <inlay/document.h>

/// The two halves of opening a diagram: before there is a transaction, and on it.
namespace inlay {

/// Validates the diagram, and gives every node a place.
Diagram withAllPlaced(Diagram diagram, const TextMetrics& metrics, const Progress& progress, OpenReport& report);
/// Shows the diagram, and repairs what is stale in its drawing. That is no step that could be undone.
void showAndRepair(Transaction& transaction, OpenReport& report);

} // namespace inlay
