#include "compact/squeezing.h"

#include "solvers/difference_program.h"

#include <span>

namespace inlay::compact {
namespace {

// What each unit of length costs.
constexpr int wireCost = 10;
/// Besides, for a jog that may close.
constexpr int jogCost = 30;
/// For the width of the whole, and for each of the wires that run side by side across it.
constexpr int extentCost = 10;
/// For the step between two subtypes on one trunk.
constexpr int offRowCost = 2;
/// For a port's distance from its even place on its side, for an upward wire's, and for its distance from its aim.
constexpr int offCentreCost = 7;
constexpr int upwardOffCentreCost = 12;
constexpr int offAimCost = 25;
/// So high that a box grows only where it must.
constexpr int growthCost = 100'000;
/// Ports keep these distances from each other and from corners if the side is long enough.
constexpr int roomyPitch = 20;
constexpr int roomyCorner = 16;
constexpr int leastCorner = 5;

/// What moves as one: a box, or the segments of a net that lie on each other across the axis.
struct Item {
    int position = 0;
    /// The variables of its two faces.
    int low = 0;
    int high = 0;
    int halo = 0;
    /// Across the axis: what it covers, and what it keeps free.
    int from = 0;
    int to = 0;
    int shadowFrom = 0;
    int shadowTo = 0;
    /// The net of a bar of upward wires.
    int trunk = none;
};

/// A port that slides along its side.
struct Slider {
    int box = 0;
    bool onHighSide = false;
    int position = 0;
    int variable = 0;
    const Port* port = nullptr;
    bool upward = false;

    auto key() const { return std::tuple(box, onHighSide, position); }
};

class Squeezer {
public:
    Squeezer(Drawing& drawing, int axis, Jogs jogs)
        : drawing_(drawing), axis_(axis), across_(1 - axis), jogsMayClose_(jogs == Jogs::MayClose) {}

    bool run() {
        program_.pull(start_, end_, std::lround(extentCost * (2 + std::sqrt(drawing_.wires.size()))));
        addBoxes();
        addBars();
        addLengths();
        addPorts();
        if (axis_ == 1)
            addRows();
        separate();
        const auto values = program_.solve();
        if (!values)
            return false;
        for (std::size_t box = 0; box < drawing_.boxes.size(); ++box) {
            drawing_.boxes[box].low[axis_] = (*values)[lowOf(box)];
            drawing_.boxes[box].high[axis_] = (*values)[lowOf(box) + 1];
        }
        auto variable = pointVariables_.begin();
        for (Wire& wire : drawing_.wires) {
            for (GridPoint& point : wire.points)
                point[axis_] = (*values)[*variable++];
            simplify(wire.points);
        }
        return true;
    }

private:
    static int lowOf(std::size_t box) { return 2 + 2 * static_cast<int>(box); }

    void addBoxes() {
        for (const NodeBox& box : drawing_.boxes) {
            const int low = program_.addVariable();
            const int high = program_.addVariable();
            program_.require(low, high, box.size[axis_]);
            program_.pull(low, high, growthCost);
            items_.push_back({box.low[axis_], low, high, box.halo, box.low[across_], box.high[across_],
                              box.low[across_] - box.halo, box.high[across_] + box.halo});
        }
    }

    void addBars() {
        struct Piece {
            int net;
            Item item;
            int firstPoint;
        };
        std::vector<Piece> pieces;
        int first = 0;
        for (const Wire& wire : drawing_.wires) {
            const int last = static_cast<int>(wire.points.size()) - 1;
            // Within its own box's halo a segment is safe, and must not push that box.
            const auto overhang = [&](int k) {
                return k == 0 || k == last ? -drawing_.boxes[wire.ports[k == 0 ? 0 : 1].box].halo : drawing_.wireHalo;
            };
            for (int k = 0; k < last; ++k) {
                if (axisOf(wire.points[k], wire.points[k + 1]) == axis_)
                    continue;
                const int near = wire.points[k][across_] < wire.points[k + 1][across_] ? k : k + 1;
                const int far = 2 * k + 1 - near;
                const int from = wire.points[near][across_];
                const int to = wire.points[far][across_];
                pieces.push_back({wire.net,
                                  {wire.points[k][axis_], 0, 0, drawing_.wireHalo, from, to, from - overhang(near),
                                   to + overhang(far), wire.upward ? wire.net : none},
                                  first + k});
            }
            first += last + 1;
        }
        pointVariables_.assign(first, none);
        std::ranges::sort(pieces, {}, [](const Piece& piece) {
            return std::tuple(piece.net, piece.item.position, piece.item.from, piece.firstPoint);
        });
        int net = none;
        for (const Piece& piece : pieces) {
            Item& bar = items_.back();
            if (std::exchange(net, piece.net) == piece.net && bar.position == piece.item.position &&
                piece.item.from <= bar.to) {
                bar.to = std::max(bar.to, piece.item.to);
                bar.shadowFrom = std::min(bar.shadowFrom, piece.item.shadowFrom);
                bar.shadowTo = std::max(bar.shadowTo, piece.item.shadowTo);
            } else {
                Item& added = items_.emplace_back(piece.item);
                added.low = added.high = program_.addVariable();
            }
            pointVariables_[piece.firstPoint] = pointVariables_[piece.firstPoint + 1] = items_.back().low;
        }
    }

