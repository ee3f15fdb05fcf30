#include "compact/label_spots.h"

#include "compact/lanes.h"
#include <inlay/collections.h>

namespace inlay::compact {
namespace {

constexpr int speck = 2;
/// Leaves room for the two ports of a loop, and for their arrowhead.
constexpr int leastLoopLabel = 40;

/// A box, a segment, or a side of an enclosure.
struct Barrier {
    GridPoint low;
    GridPoint high;
    /// For a segment.
    int net = none;
    /// It is of a line between the same boxes, which a label in between would force to grow.
    bool isParallel = false;
};

struct LabelSpot {
    int cost = std::numeric_limits<int>::max();
    int segment = 0;
    int position = 0;
    int side = 0;
};

std::vector<Barrier> barriersNear(const Drawing& drawing, int line, int reach) {
    const Wire& own = drawing.wires[line];
    Barrier window{own.points[0], own.points[0]};
    for (const GridPoint point : own.points) {
        for (const int axis : {0, 1}) {
            window.low[axis] = std::min(window.low[axis], point[axis] - reach);
            window.high[axis] = std::max(window.high[axis], point[axis] + reach);
        }
    }
    std::vector<Barrier> found;
    const auto add = [&](const Barrier& barrier) {
        if (barrier.low[0] <= window.high[0] && barrier.high[0] >= window.low[0] && barrier.low[1] <= window.high[1] &&
            barrier.high[1] >= window.low[1])
            found.push_back(barrier);
    };
    for (const NodeBox& box : drawing.boxes) {
        if (box.enclosure)
            for (const GridPoint corner : {GridPoint{box.low[0], box.high[1]}, GridPoint{box.high[0], box.low[1]}}) {
                add({box.low, corner});
                add({corner, box.high});
            }
        else if (!box.isVoid())
            add({box.low, box.high});
    }
    for (const Wire& wire : drawing.wires) {
        const bool sharesEnd = std::ranges::any_of(
            wire.ports, [&](const Port& port) { return std::ranges::count(own.ports, port.box, &Port::box) > 0; });
        for (std::size_t k = 1; &wire != &own && k < wire.points.size(); ++k)
            add({std::min(wire.points[k - 1], wire.points[k]), std::max(wire.points[k - 1], wire.points[k]), wire.net,
                 sharesEnd && (k == 1 || k + 1 == wire.points.size())});
    }
    return found;
}

/// The units by which others would have to give way to a label beside the middle of a stretch.
int crowdingBeside(const Barrier& stretch, int side, const NodeBox& label, const std::vector<Barrier>& barriers) {
    const int axis = axisOf(stretch.low, stretch.high);
    const int across = 1 - axis;
    const int middle = (stretch.low[axis] + stretch.high[axis]) / 2;
    const int half = std::min(label.size[axis] * Lanes::magnification, distance(stretch.low, stretch.high) - speck) / 2;
    int worst = 0;
    for (const Barrier& barrier : barriers) {
        const int away =
            side == 0 ? stretch.low[across] - barrier.high[across] : barrier.low[across] - stretch.low[across];
        if (away > 0 && barrier.low[axis] < middle + half && barrier.high[axis] > middle - half)
            worst = std::max(worst, (label.size[across] + 2 * label.halo - away / Lanes::magnification) *
                                        (barrier.isParallel ? 4 : 1));
    }
    return worst;
}

/// From the label's home to a side of a stretch.
int remoteness(const Barrier& stretch, int side, const NodeBox& label) {
    if (!label.home)
        return 0;
    constexpr int costPerUnit = 16;
    const int across = 1 - axisOf(stretch.low, stretch.high);
    GridPoint middle{label.home->middle(0) * Lanes::magnification / 2,
                     label.home->middle(1) * Lanes::magnification / 2};
    middle[across] += (side == 0 ? 1 : -1) * label.size[across] * Lanes::magnification / 2;
    int away = 0;
    for (const int axis : {0, 1})
        away += std::max({0, stretch.low[axis] - middle[axis], middle[axis] - stretch.high[axis]});
    return away / Lanes::magnification * costPerUnit;
}

LabelSpot bestSpot(const Drawing& drawing, int line, const NodeBox& label) {
    const Wire& wire = drawing.wires[line];
    const std::vector<Barrier> barriers =
        barriersNear(drawing, line, (std::max(label.size[0], label.size[1]) + 2 * label.halo) * Lanes::magnification);
    const int segments = static_cast<int>(wire.points.size()) - 1;
    LabelSpot best;
    for (int segment = 0; segment < segments; ++segment) {
        const Barrier whole{std::min(wire.points[segment], wire.points[segment + 1]),
                            std::max(wire.points[segment], wire.points[segment + 1])};
        const int axis = axisOf(whole.low, whole.high);
        const int across = 1 - axis;
        std::vector<int> stops{whole.low[axis], whole.high[axis]};
        std::vector<Barrier> touching;
        for (const Barrier& barrier : barriers) {
            if (barrier.low[across] > whole.low[across] || barrier.high[across] < whole.low[across])
                continue;
            touching.push_back(barrier);
            for (const int stop : {barrier.low[axis], barrier.high[axis]})
                stops.push_back(std::clamp(stop, whole.low[axis], whole.high[axis]));
        }
        sortUnique(stops);
        for (std::size_t k = 1; k < stops.size(); ++k) {
            Barrier stretch = whole;
            stretch.low[axis] = stops[k - 1];
            stretch.high[axis] = stops[k];
            const auto covers = [&](const Barrier& other) {
                return other.low[axis] < stops[k] && other.high[axis] > stops[k - 1];
            };
            if (stops[k] - stops[k - 1] < 4 * speck || std::ranges::any_of(touching, covers))
                continue;
            const int slack = (stops[k] - stops[k - 1]) / Lanes::magnification - label.size[axis] - 4 * label.halo;
            // Above a level wire and right of an upright one, unless the other side is roomier.
            for (const int side : {axis, across}) {
                const int cost = 8 * (std::max(0, -slack) + crowdingBeside(stretch, side, label, barriers)) -
                                 std::clamp(slack / 8, 0, 16) + 8 * std::abs(2 * segment + 1 - segments) +
                                 remoteness(stretch, side, label);
                const int middle = label.home ? std::clamp(label.home->middle(axis) * Lanes::magnification / 2,
                                                           stops[k - 1] + 2 * speck, stops[k] - 2 * speck)
                                              : (stops[k - 1] + stops[k]) / 2;
                if (cost < best.cost)
                    best = {cost, segment, (middle - speck) | 1, side};
            }
        }
    }
    return best;
}

/// Returns the ends of the two wires on the label.
std::array<GridPoint, 2> closeLoop(const std::vector<GridPoint>& points, NodeBox& label) {
    const int outward = axisOf(points[0], points[1]);
    const int along = 1 - outward;
    label.low = std::min(points[1], points[2]);
    label.high = std::max(points[1], points[2]);
    label.low[along] -= speck;
    label.high[along] += speck;
    if (points[0] < points[1])
        label.high[outward] += speck;
    else
        label.low[outward] -= speck;
    label.size[along] = std::max(label.size[along], leastLoopLabel);
    label.pin.reset();
    return {points[1], points[2]};
}

std::array<GridPoint, 2> standBeside(const std::vector<GridPoint>& points, const LabelSpot& spot, NodeBox& label) {
    const GridPoint from = points[spot.segment];
    const int axis = axisOf(from, points[spot.segment + 1]);
    const int across = 1 - axis;
    label.low[axis] = spot.position;
    label.low[across] = from[across] - (spot.side == 0 ? speck : 0);
    label.high = {label.low[0] + speck, label.low[1] + speck};
    label.pin.emplace()[across] = spot.side == 0 ? label.size[across] : 0;
    std::array tips{from, from};
    const bool ascends = from < points[spot.segment + 1];
    tips[ascends ? 0 : 1][axis] = label.low[axis];
    tips[ascends ? 1 : 0][axis] = label.high[axis];
    return tips;
}

} // namespace

void attachLabel(Drawing& drawing, int line, NodeBox label) {
    Wire& wire = drawing.wires[line];
    Wire& onward = drawing.wires[wire.onward];
    std::vector<GridPoint>& points = wire.points;
    const bool isU = wire.ports[0].box == wire.ports[1].box && points.size() == 4;
    const LabelSpot spot = isU ? LabelSpot{0, 1} : bestSpot(drawing, line, label);
    if (spot.cost == LabelSpot{}.cost)
        return;
    const auto [end, start] = isU ? closeLoop(points, label) : standBeside(points, spot, label);
    if (label.home) {
        // Its home is beside the wire, wherever the sketch has it.
        const int across = 1 - axisOf(points[spot.segment], points[spot.segment + 1]);
        const bool liesBefore = label.low[across] < end[across];
        label.home->low[across] = end[across] / Lanes::magnification - (liesBefore ? label.size[across] : 0);
        label.home->high[across] = label.home->low[across] + label.size[across];
    }
    if (wire.hasHome()) {
        onward.home.assign(wire.home.begin() + spot.segment + (isU ? 1 : 0), wire.home.end());
        wire.home.resize(spot.segment + (isU ? 1 : 2));
        if (label.home && !isU)
            for (const int axis : {0, 1})
                if (start[axis] != end[axis])
                    std::tie(wire.home.back()[axis], onward.home.front()[axis]) =
                        start > end ? std::pair(label.home->low[axis], label.home->high[axis])
                                    : std::pair(label.home->high[axis], label.home->low[axis]);
    }
    onward.points = {start};
    onward.points.insert(onward.points.end(), points.begin() + spot.segment + 1, points.end());
    points.resize(spot.segment + 1);
    points.push_back(end);
    simplify(points);
    simplify(onward.points);
    wire.ports[1] = onward.ports[0];
    drawing.boxes[onward.ports[0].box] = label;
}

} // namespace inlay::compact
