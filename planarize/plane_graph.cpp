#include "planarize/plane_graph.h"

namespace inlay::planarize {

Vertex PlaneGraph::addVertex() {
    if (freeVertices_.empty()) {
        vertices_.emplace_back();
        return vertexSlots() - 1;
    }
    const Vertex vertex = freeVertices_.back();
    freeVertices_.pop_back();
    return vertex;
}

Dart PlaneGraph::addEdge() {
    if (freeEdges_.empty()) {
        darts_.resize(darts_.size() + 2);
        return dartSlots() - 2;
    }
    const int edge = freeEdges_.back();
    freeEdges_.pop_back();
    return 2 * edge;
}

void PlaneGraph::attach(Dart dart, Vertex vertex, Dart after) {
    VertexLinks& links = vertices_[vertex];
    if (links.degree++ == 0) {
        links.first = dart;
        darts_[dart] = {vertex, dart, dart};
        return;
    }
    if (after == none)
        after = previous(links.first);
    darts_[dart] = {vertex, next(after), after};
    darts_[next(after)].previous = dart;
    darts_[after].next = dart;
}

void PlaneGraph::detach(Dart dart) {
    const DartLinks old = darts_[dart];
    VertexLinks& links = vertices_[old.tail];
    darts_[old.next].previous = old.previous;
    darts_[old.previous].next = old.next;
    darts_[dart] = {};
    if (--links.degree == 0)
        links.first = none;
    else if (links.first == dart)
        links.first = old.next;
}

void Faces::trace(const PlaneGraph& graph) {
    const int slots = graph.dartSlots();
    face_.assign(slots, none);
    place_.resize(slots);
    darts_.resize(slots);
    starts_.assign(1, 0);
    int filled = 0;
    for (Dart start = 0; start < slots; ++start) {
        if (face_[start] != none || !graph.has(start))
            continue;
        const int face = count();
        int place = 0;
        for (Dart dart = start; face_[dart] == none; dart = graph.successor(dart)) {
            face_[dart] = face;
            place_[dart] = place++;
            darts_[filled++] = dart;
        }
        starts_.push_back(filled);
    }
}

} // namespace inlay::planarize
