#pragma once

#include <cstdint>
#include <vector>

namespace inlay {

/// Finds whole displacements along one axis, near the wanted ones, under constraints on their differences.
class AxisSolver {
public:
    using Shift = std::int64_t;

    explicit AxisSolver(std::vector<Shift> wanted) : wanted_(std::move(wanted)) {}

    Shift& wanted(int variable) { return wanted_[variable]; }
    /// `high` must move at least this much further than `low`, which must be the lesser variable.
    void require(int low, int high, Shift least);
    /// `high` should move exactly this much further than `low`. It is given up if the requirements forbid it.
    void tie(int low, int high, Shift exactly);
    std::vector<Shift> solve();

private:
    struct Constraint {
        int low = 0;
        int high = 0;
        Shift difference = 0;
        bool isTie = false;
        bool dropped = false;
    };

    bool push(std::vector<Shift>& values, int sign);
    bool breakCycle(const std::vector<int>& causes);

    std::vector<Shift> wanted_;
    std::vector<Constraint> constraints_;
};

} // namespace inlay
