#pragma once

#include <cstdint>
#include <vector>

namespace inlay {

/// Places values on one axis near where they want to be, in a fixed order and apart, narrowing the gaps evenly where
/// room is short. Of all placements that keep the gaps, it finds one whose worst deviation is least.
class Separation {
public:
    using Value = std::int64_t;

    /// A distance to keep: `ideal` if there is room, `least` in any case.
    struct Gap {
        Value ideal = 0;
        Value least = 0;
    };

    void clear();
    /// The present values must keep every `least` gap; they also give the order.
    int addVariable(Value present, Value wanted);
    void keepApart(int low, int high, Gap gap);
    void keepAbove(int variable, Value position, Gap gap);
    void keepBelow(int variable, Value position, Gap gap);
    /// One value a variable.
    const std::vector<Value>& solve();

private:
    static constexpr int wall = -1;

    struct Constraint {
        int low = wall;
        int high = wall;
        Value position = 0;
        Gap gap;
    };

    void pushUp(std::vector<Value>& values, bool walls) const;
    void pushDown(std::vector<Value>& values, bool walls) const;
    bool narrowWhereShort();

    std::vector<Value> present_, wanted_, lowest_, highest_, result_;
    std::vector<Constraint> pairs_, walls_;
};

} // namespace inlay
