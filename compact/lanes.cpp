#include "compact/lanes.h"

#include <inlay/collections.h>

namespace inlay::compact {
namespace {

constexpr int unreached = std::numeric_limits<int>::max();
/// The cost of a cell outside the corridor, which no way can undercut.
constexpr int barred = -1;
/// Holds a wire and the speck of a label.
constexpr int narrowestLane = 16;
constexpr int outerLane = 60 * Lanes::magnification;
constexpr std::int64_t mostCells = 6'000'000;
/// A window with more segments of other lines is narrowed to a corridor, which reaches so far to either side of a rough
/// way.
constexpr int mostSegmentsInWindow = 1000;
constexpr int corridorMargin = 120;
/// For a port that makes its box grow, or shares the tip of a pointed one; in bends.
constexpr int crowdedSideCost = 3;
/// For a second port on a side that has room for no more, and cannot grow by itself.
constexpr int overfullSideCost = 12;
/// In units of length: for a bend inside an enclosure that the line only leaves or enters.
constexpr int innerBendCost = 20;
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

/// Later pieces cover earlier ones: a label's side lies on its wire, and tiles share their borders.
std::vector<Lanes::Piece> Lanes::piecesWithin(const Wire& wire, const std::array<Port, 2>& ports, GridPoint low,
                                              GridPoint high) {
    const int target = ports[1].box;
    std::vector<Piece> pieces;
    const auto add = [&](GridPoint from, GridPoint to, int wall) {
        ++work;
        if (const Piece piece{from, to, wall}; piece.overlaps({low, high}))
            pieces.push_back(piece);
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
    std::array around{drawing_.enclosuresAround(ports[0]), drawing_.enclosuresAround(ports[1])};
    while (!around[0].empty() && !around[1].empty() && around[0].back() == around[1].back()) {
        around[0].pop_back();
        around[1].pop_back();
    }
    exits_ = static_cast<int>(around[0].size());
    for (const int end : {0, 1})
        for (const int index : around[end])
            add(drawing_.boxes[index].low, drawing_.boxes[index].high, end == 0 ? outward : inward);
    for (int index = 0; index < std::ssize(drawing_.boxes); ++index) {
        const NodeBox& box = drawing_.boxes[index];
        if (box.low != box.high &&
            !(box.enclosure && std::ranges::count(around[0], index) + std::ranges::count(around[1], index) > 0))
            add(box.low, box.high, Closed);
    }
    if (!joins_)
        add(target_->low, target_->high, Goal);
    return pieces;
}

void Lanes::cut(const std::vector<Piece>& pieces, const Corridor& corridor) {
    cuts_ = {};
    for (const Piece& part : corridor) {
        for (const int axis : {0, 1})
            cuts_[axis].insert(cuts_[axis].end(), {part.low[axis], part.high[axis]});
        for (const Piece& piece : pieces)
            for (int axis = 0; axis < 2 && piece.overlaps(part); ++axis)
                for (const int at : {piece.low[axis], piece.high[axis]})
                    if (part.low[axis] < at && at < part.high[axis])
                        cuts_[axis].push_back(at);
    }
    for (std::vector<int>& cuts : cuts_)
        sortUnique(cuts);
    work += 8 * std::ssize(pieces);
}

void Lanes::build(const std::vector<Piece>& pieces, const Corridor& corridor) {
    stride_ = static_cast<int>(cuts_[0].size());
    work += cellCount() / 16;
    walls_.assign(2 * cellCount(), Open);
    const auto enclose = [&](const Piece& piece) {
        const GridPoint first{cutAt(0, piece.low[0]), cutAt(1, piece.low[1])};
        const GridPoint last{cutAt(0, piece.high[0]), cutAt(1, piece.high[1])};
        const bool isOneWay = piece.wall == outward || piece.wall == inward;
        for (const int axis : {0, 1}) {
            for (const int end : {0, 1}) {
                const int wall = isOneWay && end == 1 ? ToLower + ToHigher - piece.wall : piece.wall;
                GridPoint cell = end == 0 ? first : last;
                for (cell[1 - axis] = first[1 - axis]; cell[1 - axis] < last[1 - axis]; ++cell[1 - axis])
                    walls_[stateOf(cell, axis)] = wall;
            }
        }
    };
    std::ranges::for_each(pieces, enclose);
    enclose({{cuts_[0].front(), cuts_[1].front()}, {cuts_[0].back(), cuts_[1].back()}, Closed});
    costs_.assign(walls_.size(), barred);
    for (const Piece& part : corridor) {
        const auto [left, right] = std::pair(cutAt(0, part.low[0]), cutAt(0, part.high[0]));
        for (int row = cutAt(1, part.low[1]), last = cutAt(1, part.high[1]); row < last; ++row)
            std::fill_n(costs_.begin() + stateOf({left, row}, 0), 2 * (right - left), unreached);
    }
    visits_.clear();
    buckets_.clear();
    firstBucket_ = 0;
    for (const int axis : {0, 1}) {
        remoteness_[axis].clear();
        for (int lane = 0; lane + 1 < std::ssize(cuts_[axis]); ++lane)
            remoteness_[axis].push_back(costToReach(middle(axis, lane), *target_, axis) / (joins_ ? 2 : 1));
    }
}

Lanes::SideCosts Lanes::sideCosts(int line, int end) const {
    const std::array<Port, 2> ports = drawing_.portsOf(line);
    const Port& port = ports[end];
    const NodeBox& box = drawing_.boxes[port.box];
    std::array<std::array<std::vector<int>, 2>, 2> taken;
    std::optional<BoxSide> ofParallel;
    for (int other = 0, lines = drawing_.lineCount(); other < lines; ++other) {
        const Wire& first = drawing_.wires[other];
        const bool isSplit = first.onward != none && !drawing_.wires[first.onward].points.empty();
        const Wire& last = isSplit ? drawing_.wires[first.onward] : first;
        for (const int otherEnd : {0, 1}) {
            const Wire& wire = otherEnd == 0 ? first : last;
            if (wire.ports[otherEnd].box != port.box || wire.points.empty())
                continue;
            const auto [tip, next] = wire.lastSegment(otherEnd);
            const int axis = axisOf(tip, next);
            const int side = (next[axis] > tip[axis]) != wire.ports[otherEnd].inner ? 1 : 0;
            taken[axis][side].push_back(tip[1 - axis]);
            if ((otherEnd == 0 ? last : first).ports[1 - otherEnd].box == ports[1 - end].box &&
                ports[0].box != ports[1].box)
                ofParallel = {axis, side};
        }
    }
    const std::optional<BoxSide> only = drawing_.wires[line].upward ? BoxSide{1, end} : port.side;
    SideCosts costs;
    for (const BoxSide side : {BoxSide{0, 0}, {0, 1}, {1, 0}, {1, 1}}) {
        std::vector<int>& tips = taken[side.axis][side.end];
        sortUnique(tips);
        const int others = static_cast<int>(tips.size());
        const int across = 1 - side.axis;
        const int pitch = std::max(2 * drawing_.wireHalo, port.room[across]);
        const bool full = others > 0 && !box.enclosure && !box.spansRow &&
                          (others + 1) * pitch > box.size[across] - 2 * box.padding[across];
        if (side != only.value_or(side) || (others > 0 && box.pin))
            continue;
        // Parallel lines run side by side, even if their box must grow for that.
        const bool isCrowded = box.pointed ? others > 0 : full && side != ofParallel;
        const int bends = full && box.pointed ? overfullSideCost : isCrowded ? crowdedSideCost : 0;
        costs[side.axis][side.end] =
            (2 * bends + (side == ofParallel.value_or(side) ? 0 : 1)) * prices_.bend * costUnit / 2;
    }
    return costs;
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

/// Visits the cells in which a way from that port can begin, with the side of the box that they touch.
template <class Visitor>
void Lanes::forEachCellAt(const Port& port, const SideCosts& sides, const Visitor& visit) const {
    const NodeBox& box = drawing_.boxes[port.box];
    for (const BoxSide side : {BoxSide{0, 0}, {0, 1}, {1, 0}, {1, 1}}) {
        const int across = 1 - side.axis;
        const std::optional<int> cost = sides[side.axis][side.end];
        const int end = cutAt(across, box.high[across]);
        GridPoint cell{};
        cell[side.axis] = cutAt(side.axis, box.corner(side.end)[side.axis]) - ((side.end == 1) != port.inner ? 0 : 1);
        for (cell[across] = cutAt(across, box.low[across]); cost && cell[across] < end; ++cell[across])
            if (isPassable(across, cell[across]))
                visit(cell, side, *cost);
    }
}

std::optional<Lanes::Wiring> Lanes::findLoop(int line) const {
    constexpr int roomForLabel = 100;
    const Port port = drawing_.portsOf(line)[0];
    const bool isLabelled = drawing_.wires[line].onward != none;
    const NodeBox& box = drawing_.boxes[port.box];
    std::optional<Wiring> best;
    std::pair least(unreached, 0);
    forEachCellAt(port, sideCosts(line, 0), [&](GridPoint cell, BoxSide side, int cost) {
        const int across = 1 - side.axis;
        const int width = cuts_[across][cell[across] + 1] - cuts_[across][cell[across]];
        const int room = std::min(roomBeside(cell, side.axis, side.end), isLabelled ? roomForLabel : box.halo);
        // Best is a whole side with room beyond it, and of those the right one.
        const auto share = 2 * roomForLabel * std::int64_t{width} / (box.high[across] - box.low[across]);
        const std::pair score(cost / costUnit - room - static_cast<int>(share), 2 * side.axis - side.end);
        if (score >= least || !isPassable(side.axis, cell[side.axis]))
            return;
        least = score;
        Wiring& way = best.emplace(Wiring{std::vector(4, middle(cell)), none, width / 4});
        for (const int k : {0, 1, 2, 3})
            way.points[k][across] += (k < 2 ? -2 : 2) * (width / 8);
        way.points[0][side.axis] = way.points[3][side.axis] = box.corner(side.end)[side.axis];
        way.narrowest = std::min(way.narrowest, 2 * distance(way.points[0], way.points[1]));
    });
    return best;
}

Lanes::Wiring Lanes::trace(int visit, GridPoint end) const {
    Wiring way{{end}};
    for (int step = visit; step >= 0; step = visits_[step].parent)
        for (const int axis : {0, 1})
            way.narrowest = std::min(way.narrowest,
                                     cuts_[axis][visits_[step].cell[axis] + 1] - cuts_[axis][visits_[step].cell[axis]]);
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

std::optional<Lanes::Wiring> Lanes::find(int line, GridPoint low, GridPoint high) {
    const std::array<Port, 2> ports = drawing_.portsOf(line);
    target_ = &drawing_.boxes[ports[1].box];
    std::vector<Piece> pieces = piecesWithin(drawing_.wires[line], ports, low, high);
    // The lanes around everything are no wider than they need be.
    for (const int axis : {0, 1}) {
        const auto lowest = std::ranges::min(pieces, {}, [&](const Piece& piece) { return piece.low[axis]; });
        const auto highest = std::ranges::max(pieces, {}, [&](const Piece& piece) { return piece.high[axis]; });
        low[axis] = std::max(low[axis], lowest.low[axis] - outerLane);
        high[axis] = std::min(high[axis], highest.high[axis] + outerLane);
    }
    Corridor corridor{{low, high}};
    const auto isSolid = [](const Piece& piece) { return piece.wall != Crossing; };
    if (std::ssize(pieces) - std::ranges::count_if(pieces, isSolid) <= mostSegmentsInWindow ||
        ports[0].box == ports[1].box) {
        cut(pieces, corridor);
        return search(line, pieces, corridor);
    }

    std::vector<Piece> solid;
    std::ranges::copy_if(pieces, std::back_inserter(solid), isSolid);
    cut(solid, corridor);
    const std::optional<Wiring> rough = search(line, solid, corridor);
    if (!rough)
        return std::nullopt;
    corridor.clear();
    for (const Port& port : ports)
        corridor.push_back({drawing_.boxes[port.box].low, drawing_.boxes[port.box].high});
    for (std::size_t k = 1; k < rough->points.size(); ++k) {
        const auto [from, to] = std::minmax(rough->points[k - 1], rough->points[k]);
        corridor.push_back({from, to});
    }
    for (Piece& part : corridor) {
        for (const int axis : {0, 1}) {
            part.low[axis] = std::max(low[axis], part.low[axis] - corridorMargin * magnification);
            part.high[axis] = std::min(high[axis], part.high[axis] + corridorMargin * magnification);
        }
    }
    std::erase_if(pieces, [&](const Piece& piece) {
        return std::ranges::none_of(corridor, [&](const Piece& part) { return piece.overlaps(part); });
    });
    cut(pieces, corridor);
    return search(line, pieces, corridor);
}

/// In the lanes as they were last cut.
std::optional<Lanes::Wiring> Lanes::search(int line, const std::vector<Piece>& pieces, const Corridor& corridor) {
    if (cellCount() > mostCells)
        return std::nullopt;
    build(pieces, corridor);
    const Wire& wire = drawing_.wires[line];
    const std::array<Port, 2> ports = drawing_.portsOf(line);
    if (ports[0].box == ports[1].box)
        return findLoop(line);
    const SideCosts entries = sideCosts(line, 1);
    forEachCellAt(ports[0], sideCosts(line, 0), [&](GridPoint cell, BoxSide side, int cost) {
        const int border = drawing_.boxes[ports[0].box].corner(side.end)[side.axis];
        const int stub = middle(side.axis, cell[side.axis]) - border;
        reach({cell, side.axis, cost + costOfLength(stub), stub < 0 ? -1 : -2});
    });

    const int bendCost = prices_.bend * costUnit;
    std::optional<Wiring> best;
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
            int cost = visit.cost;
            if (axis != visit.axis)
                cost += bendCost + (visit.borders != exits_ ? innerBendCost * costUnit : 0);
            const bool passesBorder = wall == (side == 0 ? ToLower : ToHigher);
            if (wall == Open || wall == Crossing || passesBorder) {
                next[axis] += side - 1;
                cost += costOfLength(middle(axis, next[axis]) - here);
                cost += wall == Crossing ? prices_.crossing.value_or(0) * costUnit : 0;
                reach({next, axis, cost, index, visit.borders + (passesBorder ? 1 : 0)});
            } else if (const std::optional<int> entry = entries[axis][ports[1].inner ? side : 1 - side];
                       wall >= 0 || (wall == Goal && entry)) {
                GridPoint end = middle(cell);
                end[axis] = cuts_[axis][next[axis]];
                cost += costOfLength(end[axis] - here) + (wall == Goal ? entry.value_or(0) : costAlong(wall, end));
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

/// From a place on a wire of a trunk to its end. That is drawn already and counts half, but for the turns beyond a
/// plain bar and stem, which the reader of each line must follow.
int Lanes::costAlong(int wire, GridPoint from) const {
    constexpr int plainPoints = 2;
    const int points = static_cast<int>(beyond(drawing_.wires[wire].points, from).size());
    const int halfBends = points + 2 * std::max(0, points - plainPoints);
    return (costToReach(from[0], *target_, 0) + costToReach(from[1], *target_, 1) +
            halfBends * prices_.bend * costUnit) /
           2;
}

/// From a cell's middle to the next wall; plenty if that is the window's edge.
int Lanes::roomBeside(GridPoint cell, int axis, int side) const {
    const int from = middle(axis, cell[axis]);
    for (cell[axis] += side; walls_[stateOf(cell, axis)] == Open;)
        cell[axis] += 2 * side - 1;
    const bool atEdge = cell[axis] == 0 || cell[axis] + 1 == std::ssize(cuts_[axis]);
    return atEdge ? unreached : std::abs(cuts_[axis][cell[axis]] - from) / magnification;
}

} // namespace inlay::compact
