#include "planarize/starts.h"

#include "planarize/hanging.h"
#include "planarize/planar_embedding.h"
#include "planarize/two_pages.h"

namespace inlay::planarize {
namespace {

/// Ghosts are free to cross, so wires wind through them, and their pieces would multiply with each further wire.
void keepInBounds(Embedding& embedding, const Inserter& inserter) {
    if (std::ranges::count_if(embedding.pieces, &Embedding::Piece::ghost) > 2 * std::ssize(embedding.homes))
        embedding.pruneGhosts();
    crossingLimit.require(std::max<std::int64_t>(0, embedding.graph.vertexSlots() - std::ssize(embedding.homes)),
                          "the diagram");
    searchLimit.require(inserter.work(), "the diagram");
}

bool hasPiece(const Embedding& embedding, int wire) {
    return std::ranges::any_of(embedding.pieces,
                               [&](const Embedding::Piece& p) { return p.wire.id == wire && !p.ghost; });
}

/// Each trunk becomes a star around a new vertex. The lines from those to the targets come last.
MixedGraph withHypervertices(const Kernel& kernel, std::vector<EmbeddedEdge>& wires) {
    MixedGraph graph = kernel.graph;
    std::map<int, std::vector<int>> trunks;
    for (int i = 0; i < static_cast<int>(graph.lines.size()); ++i) {
        wires.push_back(kernel.wireOf(i));
        if (graph.lines[i].trunk != none)
            trunks[graph.lines[i].trunk].push_back(i);
    }
    for (const auto& [trunk, members] : trunks) {
        if (members.size() == 1)
            continue;
        Line stem = graph.lines[members[0]];
        stem.source = graph.vertices++;
        for (const int i : members)
            graph.lines[i].target = stem.source;
        graph.lines.push_back(stem);
        wires.push_back(kernel.wireOf(members[0]));
    }
    return graph;
}

/// Figure 3.4, with ghosts along the spine to hold the subgraph together.
void embedPages(Embedding& embedding, const MixedGraph& graph, const std::vector<EmbeddedEdge>& wires,
                const TwoPages& book) {
    std::vector<int> height(graph.vertices);
    for (int place = 0; place < graph.vertices; ++place)
        height[book.order[place]] = place;
    // Counter-clockwise from the right: up on the right page, the spine and the left page; then down, in reverse.
    std::vector<std::vector<std::array<int, 5>>> around(graph.vertices);
    const auto add = [&](Vertex source, Vertex target, int side, const Embedding::Piece& piece) {
        const Dart forward = embedding.addEdge(piece);
        const int length = std::abs(height[target] - height[source]);
        for (const Dart dart : {forward, twin(forward)}) {
            const bool down = (height[target] < height[source]) == isForward(dart);
            const int sign = down ? -side : side;
            around[isForward(dart) ? source : target].push_back({down ? 1 : 0, sign, sign * length, sign * dart, dart});
        }
    };
    for (int place = 1; place < graph.vertices; ++place)
        add(book.order[place - 1], book.order[place], 0, {.ghost = true});
    for (std::size_t i = 0; i < graph.lines.size(); ++i)
        if (book.pages[i] != Page::Neither)
            add(graph.lines[i].source, graph.lines[i].target, book.pages[i] == Page::Left ? 1 : -1, {wires[i]});
    for (Vertex vertex = 0; vertex < graph.vertices; ++vertex) {
        std::vector<std::array<int, 5>>& darts = around[vertex];
        std::ranges::sort(darts);
        for (std::size_t k = 0; k < darts.size(); ++k) {
            const Dart dart = darts[k].back();
            embedding.graph.attach(dart, vertex);
            embedding.down[dart] = darts[k][0];
            embedding.angles[dart] = (k + 1 < darts.size() ? darts[k + 1][0] : darts[0][0] + 2) - darts[k][0];
        }
    }
    embedding.refresh();
}

/// Ties a vertex with no placed neighbour to the outer face by a ghost.
Vertex addIsland(Embedding& embedding) {
    if (embedding.graph.vertexSlots() == 0) {
        const Dart ghost = embedding.addEdge({.ghost = true});
        for (const Dart dart : {ghost, twin(ghost)}) {
            embedding.graph.attach(dart, embedding.addVertex(VertexKind::Node));
            embedding.angles[dart] = 2;
            embedding.down[dart] = isForward(dart) ? 0 : 1;
        }
        embedding.refresh();
        return embedding.graph.tail(ghost);
    }
    const Vertex vertex = embedding.addVertex(VertexKind::Node);
    embedding.insert({{embedding.faces.boundary(embedding.outer).front()}}, {}, false, vertex);
    embedding.pieces[edgeOf(embedding.graph.first(vertex))].ghost = true;
    embedding.refresh();
    return vertex;
}

/// Places the vertices that have no home yet.
bool grow(Embedding& embedding, Inserter& inserter, const Kernel& kernel, Random& random) {
    constexpr int facesTried = 6;
    const MixedGraph& graph = kernel.graph;
    std::vector<std::vector<int>> linesAt(graph.vertices);
    std::vector<int> waitsFor(graph.vertices);
    std::vector<int> placedNeighbours(graph.vertices);
    for (int i = 0; i < static_cast<int>(graph.lines.size()); ++i) {
        const Line& line = graph.lines[i];
        for (const auto& [end, other] : {std::pair(line.source, line.target), std::pair(line.target, line.source)}) {
            linesAt[end].push_back(i);
            placedNeighbours[end] += embedding.homes[other] != none ? 1 : 0;
        }
        waitsFor[line.source] += line.upward ? 1 : 0;
    }
    std::vector<Vertex> left = random.order(graph.vertices);
    std::erase_if(left, [&](Vertex vertex) { return embedding.homes[vertex] != none; });
    while (!left.empty()) {
        const auto chosen = std::ranges::min_element(
            left, {}, [&](Vertex v) { return std::pair(waitsFor[v] > 0, -placedNeighbours[v]); });
        const Vertex vertex = *chosen;
        left.erase(chosen);
        std::vector<SearchEnd> terminals;
        for (const int i : linesAt[vertex]) {
            const Line& line = graph.lines[i];
            const Vertex other = line.source + line.target - vertex;
            ++placedNeighbours[other];
            waitsFor[other] -= line.upward && other == line.source ? 1 : 0;
            if (embedding.homes[other] == none)
                continue;
            const bool joins = line.trunk != none && hasPiece(embedding, kernel.wireOf(i).id);
            terminals.push_back({joins ? none : embedding.homes[other], kernel.wireOf(i), other == line.target});
        }
        const Vertex home =
            terminals.empty() ? addIsland(embedding) : inserter.place(VertexKind::Node, terminals, facesTried);
        if (home == none)
            return false;
        embedding.homes[vertex] = home;
        keepInBounds(embedding, inserter);
    }
    embedding.sweep();
    embedding.refresh();
    return true;
}

} // namespace

bool startPlanar(Embedding& embedding, const Kernel& kernel, Random& random) {
    if (std::ranges::any_of(kernel.graph.lines, &Line::upward))
        return false;
    const auto rotations = findPlanarEmbedding(kernel.graph, random);
    if (!rotations)
        return false;
    for (int i = 0; i < static_cast<int>(kernel.graph.lines.size()); ++i)
        embedding.addEdge({kernel.wireOf(i)});
    for (const std::vector<Dart>& darts : *rotations) {
        embedding.homes.push_back(embedding.addVertex(VertexKind::Node));
        for (const Dart dart : darts) {
            embedding.graph.attach(dart, embedding.homes.back());
            embedding.angles[dart] = dart == darts.front() ? 2 : 0;
        }
    }
    embedding.refresh();
    return true;
}

bool startFromTwoPages(Embedding& embedding, Inserter& inserter, const Kernel& kernel, Random& random) {
    std::vector<EmbeddedEdge> wires;
    const MixedGraph graph = withHypervertices(kernel, wires);
    for (Vertex vertex = 0; vertex < graph.vertices; ++vertex) {
        const bool isNode = vertex < kernel.graph.vertices;
        embedding.addVertex(isNode ? VertexKind::Node : VertexKind::Joint);
        if (isNode)
            embedding.homes.push_back(vertex);
    }
    const TwoPages book = findTwoPages(graph, random);
    embedPages(embedding, graph, wires, book);

    std::vector<int> order = random.order(graph.lines.size());
    std::stable_partition(order.begin(), order.end(), [&](int i) { return graph.lines[i].upward; });
    for (const int i : order) {
        if (book.pages[i] != Page::Neither)
            continue;
        const Line& line = graph.lines[i];
        bool joinsAnywhere = false;
        if (line.target >= kernel.graph.vertices)
            for (const Dart dart : embedding.graph.around(line.target))
                joinsAnywhere = joinsAnywhere || embedding.rise(dart) < 0;
        if (!inserter.connect({line.source, wires[i], false}, {joinsAnywhere ? none : line.target, wires[i], true}))
            return false;
        keepInBounds(embedding, inserter);
    }
    embedding.sweep();
    embedding.refresh();
    return true;
}

bool startByGrowing(Embedding& embedding, Inserter& inserter, const Kernel& kernel, Random& random) {
    embedding.homes.assign(kernel.graph.vertices, none);
    return grow(embedding, inserter, kernel, random);
}

void startByHanging(Embedding& embedding, Inserter& inserter, const Kernel& kernel, Random& random) {
    hangUpwardLines(embedding, kernel, random);
    for (const int i : random.order(kernel.graph.lines.size())) {
        keepInBounds(embedding, inserter);
        const Line& line = kernel.graph.lines[i];
        if (!line.upward && embedding.homes[line.source] != none && embedding.homes[line.target] != none)
            inserter.connect({embedding.homes[line.source], kernel.wireOf(i), false},
                             {embedding.homes[line.target], kernel.wireOf(i), true});
    }
    grow(embedding, inserter, kernel, random);
}

} // namespace inlay::planarize
