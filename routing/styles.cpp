#include "routing/styles.h"

#include "routing/outline.h"

namespace inlay::routing {

void drawLines(Site& site, Scene& scene, const std::vector<EdgeIndex>& edges, const Costs&) {
    for (const EdgeIndex edge : edges) {
        const Line& line = site.line(edge);
        Route& route = scene.edges[edge].route;
        route.style = scene.edges[edge].style;
        route.skeleton = route.style == LineStyle::Rectilinear ? Polyline{} : toPolyline(line.path);
        route.points = endedOnOutlines(line.way, toPolyline(line.path));
        site.updateStrokes(edge);
    }
}

} // namespace inlay::routing
