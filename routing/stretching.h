#pragma once

#include "routing/constraints.h"
#include "routing/obstacle_map.h"

namespace inlay::routing {

/// Where the segments of a trunk have gone, so that the lines which shared one go on sharing it.
class Bars {
public:
    void note(const RoutedLine& old, const Path& now);
    std::optional<Coord> placeOf(const RoutedLine& old, int segment) const;

private:
    /// By the axis that is fixed, and the old place on it as seen from the target.
    std::map<std::pair<int, Coord>, Coord> places_;
};

/// A path whose segments have the headings of an old one. They may have become too short for that, or be blocked.
struct Stretched {
    Path path;
    /// For each segment, its heading, and where it may lie.
    std::vector<Heading> headings;
    std::vector<Span> ranges;
    /// For each segment, the least length that it may have.
    std::vector<Coord> least;

    bool isLongEnough(int segment) const;
    bool keepsTurns() const;
    Coord placeOf(int segment) const { return path[segment][headings[segment].across()]; }
    void place(int segment, Coord to);
};

/// A line's old path, pulled to where its ends, its pins and its trunk's bars are now; if those allow it.
std::optional<Stretched> stretched(const RoutedLine& old, const Connection& connection,
                                   const RouteConstraints& constraints, const Bars& bars = {});

} // namespace inlay::routing
