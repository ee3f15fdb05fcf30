#include "layout/automatic/completion.h"

#include "layout/live_scene.h"

namespace inlay::automatic {

void completeRoutes(Diagram& diagram, const TextMetrics& metrics, const std::vector<EdgeIndex>& tentative,
                    const CheckIn& checkIn) {
    LiveScene live(diagram, metrics);
    live.router().setCheckIn(checkIn);
    live.refresh(diagram.nodes(), diagram.edges());
    for (const EdgeIndex index : tentative) {
        const NodeIndex frame = diagram.frameOf(index);
        const Point corner = frame == none ? Point{} : live.scene().nodes[frame].rect.corner();
        routing::Path path;
        for (const Point point : std::exchange(diagram.edge(index).route, {}).points)
            path.push_back(routing::toSpot(point + corner));
        live.propose(index, std::move(path));
    }
    for (const EdgeIndex index : live.settle(LiveScene::Occasion::Open).unstored) {
        Edge& edge = diagram.edge(index);
        if (live.scene().edges[index].visible)
            (diagram.sheet.editedView ? edge.viewRoute.emplace() : edge.route) = live.relativeRoute(index);
    }
}

} // namespace inlay::automatic
