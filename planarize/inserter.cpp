#include "planarize/inserter.h"

namespace inlay::planarize {

bool Inserter::refresh() {
    constexpr int workBetweenChecks = 1'000'000;
    search_.work += draft_.graph.dartSlots();
    if (work() > nextCheck_) {
        nextCheck_ = work() + workBetweenChecks;
        checkIn_();
    }
    return draft_.refresh();
}

bool Inserter::connect(Terminal from, Terminal to, int limit) {
    if (givesUpOn(from.wire))
        return false;
    // Only the far end can take whichever heading arrives.
    if (from.wire.upward && from.vertex != none && !draft_.isAnchored(from.vertex))
        std::swap(from, to);
    const std::vector<Touch> touches = search_.between(draft_, from, to, limit);
    if (touches.empty())
        return false;
    draft_.insert(touches, from.wire, from.isTarget);
    return refresh() || !from.wire.upward;
}

/// The faces with the least sum of costs to the terminals. The search is left with the ways from the last of them.
std::vector<int> Inserter::bestFaces(const std::vector<Terminal>& terminals, int count, int limit) {
    const int faces = draft_.faces.count();
    totals_.assign(faces, 0);
    int least = 0;
    for (const Terminal& terminal : terminals) {
        if (givesUpOn(terminal.wire))
            return {};
        search_.spread(draft_, terminal, (limit - least) / terminal.wire.weight);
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
    const bool outerIsLeft = count > 1 && std::ranges::find(best, draft_.outer) - best.begin() >= count &&
                             totals_[draft_.outer] < std::min(limit, PathSearch::unreachable);
    best.resize(std::min<std::size_t>(best.size(), count));
    if (outerIsLeft)
        best.back() = draft_.outer;
    return best;
}

Vertex Inserter::place(VertexKind kind, std::vector<Terminal> terminals, int tries, int limit) {
    // Upward wires go in first, as they have the least choice.
    random_.shuffle(terminals);
    std::stable_partition(terminals.begin(), terminals.end(),
                          [](const Terminal& terminal) { return !terminal.wire.upward; });
    const std::vector<int> faces = bestFaces(terminals, tries, limit);
    if (faces.empty())
        return none;
    std::vector<std::vector<Touch>> firstWays;
    firstWays.reserve(faces.size());
    for (const int face : faces)
        firstWays.push_back(search_.pathTo(face));

    const int ceiling = draft_.cost() + limit;
    backup_ = draft_;
    for (const std::vector<Touch>& way : firstWays) {
        const Vertex vertex = draft_.addVertex(kind);
        draft_.insert(way, terminals.back().wire, terminals.back().isTarget, vertex);
        bool fits = refresh() || !terminals.back().wire.upward;
        for (auto terminal = terminals.rbegin() + 1; fits && terminal != terminals.rend(); ++terminal)
            fits = connect({vertex, terminal->wire, !terminal->isTarget}, *terminal, limit);
        if (fits && draft_.cost() <= ceiling)
            return vertex;
        draft_ = backup_;
    }
    return none;
}

int Inserter::crossedWeight(const std::vector<Dart>& strand) const {
    int sum = 0;
    for (std::size_t k = 1; k < strand.size(); ++k)
        sum += draft_.weight(draft_.graph.next(strand[k]));
    return sum;
}

void Inserter::setGhost(const std::vector<Dart>& strand, bool ghost) {
    for (const Dart dart : strand)
        draft_.pieces[edgeOf(dart)].ghost = ghost;
}

void Inserter::reroute(Dart dart) {
    const std::vector<Dart> strand = draft_.strand(dart);
    const int crossed = crossedWeight(strand);
    if (crossed == 0)
        return;
    const Wire wire = draft_.piece(dart).wire;
    const Vertex top = draft_.graph.head(strand.back());
    Terminal from{draft_.graph.tail(dart), wire, false};
    Terminal to{draft_.kinds[top] == VertexKind::Joint ? none : top, wire, true};
    setGhost(strand, true);
    if (wire.upward && !draft_.isAnchored(from.vertex))
        std::swap(from, to);
    // Now and then an equally good way is taken, which may open a better one for another strand.
    const std::vector<Touch> touches = search_.between(draft_, from, to, crossed - (random_.below(4) == 0 ? 0 : 1));
    if (touches.empty()) {
        setGhost(strand, false);
        return;
    }
    backup_ = draft_;
    draft_.insert(touches, wire, from.isTarget);
    draft_.sweep();
    if (!refresh() && wire.upward) {
        draft_ = backup_;
        setGhost(strand, false);
    }
}

void Inserter::move(Vertex vertex) {
    const VertexKind kind = draft_.kinds[vertex];
    std::vector<std::vector<Dart>> strands;
    std::vector<Terminal> terminals;
    int cost = 0;
    for (const Dart dart : draft_.graph.around(vertex)) {
        const std::vector<Dart>& strand = strands.emplace_back(draft_.strand(dart));
        const Vertex end = draft_.graph.head(strand.back());
        const bool joinsTrunk = isForward(dart) && kind == VertexKind::Node && draft_.kinds[end] == VertexKind::Joint;
        terminals.push_back({joinsTrunk ? none : end, draft_.piece(dart).wire, isForward(dart)});
        cost += crossedWeight(strand) * draft_.weight(dart);
        setGhost(strand, true);
    }
    const Vertex moved = cost > 0 || random_.below(4) == 0 ? place(kind, terminals, 1, cost) : none;
    if (moved == none) {
        for (const std::vector<Dart>& strand : strands)
            setGhost(strand, false);
        return;
    }
    std::ranges::replace(draft_.homes, vertex, moved);
    draft_.sweep();
    refresh();
}

void Inserter::improve(int patience, std::int64_t budget) {
    int cost = draft_.cost();
    const auto isEnd = [&](Vertex v) { return draft_.graph.degree(v) > 0 && draft_.kinds[v] != VertexKind::Crossing; };
    for (int idle = 0; idle < patience && cost > 0 && work() < budget;) {
        for (const int edge : random_.order(draft_.graph.edgeSlots()))
            if (work() < budget && draft_.graph.has(2 * edge) && isEnd(draft_.graph.tail(2 * edge)))
                reroute(2 * edge);
        for (const Vertex vertex : random_.order(draft_.graph.vertexSlots()))
            if (work() < budget && isEnd(vertex))
                move(vertex);
        const int before = std::exchange(cost, draft_.cost());
        idle = cost < before ? 0 : idle + 1;
    }
}

} // namespace inlay::planarize
