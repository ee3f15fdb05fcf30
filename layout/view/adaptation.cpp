#include "layout/view/adaptation.h"

#include "solvers/disjoint_sets.h"
#include "solvers/separation.h"

#include <array>
#include <map>
#include <numeric>
#include <set>

namespace inlay {

namespace {

using Shift = Separation::Value;

/// By how much two centres may change places for the sake of an alignment.
constexpr double unnoticedSwap = 10;
constexpr double roomForLines = 50;
/// Closing up by less is not worth moving anything for.
constexpr double leastSaving = 24;
/// Siblings this close are taken to belong together, and move as one.
constexpr double gluedGap = 12;

bool isHidden(const Sibling& sibling) {
    return sibling.size == Size{};
}

bool wasHidden(const Sibling& sibling) {
    return sibling.placed.size() == Size{};
}

double growth(const Sibling& sibling, int axis) {
    return sibling.size[axis] - sibling.placed.size()[axis];
}

Shift atLeast(double value) {
    return static_cast<Shift>(std::ceil(value - halfHundredth));
}

/// From `at` on, the axis is shortened by `rate`, or no longer is.
struct Squeeze {
    double at = 0;
    double rate = 0;
    bool begins = false;
};

/// Adds the stretches that a shrunk sibling gives up. Others of its own scale in its row or column keep their part.
void addSqueezes(const Sibling& shrunk, const std::vector<Rect>& steady, int axis, double nodeGap,
                 std::vector<Squeeze>& squeezes) {
    const double extent = shrunk.placed.size()[axis];
    const double rate = -growth(shrunk, axis) / extent;
    // What vanishes takes one gap with it.
    const double margin = isHidden(shrunk) ? nodeGap / 2 : 0;
    double from = shrunk.placed.low(axis) - margin;
    const double end = shrunk.placed.high(axis) + margin;
    const auto giveUpTo = [&](double to) {
        if (to > from)
            squeezes.insert(squeezes.end(), {{from, rate, true}, {to, rate, false}});
    };
    for (const Rect& other : steady) {
        if (other.low(axis) - margin >= end)
            break;
        const double scale = other.size()[axis] / extent;
        if (!isHidden(shrunk) && (scale > 1.5 || scale < 0.5))
            continue;
        giveUpTo(other.low(axis) - margin);
        from = std::max(from, other.high(axis) + margin);
    }
    giveUpTo(end);
}

/// One axis of the problem. Its variables are the displacements of the centres, in the order of the centres.
class Axis {
public:
    Axis(const std::vector<Sibling>& siblings, int axis, double nodeGap)
        : siblings_(siblings), axis_(axis), order_(orderOfCentres()), wanted_(closedUp(nodeGap)),
          ranks_(siblings.size()) {
        for (int rank = 0; rank < std::ssize(order_); ++rank)
            ranks_[order_[rank]] = solver_.addVariable(rank, wanted_[rank]);
        keepOrder(keepAlignments());
    }

    void solve() { shifts_ = solver_.solve(); }
    double centreOf(int sibling) const { return oldCentre(sibling) + static_cast<double>(shifts_[ranks_[sibling]]); }

    void separate(int a, int b, double gap) {
        if (ranks_[a] > ranks_[b])
            std::swap(a, b);
        const double apart = (siblings_[a].size[axis_] + siblings_[b].size[axis_]) / 2 + gap;
        require(ranks_[a], ranks_[b], atLeast(apart - (oldCentre(b) - oldCentre(a))));
    }

    void glue(int a, int b) { solver_.keepAt(std::min(ranks_[a], ranks_[b]), std::max(ranks_[a], ranks_[b]), 0); }

private:
    /// By the rank of the lesser of two neighbours in the order: the difference that an alignment asks of them.
    using NeighbourAlignments = std::map<int, Shift>;

    void require(int low, int high, Shift least) { solver_.keepApart(low, high, {least, least}); }
    double oldCentre(int sibling) const { return siblings_[sibling].placed.centre()[axis_]; }

    std::vector<int> orderOfCentres() const {
        std::vector<int> order(siblings_.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return oldCentre(a) < oldCentre(b); });
        return order;
    }

