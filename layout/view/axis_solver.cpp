#include "layout/view/axis_solver.h"

#include <algorithm>

namespace inlay {

namespace {
constexpr int noCause = -1;
/// After so many contradictions all ties go at once, which bounds the work.
constexpr int mostContradictions = 60;
} // namespace

void AxisSolver::require(int low, int high, Shift least) {
    constraints_.push_back({low, high, least});
}

void AxisSolver::tie(int low, int high, Shift exactly) {
    constraints_.push_back({low, high, exactly, true});
}

/// Follows from each variable the constraint that last moved it. A cycle among those is a contradiction, and holds a
/// tie, since requirements all point one way.
bool AxisSolver::breakCycle(const std::vector<int>& causes) {
    const auto before = [&](int variable) {
        const Constraint& cause = constraints_[causes[variable]];
        return cause.low == variable ? cause.high : cause.low;
    };
    std::vector<int> reachedFrom(causes.size(), noCause);
    for (int start = 0; start < std::ssize(causes); ++start) {
        int at = start;
        for (; causes[at] != noCause && reachedFrom[at] == noCause; at = before(at))
            reachedFrom[at] = start;
        if (reachedFrom[at] != start)
            continue;
        while (!constraints_[causes[at]].isTie)
            at = before(at);
        constraints_[causes[at]].dropped = true;
        return true;
    }
    return false;
}

/// Moves values only in one direction until every constraint holds. Returns false if a tie had to be dropped.
bool AxisSolver::push(std::vector<Shift>& values, int sign) {
    std::vector<int> causes(values.size(), noCause);
    const int count = static_cast<int>(constraints_.size());
    for (int pass = 0;; ++pass) {
        bool moved = false;
        for (int step = 0; step < count; ++step) {
            const int index = (sign > 0) == (pass % 2 == 0) ? step : count - 1 - step;
            const Constraint& c = constraints_[index];
            const Shift lack = c.difference - (values[c.high] - values[c.low]);
            if (c.dropped || lack == 0 || (lack < 0 && !c.isTie))
                continue;
            const int pushed = (lack > 0) == (sign > 0) ? c.high : c.low;
            values[pushed] += sign * std::abs(lack);
            causes[pushed] = index;
            moved = true;
        }
        if (!moved)
            return true;
        if (breakCycle(causes))
            return false;
    }
}

std::vector<AxisSolver::Shift> AxisSolver::solve() {
    std::stable_sort(constraints_.begin(), constraints_.end(),
                     [](const Constraint& a, const Constraint& b) { return a.low < b.low; });
    for (int contradictions = 0;; ++contradictions) {
        if (contradictions == mostContradictions)
            std::erase_if(constraints_, [](const Constraint& c) { return c.isTie; });
        std::vector<Shift> up = wanted_;
        std::vector<Shift> down = wanted_;
        if (!push(up, 1) || !push(down, -1))
            continue;
        // Both keep every constraint, so their mean does, and it makes room evenly on either side.
        for (std::size_t i = 0; i < up.size(); ++i)
            up[i] = (up[i] + down[i]) >> 1;
        return up;
    }
}

} // namespace inlay
