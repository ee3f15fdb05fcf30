#pragma once

#include "orthogonal/kandinsky.h"

namespace inlay::test {

/// The exact optimum of a network without constraints, or `known` if that is no more: branches on the darts that the
/// relaxation bends both ways. Each relaxation takes one from `steps`; if they run out, the result is an upper bound.
inline int fewestBends(orthogonal::KandinskyNetwork& network, int known, int& steps) {
    const auto relaxed = --steps < 0 ? std::nullopt : network.relax();
    if (!relaxed || relaxed->bends >= known)
        return known;
    known = std::min(known, relaxed->shape.bends());
    if (relaxed->oversaturated.empty())
        return known;
    for (const int bend : {-1, 1}) {
        network.allow(relaxed->oversaturated.front(), bend, false);
        known = fewestBends(network, known, steps);
        network.allow(relaxed->oversaturated.front(), bend, true);
    }
    return known;
}

} // namespace inlay::test
