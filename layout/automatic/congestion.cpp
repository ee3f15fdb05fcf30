#include "layout/automatic/congestion.h"

#include "core/cost.h"

namespace inlay::automatic {
namespace {

constexpr auto bendCost = static_cast<int>(weights::placement.bends);
constexpr auto crossingCost = static_cast<int>(weights::placement.crossings);
constexpr auto invertedCost = static_cast<int>(weights::placement.inverted);
/// For each point that two lines pass side by side: they may have to cross, and they need room.
constexpr int companyCost = 8;
/// For each point inside a hollow block, where a line will meet what the grid does not show.
constexpr int hollowCost = 25;
/// For an upward line whose source is not below its target, and for each row that it lacks.
constexpr int fallingCost = 2400;
constexpr int fallingRowCost = 250;
/// The length of a line on a trunk counts by this part even where it is shared.
constexpr int sharedLengthDivisor = 4;
constexpr std::size_t mostTrunkPoints = 8'000'000;

} // namespace

Congestion::Congestion(GridPoint cells, GridPoint pitch, std::vector<bool> hollow, int trunks)
    : last_{2 * cells[0], 2 * cells[1]}, step_{pitch[0] / 2, pitch[1] / 2}, hollow_(std::move(hollow)),
      points_(indexOf(last_) + 1) {
    if (trunks * points_.size() <= mostTrunkPoints)
        onTrunk_.resize(trunks * points_.size());
}

/// Spreads the price of going round a block over the points of a way through it.
int Congestion::blockCostOf(const CellRect& rect) const {
    const int depth = rect.extent(0) + rect.extent(1) - 1;
    return 5 * bendCost / (2 * depth) + (depth > 1 ? (step_[0] + step_[1]) / 2 : 0);
}

int Congestion::obstruction(const CellRect& rect) const {
    int load = 0;
    for (int y = 2 * rect.low[1] + 1; y < 2 * rect.high[1]; ++y)
        for (int index = indexOf({2 * rect.low[0] + 1, y}); index < indexOf({2 * rect.high[0], y}); ++index)
            load += points_[index].load[0] + points_[index].load[1];
    work += std::int64_t{rect.extent(0)} * rect.extent(1);
    return load * blockCostOf(rect) / 2;
}

void Congestion::occupy(const CellRect& rect, int block) {
    const int cost = block == none ? 0 : blockCostOf(rect);
    for (int y = 2 * rect.low[1] + 1; y < 2 * rect.high[1]; ++y) {
        for (int index = indexOf({2 * rect.low[0] + 1, y}); index < indexOf({2 * rect.high[0], y}); ++index) {
            points_[index].block = block;
            points_[index].blockCost = cost;
        }
    }
    work += std::int64_t{rect.extent(0)} * rect.extent(1);
}

/// The nearest points of the two ends. Its cost is what a line pays for leading the wrong way.
Congestion::Pattern Congestion::direct(const Bundle& bundle, const std::array<CellRect, 2>& ends) const {
    Pattern pattern;
    const int lacking = bundle.upward ? ends[1].high[1] - ends[0].low[1] : 0;
    if (lacking > 0)
        pattern.cost = fallingCost + (lacking - 1) * fallingRowCost;
    if (bundle.leans && ends[1].high[1] <= ends[0].low[1])
        pattern.cost = invertedCost;
    for (const int axis : {0, 1}) {
        const int first = 2 * std::max(ends[0].low[axis], ends[1].low[axis]) + 1;
        const int last = 2 * std::min(ends[0].high[axis], ends[1].high[axis]) - 1;
        int& from = pattern.from[axis];
        int& to = pattern.to[axis];
        if (axis == 0 && bundle.trunk != none && lacking <= 0) {
            from = ends[0].low[0] + ends[0].high[0];
            to = ends[1].low[0] + ends[1].high[0];
            if (first <= last && (bundle.blocks[1] == none || bundle.blocks[0] == none || std::abs(from - to) == 1))
                from = to = bundle.blocks[1] == none ? from : to;
        } else if (first <= last) {
            from = to = (first + last) / 2;
        } else {
            std::tie(from, to) =
                ends[0].low[axis] < ends[1].low[axis] ? std::pair(last, first) : std::pair(first, last);
        }
        from = std::clamp(from, 0, last_[axis]);
        to = std::clamp(to, 0, last_[axis]);
    }
    return pattern;
}

bool Congestion::sharesTrunk(const Bundle& bundle, const Pattern& pattern) const {
    return bundle.trunk != none && !onTrunk_.empty() && pattern.to[1] < pattern.from[1];
}

Congestion::Pattern Congestion::priced(const Bundle& bundle, Pattern pattern, int axis, int turn) const {
    const int across = 1 - axis;
    const std::array runs{std::abs(turn - pattern.from[axis]), std::abs(pattern.to[axis] - turn)};
    const int aside = std::abs(pattern.to[across] - pattern.from[across]);
    int length = (runs[0] + runs[1]) * step_[axis] + aside * step_[across];
    int bends = 0;
    for (const int end : {0, 1}) {
        bends += aside > 0 && runs[end] > 0 ? 1 : 0;
        const int leaving = aside > 0 && runs[end] == 0 ? across : axis;
        bends += bundle.axes[end] != none && bundle.axes[end] != leaving ? 2 : 0;
    }
    if (aside == 0)
        length += std::max(0, bundle.label[axis] + 2 * step_[axis] - length - 30);
    if (sharesTrunk(bundle, pattern))
        pattern.cost += length / sharedLengthDivisor + bundle.count * bends * bendCost / 3;
    else
        pattern.cost += bundle.count * (length + bends * bendCost);
    pattern.axis = axis;
    pattern.turn = turn;
    return pattern;
}

int Congestion::leastCost(const Bundle& bundle, const std::array<CellRect, 2>& ends) const {
    if (bundle.leaves)
        return 0;
    const Pattern pattern = direct(bundle, ends);
    const int length =
        std::abs(pattern.to[0] - pattern.from[0]) * step_[0] + std::abs(pattern.to[1] - pattern.from[1]) * step_[1];
    const bool bends = pattern.from[0] != pattern.to[0] && pattern.from[1] != pattern.to[1];
    work += 4;
    return pattern.cost +
           (bundle.trunk != none ? length / sharedLengthDivisor : bundle.count * (length + (bends ? bendCost : 0)));
}

/// Visits the points between a pattern's ends, but those on the rim, with the axis and whether it turns there.
template <class Visitor>
void Congestion::walk(const Pattern& pattern, const Visitor& visit) const {
    const int across = 1 - pattern.axis;
    GridPoint at = pattern.from;
    const std::array<std::pair<int, int>, 3> legs{
        {{pattern.axis, pattern.turn}, {across, pattern.to[across]}, {pattern.axis, pattern.to[pattern.axis]}}};
    for (const auto& [axis, goal] : legs) {
        const int steps = std::abs(goal - at[axis]);
        const int stride = (goal > at[axis] ? 1 : -1) * (axis == 0 ? 1 : last_[0] + 1);
        int index = indexOf(at);
        at[axis] = goal;
        if (steps == 0 || at[1 - axis] == 0 || at[1 - axis] == last_[1 - axis])
            continue;
        work += steps + 2;
        for (int step = 1; step < steps; ++step)
            visit(index += stride, axis, false);
        if (at != pattern.to && goal != 0 && goal != last_[axis])
            visit(index + stride, axis, pattern.from[across] != pattern.to[across]);
    }
}

int Congestion::costOf(const Bundle& bundle, const Pattern& pattern) const {
    const auto blockCost = [&](const GridNode& point) {
        const bool isOwn = point.block == bundle.blocks[0] || point.block == bundle.blocks[1];
        return point.block == none ? 0 : isOwn && hollow_[point.block] ? hollowCost : point.blockCost;
    };
    int halves = 0;
    if (sharesTrunk(bundle, pattern)) {
        const auto* own = &onTrunk_[bundle.trunk * points_.size()];
        walk(pattern, [&](int index, int axis, bool turns) {
            axis = turns ? 0 : axis;
            const GridNode& point = points_[index];
            if (own[index][axis] == 0)
                halves += 2 * (blockCost(point) + step_[axis] - step_[axis] / sharedLengthDivisor) +
                          crossingCost * (point.load[1 - axis] - (own[index][1 - axis] > 0 ? 2 : 0)) +
                          companyCost * point.load[axis];
        });
        return pattern.cost + halves / 2;
    }
    walk(pattern, [&](int index, int axis, bool turns) {
        const GridNode& point = points_[index];
        halves += 2 * blockCost(point) + (turns ? (crossingCost + companyCost) * (point.load[0] + point.load[1]) / 2
                                                : crossingCost * point.load[1 - axis] + companyCost * point.load[axis]);
    });
    return pattern.cost + bundle.count * halves / 2;
}

Congestion::Pattern Congestion::cheapest(const Bundle& bundle, const std::array<CellRect, 2>& ends) const {
    Pattern best;
    int least = std::numeric_limits<int>::max();
    const auto offer = [&](const Pattern& pattern) {
        if (const int cost = pattern.cost < least ? costOf(bundle, pattern) : least; cost < least) {
            best = pattern;
            least = cost;
        }
    };
    if (bundle.leaves) {
        const CellRect& end = ends[0];
        for (const int axis : {0, 1}) {
            for (const int rim : {0, last_[axis]}) {
                Pattern pattern{{end.low[0] + end.high[0], end.low[1] + end.high[1]}, {}, axis, rim};
                pattern.from[axis] = rim == 0 ? 2 * end.low[axis] + 1 : 2 * end.high[axis] - 1;
                pattern.to = pattern.from;
                pattern.to[axis] = rim;
                offer(pattern);
            }
        }
        return best;
    }
    const Pattern base = direct(bundle, ends);
    const auto [from, to] = std::pair(base.from, base.to);
    if (bundle.upward && base.cost == 0) {
        offer(priced(bundle, base, 1, from[1] - 1));
        if (from[0] != to[0] && to[1] + 1 < from[1] - 1)
            offer(priced(bundle, base, 1, to[1] + 1));
    } else if (from[0] == to[0] || from[1] == to[1]) {
        const int axis = from[0] == to[0] ? 1 : 0;
        offer(priced(bundle, base, axis, to[axis]));
        for (const int side : {-1, 1})
            if (const int turn = from[1 - axis] + side; turn >= 0 && turn <= last_[1 - axis] && from != to)
                offer(priced(bundle, base, 1 - axis, turn));
    } else {
        for (const int axis : {0, 1})
            offer(priced(bundle, base, axis, to[axis]));
        for (const int axis : {0, 1})
            if (std::abs(to[axis] - from[axis]) > 1)
                offer(priced(bundle, base, axis, ((from[axis] + to[axis]) / 2 + 1) & ~1));
    }
    return best;
}

int Congestion::lay(const Bundle& bundle, const Pattern& pattern, int sign) {
    const int before = sign > 0 ? costOf(bundle, pattern) : 0;
    if (sharesTrunk(bundle, pattern)) {
        auto* own = &onTrunk_[bundle.trunk * points_.size()];
        walk(pattern, [&](int index, int axis, bool turns) {
            axis = turns ? 0 : axis;
            if ((sign > 0 ? own[index][axis]++ : --own[index][axis]) == 0)
                points_[index].load[axis] += 2 * sign;
        });
    } else {
        walk(pattern, [&](int index, int axis, bool turns) {
            points_[index].load[axis] += sign * bundle.count;
            points_[index].load[turns ? 1 - axis : axis] += sign * bundle.count;
        });
    }
    return sign > 0 ? before : costOf(bundle, pattern);
}

} // namespace inlay::automatic