    const Item& barOf(int variable) const { return items_[variable - 2 - drawing_.boxes.size()]; }

    void addSpring(const Wire& wire) {
        const int source = wire.ports[0].box;
        const int target = wire.ports[1].box;
        const NodeBox& from = drawing_.boxes[source];
        const NodeBox& to = drawing_.boxes[target];
        if (wire.upward && axis_ == 1)
            program_.require(lowOf(target) + 1, lowOf(source), from.halo + to.halo + 2 * drawing_.wireHalo);
        program_.prefer(lowOf(source), lowOf(target), (from.size[axis_] - to.size[axis_]) / 2, wireCost);
    }

    /// The subtypes on one trunk would like to stand in a row.
    void addRows() {
        std::map<int, int> lastOnTrunk;
        for (int line = 0, count = drawing_.lineCount(); line < count; ++line) {
            if (const Wire& wire = drawing_.wires[line]; wire.upward) {
                const int top = lowOf(wire.ports[0].box);
                program_.prefer(std::exchange(lastOnTrunk.emplace(wire.net, top).first->second, top), top, 0,
                                offRowCost);
            }
        }
    }

    void addLengths() {
        int first = 0;
        for (const Wire& wire : drawing_.wires) {
            if (wire.points.empty()) {
                addSpring(wire);
                continue;
            }
            const int last = static_cast<int>(wire.points.size()) - 1;
            for (const int end : {0, 1}) {
                const auto [tip, next] = wire.lastSegment(end);
                const Port& port = wire.ports[end];
                int& variable = pointVariables_[first + end * last];
                if (variable == none)
                    variable = lowOf(port.box) + (next[axis_] > tip[axis_] ? 1 : 0);
                else
                    sliders_.push_back(
                        {port.box, next[across_] > tip[across_], tip[axis_], variable, &port, wire.upward});
            }
            for (int k = 0; k < last; ++k) {
                if (axisOf(wire.points[k], wire.points[k + 1]) != axis_)
                    continue;
                const bool ascends = wire.points[k][axis_] < wire.points[k + 1][axis_];
                const int low = pointVariables_[first + k + (ascends ? 0 : 1)];
                const int high = pointVariables_[first + k + (ascends ? 1 : 0)];
                program_.pull(low, high, wireCost);
                if (k == 0 || k + 1 == last) {
                    const int reach =
                        (k == 0 ? wire.ports[0].reach[axis_] : 0) + (k + 1 == last ? wire.ports[1].reach[axis_] : 0);
                    if (reach > 0)
                        program_.require(low, high, reach);
                } else if (jogsMayClose_ && (barOf(low).to == barOf(high).from || barOf(low).from == barOf(high).to)) {
                    jogs_.emplace_back(low, high);
                }
            }
            first += last + 1;
        }
        std::ranges::sort(jogs_);
        jogs_.erase(std::unique(jogs_.begin(), jogs_.end()), jogs_.end());
    }

    void addPorts() {
        std::ranges::stable_sort(sliders_, {}, &Slider::key);
        const auto isSame = [](const Slider& a, const Slider& b) { return a.key() == b.key(); };
        sliders_.erase(std::unique(sliders_.begin(), sliders_.end(), isSame), sliders_.end());
        for (auto first = sliders_.begin(); first != sliders_.end();) {
            const auto last = std::find_if(first, sliders_.end(), [&](const Slider& slider) {
                return slider.box != first->box || slider.onHighSide != first->onHighSide;
            });
            addSide({first, last});
            first = last;
        }
    }

