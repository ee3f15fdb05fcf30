#pragma once

#include <cstdint>
#include <vector>

namespace inlay {

/// Positions along one axis under separation constraints, in a few linear passes: for what must keep up with a drag.
/// Of all placements that keep the gaps, it finds one whose worst deviation from the wanted values is least. Where the
/// cost is a sum instead, use DifferenceProgram.
class Separation {
public:
    using Value = std::int64_t;

    /// A distance to keep: `ideal` if there is room between the walls, `least` in any case.
    struct Gap {
        Value ideal = 0;
        Value least = 0;
    };

    void clear();
    /// Constraints run from a lower `order` to a higher one.
    int addVariable(Value order, Value wanted);
    Value& wanted(int variable) { return wanted_[variable]; }
    void keepApart(int low, int high, Gap gap);
    /// An exact distance, which is given up if the gaps forbid it.
    void keepAt(int low, int high, Value distance);
    /// Walls. Some placement must keep every `least` gap between them.
    void keepAbove(int variable, Value position, Gap gap);
    void keepBelow(int variable, Value position, Gap gap);
    /// One value a variable. Constraints may be added afterwards, for solving again.
    const std::vector<Value>& solve();

private:
    static constexpr int wall = -1;

    struct Constraint {
        int low = wall;
        int high = wall;
        /// The wall's; between two variables, the order of the low one.
        Value position = 0;
        Gap gap;
        int serial = 0;
        bool isExact = false;
    };

    bool push(std::vector<Value>& values, int sign);
    bool dropContradiction();
    bool narrowWhereShort();
    Value withinRange(std::size_t variable, Value value) const;

    std::vector<Value> order_, wanted_, lowest_, highest_, up_, down_;
    std::vector<Constraint> pairs_, walls_;
    /// For each variable, the pair that last moved it.
    std::vector<int> causes_;
    int serials_ = 0;
    bool hasExact_ = false;
};

} // namespace inlay
