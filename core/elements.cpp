#include <inlay/elements.h>

namespace inlay {

std::array<Head, 2> headsOf(const Edge& edge) {
    const kind_table::EdgeRow& row = kind_table::rowOf(edge.kind);
    return {edge.sourceHead.value_or(row.navigable[0] && edge.sourceArrow ? Head::Open : row.heads[0]),
            edge.targetHead.value_or(row.navigable[1] && edge.targetArrow ? Head::Open : row.heads[1])};
}

void setHeads(Edge& edge, std::array<Head, 2> heads) {
    const kind_table::EdgeRow& row = kind_table::rowOf(edge.kind);
    for (const int end : {0, 1}) {
        const bool isNavigable = row.navigable[end] && heads[end] == Head::Open;
        (end == 0 ? edge.sourceArrow : edge.targetArrow) = isNavigable;
        (end == 0 ? edge.sourceHead : edge.targetHead) =
            isNavigable || heads[end] == row.heads[end] ? std::nullopt : std::optional(heads[end]);
    }
}

Dash dashOf(const Edge& edge) {
    return edge.dash.value_or(kind_table::rowOf(edge.kind).dashes[0] > 0 ? Dash::Dashed : Dash::Solid);
}

} // namespace inlay
