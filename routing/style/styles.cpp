#include "routing/style/styles.h"

#include "routing/outline.h"
#include "routing/style/chamfer.h"
#include "routing/style/grid_router.h"
#include "routing/style/spline.h"
#include "routing/style/taut_line.h"

namespace inlay::routing {

namespace {

/// How far from a corner a line bends; a curve needs room to cut in.
constexpr double polylineCornerDistance = 10;
constexpr double splineCornerDistance = 16;

Polyline octilinearLine(const StyleCandidate& candidate) {
    Polyline line = chamfered(candidate);
    if (line.size() == 2 || candidate.connection().isLoop() || isHandmade(candidate.edge()) || candidate.keepsPort(0) ||
        candidate.keepsPort(1))
        return line;
    Polyline searched =
        gridLine(candidate, std::min(candidate.priceOf(line), 3 * length(line) + 3 * candidate.crossingCost()));
    return searched.empty() ? line : searched;
}

Polyline styled(const StyleCandidate& candidate) {
    const LineStyle style = candidate.edge().style;
    Polyline line = style == LineStyle::Octilinear ? octilinearLine(candidate)
                    : style == LineStyle::Spline   ? smoothed(candidate, tautLine(candidate, splineCornerDistance))
                                                   : tautLine(candidate, polylineCornerDistance);
    line = endedOnOutlines(candidate.connection(), std::move(line));
    if (!candidate.edge().route.forced &&
        !inspectLine(candidate.obstacleMap(), candidate.connection(), line, faultsOnly).blocked)
        return line;
    return style == LineStyle::Spline ? smoothed(candidate, candidate.skeleton()) : candidate.skeleton();
}

void drawAs(ObstacleMap& obstacleMap, Scene& scene, EdgeIndex edge, Polyline points) {
    scene.edges[edge].route.points = endedOnOutlines(obstacleMap.line(edge).connection, std::move(points));
    obstacleMap.updateStrokes(edge);
}

} // namespace

void drawSkeletons(ObstacleMap& obstacleMap, Scene& scene, const std::vector<EdgeIndex>& edges) {
    for (const EdgeIndex edge : edges) {
        Route& route = scene.edges[edge].route;
        const Polyline skeleton = toPolyline(obstacleMap.line(edge).path);
        route.style = scene.edges[edge].style;
        route.skeleton = route.style == LineStyle::Rectilinear ? Polyline{} : skeleton;
        drawAs(obstacleMap, scene, edge, skeleton);
    }
}

bool showsSkeleton(const ObstacleMap& obstacleMap, const Scene& scene, EdgeIndex edge) {
    const RoutedLine& line = obstacleMap.line(edge);
    const SceneEdge& shown = scene.edges[edge];
    return shown.visible && shown.style != LineStyle::Rectilinear && line.laid && !line.path.empty() &&
           std::ranges::equal(shown.route.points, endedOnOutlines(line.connection, toPolyline(line.path)),
                              [](Point a, Point b) { return distance(a, b) < 0.2; });
}

void drawLines(ObstacleMap& obstacleMap, Scene& scene, const std::vector<EdgeIndex>& edges, const Costs& costs,
               const CheckIn& checkIn) {
    const auto draw = [&](EdgeIndex edge, Polyline points) {
        checkIn();
        drawAs(obstacleMap, scene, edge, std::move(points));
    };
    // Every line first takes its skeleton, so that none is drawn over the one course that another is sure of.
    drawSkeletons(obstacleMap, scene, edges);
    std::vector<std::pair<double, EdgeIndex>> byLength;
    for (const EdgeIndex edge : edges)
        if (const Route& route = scene.edges[edge].route; route.style != LineStyle::Rectilinear)
            byLength.emplace_back(length(route.skeleton), edge);
    std::sort(byLength.begin(), byLength.end());
    for (const auto& entry : byLength)
        draw(entry.second, styled(StyleCandidate(obstacleMap, entry.second, costs)));
    // Those that had to mind the skeletons of longer lines try again.
    for (std::size_t i = 0; i + 1 < byLength.size(); ++i)
        if (const EdgeIndex edge = byLength[i].second; scene.edges[edge].route.points.size() > 2)
            draw(edge, styled(StyleCandidate(obstacleMap, edge, costs)));
}

} // namespace inlay::routing
