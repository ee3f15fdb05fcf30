#pragma once

#include "compact/drawing.h"

namespace inlay::compact {

/// A trunk whose subtypes stand in one row and hang from one bar.
struct LevelTrunk {
    std::vector<int> wires;
    /// The wires of the leftmost and the rightmost subtype.
    std::array<int, 2> outermost{};
    /// The height of the bar.
    int bar = 0;
};

/// Those with an even number of subtypes.
std::vector<LevelTrunk> evenLevelTrunks(const Drawing& drawing);

} // namespace inlay::compact
