#include "layout/automatic/flat_graph.h"

namespace inlay::automatic {

planarize::MixedGraph FlatGraph::topology() const {
    planarize::MixedGraph mixed{static_cast<int>(boxes.size())};
    for (const Link& link : links)
        mixed.lines.push_back(link.line);
    return mixed;
}

bool FlatGraph::hasAims() const {
    return std::ranges::any_of(links, [](const Link& link) { return link.ports[0].aim || link.ports[1].aim; });
}

void FlatDrawing::mirror(const FlatGraph& graph) {
    for (auto& [low, high] : boxes)
        high[0] = size[0] - std::exchange(low[0], size[0] - high[0]);
    for (std::size_t link = 0; link < routes.size(); ++link) {
        for (GridPoint& spot : routes[link])
            spot[0] = size[0] - spot[0];
        if (const std::optional<compact::NodeBox>& label = graph.links[link].label)
            labelCorners[link][0] = size[0] - labelCorners[link][0] - label->size[0];
    }
}

} // namespace inlay::automatic
