#include "compact/squeezing.h"

#include "compact/alignments.h"
#include "compact/homes.h"
#include "compact/spacing.h"

#include <span>

namespace inlay::compact {
namespace {

// What each unit of length costs.
/// Besides `wireCost`, for a jog that may close.
constexpr int jogCost = 30;
/// For the width of the whole, and for each of the wires that run side by side across it.
constexpr int extentCost = 10;
/// For a port's distance from its even place on its side, and for an upward wire's.
constexpr int offCentreCost = 7;
constexpr int upwardOffCentreCost = 12;
/// For the extent of an enclosure.
constexpr int enclosureCost = 12;
/// So high that a box grows only where it must.
constexpr int growthCost = 100'000;
/// Ports keep these distances from each other and from corners if the side is long enough.
constexpr int roomyPitch = 20;
constexpr int roomyCorner = 16;
constexpr int leastCorner = 5;
/// With a sketch: for a jog within reach, and for a segment's or a port's distance from its home.
constexpr int straighteningCost = 160;
constexpr int offHomeCost = 25;

/// A port that slides along its side.
struct Slider {
    int box = 0;
    bool onHighSide = false;
    int position = 0;
    int variable = 0;
    const Port* port = nullptr;
    bool upward = false;
    /// Its distance from the box's low side in the sketch.
    std::optional<int> home;

    auto key() const { return std::tuple(box, onHighSide, position, variable); }
};

class Squeezer {
public:
    Squeezer(Drawing& drawing, int axis, Stage stage)
        : drawing_(drawing), axis_(axis), across_(1 - axis), stage_(stage), jogsMayClose_(stage == Stage::Drafting) {}

