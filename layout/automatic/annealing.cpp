#include "layout/automatic/annealing.h"

#include "core/cost.h"

namespace inlay::automatic {
namespace {

constexpr double hottest = 150;
constexpr double coldest = 12;
constexpr int stages = 40;
/// The most blocks that one move pushes aside, and takes along.
constexpr std::size_t mostPushed = 10;
constexpr int mostTakenAlong = 7;
/// A tenth more area costs as much as a tenth of this many cells' length for each cell that is taken.
constexpr double areaWeight = 2;
/// Draws blocks to the middle, so that the outermost come in one by one: for each cell, in hundredths of its length.
constexpr int gravity = 10;
/// An arrow across a flow that the user chose counts as so many more.
constexpr int chosenFlowFactor = 6;

/// What it costs that the second of two rectangles lies as it does to the first.
int relationCost(const BoxRelation& relation, const std::array<CellRect, 2>& ends, GridPoint pitch) {
    using enum BoxRelation::Kind;
    const auto apart = [&](int axis) {
        return std::abs(ends[0].low[axis] + ends[0].high[axis] - ends[1].low[axis] - ends[1].high[axis]);
    };
    constexpr auto& prices = weights::placement;
    const int axis = relation.way.axis;
    if (relation.kind == Near)
        return apart(0) * pitch[0] + apart(1) * pitch[1];
    if (relation.kind == Level)
        return apart(axis) / 2 * static_cast<int>(prices.brokenHints);
    const CellRect& before = ends[1 - relation.way.end];
    const CellRect& after = ends[relation.way.end];
    const int lacking = before.high[axis] - after.low[axis];
    const int behind = before.low[axis] - after.high[axis] + 1;
    if (relation.kind == Beyond)
        return lacking > 0 ? (lacking + 1) * static_cast<int>(prices.brokenHints) / 2 : 0;
    if (relation.kind == Terminal)
        return behind > 0 ? (behind + 3) * static_cast<int>(prices.buried) / 4 : 0;
    if (behind > 0)
        return (behind + 3) * static_cast<int>(prices.against) / 4;
    const bool leadsBack = ends[1].high[1 - axis] <= ends[0].low[1 - axis];
    return lacking > 0
               ? ((leadsBack ? 3 : 1) + (relation.isChosen ? chosenFlowFactor : 0)) * static_cast<int>(prices.beside)
               : 0;
}

class Annealer {
public:
    Annealer(Floorplan& plan, planarize::Random& random)
        : plan_(plan), blocks_(plan.blocks), count_(static_cast<int>(blocks_.size())), random_(random),
          congestion_(plan.cells, plan.pitch, plan.hollow, plan.trunks), bundlesAt_(count_), relationsAt_(count_),
          movedIn_(count_), bundleSeenIn_(plan.bundles.size()), relationSeenIn_(plan.relations.size()) {
        for (const int axis : {0, 1})
            for (const int end : {0, 1})
                edges_[axis][end].resize(plan.cells[axis] + 1);
        double taken = 0;
        for (int block = 0; block < count_; ++block) {
            congestion_.occupy(blocks_[block], block);
            countEdges(blocks_[block], 1);
            taken += blocks_[block].extent(0) * blocks_[block].extent(1);
        }
        areaCost_ = areaWeight * taken * std::sqrt(static_cast<double>(plan.pitch[0]) * plan.pitch[1]);
        extentCost_ = costOfExtent();
        for (int index = 0; index < std::ssize(plan.bundles); ++index) {
            const Bundle& bundle = plan.bundles[index].subject;
            for (const int block : bundle.blocks)
                if (block != none)
                    bundlesAt_[block].push_back(index);
            patterns_.push_back(congestion_.cheapest(bundle, endsOfBundle(index)));
            costs_.push_back(congestion_.lay(bundle, patterns_.back(), 1));
        }
        for (int index = 0; index < std::ssize(plan.relations); ++index) {
            for (const int block : {plan.relations[index].subject.first, plan.relations[index].subject.second})
                if (block != none)
                    relationsAt_[block].push_back(index);
            relationCosts_.push_back(costOfRelation(index));
        }
    }

