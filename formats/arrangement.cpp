#include "formats/arrangement.h"

#include "core/carrying.h"

namespace inlay::formats {

namespace {

Node contentOf(Node node) {
    node.placed.reset();
    node.size.reset();
    node.viewShift = {};
    node.locked = false;
    return node;
}

Edge contentOf(const Edge& edge) {
    Edge content{edge.id, edge.source, edge.target, edge.kind, {}, edge.sourceArrow, edge.targetArrow};
    content.colour = edge.colour;
    for (const Label& label : edge.labels)
        content.labels.push_back({label.text, label.at});
    return content;
}

} // namespace

void takeArrangement(Diagram& fresh, const Diagram& earlier) {
    carryDrawing(fresh, earlier);
    fresh.sheet.settings = earlier.sheet.settings;
    fresh.mode = earlier.mode;
}

bool haveSameContent(const Diagram& a, const Diagram& b) {
    const std::vector<NodeIndex> nodes = a.nodes();
    const std::vector<EdgeIndex> edges = a.edges();
    return nodes == b.nodes() && edges == b.edges() &&
           std::all_of(nodes.begin(), nodes.end(),
                       [&](NodeIndex i) { return contentOf(a.node(i)) == contentOf(b.node(i)); }) &&
           std::all_of(edges.begin(), edges.end(),
                       [&](EdgeIndex i) { return contentOf(a.edge(i)) == contentOf(b.edge(i)); });
}

} // namespace inlay::formats
