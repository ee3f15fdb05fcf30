#pragma once

#include "notation/display_list.h"
#include <inlay/scene.h>

namespace inlay {

/// The title above a drawing, and the legend and the caption below it. It has no text if the settings have none.
DisplayList drawSheetTexts(const Settings& settings, const Rect& drawing, const TextMetrics& metrics);
/// Around a scene and those texts.
Rect boundsWithTexts(const Settings& settings, const Scene& scene, const TextMetrics& metrics);

} // namespace inlay