    void run(const Schedule& schedule, const std::function<void()>& checkIn) {
        double lines = 0;
        for (const auto& bundle : plan_.bundles)
            lines += bundle.subject.count;
        const double first = std::max(coldest, schedule.heat * hottest * std::max(2.0, 2 * lines / count_));
        for (int stage = 1; stage <= stages; ++stage) {
            checkIn();
            temperature_ = first * std::pow(coldest / first, (stage - 1.0) / (stages - 1));
            // Lines are not redrawn when a block comes into their way, so they catch up here.
            if (stage % 4 == 0)
                redrawAll();
            while (move_ < schedule.moves * stage / stages && congestion_.work < schedule.work * stage / stages)
                tryMove();
        }
    }

private:
    struct Shift {
        int block = 0;
        /// The place that it does not have at present.
        CellRect other;
    };

    CellRect endIn(int block, const CellRect& end) const { return block == none ? end : end.moved(blocks_[block].low); }

    std::array<CellRect, 2> endsOfBundle(int index) const {
        const auto& [bundle, ends] = plan_.bundles[index];
        return {endIn(bundle.blocks[0], ends[0]), endIn(bundle.blocks[1], ends[1])};
    }

    int costOfRelation(int index) const {
        const auto& [relation, ends] = plan_.relations[index];
        return relationCost(relation, {endIn(relation.first, ends[0]), endIn(relation.second, ends[1])}, plan_.pitch);
    }

    void countEdges(const CellRect& rect, int sign) {
        for (const int axis : {0, 1}) {
            edges_[axis][0][rect.low[axis]] += sign;
            edges_[axis][1][rect.high[axis]] += sign;
        }
    }

    double costOfExtent() {
        GridPoint extent{};
        for (const int axis : {0, 1}) {
            int low = 0;
            int high = plan_.cells[axis];
            while (edges_[axis][0][low] == 0)
                ++low;
            while (edges_[axis][1][high] == 0)
                --high;
            extent[axis] = high - low;
        }
        if (std::exchange(lastExtent_, extent) != extent) {
            const double width = static_cast<double>(extent[0]) * plan_.pitch[0];
            const double height = static_cast<double>(extent[1]) * plan_.pitch[1];
            lastExtentCost_ = areaCost_ * (std::log(width * height) + plan_.page.misfit(width, height)) +
                              extent[0] * plan_.extentCost[0] + extent[1] * plan_.extentCost[1];
        }
        return lastExtentCost_;
    }

    int gravityOn(const CellRect& rect) const {
        int cost = 0;
        for (const int axis : {0, 1})
            cost += std::abs(rect.low[axis] + rect.high[axis] - plan_.cells[axis]) * plan_.pitch[axis];
        return cost * gravity / 200;
    }

    void redrawAll() {
        for (int index = 0; index < std::ssize(patterns_); ++index) {
            const Bundle& bundle = plan_.bundles[index].subject;
            congestion_.lay(bundle, patterns_[index], -1);
            patterns_[index] = congestion_.cheapest(bundle, endsOfBundle(index));
            costs_[index] = congestion_.lay(bundle, patterns_[index], 1);
        }
    }

    bool isMoved(int block) const { return movedIn_[block] == move_; }

    void shift(int block, GridPoint by) {
        movedIn_[block] = move_;
        shifts_.push_back({block, blocks_[block].moved(by)});
    }

    /// Next to, or in line with, the other end of one of its lines; or else a little way off.
    GridPoint chooseStep(int block) {
        const std::vector<int>& bundles = bundlesAt_[block];
        if (bundles.empty() || random_.below(2) == 0) {
            const int reach = random_.below(bundles.empty() ? 2 : 6) == 0 ? std::max(plan_.cells[0], plan_.cells[1]) / 2
                                                                          : 1 + random_.below(2);
            return {random_.below(2 * reach + 1) - reach, random_.below(2 * reach + 1) - reach};
        }
        const int index = bundles[random_.below(bundles.size())];
        std::array<CellRect, 2> ends = endsOfBundle(index);
        const Bundle& bundle = plan_.bundles[index].subject;
        if (bundle.blocks[0] != block)
            std::swap(ends[0], ends[1]);
        const int axis = bundle.upward ? 1 : random_.below(2);
        const bool goesAfter = bundle.upward ? bundle.blocks[0] == block : random_.below(2) == 0;
        const int other = bundle.blocks[0] + bundle.blocks[1] - block;
        const CellRect& obstacle = other == none ? ends[1] : blocks_[other];
        GridPoint step{};
        step[1 - axis] = ends[1].low[1 - axis] + random_.below(ends[1].extent(1 - axis)) - ends[0].low[1 - axis] +
                         (random_.below(3) == 0 ? random_.below(5) - 2 : 0);
        if (other != none && random_.below(5) > 0)
            step[axis] = goesAfter ? obstacle.high[axis] - blocks_[block].low[axis]
                                   : obstacle.low[axis] - blocks_[block].high[axis];
        return step;
    }

