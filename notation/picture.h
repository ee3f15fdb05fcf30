#pragma once

#include "notation/display_list.h"
#include <inlay/diagram.h>
#include <inlay/scene.h>

namespace inlay {

inline constexpr int largestScale = 100;

/// The display lists of a whole scene, on their page.
struct Picture {
    /// From back to front.
    std::vector<DisplayList> drawings;
    Rect page;
    Colour background;
};

/// In the diagram's theme.
Picture pictureOf(const Diagram& diagram, const Scene& scene, bool transparent, const TextMetrics& metrics);
/// With a margin, in whole units.
Rect pageAround(const Rect& content);
/// Throws Error unless it is above 0 and at most the largest.
void requireScale(double scale);

} // namespace inlay
