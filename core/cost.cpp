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
    return sum({&C::logArea, &C::logLength, &C::offPage, &C::raggedness, &C::startDistance, &C::exitDepth}) +
           sum({&C::bends, &C::upwardBends, &C::crossings, &C::steps, &C::growth, &C::innerBends, &C::length,
                &C::perimeter, &C::labelsFar, &C::labelsCut}) /
               lines;
}

} // namespace inlay
