#include "layout/tidy/aligning.h"

#include <numeric>

namespace inlay::tidy {

namespace {

/// Less than this looks like a slip of the hand.
constexpr double slip = 10;
constexpr double nearestLineReach = 50;
constexpr double furthestLineReach = 90;
/// Nodes further apart are not seen as one row.
constexpr double sight = 500;
constexpr double unevenGaps = 24;
constexpr double labelMargin = 12;
constexpr int nearestCompared = 6;

constexpr int lineWeight = 14;
constexpr int keptWeight = 9;
constexpr int rowWeight = 7;
constexpr int gapWeight = 7;

/// How far b must move to share its centre or one side with a, whichever is nearest. Centres count as nearer.
double misalignment(const Rect& a, const Rect& b, int axis) {
    double least = a.centre()[axis] - b.centre()[axis];
    for (const double side : {a.low(axis) - b.low(axis), a.high(axis) - b.high(axis)})
        if (std::abs(side) < std::abs(least) / 2)
            least = side;
    return least;
}

void addStraightLines(const Siblings& siblings, int axis, std::vector<Alignment>& alignments) {
    for (const Siblings::Link& link : siblings.links) {
        const auto& [a, b] = link.ends;
        if (a.gap(b, 1 - axis) <= 0)
            continue;
        const auto [smaller, larger] = std::minmax({a.size()[axis], b.size()[axis]});
        const double offset = a.centre()[axis] - b.centre()[axis];
        if (link.straight) {
            // A straight line only wants its ends' middles, and only if its nodes are not aligned in another way.
            if (std::abs(offset) <= std::clamp(0.6 * smaller, slip, nearestLineReach) &&
                misalignment(a, b, axis) == offset)
                alignments.push_back({link.items[0], link.items[1], offset, lineWeight});
            continue;
        }
        // The smaller need only come to face the larger.
        const double slack = larger > 2.5 * smaller ? (larger - smaller) / 2 - slip : 0;
        const double lack = std::copysign(std::abs(offset) - slack, offset);
        const double reach = std::clamp(1.5 * smaller, nearestLineReach, furthestLineReach) * (1.4 - siblings.fidelity);
        if (std::abs(offset) > slack && std::abs(lack) <= (link.canStraighten ? reach : reach / 2))
            alignments.push_back({link.items[0], link.items[1], lack, lineWeight});
    }
}

/// Two linked nodes want room for the line and its label.
void addRoom(const Siblings& siblings, int axis, std::vector<Alignment>& alignments) {
    std::map<std::pair<int, int>, double> lacks;
    for (const Siblings::Link& link : siblings.links) {
        const int low = link.ends[0].low(axis) < link.ends[1].low(axis) ? 0 : 1;
        const double gap = link.ends[0].gap(link.ends[1], axis);
        const double lack = std::max(siblings.nodeGap, link.label[axis] + labelMargin) - gap;
        if (link.straight && gap > 0 && lack > slip / 2) {
            double& most = lacks[{link.items[low], link.items[1 - low]}];
            most = std::max(most, lack);
        }
    }
    for (const auto& [items, lack] : lacks)
        alignments.push_back({items.first, items.second, lack, lineWeight});
}

/// Visits each item with the nearest few that lie beyond it along an axis and face it.
template <class Visit>
void forEachFacing(const Siblings& siblings, int along, int most, Visit visit) {
    const auto& items = siblings.items;
    std::vector<int> order(items.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](int item) { return items[item].isTitle; });
    std::stable_sort(order.begin(), order.end(),
                     [&](int a, int b) { return items[a].rect.low(along) < items[b].rect.low(along); });
    for (auto a = order.begin(); a != order.end(); ++a) {
        const Rect& from = items[*a].rect;
        int found = 0;
        for (auto b = a + 1; b != order.end() && found < most && from.gap(items[*b].rect, along) < sight; ++b) {
            if (from.gap(items[*b].rect, 1 - along) < 0 && from.gap(items[*b].rect, along) >= 0) {
                visit(*a, *b);
                ++found;
            }
        }
    }
}

void addRows(const Siblings& siblings, int axis, std::vector<Alignment>& alignments) {
    forEachFacing(siblings, 1 - axis, nearestCompared, [&](int a, int b) {
        Alignment alignment{a, b, misalignment(siblings.items[a].rect, siblings.items[b].rect, axis)};
        alignment.weight = alignment.isMet() ? keptWeight : rowWeight;
        const double smaller = std::min(siblings.items[a].rect.size()[axis], siblings.items[b].rect.size()[axis]);
        if (std::abs(alignment.difference) <= std::clamp(0.4 * smaller, slip, 3 * slip))
            alignments.push_back(alignment);
    });
}

void addEqualGaps(const Siblings& siblings, int axis, std::vector<Alignment>& alignments) {
    const auto rect = [&](int item) -> const Rect& { return siblings.items[item].rect; };
    std::vector<int> next(siblings.items.size(), none);
    std::vector<bool> follows(siblings.items.size());
    forEachFacing(siblings, axis, 1, [&](int a, int b) {
        if (!follows[b] && std::abs(misalignment(rect(a), rect(b), 1 - axis)) < 0.5) {
            next[a] = b;
            follows[b] = true;
        }
    });
    const auto gapAfter = [&](int item) { return rect(item).gap(rect(next[item]), axis); };
    for (int first = 0; first < std::ssize(next); ++first) {
        for (int at = first; !follows[first] && next[at] != none;) {
            std::vector<int> run;
            std::multiset<double> gaps;
            for (; next[at] != none &&
                   (gaps.empty() ||
                    std::max(*gaps.rbegin(), gapAfter(at)) - std::min(*gaps.begin(), gapAfter(at)) <= unevenGaps);
                 at = next[at]) {
                run.push_back(at);
                gaps.insert(gapAfter(at));
            }
            // The widest, since a narrower one may not leave the room that is needed.
            for (std::size_t i = 0; run.size() > 1 && i < run.size(); ++i)
                alignments.push_back({run[i], next[run[i]], *gaps.rbegin() - gapAfter(run[i]), gapWeight});
        }
    }
}

} // namespace

std::vector<Alignment> alignmentsFor(const Siblings& siblings, int axis) {
    std::vector<Alignment> alignments;
    addStraightLines(siblings, axis, alignments);
    addRoom(siblings, axis, alignments);
    addRows(siblings, axis, alignments);
    addEqualGaps(siblings, axis, alignments);
    const auto stands = [&](int item) { return item == none || siblings.items[item].weight == 0; };
    std::erase_if(alignments,
                  [&](const Alignment& alignment) { return stands(alignment.low) && stands(alignment.high); });
    return alignments;
}

} // namespace inlay::tidy