    bool run() {
        const bool keepsPlaces = drawing_.following && !drawing_.following->shortens;
        program_.pull(start_, end_, keepsPlaces ? 1 : std::lround(extentCost * (2 + std::sqrt(drawing_.wires.size()))));
        addVariables();
        addBoxes();
        addBars();
        addLengths();
        addPorts();
        addTitles();
        addAlignments(drawing_, {axis_, lows_, highs_}, stage_, program_);
        if (drawing_.following)
            addHomes(drawing_, {axis_, lows_, highs_}, origin_, stage_, program_);
        separate();
        auto values = program_.solve();
        if (!values)
            return false;
        for (const int shift = (*values)[origin_]; int& value : *values)
            value -= shift;
        for (std::size_t box = 0; box < drawing_.boxes.size(); ++box) {
            drawing_.boxes[box].low[axis_] = (*values)[lows_[box]];
            drawing_.boxes[box].high[axis_] = (*values)[highs_[box]];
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
    int sideOf(int box, int end) const { return (end == 0 ? lows_ : highs_)[box]; }

    /// Tiles share the variables of the sides that they have in common.
    void addVariables() {
        lows_.assign(drawing_.boxes.size(), none);
        highs_ = lows_;
        const auto give = [&](int box) {
            for (int* variable : {&lows_[box], &highs_[box]})
                if (*variable == none)
                    *variable = program_.addVariable();
        };
        for (const BoxRow& row : drawing_.rows) {
            for (std::size_t k = 1; row.tiles && k < row.boxes.size(); ++k) {
                const int before = row.boxes[k - 1];
                give(before);
                lows_[row.boxes[k]] = row.axis == axis_ ? highs_[before] : lows_[before];
                highs_[row.boxes[k]] = row.axis == axis_ ? none : highs_[before];
            }
        }
        for (int box = 0; box < std::ssize(lows_); ++box)
            give(box);
    }

    void addBoxes() {
        for (int index = 0; index < std::ssize(drawing_.boxes); ++index) {
            const NodeBox& box = drawing_.boxes[index];
            const int low = lows_[index];
            const int high = highs_[index];
            program_.require(low, high, box.size[axis_]);
            program_.pull(low, high, box.stretches(axis_) ? enclosureCost : growthCost);
            const auto addItem = [&](int position, int from, int to, std::array<int, 2> insets = {}, int rank = 0) {
                // A sketch may have sides flush. An enclosure then begins before what it holds, and ends after that.
                if (box.home)
                    rank = from == high ? -1 - index : 1 + index;
                const int shadow = spacing_.shadowOf(box);
                items_.push_back({position, from, to, box.halo, box.low[across_], box.high[across_],
                                  box.low[across_] - shadow, box.high[across_] + shadow, none, insets, rank});
                const auto homeOf = [&](int variable) {
                    return variable == low    ? box.home->low[axis_]
                           : variable == high ? box.home->high[axis_]
                                              : box.home->middle(axis_) / 2;
                };
                if (box.home)
                    items_.back().home = {homeOf(from), homeOf(to)};
                items_.back().isLabel = box.home && box.home->weight == 0;
            };
            if (box.enclosure) {
                addItem(box.low[axis_], low, low, {0, box.enclosure->insets[0][axis_]}, 1);
                addItem(box.high[axis_], high, high, {box.enclosure->insets[1][axis_], 0});
            } else if (box.straddles && box.straddles->axis == axis_) {
                // The border comes between its halves.
                const int border = sideOf(box.parent, box.straddles->end);
                program_.require(low, border, box.size[axis_] / 2);
                program_.require(border, high, box.size[axis_] - box.size[axis_] / 2);
                addItem(box.low[axis_], low, border);
                addItem(drawing_.boxes[box.parent].corner(box.straddles->end)[axis_], border, high, {}, 2);
            } else {
                addItem(box.low[axis_], low, high);
                items_.back().extent = box.high[axis_] - box.low[axis_];
            }
        }
        firstBar_ = items_.size();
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
                return k == 0 || k == last ? -spacing_.shadowOf(drawing_.boxes[wire.ports[k == 0 ? 0 : 1].box])
                                           : spacing_.shadowOf(wire);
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
                pieces.back().item.exit = wire.points[k + 1][across_];
                if (wire.hasHome())
                    pieces.back().item.home = {wire.home[k][axis_], wire.home[k][axis_]};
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
                bar.home = bar.home ? bar.home : piece.item.home;
                bar.shadowFrom = std::min(bar.shadowFrom, piece.item.shadowFrom);
                bar.shadowTo = std::max(bar.shadowTo, piece.item.shadowTo);
            } else {
                Item& added = items_.emplace_back(piece.item);
                added.low = added.high = program_.addVariable();
            }
            pointVariables_[piece.firstPoint] = pointVariables_[piece.firstPoint + 1] = items_.back().low;
        }
    }

    const Item& barOf(int variable) const { return items_[firstBar_ + variable - items_[firstBar_].low]; }

    /// What crosses a title's side does so beyond the title.
    void addTitles() {
        for (int index = 0; index < std::ssize(drawing_.boxes); ++index) {
            const NodeBox& box = drawing_.boxes[index];
            if (!box.enclosure || box.enclosure->titleLength == 0 || box.enclosure->titleCorner[0].axis != across_)
                continue;
            const auto [side, start] = box.enclosure->titleCorner;
            const int border = box.corner(side.end)[across_];
            const int length = box.enclosure->titleLength + drawing_.wireHalo;
            for (const Item& item : items_) {
                const bool reachesIn =
                    side.end == 0 ? item.from <= border && border < item.to : item.from < border && border <= item.to;
                if (!reachesIn || item.position <= box.low[axis_] || item.position >= box.high[axis_])
                    continue;
                std::optional<int> atHome;
                if (box.home && item.home)
                    atHome = start.end == 0 ? (*item.home)[0] - box.home->low[axis_]
                                            : box.home->high[axis_] - (*item.home)[1];
                if (start.end == 0)
                    spacing_.keep(lows_[index], item.low, length, atHome.value_or(length));
                else
                    spacing_.keep(item.high, highs_[index], length, atHome.value_or(length));
            }
        }
    }

    bool mayClose(const Wire& wire, int segment) const {
        if (!jogsMayClose_ || !drawing_.isTidied())
            return jogsMayClose_ && !wire.hasHome();
        // The branches of a trunk bend by design.
        const Following& following = drawing_.following.value();
        return !wire.hasHome() && distance(wire.points[segment], wire.points[segment + 1]) <=
                                      (wire.upward ? following.alignmentReach : following.straighteningReach);
    }

