#pragma once

#include "routing/constraints.h"
#include "routing/obstacle_map.h"
#include "solvers/separation.h"

#include <unordered_map>

namespace inlay::routing {

/// Slides segments sideways to where they look best: ends to the middle of their sides, steps to the middle of their
/// channels, and neighbours evenly apart, closer where room is short. No segment passes another or a border, so
/// corridors, crossings and the order in each channel stay as the search chose them.
class Spreader {
public:
    explicit Spreader(ObstacleMap& obstacleMap) : obstacleMap_(obstacleMap) {}

    void setGaps(Coord line, Coord wall);
    /// Moves only this path, which is not laid.
    void centre(const Connection& connection, const RouteConstraints& constraints, Path& path);

    struct Lines {
        /// These go toward their best places. Others make full room for the searched ones, but for those that were
        /// only stretched no sooner than they are crowded, so that a nudge leaves them alone.
        std::vector<EdgeIndex> searched;
        std::vector<EdgeIndex> stretched;
        /// These go no further than it takes to make room for a node.
        std::vector<EdgeIndex> pressed;
    };
    /// Moves laid lines, and returns those that moved.
    std::vector<EdgeIndex> spread(const Lines& lines, bool moveOthers);

private:
    struct Segment {
        const Connection* connection = nullptr;
        const Path* path = nullptr;
        int index = 0;
        /// How many neighbours lie between it and a placed line; 0 for one of those.
        int remove = 0;
        /// It moves for the sake of a searched line.
        bool insists = false;
    };
    /// A segment's distance to a parallel one, which may or may not move too.
    struct Neighbour {
        int variable = 0;
        EdgeIndex edge = none;
        int index = 0;
        Coord position = 0;
        Separation::Gap gap;
    };

    void begin(int axis, std::optional<Coord> reach);
    void enlist(const Connection& connection, const Path& path, int index, int remove, bool insists,
                const RouteConstraints& constraints);
    void enlistLaid(EdgeIndex edge, std::optional<int> only, int remove, bool insists);
    const std::vector<Separation::Value>& solve(bool moveOthers);
    void survey(int variable);
    void makeRoomForLabel(int variable, std::size_t firstNeighbour);
    void surveyOwnLine(int variable);
    Span ownRange(const Segment& segment) const;
    Coord bestPlace(const Segment& segment, Span channel) const;
    Coord gapBetween(const Segment& segment, const Obstacle& track) const;
    Coord positionOf(const Segment& segment) const { return (*segment.path)[segment.index][1 - axis_]; }

    ObstacleMap& obstacleMap_;
    Coord lineGap_ = 0;
    Coord wallGap_ = 0;
    /// The axis along which the segments now being moved run, and how far they may move.
    int axis_ = 0;
    std::optional<Coord> reach_;
    std::vector<Segment> segments_;
    std::vector<Neighbour> neighbours_;
    std::unordered_map<std::int64_t, int> variables_;
    Separation separation_;
};

} // namespace inlay::routing
