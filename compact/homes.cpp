#include "compact/homes.h"

namespace inlay::compact {
namespace {

/// Each box is kept before so many of the next ones, and then before fewer and fewer.
constexpr std::size_t nearestInOrder = 4;
/// Beyond the weight of the lighter of two boxes, for the step between them; and for one that the sketch has not.
constexpr int aligningMargin = 30;
constexpr int alignedCost = 150;
/// Neighbours are no further apart.
constexpr int sight = 500;
/// Gaps count as nearly equal if they differ by no more than this part.
constexpr int unevenDivisor = 4;

class HomeKeeper {
public:
    HomeKeeper(const Drawing& drawing, const SideVariables& sides, int origin, Stage stage, DifferenceProgram& program)
        : drawing_(drawing), following_(drawing.following.value()), axis_(sides.axis), lows_(sides.lows),
          highs_(sides.highs), origin_(origin), stage_(stage), program_(program) {}

    void run() {
        std::map<int, std::vector<int>> families;
        for (int index = 0; index < std::ssize(drawing_.boxes); ++index) {
            addHome(index);
            if (const NodeBox& box = drawing_.boxes[index]; box.home && box.home->weight > 0 && !box.straddles)
                families[box.parent].push_back(index);
        }
        for (auto& [parent, siblings] : families) {
            std::ranges::stable_sort(siblings, {}, [&](int box) { return homeOf(box).middle(axis_); });
            addOrder(siblings);
            if (drawing_.isTidied()) {
                addRanks(siblings);
                addEvenGaps(siblings);
            }
        }
        for (int line = 0, lines = drawing_.lineCount(); line < lines && drawing_.isTidied(); ++line) {
            const auto [from, to] = drawing_.portsOf(line);
            const NodeBox& source = drawing_.boxes[from.box];
            const NodeBox& target = drawing_.boxes[to.box];
            if (source.home && target.home && !from.inner && !to.inner && from.box != to.box &&
                liesApart(from.box, to.box))
                align(from.box, to.box, true);
        }
    }

private:
    const Home& homeOf(int box) const { return drawing_.boxes[box].home.value(); }
    int extentOf(int box) const { return homeOf(box).high[axis_] - homeOf(box).low[axis_]; }

    void addHome(int index) {
        const NodeBox& box = drawing_.boxes[index];
        if (box.isVoid())
            program_.prefer(origin_, lows_[index], 0, 1);
        if (!box.home)
            return;
        const bool isFree = following_.shortens && box.home->weight < Home::fixed;
        program_.prefer(origin_, lows_[index], box.home->low[axis_], isFree ? 1 : std::max(1, box.home->weight));
        if (box.enclosure && !isFree)
            program_.prefer(origin_, highs_[index], box.home->high[axis_], box.home->weight);
    }

    void addOrder(const std::vector<int>& siblings) {
        std::size_t next = 0;
        for (const int box : siblings) {
            while (next < siblings.size() &&
                   homeOf(siblings[next]).middle(axis_) - homeOf(box).middle(axis_) <= 2 * Home::orderSlack)
                ++next;
            for (std::size_t step = 0; next + step < siblings.size(); step += step < nearestInOrder ? 1 : step) {
                const int other = siblings[next + step];
                if (following_.shortens && (drawing_.boxes[box].enclosure || drawing_.boxes[other].enclosure))
                    program_.urge(lows_[box], highs_[other], 0, following_.orderCost);
                else
                    program_.urge(lows_[box], lows_[other],
                                  (extentOf(box) - extentOf(other)) / 2 - Home::orderSlack + 1, following_.orderCost);
            }
        }
    }

    /// Across the axis, so that they can come into line along it.
    bool liesApart(int a, int b) const {
        return homeOf(a).high[1 - axis_] <= homeOf(b).low[1 - axis_] ||
               homeOf(b).high[1 - axis_] <= homeOf(a).low[1 - axis_];
    }

    /// The nearest sibling that a box faces on its high side along an axis; or `none`.
    int neighbourOf(int box, int axis, const std::vector<int>& siblings) const {
        const Home& own = homeOf(box);
        int nearest = none;
        int least = sight;
        for (const int index : siblings) {
            const Home& other = homeOf(index);
            const int gap = other.low[axis] - own.high[axis];
            if (gap >= 0 && gap < least && other.low[1 - axis] < own.high[1 - axis] &&
                own.low[1 - axis] < other.high[1 - axis]) {
                least = gap;
                nearest = index;
            }
        }
        return nearest;
    }

