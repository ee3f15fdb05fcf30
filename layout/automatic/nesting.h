#pragma once

#include "layout/automatic/flat_graph.h"
#include "layout/automatic/thread_pool.h"
#include <inlay/diagram.h>
#include <inlay/layout.h>
#include <inlay/limits.h>
#include <inlay/scene.h>
#include <inlay/text_metrics.h>

namespace inlay::automatic {

/// Leaves the drawing room to be moved and to grow.
inline constexpr Limit layoutExtentLimit{"layout extent", limits::coordinates.most / 2, "units across"};

/// The drawing of each container's children; under `none`, that of the top level.
using Insides = std::map<NodeIndex, FlatDrawing>;

struct Nested {
    Layout layout;
    Insides insides;
    /// Empty if the router had nothing to add.
    Scene routed;
};

/// Lays out the children of one container after another, innermost first, and has the router finish the lines across
/// their borders. Takes the `known` insides of an earlier call as they are, and draws the others in that variant (see
/// Effort). With a container's inside, those of the containers in it must be known.
Nested layOutNested(const Diagram& diagram, const TextMetrics& metrics, const std::vector<NodeIndex>& selection,
                    ThreadPool& pool, Insides known, int variant);

} // namespace inlay::automatic
