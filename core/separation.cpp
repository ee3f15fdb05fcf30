#include "core/separation.h"

#include <algorithm>

namespace inlay {

namespace {
constexpr Separation::Value unbounded = Separation::Value{1} << 50;

Separation::Gap consistent(Separation::Gap gap) {
    return {std::max(gap.ideal, gap.least), gap.least};
}
} // namespace

void Separation::clear() {
    present_.clear();
    wanted_.clear();
    pairs_.clear();
    walls_.clear();
}

int Separation::addVariable(Value present, Value wanted) {
    present_.push_back(present);
    wanted_.push_back(wanted);
    return static_cast<int>(present_.size()) - 1;
}

void Separation::keepApart(int low, int high, Gap gap) {
    pairs_.push_back({low, high, present_[low], consistent(gap)});
}

void Separation::keepAbove(int variable, Value position, Gap gap) {
    walls_.push_back({wall, variable, position, consistent(gap)});
}

void Separation::keepBelow(int variable, Value position, Gap gap) {
    walls_.push_back({variable, wall, position, consistent(gap)});
}

void Separation::pushUp(std::vector<Value>& values, bool walls) const {
    if (walls)
        for (const Constraint& c : walls_)
            if (c.low == wall)
                values[c.high] = std::max(values[c.high], c.position + c.gap.ideal);
    for (const Constraint& c : pairs_)
        values[c.high] = std::max(values[c.high], values[c.low] + c.gap.ideal);
}

void Separation::pushDown(std::vector<Value>& values, bool walls) const {
    if (walls)
        for (const Constraint& c : walls_)
            if (c.high == wall)
                values[c.low] = std::min(values[c.low], c.position - c.gap.ideal);
    for (auto c = pairs_.rbegin(); c != pairs_.rend(); ++c)
        values[c->low] = std::min(values[c->low], values[c->high] - c->gap.ideal);
}

/// Finds each variable's range, and narrows the widest gaps on every chain that does not fit between its walls.
bool Separation::narrowWhereShort() {
    lowest_.assign(present_.size(), -unbounded);
    highest_.assign(present_.size(), unbounded);
    pushUp(lowest_, true);
    pushDown(highest_, true);

    const auto isShort = [&](const Constraint& c) {
        const Value from = c.low == wall ? c.position : lowest_[c.low];
        const Value to = c.high == wall ? c.position : highest_[c.high];
        return c.gap.ideal > c.gap.least && from + c.gap.ideal > to;
    };
    Value widest = 0;
    for (const auto* list : {&pairs_, &walls_})
        for (const Constraint& c : *list)
            if (isShort(c))
                widest = std::max(widest, c.gap.ideal);
    const Value level = widest * 7 / 8;
    for (auto* list : {&pairs_, &walls_})
        for (Constraint& c : *list)
            if (isShort(c))
                c.gap.ideal = std::clamp(level, c.gap.least, c.gap.ideal);
    return widest > 0;
}

const std::vector<Separation::Value>& Separation::solve() {
    std::sort(pairs_.begin(), pairs_.end(), [](const auto& a, const auto& b) { return a.position < b.position; });
    while (narrowWhereShort()) {
    }

    // Pushing everything up keeps the gaps, and so does pushing down; so then does the mean, which is centred.
    const auto withinRange = [&](std::size_t i, Value v) { return std::max(lowest_[i], std::min(v, highest_[i])); };
    for (std::size_t i = 0; i < wanted_.size(); ++i)
        wanted_[i] = withinRange(i, wanted_[i]);
    result_ = wanted_;
    pushUp(result_, false);
    pushDown(wanted_, false);
    for (std::size_t i = 0; i < result_.size(); ++i)
        result_[i] = withinRange(i, (result_[i] + wanted_[i]) >> 1);
    return result_;
}

} // namespace inlay
