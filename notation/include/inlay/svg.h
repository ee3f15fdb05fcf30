#pragma once

#include <inlay/diagram.h>
#include <inlay/scene.h>
#include <inlay/text_metrics.h>

namespace inlay {

struct SvgOptions {
    double scale = 1;
    bool transparent = false;
};

/// A picture of a diagram's scene that fetches nothing, with real text and a group for each element. With FontMetrics,
/// it is the one that the editor exports. Throws Error unless the scale is above 0 and at most 100.
std::string writeSvg(const Diagram& diagram, const Scene& scene, const TextMetrics& metrics,
                     const SvgOptions& options = {});

} // namespace inlay
