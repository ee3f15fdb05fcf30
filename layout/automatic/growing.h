#pragma once

#include <inlay/diagram.h>
#include <inlay/progress.h>
#include <inlay/text_metrics.h>

namespace inlay {

/// Inserts the nodes that a newer version has brought (Node::isNewcomer) into the drawing of the others, which opens
/// rows and columns for them. Returns whether it did; every node then has its place, and every line its route.
///
/// It declines where nothing may move, in a view that folds or hides something, and for too many nodes.
bool insertNewcomers(Diagram& diagram, const TextMetrics& metrics, const Progress& progress = {});

} // namespace inlay
