#include "layout/automatic/completion.h"

#include "layout/live_scene.h"
#include "notation/sizing.h"

namespace inlay::automatic {

Scene completeRoutes(Diagram& diagram, const TextMetrics& metrics, const std::vector<EdgeIndex>& tentative) {
    LiveScene live(diagram, metrics);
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
    return live.scene();
}

std::vector<EdgeIndex> linesToPairUp(const Diagram& diagram, const TextMetrics& metrics) {
    constexpr double leastFacing = 36;
    constexpr double labelMargin = 6;
    std::map<std::pair<NodeIndex, NodeIndex>, std::vector<EdgeIndex>> between;
    for (const EdgeIndex index : diagram.edges())
        if (const Edge& edge = diagram.edge(index); edge.source.node != none && edge.target.node != none)
            between[std::minmax(edge.source.node, edge.target.node)].push_back(index);
    std::vector<EdgeIndex> found;
    for (const auto& [ends, lines] : between) {
        const Node& a = diagram.node(ends.first);
        const Node& b = diagram.node(ends.second);
        const auto isStraight = [&](EdgeIndex index) { return diagram.edge(index).route.points.size() == 2; };
        if (lines.size() != 2 || a.parent != b.parent || isStraight(lines[0]) == isStraight(lines[1]) ||
            outlineOf(a.kind) != Outline::Rectangle || outlineOf(b.kind) != Outline::Rectangle)
            continue;
        const Rect& from = a.placed.value();
        const Rect& to = b.placed.value();
        const int axis = from.gap(to, 0) > 0 ? 0 : 1;
        const auto fits = [&](EdgeIndex index) {
            const Edge& edge = diagram.edge(index);
            return edge.kind == EdgeKind::Transition && std::ranges::all_of(edge.labels, [&](const Label& label) {
                       return (labelSize(edge, label, metrics))[axis] + labelMargin <= from.gap(to, axis);
                   });
        };
        if (-from.gap(to, 1 - axis) >= leastFacing && std::ranges::all_of(lines, fits))
            found.insert(found.end(), lines.begin(), lines.end());
    }
    return found;
}

} // namespace inlay::automatic