    void addLengths() {
        int first = 0;
        for (const Wire& wire : drawing_.wires) {
            if (wire.points.empty())
                continue;
            const int last = static_cast<int>(wire.points.size()) - 1;
            for (const int end : {0, 1}) {
                const auto [tip, next] = wire.lastSegment(end);
                const Port& port = wire.ports[end];
                int& variable = pointVariables_[first + end * last];
                if (variable == none) {
                    variable = sideOf(port.box, (next[axis_] > tip[axis_]) != port.inner ? 1 : 0);
                    continue;
                }
                sliders_.push_back(
                    {port.box, (next[across_] > tip[across_]) != port.inner, tip[axis_], variable, &port, wire.upward});
                if (const std::optional<Home>& home = drawing_.boxes[port.box].home; home && wire.hasHome())
                    sliders_.back().home = wire.home[end == 0 ? 0 : last][axis_] - home->low[axis_];
            }
            for (int k = 0; k < last; ++k) {
                if (axisOf(wire.points[k], wire.points[k + 1]) != axis_) {
                    if (k > 0 && k + 1 < last && wire.hasHome())
                        program_.prefer(origin_, pointVariables_[first + k], wire.home[k][axis_], offHomeCost);
                    else if (k > 0 && k + 1 < last &&
                             (wire.points[k - 1] < wire.points[k]) == (wire.points[k + 1] < wire.points[k + 2]))
                        middles_.push_back(pointVariables_[first + k]);
                    continue;
                }
                const bool ascends = wire.points[k][axis_] < wire.points[k + 1][axis_];
                const int low = pointVariables_[first + k + (ascends ? 0 : 1)];
                const int high = pointVariables_[first + k + (ascends ? 1 : 0)];
                program_.pull(low, high, lengthCostIn(drawing_));
                if (k == 0 || k + 1 == last) {
                    const int reach =
                        (k == 0 ? wire.ports[0].reach[axis_] : 0) + (k + 1 == last ? wire.ports[1].reach[axis_] : 0);
                    if (reach > 0)
                        spacing_.keep(low, high, reach,
                                      wire.hasHome() ? distance(wire.home[k], wire.home[k + 1]) : reach);
                } else if (mayClose(wire, k) &&
                           (barOf(low).to == barOf(high).from || barOf(low).from == barOf(high).to)) {
                    jogs_.emplace_back(low, high);
                }
            }
            first += last + 1;
        }
        std::ranges::sort(middles_);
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
        const int low = lows_[side[0].box];
        const int padding = box.padding[axis_];
        const int size = box.size[axis_] - 2 * padding;
        const int count = static_cast<int>(side.size());
        if (box.pin) {
            program_.confine(low, side[0].variable, (*box.pin)[axis_], (*box.pin)[axis_]);
            return;
        }
        const int even = box.enclosure ? roomyPitch : size / (count + 1);
        const int corner = padding + std::clamp(even, leastCorner, roomyCorner);
        const int pitch = std::max(2 * drawing_.wireHalo, std::min(even, roomyPitch));
        const auto keep = [&](int before, int after, int wanted, std::optional<int> from, std::optional<int> to) {
            if (box.home)
                spacing_.keepOnSide(before, after, wanted, from && to ? std::optional(*to - *from) : std::nullopt);
            else
                program_.require(before, after, wanted);
        };
        keep(low, side.front().variable, corner, 0, side.front().home);
        keep(side.back().variable, highs_[side[0].box], corner, side.back().home,
             box.home ? box.home->high[axis_] - box.home->low[axis_] : 0);
        for (int k = 0; k < count; ++k) {
            if (k > 0)
                keep(side[k - 1].variable, side[k].variable,
                     std::max({pitch, side[k - 1].port->room[axis_], side[k].port->room[axis_]}), side[k - 1].home,
                     side[k].home);
            const int cost = box.pointed && count == 1 ? growthCost / 2
                             : side[k].upward          ? upwardOffCentreCost
                                                       : offCentreCost;
            if (const std::optional<int> home = side[k].home)
                program_.prefer(low, side[k].variable, *home, std::max(cost, offHomeCost));
            else if (!box.stretches(axis_))
                program_.prefer(low, side[k].variable, padding + size * (k + 1) / (count + 1), cost);
            else if (count == 1 && !jogsMayClose_)
                program_.prefer(low, side[k].variable, (box.high[axis_] - box.low[axis_]) / 2, 1);
        }
    }

