#include "layout/pushing.h"

#include <limits>
#include <set>

namespace inlay {

namespace {

struct PushDirection {
    int axis = 0;
    int sign = 1;
};

double apart(const Rect& a, const Rect& b) {
    return std::max(a.gap(b, 0), a.gap(b, 1));
}

/// The free distance from a rectangle to one that lies ahead of it.
double ahead(const Rect& from, const Rect& to, PushDirection d) {
    return d.sign > 0 ? to.low(d.axis) - from.high(d.axis) : from.low(d.axis) - to.high(d.axis);
}

class Pusher {
public:
    Pusher(std::vector<Pushable>& siblings, double nodeGap)
        : siblings_(siblings), nodeGap_(nodeGap), directions_(siblings.size()) {}

    /// Returns whether anything was in the way.
    bool clearAround(int fixed) {
        bool pushed = false;
        const Rect& place = siblings_[fixed].rect;
        for (int other = 0; other < std::ssize(siblings_); ++other) {
            const Pushable& sibling = siblings_[other];
            if (!yields(other) || apart(place, sibling.rect) >= fullGap(fixed, other))
                continue;
            const double gap = gapFor(fixed, other);
            if (apart(place, sibling.rect) >= gap - halfHundredth)
                continue;
            // One that was pushed into a fixed node goes on past it, so that this ends.
            const PushDirection d = directions_[other] ? *directions_[other] : wayOut(fixed, other, gap);
            push(other, d, gap - ahead(place, sibling.rect, d));
            pushed = true;
        }
        return pushed;
    }

private:
    bool yields(int index) const { return !siblings_[index].fixed && siblings_[index].rect.size() != Size{}; }

    double fullGap(int a, int b) const {
        const auto wider = siblings_[a].widerGaps.find(b);
        return wider == siblings_[a].widerGaps.end() ? nodeGap_ : std::max(nodeGap_, wider->second);
    }

    double gapFor(int a, int b) const {
        const auto& first = siblings_[a].before;
        const auto& second = siblings_[b].before;
        return first && second ? std::clamp(apart(*first, *second), 0.0, fullGap(a, b)) : nodeGap_;
    }

    PushDirection wayOut(int fixed, int other, double gap) const {
        const Pushable& pusher = siblings_[fixed];
        const Pushable& pushed = siblings_[other];
        PushDirection best;
        double least = std::numeric_limits<double>::max();
        for (const PushDirection d :
             {PushDirection{0, 1}, PushDirection{1, 1}, PushDirection{0, -1}, PushDirection{1, -1}}) {
            double effort = gap - ahead(pusher.rect, pushed.rect, d);
            // It had rather stay on the side where it was.
            if (pusher.before && pushed.before && ahead(*pusher.before, *pushed.before, d) > -1)
                effort /= 2;
            if (effort < least) {
                least = effort;
                best = d;
            }
        }
        return best;
    }

    /// Sweeps ahead: nothing in the way is jumped over.
    void push(int first, PushDirection d, double by) {
        const auto entry = [&](int index) { return std::pair(d.sign * siblings_[index].rect.centre()[d.axis], index); };
        std::vector<double> shifts(siblings_.size());
        shifts[first] = by;
        for (std::set waiting{entry(first)}; !waiting.empty();) {
            const auto current = waiting.extract(waiting.begin()).value();
            const int index = current.second;
            Rect& rect = siblings_[index].rect;
            for (int other = 0; other < std::ssize(siblings_); ++other) {
                const Rect& next = siblings_[other].rect;
                const double beside = rect.gap(next, 1 - d.axis);
                if (beside >= nodeGap_ || !yields(other) || ahead(rect, next, d) < -1 || entry(other) <= current)
                    continue;
                const double gap = gapFor(index, other);
                const double lack = shifts[index] + gap - ahead(rect, next, d);
                if (beside < gap - halfHundredth && lack > shifts[other] + halfHundredth) {
                    shifts[other] = lack;
                    waiting.insert(entry(other));
                }
            }
            directions_[index] = d;
        }
        for (std::size_t i = 0; i < shifts.size(); ++i) {
            Point step;
            step[d.axis] = d.sign * shifts[i];
            if (shifts[i] > 0)
                siblings_[i].rect = snapped(siblings_[i].rect.moved(step));
        }
    }

    std::vector<Pushable>& siblings_;
    double nodeGap_;
    std::vector<std::optional<PushDirection>> directions_;
};

} // namespace

void pushAside(std::vector<Pushable>& siblings, double nodeGap) {
    Pusher pusher(siblings, nodeGap);
    // Pushes in different directions could undo each other for ever, though no case is known.
    int rounds = 100;
    for (bool pushed = true; std::exchange(pushed, false) && rounds-- > 0;)
        for (int i = 0; i < std::ssize(siblings); ++i)
            if (siblings[i].fixed && siblings[i].rect.size() != Size{} && pusher.clearAround(i))
                pushed = true;
}

} // namespace inlay
