#pragma once

#include "routing/constraints.h"
#include "routing/least_first_queue.h"
#include "routing/obstacle_map.h"

#include <limits>

namespace inlay::routing {

/// The detours that a line takes to avoid one bend, and one crossing.
struct Costs {
    Cost bend = 0;
    Cost crossing = 0;
};

struct SearchOptions {
    Costs costs;
    Clearance clearance = usualClearance;
    /// Search planes painted afresh for this area, instead of the live ones.
    std::optional<Box> window;
    /// Solid tiles may be passed, at a high cost.
    bool trespass = false;
    /// After so many expansions the search turns greedier, and again each time; after the second number it gives up.
    int patience = 20'000;
    int budget = 200'000;
    /// Give up on anything that costs this much.
    Cost limit = std::numeric_limits<Cost>::max();
};

/// A stretch of corridor: a segment with this heading may lie anywhere in `room`, and is shortest in `best`.
struct Run {
    Heading heading;
    Span room;
    Span best;
};

/// The first step of Reinhard et al., "Human-Friendly Line Routing for Hierarchical Diagrams" (2.1.2 and 2.2): A* over
/// the tiles for the cheapest corridor. Where the paper keeps one point a tile, this follows beams: a heading and the
/// whole range in which a straight segment can reach the tile. So bends are counted exactly, ends are free to lie
/// anywhere on a side, and the corridor says on which side of each other line this one runs.
class CorridorSearch {
public:
    explicit CorridorSearch(ObstacleMap& obstacleMap) : obstacleMap_(obstacleMap) {}

    /// Empty if there is none. The line itself must be lifted.
    std::vector<Run> find(const Connection& connection, const RouteConstraints& constraints,
                          const SearchOptions& options);
    /// Of all searches so far: the beams that were expanded and the tiles that were painted.
    std::int64_t work() const { return work_; }

private:
    static constexpr TileId arrived = -1;

    /// In absolute coordinates.
    struct Beam {
        Heading heading;
        int leg = 0;
        /// How many waypoints it has passed.
        int stage = 0;
        TileId tile = TilePlane::outside;
        Span room;
        /// Every point of this box costs `cost`; others cost more by their distance from it.
        Box cheapest;
        Cost cost = 0;
        /// Where the segment can start at the earliest.
        Coord start = 0;
        bool bent = false;
        int parent = none;
        /// The beam that was expanded before this one in the same tile and heading.
        int rival = none;
    };
    struct Leg {
        const Interior* interior = nullptr;
        const TilePlane* plane = nullptr;
        /// The border by which the line leaves the leg: a door, or its target.
        Terminal exit;
        int firstSlot = 0;
    };

    void prepareLegs();
    int run();
    void start();
    void launch(Beam beam, Coord border, NodeIndex from);
    void approachExit(Beam beam, Coord from, NodeIndex ignored);
    void enter(Beam beam, TileId id);
    void expand(int index);
    void turn(const Beam& beam, const Box& tile);
    void passWaypoint(Beam beam, const Box& tile);
    bool isDominated(int index);
    void push(const Beam& beam);
    LeastFirstQueue::Key keyOf(Cost cost, Cost rest, std::size_t index) const;
    Cost remaining(const Beam& beam) const;
    Coord firstTurn(const Beam& beam) const;
    std::vector<Span> openings(const Beam& beam, Span stretch, NodeIndex ignored, NodeIndex alsoIgnored) const;
    std::vector<Run> traceBack(int index) const;

    ObstacleMap& obstacleMap_;
    std::int64_t work_ = 0;
    const Connection* connection_ = nullptr;
    const RouteConstraints* constraints_ = nullptr;
    SearchOptions options_;
    /// The weight of the estimate; more than the exact one trades the best corridor for time.
    int greed_ = 0;
    Cost leastSideCost_ = 0;
    /// The line is crowded or must hit exact coordinates.
    bool exact_ = false;
    std::array<Box, 2> goals_;
    std::vector<Leg> legs_;
    std::vector<TilePlane> freshPlanes_;
    std::vector<Beam> beams_;
    LeastFirstQueue queue_;
    /// For each leg, tile and heading, the last beam expanded there.
    std::vector<int> expanded_;
    std::vector<int> usedSlots_;
    std::vector<TileId> tiles_;
};

/// The second step (2.1.3): the shortest rectilinear line in a corridor.
Path drawInCorridor(const Connection& connection, const std::vector<Run>& corridor, Coord leastSegment);

} // namespace inlay::routing
