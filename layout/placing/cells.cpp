#include "layout/placing/cells.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace inlay::placing {

namespace {

using Link = CellProblem::Link;

// Costs, in cells of length.
constexpr double bendCost = 0.7;
constexpr double detourCost = 2.5;
constexpr double crossingCost = 2;
constexpr double blockedExitCost = 1.2;
constexpr double backwardCost = 0.15;
constexpr double lateStartCost = 4;
constexpr double extraRowCost = 0.4;
constexpr double sinkingCost = 1000;

/// With more links, a move weighs only its own items' links, which keeps the time linear.
constexpr std::size_t mostLinksInFull = 100;
constexpr int vacant = -1;

int sign(int value) {
    return static_cast<int>(value > 0) - static_cast<int>(value < 0);
}

bool segmentsCross(GridCell a, GridCell b, GridCell c, GridCell d) {
    const auto turn = [](GridCell p, GridCell q, GridCell r) {
        return sign((q.column - p.column) * (r.row - p.row) - (q.row - p.row) * (r.column - p.column));
    };
    return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

class Board {
public:
    explicit Board(const CellProblem& problem)
        : problem_(problem), columns_(static_cast<int>(std::ceil(std::sqrt(problem.items) * 1.1)) + 1),
          wantedRows_(static_cast<int>(std::ceil(std::sqrt(problem.items)))),
          cells_(problem.items, GridCell{0, vacant}), linksAt_(problem.items),
          inFull_(problem.links.size() <= mostLinksInFull) {
        for (const Link& link : problem.links) {
            linksAt_[link.from].push_back(&link);
            linksAt_[link.to].push_back(&link);
        }
    }

    std::vector<GridCell> solve(int effort) {
        for (const int item : seatingOrder())
            put(item, seatFor(item));
        anneal(effort * problem_.items);
        return cells_;
    }

private:
    int rows() const { return static_cast<int>(occupants_.size()) / columns_; }
    bool isOnBoard(GridCell cell) const { return cell.column >= 0 && cell.column < columns_ && cell.row >= 0; }
    int occupant(GridCell cell) const {
        return cell.row < rows() ? occupants_[cell.row * columns_ + cell.column] : vacant;
    }

    void put(int item, GridCell cell) {
        if (cell.row >= rows())
            occupants_.resize(static_cast<std::size_t>(cell.row + 1) * columns_, vacant);
        occupants_[cell.row * columns_ + cell.column] = item;
        if (item != vacant)
            cells_[item] = cell;
    }
    void swap(GridCell a, GridCell b) {
        const int first = occupant(a);
        put(occupant(b), a);
        put(first, b);
    }

    std::vector<int> breadthFirst() const {
        const auto start = std::find_if(problem_.links.begin(), problem_.links.end(), [](Link l) { return l.starts; });
        std::vector<int> order{start == problem_.links.end() ? 0 : start->from};
        std::vector<bool> seen(problem_.items);
        seen[order[0]] = true;
        for (std::size_t i = 0; i < order.size(); ++i) {
            for (const Link* link : linksAt_[order[i]]) {
                if (const int next = link->from + link->to - order[i]; !seen[next]) {
                    seen[next] = true;
                    order.push_back(next);
                }
            }
        }
        return order;
    }

    /// Breadth first, but each item after its supertypes, as far as they form no cycle.
    std::vector<int> seatingOrder() const {
        std::vector<int> order;
        std::vector<bool> seen(problem_.items);
        for (const int first : breadthFirst()) {
            std::vector<std::pair<int, std::size_t>> path;
            const auto enter = [&](int item) {
                if (!seen[item])
                    path.emplace_back(item, 0);
                seen[item] = true;
            };
            for (enter(first); !path.empty();) {
                auto& [item, nextLink] = path.back();
                if (nextLink == linksAt_[item].size()) {
                    order.push_back(item);
                    path.pop_back();
                } else if (const Link* link = linksAt_[item][nextLink++]; link->rises && link->from == item) {
                    enter(link->to);
                }
            }
        }
        return order;
    }

    /// A free cell near the item's seated neighbours and below its supertypes.
    GridCell seatFor(int item) {
        GridCell sum;
        int seated = 0;
        int firstRow = 0;
        for (const Link* link : linksAt_[item]) {
            const GridCell other = cells_[link->from + link->to - item];
            if (other.row == vacant)
                continue;
            sum = {sum.column + other.column, sum.row + other.row};
            ++seated;
            if (link->rises && link->from == item)
                firstRow = std::max(firstRow, other.row + 1);
        }
        const GridCell constraint =
            seated == 0 ? GridCell{} : GridCell{sum.column / seated, std::max(firstRow, sum.row / seated)};
        for (int reach = 0; reach <= 8; ++reach) {
            for (int down = -reach; down <= reach; ++down) {
                for (const int side : {1, -1}) {
                    const GridCell cell{constraint.column + side * (reach - std::abs(down)), constraint.row + down};
                    if (isOnBoard(cell) && cell.row >= firstRow && occupant(cell) == vacant)
                        return cell;
                }
            }
        }
        const auto cellAt = [&](int place) { return GridCell{place % columns_, place / columns_}; };
        while (occupant(cellAt(firstVacancy_)) != vacant)
            ++firstVacancy_;
        int place = std::max(firstVacancy_, firstRow * columns_);
        while (occupant(cellAt(place)) != vacant)
            ++place;
        return cellAt(place);
    }

    /// Whether nothing stands strictly between two cells of one row or column.
    bool isClear(GridCell from, GridCell to) const {
        const GridCell step{sign(to.column - from.column), sign(to.row - from.row)};
        for (GridCell at{from.column + step.column, from.row + step.row}; at != to;) {
            if (occupant(at) != vacant)
                return false;
            at = {at.column + step.column, at.row + step.row};
        }
        return true;
    }

    double shapeCost(GridCell from, GridCell to) const {
        const bool aligned = from.column == to.column || from.row == to.row;
        if (!inFull_)
            return aligned ? 0 : bendCost;
        if (aligned)
            return isClear(from, to) ? 0 : detourCost;
        for (const GridCell corner : {GridCell{from.column, to.row}, GridCell{to.column, from.row}})
            if (occupant(corner) == vacant && isClear(from, corner) && isClear(corner, to))
                return bendCost;
        return 2 * bendCost;
    }

    double linkCost(const Link& link) const {
        const GridCell from = cells_[link.from];
        const GridCell to = cells_[link.to];
        const int length = std::abs(from.column - to.column) + std::abs(from.row - to.row);
        double cost = link.weight * (length + shapeCost(from, to));
        if (link.rises)
            return cost + (to.row >= from.row ? sinkingCost : 0);
        if (to.column < from.column || to.row < from.row)
            cost += link.starts ? lateStartCost : backwardCost;
        if (link.starts)
            cost += 0.3 * (from.column + from.row) + (from.column > 0 && from.row > 0 ? lateStartCost : 0);
        return cost;
    }

    /// The cell just off the board on the way out.
    GridCell beyond(const CellProblem::Exit& exit) const {
        const auto along = [](int at, int step, int count) { return step == 0 ? at : step < 0 ? -1 : count; };
        const GridCell cell = cells_[exit.item];
        return {along(cell.column, exit.toward.column, columns_), along(cell.row, exit.toward.row, rows())};
    }

    /// All of the cost that can change when two items, of which the second may be `vacant`, change cells.
    double costAround(int first, int second) const {
        double cost = 0;
        for (const int item : {first, second}) {
            if (item == vacant)
                continue;
            cost += extraRowCost * std::max(0, cells_[item].row + 1 - wantedRows_);
            for (const Link* link : linksAt_[item])
                cost += inFull_ ? crossingsCost(*link) : linkCost(*link);
        }
        if (!inFull_)
            return cost;
        for (const Link& link : problem_.links)
            cost += linkCost(link);
        for (const CellProblem::Exit& exit : problem_.exits)
            cost += isClear(cells_[exit.item], beyond(exit)) ? 0 : blockedExitCost;
        return cost;
    }

    double crossingsCost(const Link& link) const {
        double cost = 0;
        for (const Link& other : problem_.links)
            if (segmentsCross(cells_[link.from], cells_[link.to], cells_[other.from], cells_[other.to]))
                cost += crossingCost;
        return cost;
    }

    int below(std::size_t limit) { return static_cast<int>(random_() % limit); }

    /// Near the item, or near one of its neighbours.
    GridCell proposal(int item) {
        const Link* link = linksAt_[item][below(linksAt_[item].size())];
        const GridCell near = cells_[below(2) == 0 ? link->from : link->to];
        const int reach = below(4) == 0 ? 2 : 1;
        const int column = near.column + below(2 * reach + 1) - reach;
        return {column, near.row + below(2 * reach + 1) - reach};
    }

    void anneal(int trials) {
        const auto isHub = [&](int item) { return item != vacant && linksAt_[item].size() > mostLinksInFull; };
        for (int trial = 0; trial < trials && !problem_.links.empty(); ++trial) {
            const int item = below(problem_.items);
            const GridCell from = cells_[item];
            const GridCell to = proposal(item);
            if (!isOnBoard(to) || to == from || isHub(item) || isHub(occupant(to)))
                continue;
            const int other = occupant(to);
            const double before = costAround(item, other);
            swap(from, to);
            // A random threshold stands in for the usual exponential, whose last bit depends on the C library.
            const double heat = std::max(0.0, 1 - 1.1 * trial / trials);
            const double chance = below(1000) / 1000.0;
            if (costAround(item, other) - before > (inFull_ ? 7 : 2) * heat * chance * chance)
                swap(from, to);
        }
    }

    const CellProblem& problem_;
    int columns_;
    int wantedRows_;
    std::vector<GridCell> cells_;
    /// Row by row; it grows downward.
    std::vector<int> occupants_;
    std::vector<std::vector<const Link*>> linksAt_;
    bool inFull_;
    int firstVacancy_ = 0;
    std::minstd_rand random_;
};

} // namespace

std::vector<GridCell> assignCells(const CellProblem& problem, int effort) {
    return Board(problem).solve(effort);
}

} // namespace inlay::placing