    /// The paper's radial shift, taken per axis so that it cannot turn neighbours round.
    std::vector<Shift> closedUp(double nodeGap) const {
        std::vector<Rect> steady;
        for (const Sibling& sibling : siblings_)
            if (!isHidden(sibling) && growth(sibling, axis_) > -halfHundredth)
                steady.push_back(sibling.placed);
        std::sort(steady.begin(), steady.end(), [&](auto& a, auto& b) { return a.low(axis_) < b.low(axis_); });
        std::vector<Squeeze> squeezes;
        for (const Sibling& sibling : siblings_)
            if (growth(sibling, axis_) <= -halfHundredth)
                addSqueezes(sibling, steady, axis_, nodeGap, squeezes);
        std::stable_sort(squeezes.begin(), squeezes.end(), [](auto& a, auto& b) { return a.at < b.at; });

        std::multiset<double> rates{0};
        auto next = squeezes.begin();
        double at = 0;
        double saved = 0;
        const auto savedBefore = [&](double position) {
            for (; next != squeezes.end() && next->at <= position; ++next) {
                saved += *rates.rbegin() * (next->at - std::exchange(at, next->at));
                if (next->begins)
                    rates.insert(next->rate);
                else
                    rates.erase(rates.find(next->rate));
            }
            return saved + *rates.rbegin() * (position - at);
        };
        std::vector<double> before(order_.size());
        std::transform(order_.begin(), order_.end(), before.begin(), [&](int i) { return savedBefore(oldCentre(i)); });
        std::vector<Shift> wanted(order_.size());
        if (savedBefore(2 * maxCoordinate) < leastSaving)
            return wanted;
        // Most siblings stand still.
        const double middle = (before[before.size() / 2] + before[(before.size() - 1) / 2]) / 2;
        std::transform(before.begin(), before.end(), wanted.begin(),
                       [&](double b) { return std::llround(middle - b); });
        return wanted;
    }

    NeighbourAlignments keepAlignments() {
        NeighbourAlignments alignments;
        // Centres first, then low and high sides. Those already joined by one need no other.
        DisjointSets groups(static_cast<int>(order_.size()));
        for (const double side : {0.0, -0.5, 0.5}) {
            std::map<Shift, int> lastAt;
            for (int rank = 0; rank < std::ssize(order_); ++rank) {
                const Sibling& sibling = siblings_[order_[rank]];
                if (isHidden(sibling) || wasHidden(sibling))
                    continue;
                const double line = oldCentre(order_[rank]) + side * sibling.placed.size()[axis_];
                const auto [entry, isFirst] = lastAt.try_emplace(std::llround(line * 2), rank);
                const int earlier = std::exchange(entry->second, rank);
                if (isFirst || !groups.unite(earlier, rank))
                    continue;
                const Shift difference =
                    std::llround(side * (growth(siblings_[order_[earlier]], axis_) - growth(sibling, axis_)));
                solver_.keepAt(earlier, rank, difference);
                // The one that changed goes to the other.
                if (growth(sibling, axis_) != 0)
                    solver_.wanted(rank) = solver_.wanted(earlier) + difference;
                else if (growth(siblings_[order_[earlier]], axis_) != 0)
                    solver_.wanted(earlier) = solver_.wanted(rank) - difference;
                if (earlier + 1 == rank)
                    alignments[earlier] = difference;
            }
        }
        return alignments;
    }

    void keepOrder(const NeighbourAlignments& alignments) {
        for (int rank = 0; rank + 1 < std::ssize(order_); ++rank) {
            const double before = oldCentre(order_[rank + 1]) - oldCentre(order_[rank]);
            const bool resized =
                growth(siblings_[order_[rank]], axis_) != 0 || growth(siblings_[order_[rank + 1]], axis_) != 0;
            const double wanted = std::max(0.0, before + static_cast<double>(wanted_[rank + 1] - wanted_[rank]));
            Shift least = atLeast((resized ? 0 : wanted / 2) - before);
            if (const auto aligned = alignments.find(rank); aligned != alignments.end())
                least = std::min(least, std::max(aligned->second, atLeast(-unnoticedSwap - before)));
            require(rank, rank + 1, least);
        }
    }