    void addSide(std::span<const Slider> side) {
        const NodeBox& box = drawing_.boxes[side[0].box];
        const int low = lowOf(side[0].box);
        const int size = box.size[axis_];
        const int count = static_cast<int>(side.size());
        if (box.pin || (box.pointed && count == 1)) {
            const int offset = box.pin ? (*box.pin)[axis_] : size / 2;
            program_.confine(low, side[0].variable, offset, offset);
            return;
        }
        const int even = size / (count + 1);
        const int corner = std::clamp(even, leastCorner, roomyCorner);
        const int pitch = std::max(2 * drawing_.wireHalo, std::min(even, roomyPitch));
        program_.require(low, side.front().variable, corner);
        program_.require(side.back().variable, low + 1, corner);
        for (int k = 0; k < count; ++k) {
            if (k > 0)
                program_.require(side[k - 1].variable, side[k].variable,
                                 std::max({pitch, side[k - 1].port->room[axis_], side[k].port->room[axis_]}));
            if (const std::optional<GridPoint>& aim = side[k].port->aim)
                program_.prefer(low, side[k].variable, (*aim)[axis_], offAimCost);
            else
                program_.prefer(low, side[k].variable, size * (k + 1) / (count + 1),
                                side[k].upward ? upwardOffCentreCost : offCentreCost);
        }
    }

    void keepApart(const Item& before, const Item& after) {
        // Two arms of a trunk become one bar, and two branches that hang side by side one spine.
        const bool ofOneTrunk = jogsMayClose_ && before.trunk != none && before.trunk == after.trunk;
        const bool areArms = ofOneTrunk && axis_ == 1 && (before.to == after.from || before.from == after.to);
        const bool areBranches = ofOneTrunk && axis_ == 0 && before.from == after.from;
        const bool isJog = areArms || std::ranges::binary_search(jogs_, std::pair(before.high, after.low));
        program_.require(before.high, after.low, isJog || areBranches ? 0 : before.halo + after.halo);
        if (isJog)
            program_.pull(before.high, after.low, jogCost);
    }

    /// Sweeps along the axis with the skyline of what has been passed, so that only items that see each other are
    /// compared.
    void separate() {
        std::ranges::sort(items_, {}, [](const Item& item) { return std::pair(item.position, item.low); });
        // Each step of the skyline: where it starts, and the item that it shows.
        std::vector<std::pair<int, int>> skyline{{std::numeric_limits<int>::min(), none}};
        std::vector<int> lastSeenBy(items_.size(), none);
        for (int index = 0; index < std::ssize(items_); ++index) {
            const Item& item = items_[index];
            if (item.shadowFrom >= item.shadowTo)
                continue;
            auto first = std::ranges::upper_bound(skyline, item.shadowFrom, {}, &std::pair<int, int>::first) - 1;
            auto last = first;
            bool seesAny = false;
            for (; last != skyline.end() && last->first < item.shadowTo; ++last) {
                seesAny = seesAny || last->second != none;
                if (last->second != none && std::exchange(lastSeenBy[last->second], index) != index)
                    keepApart(items_[last->second], item);
            }
            if (!seesAny)
                program_.require(start_, item.low, 0);
            const std::array steps{std::pair(item.shadowFrom, index), std::pair(item.shadowTo, (last - 1)->second)};
            const bool endsOnStep = last != skyline.end() && last->first == item.shadowTo;
            first += first->first < item.shadowFrom ? 1 : 0;
            skyline.insert(skyline.erase(first, last), steps.begin(), steps.end() - (endsOnStep ? 1 : 0));
        }
        for (std::size_t index = 0; index < items_.size(); ++index)
            if (lastSeenBy[index] == none)
                program_.require(items_[index].high, end_, 0);
    }

    Drawing& drawing_;
    int axis_;
    int across_;
    bool jogsMayClose_;
    DifferenceProgram program_;
    int start_ = program_.addVariable();
    int end_ = program_.addVariable();
    std::vector<Item> items_;
    /// For each point of each wire in turn.
    std::vector<int> pointVariables_;
    std::vector<Slider> sliders_;
    std::vector<std::pair<int, int>> jogs_;
};

} // namespace

bool squeeze(Drawing& drawing, int axis, Jogs jogs) {
    return Squeezer(drawing, axis, jogs).run();
}

} // namespace inlay::compact
