#include "layout/automatic/chain_wrapping.h"

namespace inlay::automatic {

using namespace planarize;

std::vector<orthogonal::AngleConstraint> chainWrapping(const CompoundGraph& graph, const Planarization& plan,
                                                       double aspect, int side) {
    constexpr int shortestChain = 5;
    constexpr int cost = 10;
    const PlaneGraph& plane = plan.graph;
    const auto isInChain = [&](Vertex vertex) {
        const Dart dart = plane.first(vertex);
        return plane.degree(vertex) == 2 && !plan.upward[edgeOf(dart)] && !plan.upward[edgeOf(plane.next(dart))];
    };
    std::vector<orthogonal::AngleConstraint> constraints;
    std::vector<bool> seen(plane.vertexSlots());
    for (Dart start = 0; start < plane.dartSlots(); ++start) {
        if (isInChain(plane.tail(start)))
            continue;
        std::vector<Dart> chain;
        Size total;
        for (Dart dart = start; isInChain(plane.head(dart)) && !seen[plane.head(dart)];) {
            dart = chain.emplace_back(plane.successor(dart));
            seen[plane.tail(dart)] = true;
            for (const int axis : {0, 1})
                total[axis] += graph.boxes[plane.tail(dart)].size[axis] + graph.nodeGap;
        }
        const int count = static_cast<int>(chain.size());
        if (count < shortestChain)
            continue;
        const int perRow =
            std::max(3, static_cast<int>(std::lround(std::sqrt((count + 2) * aspect * total.h / total.w))));
        // The chain's first vertex is the second of its row.
        for (int place = 1; place <= count; ++place) {
            const bool turns = (place + 1) % perRow <= 1;
            const int turn = ((place + 1) / perRow) % 2 == 1 ? side : -side;
            constraints.push_back({chain[place - 1], 1, 2 - (turns ? turn : 0), cost});
        }
    }
    return constraints;
}

} // namespace inlay::automatic
