#include "formats/arrangement.h"

#include "core/carrying.h"

namespace inlay::formats {

namespace {

Node contentOf(Node node) {
    node.placed.reset();
    node.size.reset();
    node.viewShift = {};
    node.locked = node.collides = false;
    node.unknown.clear();
    return node;
}

Edge contentOf(const Edge& edge) {
    Edge content{edge.id, edge.source, edge.target, edge.kind, {}, edge.sourceArrow, edge.targetArrow};
    content.colour = edge.colour;
    for (const Label& label : edge.labels)
        content.labels.push_back({label.text, label.at});
    return content;
}

void takeUnknownFields(Edge& edge, const Edge& earlier) {
    edge.unknown = earlier.unknown;
    for (std::size_t i = 0; i < std::min(edge.labels.size(), earlier.labels.size()); ++i)
        edge.labels[i].unknown = earlier.labels[i].unknown;
}

} // namespace

void takeArrangement(Diagram& fresh, const Diagram& earlier) {
    const std::vector<NodeIndex> matches = carryDrawing(fresh, earlier);
    for (const NodeIndex index : fresh.nodes()) {
        if (matches[index] == none)
            continue;
        Node& node = fresh.node(index);
        node.unknown = earlier.node(matches[index]).unknown;
        node.collides = node.placed && earlier.node(matches[index]).collides;
    }
    // A text source's lines have ids made of their ends.
    for (const EdgeIndex index : fresh.edges())
        if (const EdgeIndex match = earlier.findEdge(fresh.edge(index).id); match != none)
            takeUnknownFields(fresh.edge(index), earlier.edge(match));
    fresh.sheet.unknown = earlier.sheet.unknown;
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
