#pragma once

#include "ui/notation/drawing.h"

namespace inlay::ui {

/// A self-contained SVG of that part of the scene, with a group an element. An invalid background is transparent.
std::string writeSvg(const std::vector<Drawing>& drawings, const Rect& page, double scale, const QColor& background);

} // namespace inlay::ui
