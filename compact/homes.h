#pragma once

#include "compact/alignments.h"

namespace inlay::compact {

/// Makes a squeeze a compaction by least movement, which section 8.2 of the thesis leaves open: boxes stay near their
/// homes, which count from the variable `origin`, and siblings keep their order. Within the drawing's reach, neighbours
/// that were nearly in line come into line, and nearly equal gaps become equal.
void addHomes(const Drawing& drawing, const SideVariables& sides, int origin, Stage stage, DifferenceProgram& program);

} // namespace inlay::compact