    /// Neighbours keep their places to it.
    void takeAlong(GridPoint step) {
        const std::size_t most = 2 + random_.below(mostTakenAlong);
        const bool onlyLesser = random_.below(2) == 0;
        for (std::size_t k = 0; k < shifts_.size() && shifts_.size() < most; ++k) {
            const int block = shifts_[k].block;
            for (const int index : bundlesAt_[block]) {
                const std::array<int, 2>& ends = plan_.bundles[index].subject.blocks;
                const int other = ends[0] + ends[1] - block;
                if (other != none && !isMoved(other) && shifts_.size() < most &&
                    (onlyLesser ? bundlesAt_[other].size() <= 2 : random_.below(2) == 0))
                    shift(other, step);
            }
        }
    }

    /// All on one side of a block move by one cell, which closes a gap or brings them into line.
    void shiftHalf(int block) {
        const int axis = random_.below(2);
        const int cut = random_.below(2);
        GridPoint step{};
        step[random_.below(4) == 0 ? 1 - cut : cut] = 2 * random_.below(2) - 1;
        const int from = blocks_[block].low[cut];
        for (int other = 0; other < count_; ++other)
            if ((blocks_[other].low[cut] >= from) == (axis == 0))
                shift(other, step);
        congestion_.work += count_;
    }

    bool isOnGrid(const CellRect& rect) const {
        return rect.low[0] >= 0 && rect.low[1] >= 0 && rect.high[0] <= plan_.cells[0] && rect.high[1] <= plan_.cells[1];
    }

    /// What is in the way either takes the place that was left, or is pushed aside. Returns whether all then fit.
    bool makeRoom() {
        const std::size_t movers = shifts_.size();
        const bool swaps = random_.below(2) == 0;
        const BoxSide way{random_.below(2), random_.below(2)};
        for (std::size_t k = 0; k < shifts_.size(); ++k) {
            const CellRect place = shifts_[k].other;
            if (!isOnGrid(place) || shifts_.size() > movers + mostPushed)
                return false;
            for (std::size_t earlier = 0; k >= movers && earlier < k; ++earlier)
                if (shifts_[earlier].other.overlaps(place))
                    return false;
            congestion_.work += std::int64_t{place.extent(0)} * place.extent(1) / 2;
            for (GridPoint cell = place.low; cell[1] < place.high[1]; ++cell[1]) {
                for (cell[0] = place.low[0]; cell[0] < place.high[0]; ++cell[0]) {
                    const int other = congestion_.blockAt(cell);
                    if (other == none || isMoved(other))
                        continue;
                    const GridPoint left = blocks_[shifts_[k].block].low;
                    GridPoint step{};
                    if (swaps && k < movers)
                        step = {left[0] - place.low[0], left[1] - place.low[1]};
                    else if (way.end == 1)
                        step[way.axis] = place.high[way.axis] - blocks_[other].low[way.axis];
                    else
                        step[way.axis] = place.low[way.axis] - blocks_[other].high[way.axis];
                    shift(other, step);
                }
            }
        }
        return true;
    }

    /// Exchanges the old and the new places, but leaves the congestion as it is.
    void exchangePlaces() {
        for (Shift& moved : shifts_) {
            countEdges(blocks_[moved.block], -1);
            countEdges(moved.other, 1);
            std::swap(blocks_[moved.block], moved.other);
        }
    }

