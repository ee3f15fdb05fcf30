#include "routing/alternatives.h"

namespace inlay::routing {

namespace {

constexpr std::size_t mostAlternatives = 8;
constexpr std::size_t mostObstacles = 6;
constexpr Coord passingGap = 15 * unit;

std::vector<Box> obstaclesIn(const ObstacleMap& obstacleMap, const Connection& connection, const Box& area) {
    std::vector<std::pair<NodeIndex, Box>> found;
    obstacleMap.forEachNear(connection, area, [&](const Obstacle& item) {
        if (item.kind == Obstacle::Node && !connection.endsOn(item.owner) && !connection.passes(item.owner))
            found.emplace_back(item.owner, item.box());
    });
    std::sort(found.begin(), found.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<Box> boxes(found.size());
    std::transform(found.begin(), found.end(), boxes.begin(), [](const auto& entry) { return entry.second; });
    return boxes;
}

} // namespace

bool inSameCorridor(const ObstacleMap& obstacleMap, const Connection& connection, const Path& a, const Path& b) {
    if (a.size() != b.size())
        return false;
    for (int k = 0; k < segmentCount(a); ++k)
        if (headingOf(a, k) != headingOf(b, k))
            return false;
    Polyline between = toPolyline(a);
    std::transform(b.rbegin(), b.rend(), std::back_inserter(between), toPoint);
    const auto obstacles = obstaclesIn(obstacleMap, connection, toBox(bounds(between)));
    return std::none_of(obstacles.begin(), obstacles.end(),
                        [&](const Box& box) { return encloses(between, toRect(box).centre()); });
}

std::vector<Path> alternativePaths(const ObstacleMap& obstacleMap, Pathfinder& pathfinder,
                                   const Connection& connection) {
    std::vector<RouteConstraints> trials;
    for (const Heading source : allHeadings) {
        for (const Heading target : allHeadings) {
            auto& ends = trials.emplace_back().ends;
            ends[0].allowOnly(source);
            ends[1].allowOnly(target);
        }
    }
    std::vector<Box> obstacles = obstaclesIn(obstacleMap, connection, connection.extent());
    obstacles.resize(std::min(obstacles.size(), mostObstacles));
    for (const Box& obstacle : obstacles) {
        for (const Heading side : allHeadings) {
            Spot spot{};
            spot[side.axis] = obstacle[side.axis].end(side.sign) + side.sign * passingGap;
            trials.push_back({.waypoints = {{side.axis == 0 ? PinKind::Vertical : PinKind::Horizontal, spot}}});
        }
    }

    std::vector<std::pair<Cost, Path>> priced;
    for (const RouteConstraints& constraints : trials)
        if (Path path = pathfinder.findUsual(connection, constraints); !path.empty())
            priced.emplace_back(pathfinder.costOf(connection, {}, path), std::move(path));
    std::sort(priced.begin(), priced.end());
    std::vector<Path> paths;
    for (const auto& entry : priced) {
        const auto isLike = [&](const Path& other) {
            return inSameCorridor(obstacleMap, connection, entry.second, other);
        };
        if (paths.size() < mostAlternatives && std::none_of(paths.begin(), paths.end(), isLike))
            paths.push_back(entry.second);
    }
    return paths;
}

} // namespace inlay::routing
