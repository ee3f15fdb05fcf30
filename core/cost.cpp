#include "core/cost.h"

#include <initializer_list>

namespace inlay {

double costOf(const Criteria& drawing, const Criteria& weights, double lines) {
    const auto sum = [&](std::initializer_list<double Criteria::*> criteria) {
        double total = 0;
        for (const auto criterion : criteria)
            total += drawing.*criterion * weights.*criterion;
        return total;
    };
    using C = Criteria;
    return sum({&C::logArea, &C::logLength, &C::offPage, &C::raggedness, &C::startDistance}) +
           sum({&C::bends,   &C::upwardBends, &C::crossings, &C::steps,    &C::growth,  &C::length,  &C::perimeter,
                &C::detours, &C::winding,     &C::falling,   &C::unrouted, &C::against, &C::beside,  &C::inverted,
                &C::buried,  &C::brokenHints, &C::unaligned, &C::movement, &C::flips,   &C::reshaped}) /
               lines;
}

} // namespace inlay