    void keepApart(const Item& before, const Item& after) {
        // Two arms of a trunk become one bar, and two branches that hang side by side one spine.
        const bool ofOneTrunk =
            jogsMayClose_ && before.trunk != none && before.trunk == after.trunk && !(before.home && after.home);
        const bool areArms = ofOneTrunk && axis_ == 1 &&
                             (before.to == after.from || before.from == after.to || before.exit == after.exit);
        const bool areBranches = ofOneTrunk && axis_ == 0 && before.from == after.from;
        const bool isJog = areArms || std::ranges::binary_search(jogs_, std::pair(before.high, after.low));
        if (isJog || areBranches)
            program_.require(before.high, after.low, 0);
        else
            spacing_.keepApart(before, after);
        if (isJog)
            program_.pull(before.high, after.low, drawing_.isTidied() && !areArms ? straighteningCost : jogCost);
    }

    /// The middle segment of a Z costs the same anywhere, so it goes midway between the nearest things that it faces.
    void centreJogs(const std::vector<std::array<int, 2>>& nearest) {
        const auto faceOf = [&](const Item& item, int end) { return item.position + end * item.extent; };
        for (std::size_t index = 0; index < items_.size(); ++index) {
            const auto [before, after] = nearest[index];
            if (before == none || after == none || !std::ranges::binary_search(middles_, items_[index].low))
                continue;
            const int half = (faceOf(items_[after], 0) - faceOf(items_[before], 1)) / 2;
            program_.prefer(items_[before].high, items_[index].low, half, 1);
        }
    }

    /// Sweeps along the axis with the skyline of what has been passed, so that only items that see each other are
    /// compared.
    void separate() {
        std::ranges::sort(items_, {}, [](const Item& item) { return std::tuple(item.position, item.rank, item.low); });
        // Each step of the skyline: where it starts, and the item that it shows.
        std::vector<std::pair<int, int>> skyline{{std::numeric_limits<int>::min(), none}};
        std::vector<int> lastSeenBy(items_.size(), none);
        std::vector<std::array<int, 2>> nearest(items_.size(), {none, none});
        const auto see = [&](int before, int after) {
            keepApart(items_[before], items_[after]);
            const auto reach = [&](int index) { return items_[index].position + items_[index].extent; };
            if (nearest[after][0] == none || reach(before) > reach(nearest[after][0]))
                nearest[after][0] = before;
            if (nearest[before][1] == none)
                nearest[before][1] = after;
        };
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
                    see(last->second, index);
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
        if (!jogsMayClose_)
            centreJogs(nearest);
    }

    Drawing& drawing_;
    int axis_;
    int across_;
    Stage stage_;
    bool jogsMayClose_;
    DifferenceProgram program_;
    int start_ = program_.addVariable();
    int end_ = program_.addVariable();
    /// What the coordinates count from.
    int origin_ = drawing_.following ? program_.addVariable() : start_;
    Spacing spacing_{drawing_, program_};
    std::vector<int> lows_;
    std::vector<int> highs_;
    std::vector<Item> items_;
    std::size_t firstBar_ = 0;
    /// For each point of each wire in turn.
    std::vector<int> pointVariables_;
    std::vector<Slider> sliders_;
    std::vector<std::pair<int, int>> jogs_;
    /// The variables of the middle segments of Zs.
    std::vector<int> middles_;
};

} // namespace

bool squeeze(Drawing& drawing, int axis, Stage stage) {
    return Squeezer(drawing, axis, stage).run();
}

} // namespace inlay::compact
