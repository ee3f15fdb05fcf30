#pragma once

#include "routing/obstacle_map.h"

namespace inlay::routing {

/// What a candidate line is held against.
struct Scrutiny {
    /// Against the lines as drawn, rather than against their tracks.
    bool drawn = false;
    /// The distance to keep from nodes and titles; below zero it allows grazing them.
    double nodeMargin = 0;
    /// The distance to keep from parallel lines.
    double lineMargin = 0;
};

/// Finds no more than the faults that no drawing may have.
inline constexpr Scrutiny faultsOnly{true, -1, 1};

struct Findings {
    bool blocked = false;
    /// The lines that it crosses, once for each crossing.
    std::vector<EdgeIndex> crossed;
    /// How often it or another line turns or ends so near the other that they seem to touch.
    int grazes = 0;

    int crossings() const { return static_cast<int>(crossed.size()); }
};

/// The line itself, if laid, and the others of its trunk are ignored.
Findings inspectSegment(const ObstacleMap& obstacleMap, const Connection& connection, Point a, Point b,
                        const Scrutiny& scrutiny);
/// Also finds a piece of a line blocked that crosses a border more often than it must.
Findings inspectPiece(const ObstacleMap& obstacleMap, const Connection& connection, const Polyline& piece,
                      const Scrutiny& scrutiny);
/// And a whole line that runs along itself.
Findings inspectLine(const ObstacleMap& obstacleMap, const Connection& connection, const Polyline& line,
                     const Scrutiny& scrutiny);

} // namespace inlay::routing
