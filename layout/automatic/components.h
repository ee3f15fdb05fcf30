#pragma once

#include "layout/automatic/multi_start.h"
#include <inlay/limits.h>

namespace inlay::automatic {

inline constexpr Limit layoutSizeLimit{"layout size", 20'000, "connected nodes and lines in one container"};
/// Keeps the widest first drawing within an int.
inline constexpr Limit layoutSpanLimit{"layout span", 200'000'000, "units of nodes, labels and gaps laid end to end"};

/// Throws Error if the graph is past one of these limits.
void requireDrawable(const FlatGraph& graph);

/// Draws each connected part, and packs the parts to that ratio of width to height.
FlatDrawing drawFlat(const FlatGraph& graph, double aspect, ThreadPool& pool, Effort effort);

} // namespace inlay::automatic
