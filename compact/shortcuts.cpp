#include "compact/shortcuts.h"

namespace inlay::compact {
namespace {

/// In units of length.
constexpr int bendCost = 120;
constexpr int usualCrossingCost = 700;
constexpr int impossible = 1 << 29;
/// Enough to tell on which side of another a wire lies.
constexpr int leastDistance = 2;
constexpr int cornerDistance = 5;
/// Bounds the comparisons, and so the time, in a large drawing.
constexpr std::int64_t mostWork = 30'000'000;

struct Obstacle {
    Spot low;
    Spot high;
    /// `none` for a segment.
    int box = none;
};

/// A free place on a box's border.
struct Exit {
    Spot spot;
    int axis = 0;
    int sign = 0;

    int toward(Spot other) const { return (other[axis] - spot[axis]) * sign; }
};

int lengthOf(const std::vector<Spot>& points) {
    int sum = 0;
    for (std::size_t k = 1; k < points.size(); ++k)
        sum += std::abs(points[k][0] - points[k - 1][0]) + std::abs(points[k][1] - points[k - 1][1]);
    return sum;
}

class Shortcutter {
public:
    Shortcutter(Drawing& drawing, Wire& wire, int crossingCost, std::int64_t& work)
        : drawing_(drawing), wire_(wire), crossingCost_(crossingCost), work_(work) {}

    bool run() {
        gatherObstacles();
        best_ = wire_.points;
        least_ = costOf(best_, impossible, false) - bendCost / 2;
        const std::vector<Exit> targets = exitsAt(1);
        for (const Exit& from : exitsAt(0))
            for (const Exit& to : targets)
                tryBetween(from, to);
        return std::exchange(wire_.points, best_) != best_;
    }

private:
    const Box& boxAt(int end) const { return drawing_.boxes[wire_.ports[end].box]; }

    void gatherObstacles() {
        Spot low = boxAt(0).low;
        Spot high = boxAt(0).high;
        const auto include = [&](Spot spot) {
            low = {std::min(low[0], spot[0]), std::min(low[1], spot[1])};
            high = {std::max(high[0], spot[0]), std::max(high[1], spot[1])};
        };
        std::ranges::for_each(wire_.points, include);
        include(boxAt(1).low);
        include(boxAt(1).high);
        const auto add = [&](Obstacle obstacle, int margin) {
            ++work_;
            for (const int axis : {0, 1})
                if ((obstacle.low[axis] -= margin) > high[axis] || (obstacle.high[axis] += margin) < low[axis])
                    return;
            obstacles_.push_back(obstacle);
        };
        for (int index = 0; index < std::ssize(drawing_.boxes); ++index)
            add({drawing_.boxes[index].low, drawing_.boxes[index].high, index},
                drawing_.boxes[index].halo + drawing_.wireHalo);
        for (const Wire& other : drawing_.wires) {
            for (std::size_t k = 1; k < other.points.size() && &other != &wire_; ++k) {
                const auto [from, to] = std::minmax(other.points[k - 1], other.points[k]);
                add({from, to}, leastDistance);
            }
        }
    }

    std::vector<Exit> exitsAt(int end) const {
        const Box& box = boxAt(end);
        std::vector<Exit> exits;
        for (const int axis : {0, 1}) {
            for (const int sign : {-1, 1}) {
                if (wire_.upward && (axis == 0 || sign != (end == 0 ? -1 : 1)))
                    continue;
                const int across = 1 - axis;
                Exit exit{sign > 0 ? box.high : box.low, axis, sign};
                std::vector<int> taken = portsOnSide(wire_.ports[end].box, exit);
                const int pitch = std::max(2 * drawing_.wireHalo, wire_.ports[end].room[across]);
                if (!taken.empty() && (box.pointed || (std::ssize(taken) + 1) * pitch + 2 > box.size[across]))
                    continue;
                const int inset = std::min(cornerDistance, (box.high[across] - box.low[across]) / 2);
                const int first = box.low[across] + inset;
                const int last = box.high[across] - inset;
                const Box& other = boxAt(1 - end);
                // Straight across, by the corners, and between the other ports.
                std::set<int> places{first, last};
                for (const int facing : {other.low[across] + cornerDistance, other.high[across] - cornerDistance})
                    places.insert(std::clamp(facing, first, last));
                for (const int port : taken)
                    places.insert({std::max(first, port - leastDistance), std::min(last, port + leastDistance)});
                if (box.pointed)
                    places = {(first + last) / 2};
                for (const int place : places) {
                    exit.spot[across] = place;
                    exits.push_back(exit);
                }
            }
        }
        return exits;
    }

