#include "layout/automatic/sketch.h"

#include "routing/constraints.h"

namespace inlay::automatic {

Sketch::Line* Sketch::addLine(const routing::ObstacleMap& obstacleMap, EdgeIndex edge) {
    const SceneEdge& shown = obstacleMap.scene().edges[edge];
    const routing::RoutedLine& laid = obstacleMap.line(edge);
    if (!shown.visible || !laid.laid || laid.path.empty() || shown.route.forced || shown.source.node == none ||
        shown.target.node == none)
        return nullptr;
    Line line{shown.route, routing::toPolyline(laid.path), {}, shown.trunk, routing::isHandmade(shown)};
    for (std::size_t k = 0; k < std::min(shown.labels.size(), shown.route.labels.size()); ++k)
        if (shown.labels[k].at == LabelPlace::Center && !shown.labels[k].dragged)
            line.labels.push_back(shown.route.labels[k]);
    return &(lines[edge] = std::move(line));
}

} // namespace inlay::automatic
