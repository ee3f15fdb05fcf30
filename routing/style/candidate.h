#pragma once

#include "routing/pathfinder.h"

namespace inlay::routing {

/// A laid line that is about to be drawn in a style, and what its drawing is held against.
class StyleCandidate {
public:
    static constexpr double impossible = 1e12;
    /// The straight run that an arrowhead needs.
    static constexpr double stub = 14;
    /// What a bend of 45° costs, as a share of a right angle's.
    static constexpr double gentleBend = 0.6;

    StyleCandidate(const ObstacleMap& obstacleMap, EdgeIndex edge, const Costs& costs);

    const ObstacleMap& obstacleMap() const { return obstacleMap_; }
    const Connection& connection() const { return line_.connection; }
    const Path& path() const { return line_.path; }
    const SceneEdge& edge() const { return obstacleMap_.scene().edges[connection().edge]; }
    /// The path as a line, and the user's bend points that lie on it, in order.
    const Polyline& skeleton() const { return skeleton_; }
    const Polyline& pins() const { return pins_; }
    /// Whether the line must meet this end where its path does.
    bool keepsPort(int end) const;
    bool sharesTrunk() const { return sharesTrunk_; }
    double bendCost() const { return bendCost_; }
    double crossingCost() const { return crossingCost_; }

    /// Length, crossings and near misses among the lines as drawn; `impossible` if anything is in the way.
    double priceOf(Point a, Point b) const;
    /// What it costs to end so near other lines that arrowheads would touch.
    double priceOfPort(Point port) const;
    /// All of that, and its bends.
    double priceOf(const Polyline& line) const;
    /// Whether a piece of the line is clear, and how many lines it crosses.
    Findings inspect(const Polyline& piece) const;

private:
    const ObstacleMap& obstacleMap_;
    const RoutedLine& line_;
    Polyline skeleton_;
    Polyline pins_;
    double bendCost_;
    double crossingCost_;
    bool sharesTrunk_ = false;
};

} // namespace inlay::routing
