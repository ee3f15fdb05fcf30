#include "routing/preferences.h"

namespace inlay::routing {

namespace {

/// The length of side that one line's end needs to look at ease.
constexpr Coord portPitch = 20 * unit;
constexpr Cost sharedSideCost = 6 * unit;
constexpr Cost crowdedSideCost = 25 * unit;
constexpr Coord loopApron = 45 * unit;
constexpr double labelMargin = 24;

void charge(PortWish& wish, Heading leaving, Cost cost) {
    if (wish.allows(leaving))
        wish.sideCost[leaving.index()] += cost;
}

/// A round node or a diamond has one good port a side; a rectangle as many as fit.
void avoidBusySides(const Site& site, const Way& way, const Terminal& terminal, const Costs& costs, PortWish& wish) {
    const auto& edges = site.scene().edges;
    std::array<int, 4> taken{};
    for (const EdgeIndex other : site.linesAt(terminal.node)) {
        const Line& line = site.line(other);
        if (other == way.edge || line.path.empty() || shareTrunk(edges[other], edges[way.edge]))
            continue;
        for (const int end : {0, 1})
            if (line.way.ends[end].node == terminal.node && !line.way.ends[end].inner)
                ++taken[headingFrom(line.path, end).index()];
    }
    for (const Heading side : allHeadings) {
        const int count = taken[side.index()];
        const int excess = std::max(0, count - terminal.ports(side.across()).length() / portPitch);
        if (terminal.outline != Outline::Rectangle)
            charge(wish, side, count * (2 * costs.bend + crowdedSideCost));
        else
            charge(wish, side, std::min(count, 2) * sharedSideCost + std::min(excess, 3) * crowdedSideCost);
    }
}

/// A line keeps off the short sides, and off the side of the lines that go the other way.
void crossTheBar(const Site& site, const Way& way, int end, const Costs& costs, PortWish& wish) {
    const Terminal& bar = way.ends[end];
    std::array<bool, 4> opposed{};
    for (const EdgeIndex other : site.linesAt(bar.node))
        if (const Line& line = site.line(other);
            other != way.edge && !line.path.empty() && line.way.ends[1 - end].node == bar.node)
            opposed[headingFrom(line.path, 1 - end).index()] = true;
    for (const Heading side : allHeadings) {
        if (bar.box[side.axis].length() > 2 * bar.box[side.across()].length())
            charge(wish, side, 4 * costs.bend + costs.crossing);
        else if (opposed[side.index()])
            charge(wish, side, 4 * costs.bend);
    }
}

/// A loop and its label want a side to themselves.
void findSideForLoop(const Site& site, const Way& way, PortWish& wish) {
    const Terminal& node = way.ends[0];
    for (const Heading side : allHeadings) {
        const Coord border = node.border(side);
        const Box apron = Box::oriented(side.axis, Span::between(border + side.sign, border + side.sign * loopApron),
                                        node.box[side.across()]);
        Cost crowding = side == Heading::outOf(Side::Top) ? 0 : side == Heading::outOf(Side::Right) ? unit : 2 * unit;
        site.forEachNear(way, apron, [&](const Item& item) {
            if (item.isObstacle() || (item.isTrack() && item.owner != way.edge))
                crowding += 10 * unit;
        });
        if (!site.yard(way.yards[0]).frame().contains(apron))
            crowding += 25 * unit;
        charge(wish, side, crowding);
    }
}

/// A line between a container and its child had better be long enough for its label.
void leaveRoomForLabel(const Way& way, int inner, Size label, const Costs& costs, PortWish& wish) {
    for (const Heading leaving : allHeadings) {
        const Coord run = std::abs(way.ends[1 - inner].border(leaving.reversed()) - way.ends[inner].border(leaving));
        if (run < toCoord(label[leaving.axis] + labelMargin))
            charge(wish, leaving, 3 * costs.bend);
    }
}

} // namespace

Wishes preferencesOf(const Site& site, const Way& way, const Costs& costs) {
    const SceneEdge& edge = site.scene().edges[way.edge];
    Wishes wishes = wishesOf(edge, way);
    if (isInheritance(edge.kind) && way.ends[1].box[1].hi < way.ends[0].box[1].lo) {
        wishes.ends[0].prefer(Heading::outOf(Side::Top), 2 * costs.bend);
        wishes.ends[1].prefer(Heading::outOf(Side::Bottom), 3 * costs.bend);
    }
    if (way.isLoop()) {
        findSideForLoop(site, way, wishes.ends[0]);
        return wishes;
    }
    for (const int end : {0, 1}) {
        const Terminal& terminal = way.ends[end];
        if (terminal.node == none)
            continue;
        if (!terminal.inner)
            avoidBusySides(site, way, terminal, costs, wishes.ends[end]);
        else if (!edge.labels.empty())
            leaveRoomForLabel(way, end, edge.labels.front().size, costs, wishes.ends[end]);
        if (isBar(site.scene().nodes[terminal.node].kind))
            crossTheBar(site, way, end, costs, wishes.ends[end]);
    }
    return wishes;
}

} // namespace inlay::routing