    /// That the second's low side lies so far beyond the first's, give or take what rounding leaves.
    void prefer(int first, int second, int wanted, int rounding) {
        const bool wasMet = std::abs(homeOf(second).low[axis_] - homeOf(first).low[axis_] - wanted) <= rounding;
        if (wasMet)
            wanted = homeOf(second).low[axis_] - homeOf(first).low[axis_];
        const bool isMet = drawing_.boxes[second].low[axis_] - drawing_.boxes[first].low[axis_] == wanted;
        const int lighter = std::min(homeOf(first).weight, homeOf(second).weight);
        if (lighter < Home::fixed && (isMet || stage_ != Stage::Keeping))
            program_.prefer(lows_[first], lows_[second], wanted,
                            wasMet || stage_ == Stage::Keeping ? alignedCost : lighter + aligningMargin);
    }

    /// By their middles; in a row, by their tops unless a line joins them. What the sketch has in line stays so.
    void align(int first, int second, bool areJoined) {
        const int byMiddles = (extentOf(first) - extentOf(second)) / 2;
        const int step = homeOf(second).low[axis_] - homeOf(first).low[axis_];
        const auto nearest = std::ranges::min(std::array{byMiddles, 0, extentOf(first) - extentOf(second)}, {},
                                              [&](int wanted) { return std::abs(step - wanted); });
        const int wanted = step == nearest ? nearest : axis_ == 1 && !areJoined ? 0 : byMiddles;
        // Middles that are half a unit apart are as near as they get.
        const int odd = nearest == byMiddles ? (extentOf(first) - extentOf(second)) % 2 : 0;
        const bool hasFrame = drawing_.boxes[first].enclosure || drawing_.boxes[second].enclosure;
        if (std::abs(step - wanted) <= following_.alignmentReach && !(hasFrame && following_.shortens))
            prefer(first, second, step == nearest + odd ? step : wanted, 0);
    }

    /// Rows and columns across the axis.
    void addRanks(const std::vector<int>& siblings) {
        for (const int box : siblings)
            if (const int next = neighbourOf(box, 1 - axis_, siblings); next != none)
                align(box, next, false);
    }

    /// In each run of three or more along the axis.
    void addEvenGaps(const std::vector<int>& siblings) {
        const auto gapAfter = [&](int box, int next) { return homeOf(next).low[axis_] - homeOf(box).high[axis_]; };
        std::set<int> taken;
        for (const int first : siblings) {
            std::vector<int> run{first};
            int sum = 0;
            for (int next = neighbourOf(first, axis_, siblings); next != none && !taken.contains(run.back());
                 next = neighbourOf(next, axis_, siblings)) {
                const int gap = gapAfter(run.back(), next);
                const int model = run.size() == 1 ? gap : gapAfter(run[0], run[1]);
                const bool isInLine = std::abs(homeOf(next).middle(1 - axis_) - homeOf(run.back()).middle(1 - axis_)) <=
                                      2 * following_.alignmentReach;
                if (!isInLine ||
                    std::abs(gap - model) > std::min(following_.alignmentReach, std::max(gap, model) / unevenDivisor))
                    break;
                sum += gap;
                run.push_back(next);
            }
            for (std::size_t k = 1; run.size() > 2 && k < run.size() && !following_.shortens; ++k) {
                taken.insert(run[k - 1]);
                prefer(run[k - 1], run[k], extentOf(run[k - 1]) + sum / static_cast<int>(run.size() - 1), 1);
            }
        }
    }

    const Drawing& drawing_;
    const Following& following_;
    int axis_;
    const std::vector<int>& lows_;
    const std::vector<int>& highs_;
    int origin_;
    Stage stage_;
    DifferenceProgram& program_;
};

} // namespace

void addHomes(const Drawing& drawing, const SideVariables& sides, int origin, Stage stage, DifferenceProgram& program) {
    HomeKeeper(drawing, sides, origin, stage, program).run();
}

} // namespace inlay::compact
