#pragma once

#include "ui/canvas/picking.h"

namespace inlay::ui {

/// What an element does not show: the whole of a text that is cut short, and the real ends of a line at a fold. As rich
/// text; empty if there is nothing to add.
QString tooltipFor(const DocumentModel& model, const Scene& scene, const Hit& hit, bool isTextShown);

} // namespace inlay::ui
