#pragma once

#include "ui/canvas/canvas.h"
#include "ui/canvas/overlay.h"

namespace inlay::ui {

/// What only the screen shows: fold icons, locks, the selection, and what the thing under the pointer connects.
void paintMarks(Overlay& overlay, const Canvas& canvas, const Hit& pointed);

} // namespace inlay::ui
