#pragma once

#include "layout/automatic/multi_start.h"
#include <inlay/limits.h>

namespace inlay::automatic {

inline constexpr Limit layoutSizeLimit{"layout size", 20'000, "connected nodes and lines"};
/// Leaves the drawing room to be moved and to grow.
inline constexpr Limit layoutExtentLimit{"layout extent", limits::coordinates.most / 2, "units across"};
/// Keeps the widest first drawing within an int.
inline constexpr Limit layoutSpanLimit{"layout span", 200'000'000, "units of nodes, labels and gaps laid end to end"};

/// Draws each connected part, innermost first. A container that no line crosses or meets from within is a plain box to
/// its siblings, and the parts in it are packed; the others are drawn as one with all that their lines connect.
///
/// `share` is the graph's part of the whole diagram. Throws Error if the graph is past one of these limits.
GraphDrawing drawComponents(const CompoundGraph& graph, ThreadPool& pool, double share);

} // namespace inlay::automatic
