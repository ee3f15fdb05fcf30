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

Polyline octilinearLine(const Draft& draft) {
    Polyline line = chamfered(draft);
    if (line.size() == 2 || draft.way().isLoop() || isHandmade(draft.edge()) || draft.keepsPort(0) ||
        draft.keepsPort(1))
        return line;
    Polyline searched = gridLine(draft, std::min(draft.priceOf(line), 3 * length(line) + 3 * draft.crossingCost()));
    return searched.empty() ? line : searched;
}

Polyline styled(const Draft& draft) {
    const LineStyle style = draft.edge().style;
    Polyline line = style == LineStyle::Octilinear ? octilinearLine(draft)
                    : style == LineStyle::Spline   ? smoothed(draft, tautLine(draft, splineCornerDistance))
                                                   : tautLine(draft, polylineCornerDistance);
    line = endedOnOutlines(draft.way(), std::move(line));
    if (!draft.edge().route.forced && !inspectLine(draft.site(), draft.way(), line, faultsOnly).blocked)
        return line;
    return style == LineStyle::Spline ? smoothed(draft, draft.skeleton()) : draft.skeleton();
}

} // namespace

void drawLines(Site& site, Scene& scene, const std::vector<EdgeIndex>& edges, const Costs& costs) {
    const auto draw = [&](EdgeIndex edge, Polyline points) {
        scene.edges[edge].route.points = endedOnOutlines(site.line(edge).way, std::move(points));
        site.updateStrokes(edge);
    };
    // Every line first takes its skeleton, so that none is drawn over the one course that another is sure of.
    std::vector<std::pair<double, EdgeIndex>> byLength;
    for (const EdgeIndex edge : edges) {
        Route& route = scene.edges[edge].route;
        const Polyline skeleton = toPolyline(site.line(edge).path);
        route.style = scene.edges[edge].style;
        route.skeleton = route.style == LineStyle::Rectilinear ? Polyline{} : skeleton;
        draw(edge, skeleton);
        if (route.style != LineStyle::Rectilinear)
            byLength.emplace_back(length(skeleton), edge);
    }
    std::sort(byLength.begin(), byLength.end());
    for (const auto& entry : byLength)
        draw(entry.second, styled(Draft(site, entry.second, costs)));
    // Those that had to mind the skeletons of longer lines try again.
    for (std::size_t i = 0; i + 1 < byLength.size(); ++i)
        if (const EdgeIndex edge = byLength[i].second; scene.edges[edge].route.points.size() > 2)
            draw(edge, styled(Draft(site, edge, costs)));
}

} // namespace inlay::routing