    const std::vector<Sibling>& siblings_;
    int axis_;
    std::vector<int> order_;
    std::vector<Shift> wanted_;
    Separation solver_;
    std::vector<int> ranks_;
    std::vector<Shift> shifts_;
};

/// Visits the pairs of shown siblings that are within reach of each other.
template <class Visit>
void forEachNearPair(const std::vector<Rect>& rects, std::vector<int> shown, double reach, Visit visit) {
    std::sort(shown.begin(), shown.end(),
              [&](int a, int b) { return std::pair(rects[a].x, a) < std::pair(rects[b].x, b); });
    for (auto a = shown.begin(); a != shown.end(); ++a)
        for (auto b = a + 1; b != shown.end() && rects[*b].x < rects[*a].right() + reach; ++b)
            if (rects[*a].gap(rects[*b], 1) < reach)
                visit(*a, *b);
}

/// Whether the room between two siblings was that of one which has vanished.
bool flankVanished(const std::vector<Sibling>& siblings, int a, int b) {
    const Rect between = Rect::spanning(siblings[a].placed.centre(), siblings[b].placed.centre()).grown(1);
    return std::any_of(siblings.begin(), siblings.end(), [&](const Sibling& other) {
        return isHidden(other) && !wasHidden(other) && other.placed.overlaps(between);
    });
}

/// Separates two siblings, if they have come too close, on the axis where that takes least. Returns whether it did.
bool separateIfClose(const std::vector<Sibling>& siblings, const std::vector<Rect>& rects, int a, int b, double nodeGap,
                     std::array<Axis, 2>& axes) {
    const bool newcomer = wasHidden(siblings[a]) || wasHidden(siblings[b]);
    const std::array before{siblings[a].placed.gap(siblings[b].placed, 0),
                            siblings[a].placed.gap(siblings[b].placed, 1)};
    const std::array now{rects[a].gap(rects[b], 0), rects[a].gap(rects[b], 1)};
    const double apart = std::max(before[0], before[1]);
    // What the user let overlap may go on doing so.
    if (!newcomer && apart < -1)
        return false;
    double needed = newcomer ? nodeGap : std::min(apart, nodeGap + roomForLines);
    const auto suffices = [&] { return std::max(now[0], now[1]) >= needed - 4 * halfHundredth; };
    if (!suffices() && flankVanished(siblings, a, b))
        needed = std::min(needed, nodeGap);
    if (suffices())
        return false;
    int axis = now[0] >= now[1] ? 0 : 1;
    // Closing up must not push two further apart on an axis than they were.
    const auto grew = [&](int sibling) { return growth(siblings[sibling], 0) > 0 || growth(siblings[sibling], 1) > 0; };
    const double enough = grew(a) || grew(b) ? -1 : needed;
    if (before[axis] < enough && before[1 - axis] >= enough && !newcomer)
        axis = 1 - axis;
    axes[axis].separate(a, b, needed);
    return true;
}

} // namespace

std::vector<Rect> adapted(const std::vector<Sibling>& siblings, double nodeGap) {
    std::vector<Rect> rects(siblings.size());
    std::transform(siblings.begin(), siblings.end(), rects.begin(), [](const Sibling& s) { return s.placed; });
    if (std::all_of(siblings.begin(), siblings.end(), [](const Sibling& s) { return s.placed.size() == s.size; }))
        return rects;

    std::array axes{Axis(siblings, 0, nodeGap), Axis(siblings, 1, nodeGap)};
    std::vector<int> shown;
    for (int i = 0; i < std::ssize(siblings); ++i)
        if (!isHidden(siblings[i]))
            shown.push_back(i);
    forEachNearPair(rects, shown, gluedGap, [&](int a, int b) {
        if (siblings[a].size == siblings[a].placed.size() && siblings[b].size == siblings[b].placed.size())
            for (Axis& axis : axes)
                axis.glue(a, b);
    });
    // Only pairs that do collide are constrained, so that all others are free to close up.
    for (bool collided = true; std::exchange(collided, false);) {
        for (Axis& axis : axes)
            axis.solve();
        for (int i = 0; i < std::ssize(siblings); ++i)
            rects[i] = Rect::around({axes[0].centreOf(i), axes[1].centreOf(i)}, siblings[i].size);
        forEachNearPair(rects, shown, nodeGap + roomForLines, [&](int a, int b) {
            collided = separateIfClose(siblings, rects, a, b, nodeGap, axes) || collided;
        });
    }
    for (Rect& rect : rects)
        rect = snapped(rect);
    return rects;
}

} // namespace inlay
