#include "routing/crowding.h"

namespace inlay::routing {

namespace {

/// What running beside something costs at the usual clearance: at once, and for each hundred units of length.
struct Toll {
    Cost once = 0;
    Cost perHundred = 0;
};

constexpr Toll wallToll{40 * unit, 60 * unit};
constexpr Toll lineToll{20 * unit, 30 * unit};
constexpr Cost mergedArrowheads = 50 * unit;
constexpr Coord longestCharged = 200 * unit;
constexpr Cost stumpFactor = 5;

Cost charge(Toll toll, Coord beside, Coord gap, Coord usual, Coord roomy) {
    if (beside <= 0 || gap >= roomy)
        return 0;
    const Cost full = toll.once + toll.perHundred * std::min(beside, longestCharged) / (100 * unit);
    return full * (roomy - gap) / (roomy - usual);
}

} // namespace

Cost crowdingOf(const ObstacleMap& obstacleMap, const Connection& connection, const Path& path) {
    const auto& edges = obstacleMap.scene().edges;
    const int last = segmentCount(path) - 1;
    Cost crowding = 0;
    for (int k = 0; k <= last; ++k) {
        const int axis = headingOf(path, k).axis;
        const Box segment = Box::between(path[k], path[k + 1]);
        const Coord position = path[k][1 - axis];
        const auto chargeWall = [&](const Box& box) {
            const Coord gap = std::min(std::abs(box[1 - axis].lo - position), std::abs(box[1 - axis].hi - position));
            crowding +=
                charge(wallToll, (box[axis] & segment[axis]).length(), gap, usualClearance.node, roomyClearance.node);
        };
        for (const NodeIndex container : connection.interiors)
            if (container != none)
                chargeWall(obstacleMap.interior(container).frame());
        // Per side, since a segment in several interiors is visited in each, and only the nearest line matters.
        std::array<Cost, 2> penalty{};
        obstacleMap.forEachNear(connection, segment.grown(roomyClearance.node), [&](const Obstacle& item) {
            if (item.isObstacle() && (item.kind == Obstacle::Title || !connection.passes(item.owner))) {
                chargeWall(item.box());
            } else if (item.isTrack() && item.axis() == axis && item.owner != connection.edge &&
                       !shareTrunk(edges[item.owner], edges[connection.edge])) {
                const auto tipsMeet = [&](Spot tip) { return item.a[axis] == tip[axis] || item.b[axis] == tip[axis]; };
                Toll toll = lineToll;
                if ((k == 0 && tipsMeet(path.front())) || (k == last && tipsMeet(path.back())))
                    toll.once += mergedArrowheads;
                Cost& side = penalty[item.a[1 - axis] < position ? 0 : 1];
                side = std::max(side, charge(toll, (item.box()[axis] & segment[axis]).length(),
                                             std::abs(item.a[1 - axis] - position), usualClearance.line,
                                             roomyClearance.line));
            }
        });
        crowding += penalty[0] + penalty[1];
        if (last > 0)
            crowding += stumpFactor * std::max(0, roomyClearance.segment - segment[axis].length());
    }
    return crowding;
}

} // namespace inlay::routing