    std::vector<int> portsOnSide(int box, const Exit& side) const {
        std::vector<int> places;
        for (const Wire& other : drawing_.wires)
            for (const int end : {0, 1})
                if (const Spot tip = end == 0 ? other.points.front() : other.points.back();
                    &other != &wire_ && other.ports[end].box == box && tip[side.axis] == side.spot[side.axis])
                    places.push_back(tip[1 - side.axis]);
        std::ranges::sort(places);
        places.erase(std::unique(places.begin(), places.end()), places.end());
        return places;
    }

    void tryBetween(const Exit& from, const Exit& to) {
        const int axis = from.axis;
        const int across = 1 - axis;
        const std::array stubs{boxAt(0).halo + drawing_.wireHalo, boxAt(1).halo + drawing_.wireHalo};
        if (from.toward(to.spot) < stubs[0] || to.toward(from.spot) < stubs[1] || work_ > mostWork)
            return;
        Spot bend = from.spot;
        bend[axis] = to.spot[axis];
        if (to.axis != axis) {
            offer({from.spot, bend, to.spot});
            return;
        }
        const Box& target = boxAt(1);
        if (target.pointed
                ? bend == to.spot
                : std::min(bend[across] - target.low[across], target.high[across] - bend[across]) >= cornerDistance)
            offer({from.spot, bend});
        if (from.toward(to.spot) < stubs[0] + stubs[1] || std::abs(bend[across] - to.spot[across]) < leastDistance)
            return;
        Spot second = to.spot;
        const int near = from.spot[axis] + from.sign * stubs[0];
        const int far = to.spot[axis] + to.sign * stubs[1];
        for (const int middle : {near, (near + far) / 2, far}) {
            bend[axis] = second[axis] = middle;
            offer({from.spot, bend, second, to.spot});
        }
    }

    void offer(std::vector<Spot> points) {
        if (wire_.upward && points.back()[1] > points.front()[1])
            return;
        if (const int cost = costOf(points, least_, true); cost < least_) {
            least_ = cost;
            best_ = std::move(points);
        }
    }

    /// Gives up at `limit`.
    int costOf(const std::vector<Spot>& points, int limit, bool isNew) const {
        const int last = static_cast<int>(points.size()) - 1;
        int cost = lengthOf(points) + (last - 1) * bendCost;
        for (int k = 0; k < last && cost < limit; ++k) {
            const auto [low, high] = std::minmax(points[k], points[k + 1]);
            const int axis = axisOf(low, high);
            std::vector<int> crossed;
            for (const Obstacle& obstacle : obstacles_) {
                ++work_;
                if (low[0] >= obstacle.high[0] || high[0] <= obstacle.low[0] || low[1] >= obstacle.high[1] ||
                    high[1] <= obstacle.low[1])
                    continue;
                if ((k == 0 && obstacle.box == wire_.ports[0].box) ||
                    (k + 1 == last && obstacle.box == wire_.ports[1].box))
                    continue;
                const int inside =
                    std::min(low[1 - axis] - obstacle.low[1 - axis], obstacle.high[1 - axis] - low[1 - axis]);
                const bool crosses = obstacle.box == none && low[axis] <= obstacle.low[axis] &&
                                     obstacle.high[axis] <= high[axis] && inside >= 2 * leastDistance;
                if (!crosses && isNew)
                    return impossible;
                if (crosses && std::ranges::find(crossed, obstacle.low[axis]) == crossed.end())
                    crossed.push_back(obstacle.low[axis]);
            }
            cost = static_cast<int>(std::min<std::int64_t>(impossible, cost + std::ssize(crossed) * crossingCost_));
        }
        return cost;
    }

    Drawing& drawing_;
    Wire& wire_;
    int crossingCost_;
    std::int64_t& work_;
    /// Grown by the distance that the wire must keep.
    std::vector<Obstacle> obstacles_;
    std::vector<Spot> best_;
    int least_ = 0;
};

} // namespace

bool takeShortcuts(Drawing& drawing) {
    std::map<int, int> wiresInNet;
    for (const Wire& wire : drawing.wires)
        ++wiresInNet[wire.net];
    std::vector<Wire*> free;
    for (Wire& wire : drawing.wires)
        if (wire.points.size() > 2 && wiresInNet[wire.net] == 1 && wire.ports[0].box != wire.ports[1].box &&
            !drawing.boxes[wire.ports[0].box].pin && !drawing.boxes[wire.ports[1].box].pin)
            if (!wire.ports[0].aim && !wire.ports[1].aim)
                free.push_back(&wire);
    std::ranges::stable_sort(free, {}, [](const Wire* wire) { return -lengthOf(wire->points); });
    // A drawing without crossings stays so.
    const int crossingCost = countCrossings(drawing) > 0 ? usualCrossingCost : impossible;
    std::int64_t work = 0;
    bool changed = false;
    for (Wire* wire : free)
        changed = (work < mostWork && Shortcutter(drawing, *wire, crossingCost, work).run()) || changed;
    return changed;
}

} // namespace inlay::compact
