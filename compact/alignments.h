#pragma once

#include "compact/squeezing.h"
#include "solvers/difference_program.h"

namespace inlay::compact {

/// What a unit of a wire's length costs in a squeeze. Its other costs are in proportion.
inline constexpr int wireCost = 10;
/// Far less where nodes are tidied in place, or wires would press on them.
inline int lengthCostIn(const Drawing& drawing) {
    return drawing.following && drawing.isTidied() && !drawing.following->shortens ? 2 : wireCost;
}

/// For each box, the variables of its two sides along an axis.
struct SideVariables {
    int axis = 0;
    const std::vector<int>& lows;
    const std::vector<int>& highs;
};

/// Adds to a squeeze how boxes would like to lie to each other: as their relations and rows say, in line, level, and
/// near the other ends of their lifted wires. None of it is required.
void addAlignments(const Drawing& drawing, const SideVariables& sides, Stage stage, DifferenceProgram& program);

} // namespace inlay::compact
