#include "solvers/separation.h"

#include <algorithm>

namespace inlay {

namespace {

constexpr Separation::Value unbounded = Separation::Value{1} << 50;
constexpr int noCause = -1;
/// After so many contradictions all exact distances go at once, which bounds the work.
constexpr int mostContradictions = 60;

Separation::Gap consistent(Separation::Gap gap) {
    return {std::max(gap.ideal, gap.least), gap.least};
}

} // namespace

void Separation::clear() {
    order_.clear();
    wanted_.clear();
    pairs_.clear();
    walls_.clear();
    serials_ = 0;
    hasExact_ = false;
}

int Separation::addVariable(Value order, Value wanted) {
    order_.push_back(order);
    wanted_.push_back(wanted);
    return static_cast<int>(order_.size()) - 1;
}

void Separation::keepApart(int low, int high, Gap gap) {
    pairs_.push_back({low, high, order_[low], consistent(gap), serials_++});
}

void Separation::keepAt(int low, int high, Value distance) {
    pairs_.push_back({low, high, order_[low], {distance, distance}, serials_++, true});
    hasExact_ = true;
}

void Separation::keepAbove(int variable, Value position, Gap gap) {
    walls_.push_back({wall, variable, position, consistent(gap)});
}

void Separation::keepBelow(int variable, Value position, Gap gap) {
    walls_.push_back({variable, wall, position, consistent(gap)});
}

/// Follows from each variable the pair that last moved it. A cycle among those is a contradiction, and holds an exact
/// distance, since gaps all point one way.
bool Separation::dropContradiction() {
    const auto before = [&](int variable) {
        const Constraint& cause = pairs_[causes_[variable]];
        return cause.low == variable ? cause.high : cause.low;
    };
    std::vector<int> reachedFrom(causes_.size(), noCause);
    for (int start = 0; start < std::ssize(causes_); ++start) {
        int at = start;
        for (; causes_[at] != noCause && reachedFrom[at] == noCause; at = before(at))
            reachedFrom[at] = start;
        if (reachedFrom[at] != start)
            continue;
        while (!pairs_[causes_[at]].isExact)
            at = before(at);
        pairs_.erase(pairs_.begin() + causes_[at]);
        return true;
    }
    return false;
}

/// Moves values only in one direction until every pair holds. Returns false if an exact distance had to be dropped.
bool Separation::push(std::vector<Value>& values, int sign) {
    causes_.assign(values.size(), noCause);
    const int count = static_cast<int>(pairs_.size());
    for (int pass = 0;; ++pass) {
        bool moved = false;
        for (int step = 0; step < count; ++step) {
            const int index = (sign > 0) == (pass % 2 == 0) ? step : count - 1 - step;
            const Constraint& c = pairs_[index];
            const Value lack = c.gap.ideal - (values[c.high] - values[c.low]);
            if (lack == 0 || (lack < 0 && !c.isExact))
                continue;
            const int pushed = (lack > 0) == (sign > 0) ? c.high : c.low;
            values[pushed] += sign * std::abs(lack);
            causes_[pushed] = index;
            moved = true;
        }
        // Only an exact distance moves what a pass has left behind.
        if (!moved || !hasExact_)
            return true;
        if (dropContradiction())
            return false;
    }
}

/// Finds each variable's range, and narrows the widest gaps on every chain that does not fit between its walls.
/// Returns whether the ranges must be found again.
bool Separation::narrowWhereShort() {
    lowest_.assign(order_.size(), -unbounded);
    highest_.assign(order_.size(), unbounded);
    if (walls_.empty())
        return false;
    for (const Constraint& c : walls_) {
        if (c.low == wall)
            lowest_[c.high] = std::max(lowest_[c.high], c.position + c.gap.ideal);
        else
            highest_[c.low] = std::min(highest_[c.low], c.position - c.gap.ideal);
    }
    if (!push(lowest_, 1) || !push(highest_, -1))
        return true;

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

Separation::Value Separation::withinRange(std::size_t variable, Value value) const {
    return std::max(lowest_[variable], std::min(value, highest_[variable]));
}

const std::vector<Separation::Value>& Separation::solve() {
    std::ranges::sort(pairs_, {}, [](const Constraint& c) { return std::pair(c.position, c.serial); });
    while (narrowWhereShort()) {
    }
    for (int contradictions = 0;; ++contradictions) {
        if (contradictions == mostContradictions)
            std::erase_if(pairs_, [](const Constraint& c) { return c.isExact; });
        up_.resize(wanted_.size());
        for (std::size_t i = 0; i < wanted_.size(); ++i)
            up_[i] = withinRange(i, wanted_[i]);
        down_ = up_;
        if (push(up_, 1) && push(down_, -1))
            break;
    }
    // Both keep every constraint, so their mean does, and it makes room evenly on either side.
    for (std::size_t i = 0; i < up_.size(); ++i)
        up_[i] = withinRange(i, (up_[i] + down_[i]) >> 1);
    return up_;
}

} // namespace inlay
