#include "planarize/inserter.h"

namespace inlay::planarize {

bool Inserter::refresh() {
    constexpr int workBetweenChecks = 1'000'000;
    search_.work += embedding_.graph.dartSlots();
    if (work() > nextCheck_) {
        nextCheck_ = work() + workBetweenChecks;
        checkIn_();
    }
    return embedding_.refresh();
}

bool Inserter::connect(SearchEnd from, SearchEnd to, int limit) {
    if (givesUpOn(from.wire))
        return false;
    // Only the far end can take whichever heading arrives.
    if (from.wire.upward && from.vertex != none && !embedding_.isAnchored(from.vertex))
        std::swap(from, to);
    const std::vector<Touch> touches = search_.between(embedding_, from, to, limit);
    if (touches.empty())
        return false;
    embedding_.insert(touches, from.wire, from.isTarget);
    return refresh() || !from.wire.upward;
}

/// The faces with the least sum of costs to the terminals. The search is left with the ways from the last of them.
std::vector<int> Inserter::bestFaces(const std::vector<SearchEnd>& terminals, int count, int limit) {
    const int faces = embedding_.faces.count();
    totals_.assign(faces, 0);
    int least = 0;
    for (const SearchEnd& terminal : terminals) {
        if (givesUpOn(terminal.wire))
            return {};
        search_.spread(embedding_, terminal, (limit - least) / terminal.wire.weight);
        least = PathSearch::unreachable;
        for (int face = 0; face < faces; ++face) {
            const int cost = search_.costTo(face);
            totals_[face] = cost == PathSearch::unreachable || totals_[face] == PathSearch::unreachable
                                ? PathSearch::unreachable
                                : totals_[face] + cost * terminal.wire.weight;
            least = std::min(least, totals_[face]);
        }
        if (least > limit || least == PathSearch::unreachable)
            return {};
    }
    std::vector<int> best;
    for (int face = 0; face < faces; ++face)
        if (totals_[face] <= (count == 1 ? least : std::min(limit, PathSearch::unreachable - 1)))
            best.push_back(face);
    random_.shuffle(best);
    std::ranges::stable_sort(best, {}, [&](int face) { return totals_[face]; });
    // From the outer face an upward wire has the best chance to rise to its target.
    const bool outerIsLeft = count > 1 && std::ranges::find(best, embedding_.outer) - best.begin() >= count &&
                             totals_[embedding_.outer] < std::min(limit, PathSearch::unreachable);
    best.resize(std::min<std::size_t>(best.size(), count));
    if (outerIsLeft)
        best.back() = embedding_.outer;
    return best;
}

Vertex Inserter::place(VertexKind kind, std::vector<SearchEnd> terminals, int tries, int limit) {
    // Upward wires go in first, as they have the least choice.
    random_.shuffle(terminals);
    std::stable_partition(terminals.begin(), terminals.end(),
                          [](const SearchEnd& terminal) { return !terminal.wire.upward; });
    const std::vector<int> faces = bestFaces(terminals, tries, limit);
    if (faces.empty())
        return none;
    std::vector<std::vector<Touch>> firstWays;
    firstWays.reserve(faces.size());
    for (const int face : faces)
        firstWays.push_back(search_.pathTo(face));

    const int ceiling = embedding_.cost() + limit;
    backup_ = embedding_;
    for (const std::vector<Touch>& way : firstWays) {
        const Vertex vertex = embedding_.addVertex(kind);
        embedding_.insert(way, terminals.back().wire, terminals.back().isTarget, vertex);
        bool fits = refresh() || !terminals.back().wire.upward;
        for (auto terminal = terminals.rbegin() + 1; fits && terminal != terminals.rend(); ++terminal)
            fits = connect({vertex, terminal->wire, !terminal->isTarget}, *terminal, limit);
        if (fits && embedding_.cost() <= ceiling)
            return vertex;
        embedding_ = backup_;
    }
    return none;
}

int Inserter::crossedWeight(const std::vector<Dart>& strand) const {
    int sum = 0;
    for (std::size_t k = 1; k < strand.size(); ++k)
        sum += embedding_.weight(embedding_.graph.next(strand[k]));
    return sum;
}

void Inserter::setGhost(const std::vector<Dart>& strand, bool ghost) {
    for (const Dart dart : strand)
        embedding_.pieces[edgeOf(dart)].ghost = ghost;
}

void Inserter::reroute(Dart dart) {
    const std::vector<Dart> strand = embedding_.strand(dart);
    const int crossed = crossedWeight(strand);
    if (crossed == 0)
        return;
    const EmbeddedEdge wire = embedding_.piece(dart).wire;
    const Vertex top = embedding_.graph.head(strand.back());
    SearchEnd from{embedding_.graph.tail(dart), wire, false};
    SearchEnd to{embedding_.kinds[top] == VertexKind::Joint ? none : top, wire, true};
    setGhost(strand, true);
    if (wire.upward && !embedding_.isAnchored(from.vertex))
        std::swap(from, to);
    // Now and then an equally good way is taken, which may open a better one for another strand.
    const std::vector<Touch> touches = search_.between(embedding_, from, to, crossed - (random_.below(4) == 0 ? 0 : 1));
    if (touches.empty()) {
        setGhost(strand, false);
        return;
    }
    backup_ = embedding_;
    embedding_.insert(touches, wire, from.isTarget);
    embedding_.sweep();
    if (!refresh() && wire.upward) {
        embedding_ = backup_;
        setGhost(strand, false);
    }
}

void Inserter::move(Vertex vertex) {
    const VertexKind kind = embedding_.kinds[vertex];
    std::vector<std::vector<Dart>> strands;
    std::vector<SearchEnd> terminals;
    int cost = 0;
    for (const Dart dart : embedding_.graph.around(vertex)) {
        const std::vector<Dart>& strand = strands.emplace_back(embedding_.strand(dart));
        const Vertex end = embedding_.graph.head(strand.back());
        const bool joinsTrunk =
            isForward(dart) && kind == VertexKind::Node && embedding_.kinds[end] == VertexKind::Joint;
        terminals.push_back({joinsTrunk ? none : end, embedding_.piece(dart).wire, isForward(dart)});
        cost += crossedWeight(strand) * embedding_.weight(dart);
        setGhost(strand, true);
    }
    const Vertex moved = cost > 0 || random_.below(4) == 0 ? place(kind, terminals, 1, cost) : none;
    if (moved == none) {
        for (const std::vector<Dart>& strand : strands)
            setGhost(strand, false);
        return;
    }
    std::ranges::replace(embedding_.homes, vertex, moved);
    embedding_.sweep();
    refresh();
}

void Inserter::improve(int patience, std::int64_t budget) {
    int cost = embedding_.cost();
    const auto isEnd = [&](Vertex v) {
        return embedding_.graph.degree(v) > 0 && embedding_.kinds[v] != VertexKind::Crossing;
    };
    for (int idle = 0; idle < patience && cost > 0 && work() < budget;) {
        for (const int edge : random_.order(embedding_.graph.edgeSlots()))
            if (work() < budget && embedding_.graph.has(2 * edge) && isEnd(embedding_.graph.tail(2 * edge)))
                reroute(2 * edge);
        for (const Vertex vertex : random_.order(embedding_.graph.vertexSlots()))
            if (work() < budget && isEnd(vertex))
                move(vertex);
        const int before = std::exchange(cost, embedding_.cost());
        idle = cost < before ? 0 : idle + 1;
    }
}

} // namespace inlay::planarize
