#include "compact/lanes.h"

#include <inlay/collections.h>

namespace inlay::compact {
namespace {

constexpr int unreached = std::numeric_limits<int>::max();
/// Holds a wire and the speck of a label.
constexpr int narrowestLane = 16;
constexpr std::int64_t mostCells = 1'000'000;
/// For a port that makes its box grow, or shares the tip of a pointed one; in bends.
constexpr int crowdedSideCost = 3;
/// Costs are counted in sixteenths of a unit.
constexpr int costUnit = 16;
/// Ways that differ by less count as equally good.
constexpr int bucketWidth = 16 * costUnit;

int costOfLength(int magnified) {
    return std::abs(magnified) / (Lanes::magnification / costUnit);
}

int costToReach(int coordinate, const NodeBox& box, int axis) {
    return costOfLength(std::max({0, box.low[axis] - coordinate, coordinate - box.high[axis]}));
}

} // namespace

int Lanes::cutAt(int axis, int coordinate) const {
    return std::min(std::ranges::lower_bound(cuts_[axis], coordinate) - cuts_[axis].begin(),
                    std::ssize(cuts_[axis]) - 1);
}

bool Lanes::isPassable(int axis, int lane) const {
    return cuts_[axis][lane + 1] - cuts_[axis][lane] >= narrowestLane;
}

/// Boxes come last, as a label's side lies on its wire.
std::vector<Lanes::Piece> Lanes::piecesWithin(const Wire& wire, int target, GridPoint low, GridPoint high) {
    std::vector<Piece> pieces;
    const auto add = [&](GridPoint from, GridPoint to, int wall) {
        ++work;
        if (from[0] < high[0] && to[0] > low[0] && from[1] < high[1] && to[1] > low[1])
            pieces.push_back({from, to, wall});
    };
    joins_ = false;
    for (int index = 0; index < std::ssize(drawing_.wires); ++index) {
        const Wire& other = drawing_.wires[index];
        int wall = prices_.crossing ? Crossing : Closed;
        if (other.net == wire.net && !other.points.empty()) {
            joins_ = true;
            wall = other.ports[1].box == target ? index : Closed;
        }
        for (std::size_t k = 1; k < other.points.size(); ++k)
            add(std::min(other.points[k - 1], other.points[k]), std::max(other.points[k - 1], other.points[k]), wall);
    }
    for (int index = 0; index < std::ssize(drawing_.boxes); ++index)
        if (const NodeBox& box = drawing_.boxes[index]; box.low != box.high)
            add(box.low, box.high, index == target && !joins_ ? Goal : Closed);
    return pieces;
}

void Lanes::build(const std::vector<Piece>& pieces, GridPoint low, GridPoint high) {
    for (const int axis : {0, 1}) {
        cuts_[axis] = {low[axis], high[axis]};
        for (const Piece& piece : pieces)
            for (const int cut : {piece.low[axis], piece.high[axis]})
                if (low[axis] < cut && cut < high[axis])
                    cuts_[axis].push_back(cut);
        sortUnique(cuts_[axis]);
    }
    stride_ = static_cast<int>(cuts_[0].size());
    const std::int64_t cells = stride_ * std::ssize(cuts_[1]);
    work += 8 * std::ssize(pieces) + std::min(cells, mostCells) / 16;
    walls_.assign(cells <= mostCells ? 2 * cells : 0, Open);
    if (walls_.empty())
        return;
    const auto enclose = [&](const Piece& piece) {
        const GridPoint first{cutAt(0, piece.low[0]), cutAt(1, piece.low[1])};
        const GridPoint last{cutAt(0, piece.high[0]), cutAt(1, piece.high[1])};
        for (const int axis : {0, 1})
            for (GridPoint cell : {first, last})
                for (cell[1 - axis] = first[1 - axis]; cell[1 - axis] < last[1 - axis]; ++cell[1 - axis])
                    walls_[stateOf(cell, axis)] = piece.wall;
    };
    std::ranges::for_each(pieces, enclose);
    enclose({low, high, Closed});
    costs_.assign(walls_.size(), unreached);
    visits_.clear();
    buckets_.clear();
    firstBucket_ = 0;
    for (const int axis : {0, 1}) {
        remoteness_[axis].clear();
        for (int lane = 0; lane + 1 < std::ssize(cuts_[axis]); ++lane)
            remoteness_[axis].push_back(costToReach(middle(axis, lane), *target_, axis) / (joins_ ? 2 : 1));
    }
}

Lanes::SideCosts Lanes::sideCosts(const Port& port, bool upward, int end) {
    const NodeBox& box = drawing_.boxes[port.box];
    std::array<std::array<std::vector<int>, 2>, 2> taken;
    for (const Wire& other : drawing_.wires) {
        for (const int otherEnd : {0, 1}) {
            if (other.ports[otherEnd].box != port.box || other.points.empty())
                continue;
            const auto [tip, next] = other.lastSegment(otherEnd);
            const int axis = axisOf(tip, next);
            taken[axis][next[axis] > tip[axis] ? 1 : 0].push_back(tip[1 - axis]);
        }
    }
    SideCosts costs;
    for (const int axis : {0, 1}) {
        for (const int side : {0, 1}) {
            sortUnique(taken[axis][side]);
            const int others = static_cast<int>(taken[axis][side].size());
            const int pitch = std::max(2 * drawing_.wireHalo, port.room[1 - axis]);
            const bool full = others > 0 && (others + 1) * pitch > box.size[1 - axis];
            if ((upward && (axis == 0 || side != end)) || (full && box.pointed) || (others > 0 && box.pin))
                continue;
            costs[axis][side] = full || (box.pointed && others > 0) ? crowdedSideCost * prices_.bend * costUnit : 0;
        }
    }
    return costs;
}

int Lanes::aimCost(const Port& port, GridPoint tip, int axis) const {
    if (!port.aim)
        return 0;
    const GridPoint low = drawing_.boxes[port.box].low;
    const auto offset = [&](int along) {
        return costOfLength(low[along] + (*port.aim)[along] * magnification - tip[along]);
    };
    // What is in the way inside is not known, so each unit there counts double.
    return 2 * offset(axis) + offset(1 - axis);
}

void Lanes::reach(Visit visit) {
    int& known = costs_[stateOf(visit.cell, visit.axis)];
    if (visit.cost >= known)
        return;
    known = visit.cost;
    const int ahead = remoteness_[visit.axis][visit.cell[visit.axis]];
    const int aside = remoteness_[1 - visit.axis][visit.cell[1 - visit.axis]];
    const int bends = aside > 0 && !joins_ ? prices_.bend * costUnit : 0;
    const std::size_t bucket = std::max<std::size_t>((visit.cost + ahead + aside + bends) / bucketWidth, firstBucket_);
    if (bucket >= buckets_.size())
        buckets_.resize(2 * bucket + 1, none);
    visit.nextInBucket = std::exchange(buckets_[bucket], static_cast<int>(visits_.size()));
    visits_.push_back(visit);
}

/// The most promising one, if that could still cost less than `below`; else `none`.
int Lanes::nextVisit(int below) {
    while (firstBucket_ < std::min<std::size_t>(buckets_.size(), below / bucketWidth + 1)) {
        const int index = buckets_[firstBucket_];
        if (index == none) {
            ++firstBucket_;
            continue;
        }
        const Visit& visit = visits_[index];
        buckets_[firstBucket_] = visit.nextInBucket;
        if (visit.cost == costs_[stateOf(visit.cell, visit.axis)])
            return index;
    }
    return none;
}

void Lanes::start(const Port& port, const SideCosts& sides) {
    const NodeBox& box = drawing_.boxes[port.box];
    for (const int axis : {0, 1}) {
        const int across = 1 - axis;
        const int end = cutAt(across, box.high[across]);
        for (const int side : {0, 1}) {
            const int border = (side == 0 ? box.low : box.high)[axis];
            GridPoint cell{};
            cell[axis] = cutAt(axis, border) - 1 + side;
            for (cell[across] = cutAt(across, box.low[across]); sides[axis][side] && cell[across] < end;
                 ++cell[across]) {
                GridPoint tip = middle(cell);
                const int stub = costOfLength(std::exchange(tip[axis], border) - border);
                if (isPassable(across, cell[across]))
                    reach({cell, axis, sides[axis][side].value_or(0) + stub + aimCost(port, tip, axis), -1 - side});
            }
        }
    }
}

Lanes::Way Lanes::trace(int visit, GridPoint end) const {
    Way way{{end}};
    for (; visits_[visit].parent >= 0; visit = visits_[visit].parent)
        way.points.push_back(middle(visits_[visit].cell));
    const Visit& first = visits_[visit];
    GridPoint tip = way.points.emplace_back(middle(first.cell));
    tip[first.axis] = cuts_[first.axis][first.cell[first.axis] + (first.parent == -1 ? 1 : 0)];
    way.points.push_back(tip);
    std::ranges::reverse(way.points);
    simplify(way.points);
    return way;
}

std::optional<Lanes::Way> Lanes::find(int line, GridPoint low, GridPoint high) {
    const Wire& wire = drawing_.wires[line];
    const std::array<Port, 2> ports = drawing_.portsOf(line);
    target_ = &drawing_.boxes[ports[1].box];
    build(piecesWithin(wire, ports[1].box, low, high), low, high);
    if (walls_.empty())
        return std::nullopt;
    const SideCosts entries = sideCosts(ports[1], wire.upward, 1);
    start(ports[0], sideCosts(ports[0], wire.upward, 0));

    const int bendCost = prices_.bend * costUnit;
    std::optional<Way> best;
    int least = unreached;
    for (int index = nextVisit(least); index != none; index = nextVisit(least)) {
        work += 4;
        const Visit visit = visits_[index];
        const GridPoint cell = visit.cell;
        for (const auto& [axis, side] : {std::pair(1, 0), {0, 0}, {0, 1}, {1, 1}}) {
            if ((wire.upward && axis == 1 && side == 1) || !isPassable(1 - axis, cell[1 - axis]))
                continue;
            GridPoint next = cell;
            next[axis] += side;
            const int wall = walls_[stateOf(next, axis)];
            const int here = middle(axis, cell[axis]);
            int cost = visit.cost + (axis != visit.axis ? bendCost : 0);
            if (wall == Open || wall == Crossing) {
                next[axis] += side - 1;
                cost += costOfLength(middle(axis, next[axis]) - here);
                reach({next, axis, cost + (wall == Crossing ? prices_.crossing.value_or(0) * costUnit : 0), index});
            } else if (const std::optional<int> entry = entries[axis][1 - side]; wall >= 0 || (wall == Goal && entry)) {
                GridPoint end = middle(cell);
                end[axis] = cuts_[axis][next[axis]];
                // The way along a trunk is drawn already, and counts half.
                cost += costOfLength(end[axis] - here) +
                        (wall == Goal ? entry.value_or(0) + aimCost(ports[1], end, axis)
                                      : (costToReach(end[0], *target_, 0) + costToReach(end[1], *target_, 1)) / 2);
                if (cost < least) {
                    least = cost;
                    best = trace(index, end);
                    best->joins = wall == Goal ? none : wall;
                }
            }
        }
    }
    return best;
}

/// From a cell's middle to the next wall; plenty if that is the window's edge.
int Lanes::roomBeside(GridPoint cell, int axis, int side) const {
    const int from = middle(axis, cell[axis]);
    for (cell[axis] += side; walls_[stateOf(cell, axis)] == Open;)
        cell[axis] += 2 * side - 1;
    const bool atEdge = cell[axis] == 0 || cell[axis] + 1 == std::ssize(cuts_[axis]);
    return atEdge ? unreached : std::abs(cuts_[axis][cell[axis]] - from) / magnification;
}

int Lanes::placeLabel(const Way& way, NodeBox& label) const {
    const std::vector<GridPoint>& points = way.points;
    const auto slack = [&](int k) {
        return distance(points[k], points[k + 1]) / magnification - label.size[axisOf(points[k], points[k + 1])];
    };
    int segment = 0;
    for (int k = 1; k + 1 < std::ssize(points); ++k)
        segment = slack(k) > slack(segment) ? k : segment;
    const auto [low, high] = std::minmax(points[segment], points[segment + 1]);
    const int axis = axisOf(low, high);
    const int across = 1 - axis;
    const GridPoint cell{cutAt(0, (low[0] + high[0]) / 2) - 1, cutAt(1, (low[1] + high[1]) / 2) - 1};
    if (!isPassable(axis, cell[axis]))
        return none;
    // Above a level wire and right of an upright one, unless the other side is roomier.
    int side = axis;
    if (const int room = roomBeside(cell, across, side);
        room < label.size[across] + 2 * label.halo && room < roomBeside(cell, across, 1 - side))
        side = 1 - side;
    label.low = middle(cell);
    label.low[axis] += label.low[axis] < high[axis] ? 2 : -4;
    label.low[across] -= side == 0 ? 2 : 0;
    label.high = {label.low[0] + 2, label.low[1] + 2};
    label.pin.emplace()[across] = side == 0 ? label.size[across] : 0;
    return segment;
}

} // namespace inlay::compact