    /// Brings the congestion up to date after exchangePlaces(), and returns the change in cost. It draws the touched
    /// bundles anew, or goes back to their former patterns.
    int relay(bool goesBack) {
        int change = 0;
        for (const int index : touched_)
            change -= congestion_.lay(plan_.bundles[index].subject, patterns_[index], -1);
        for (const Shift& moved : shifts_) {
            congestion_.occupy(moved.other, none);
            change -= goesBack ? 0 : congestion_.obstruction(moved.other);
        }
        for (const Shift& moved : shifts_) {
            congestion_.occupy(blocks_[moved.block], moved.block);
            change += goesBack ? 0 : congestion_.obstruction(blocks_[moved.block]);
        }
        former_.resize(touched_.size());
        for (std::size_t k = 0; k < touched_.size(); ++k) {
            const int index = touched_[k];
            const Bundle& bundle = plan_.bundles[index].subject;
            former_[k] = std::exchange(patterns_[index],
                                       goesBack ? former_[k] : congestion_.cheapest(bundle, endsOfBundle(index)));
            change += costs_[index] = congestion_.lay(bundle, patterns_[index], 1);
        }
        return change;
    }

    bool propose() {
        shifts_.clear();
        const int block = random_.below(count_);
        if (random_.below(std::max(24, 2 * count_)) == 0) {
            shiftHalf(block);
        } else if (const GridPoint step = chooseStep(block); step != GridPoint{}) {
            shift(block, step);
            if (random_.below(4) == 0)
                takeAlong(step);
        }
        return !shifts_.empty() && makeRoom();
    }

    void tryMove() {
        ++move_;
        congestion_.work += 20;
        if (!propose())
            return;
        exchangePlaces();
        constexpr int resolution = 1 << 20;
        const double extentCost = costOfExtent();
        double tolerated =
            extentCost_ - extentCost - temperature_ * std::log((random_.below(resolution) + 1.0) / resolution);
        // Most moves are turned down by a bound on their lines' new cost, without drawing them.
        int bound = 0;
        touched_.clear();
        changedRelations_.clear();
        for (const Shift& moved : shifts_) {
            tolerated -= gravityOn(blocks_[moved.block]) - gravityOn(moved.other);
            bound -= plan_.hollow[moved.block] ? 0 : congestion_.obstruction(moved.other);
            for (const int index : relationsAt_[moved.block])
                if (std::exchange(relationSeenIn_[index], move_) != move_)
                    tolerated -=
                        changedRelations_.emplace_back(index, costOfRelation(index)).second - relationCosts_[index];
            for (const int index : bundlesAt_[moved.block]) {
                if (std::exchange(bundleSeenIn_[index], move_) != move_) {
                    touched_.push_back(index);
                    bound += congestion_.leastCost(plan_.bundles[index].subject, endsOfBundle(index)) - costs_[index];
                }
            }
        }
        congestion_.work += 3 * std::ssize(changedRelations_);
        if (bound > tolerated) {
            exchangePlaces();
        } else if (relay(false) > tolerated) {
            exchangePlaces();
            relay(true);
        } else {
            extentCost_ = extentCost;
            for (const auto& [index, cost] : changedRelations_)
                relationCosts_[index] = cost;
        }
    }

    Floorplan& plan_;
    std::vector<CellRect>& blocks_;
    int count_;
    planarize::Random& random_;
    Congestion congestion_;
    std::vector<std::vector<int>> bundlesAt_;
    std::vector<std::vector<int>> relationsAt_;
    /// For each bundle, and what it cost when it was last drawn.
    std::vector<Congestion::Pattern> patterns_;
    std::vector<int> costs_;
    std::vector<int> relationCosts_;
    /// By axis, how many blocks begin and end at each coordinate.
    std::array<std::array<std::vector<int>, 2>, 2> edges_;
    double areaCost_ = 0;
    double extentCost_ = 0;
    GridPoint lastExtent_{};
    double lastExtentCost_ = 0;
    double temperature_ = 0;

    /// The number of the present move, and the last that concerned each block, bundle and relation.
    std::int64_t move_ = 0;
    std::vector<std::int64_t> movedIn_;
    std::vector<std::int64_t> bundleSeenIn_;
    std::vector<std::int64_t> relationSeenIn_;
    std::vector<Shift> shifts_;
    std::vector<int> touched_;
    std::vector<Congestion::Pattern> former_;
    std::vector<std::pair<int, int>> changedRelations_;
};

} // namespace

void anneal(Floorplan& plan, const Schedule& schedule, planarize::Random& random,
            const std::function<void()>& checkIn) {
    Annealer(plan, random).run(schedule, checkIn);
}

} // namespace inlay::automatic
