#pragma once

#include <inlay/diagram.h>
#include <inlay/text_metrics.h>

namespace inlay {

/// Replaces a diagram's drawing by that of an earlier version, in which every node has its place: positions, routes,
/// pins, locks and folds. The settings stay its own.
///
/// What is new, has another container, or overlapped a sibling is fitted in near its neighbours, and lines that no
/// longer fit are routed anew. Returns false, and changes nothing, if the sketch is of no use: no node could keep
/// its place, or as many overlapped.
bool layOutLike(Diagram& diagram, const Diagram& sketch, const TextMetrics& metrics);

} // namespace inlay
