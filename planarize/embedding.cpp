#include "planarize/embedding.h"

#include "solvers/disjoint_sets.h"
#include <inlay/collections.h>

namespace inlay::planarize {

bool Embedding::refresh() {
    faces.trace(graph);
    headings.resize(graph.dartSlots());
    outer = none;
    bool sound = true;
    for (int face = 0; face < faces.count(); ++face) {
        int heading = 0;
        const std::span<const Dart> boundary = faces.boundary(face);
        for (const Dart dart : boundary) {
            heading += 1 - angles[dart];
            headings[dart] = heading;
            heading += turn(dart);
        }
        if (heading == -2 && outer == none)
            outer = face;
        else if (heading != 2)
            sound = false;
    }
    return sound;
}

bool Embedding::isAnchored(Vertex vertex) const {
    for (const Dart dart : graph.around(vertex))
        if (rise(dart) != 0)
            return true;
    return false;
}

std::pair<int, int> Embedding::offsetsFor(Dart corner, int wantedRise) const {
    if (!isAnchored(graph.tail(corner))) {
        const int parity = (down[corner] != 0) == (wantedRise < 0) ? 0 : 1;
        return {-parity, 2 - parity};
    }
    Dart before = corner;
    int passed = 0;
    while (rise(before) == 0) {
        before = graph.previous(before);
        passed += angles[before];
    }
    int opening = passed + angles[corner];
    for (Dart dart = graph.next(corner); rise(dart) == 0; dart = graph.next(dart))
        opening += angles[dart];
    return {(rise(before) == wantedRise ? 0 : 1) - passed, opening - passed};
}

int Embedding::cost() const {
    int sum = 0;
    for (Vertex vertex = 0; vertex < graph.vertexSlots(); ++vertex)
        if (kinds[vertex] == VertexKind::Crossing && graph.degree(vertex) == 4)
            sum += weight(graph.first(vertex)) * weight(graph.next(graph.first(vertex)));
    return sum;
}

std::vector<Dart> Embedding::strand(Dart dart) const {
    std::vector<Dart> darts{dart};
    while (kinds[graph.head(darts.back())] == VertexKind::Crossing)
        darts.push_back(graph.across(darts.back()));
    return darts;
}

Vertex Embedding::addVertex(VertexKind kind) {
    const Vertex vertex = graph.addVertex();
    kinds.resize(graph.vertexSlots());
    kinds[vertex] = kind;
    return vertex;
}

Dart Embedding::addEdge(const Piece& piece) {
    const Dart dart = graph.addEdge();
    pieces.resize(graph.edgeSlots());
    angles.resize(graph.dartSlots());
    down.resize(graph.dartSlots());
    pieces[edgeOf(dart)] = piece;
    return dart;
}

Dart Embedding::split(int edge, VertexKind kind) {
    const Dart back = 2 * edge + 1;
    const Vertex middle = addVertex(kind);
    const Dart onward = addEdge(Piece(pieces[edge]));
    pieces[edge].turn = 0;
    graph.attach(twin(onward), graph.tail(back), back);
    angles[twin(onward)] = angles[back];
    down[twin(onward)] = down[back];
    graph.detach(back);
    graph.attach(back, middle);
    graph.attach(onward, middle);
    angles[back] = angles[onward] = 1;
    down[onward] = down[twin(back)];
    down[back] = down[onward] ^ 1;
    return onward;
}

void Embedding::enter(Dart dart, Dart corner, int offset) {
    graph.attach(dart, graph.tail(corner), corner);
    angles[dart] = angles[corner] - offset;
    angles[corner] = offset;
    down[dart] = down[corner] ^ (offset & 1);
}

/// How a wire between two places of one face must turn, so that both parts of the face close.
int Embedding::chordTurn(const Touch& from, const Touch& to) const {
    const auto place = [&](const Touch& touch) { return 2 * faces.place(touch.dart) + (touch.onEdge ? 1 : 0); };
    const int ahead = place(to) > place(from) ? 1 : -1;
    const int turning = headingAt(to.dart, to.onEdge) + to.offset - headingAt(from.dart, from.onEdge) - from.offset;
    const int usual = turning - ahead;
    const int roundTheOutside = turning + 3 * ahead;
    return faces.leftOf(from.dart) == outer && std::abs(roundTheOutside) < std::abs(usual) ? roundTheOutside : usual;
}

void Embedding::insert(const std::vector<Touch>& touches, EmbeddedEdge wire, bool reversed, Vertex looseEnd) {
    const std::size_t count = touches.size();
    std::vector<int> turns(count);
    for (std::size_t i = 0; i + 1 < count && !wire.upward; ++i) {
        const Touch leaving = i == 0 ? touches[0] : Touch{twin(touches[i].dart), true, touches[i].offset};
        turns[i] = chordTurn(leaving, touches[i + 1]);
    }

    std::vector<Dart> near(count);
    std::vector<Dart> far(count);
    for (std::size_t i = 0; i < count; ++i)
        near[i] = touches[i].dart;
    for (std::size_t i = 0; i < count; ++i) {
        if (!touches[i].onEdge)
            continue;
        const bool joins = i == 0 || (i + 1 == count && looseEnd == none);
        const Dart back = touches[i].dart | 1;
        const Dart onward = split(edgeOf(back), joins ? VertexKind::Joint : VertexKind::Crossing);
        for (const std::size_t end : {std::size_t{0}, count - 1})
            if (!touches[end].onEdge && near[end] == back)
                near[end] = twin(onward);
        near[i] = isForward(touches[i].dart) ? onward : back;
        far[i] = isForward(touches[i].dart) ? back : onward;
    }

    for (std::size_t i = 0; i + (looseEnd == none ? 1 : 0) < count; ++i) {
        const Dart dart = addEdge({wire, reversed ? -turns[i] : turns[i]}) + (reversed ? 1 : 0);
        enter(dart, i == 0 ? near[0] : far[i], touches[i].offset);
        if (i + 1 < count) {
            enter(twin(dart), near[i + 1], touches[i + 1].offset);
        } else {
            graph.attach(twin(dart), looseEnd);
            angles[twin(dart)] = 2;
            down[twin(dart)] = down[dart] ^ 1;
        }
    }
}

void Embedding::addLoop(Dart corner, EmbeddedEdge wire) {
    const Dart dart = addEdge({wire, 1});
    enter(dart, corner, 0);
    enter(twin(dart), dart, 0);
}

void Embedding::removeEdge(int edge) {
    for (const Dart dart : {2 * edge, 2 * edge + 1}) {
        angles[graph.previous(dart)] += angles[dart];
        graph.detach(dart);
    }
    pieces[edge] = {};
    graph.removeEdge(edge);
}

void Embedding::dissolve(Vertex vertex) {
    const Dart onward = isForward(graph.first(vertex)) ? graph.first(vertex) : graph.next(graph.first(vertex));
    const Dart back = graph.next(onward);
    pieces[edgeOf(back)].turn += 1 - angles[onward] + turn(onward);
    graph.detach(back);
    graph.attach(back, graph.head(onward), twin(onward));
    angles[back] = std::exchange(angles[twin(onward)], 0);
    down[back] = down[twin(onward)];
    removeEdge(edgeOf(onward));
}

void Embedding::sweep() {
    std::vector<Vertex> touched;
    for (int edge = 0; edge < graph.edgeSlots(); ++edge) {
        if (!pieces[edge].ghost)
            continue;
        touched.push_back(graph.tail(2 * edge));
        touched.push_back(graph.head(2 * edge));
        removeEdge(edge);
    }
    sortUnique(touched);
    for (const Vertex vertex : touched) {
        if (kinds[vertex] != VertexKind::Node && graph.degree(vertex) == 2)
            dissolve(vertex);
        if (graph.degree(vertex) == 0)
            graph.removeVertex(vertex);
    }
}

void Embedding::pruneGhosts() {
    const auto leavesJoint = [&](Dart dart) { return kinds[graph.tail(dart)] == VertexKind::Joint; };
    DisjointSets merged(faces.count());
    for (Dart dart = 0; dart < graph.dartSlots(); dart += 2)
        if (piece(dart).ghost && !leavesJoint(dart) && !leavesJoint(twin(dart)) &&
            merged.unite(faces.leftOf(dart), faces.leftOf(twin(dart))))
            removeEdge(edgeOf(dart));
    for (Vertex vertex = 0; vertex < graph.vertexSlots(); ++vertex) {
        if (kinds[vertex] == VertexKind::Crossing && graph.degree(vertex) == 2) {
            dissolve(vertex);
            graph.removeVertex(vertex);
        }
    }
    refresh();
}

} // namespace inlay::planarize
