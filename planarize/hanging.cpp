#include "planarize/hanging.h"

namespace inlay::planarize {
namespace {

/// The vertices in breadth-first order from one at the graph's rim, so that neighbours are near each other.
std::vector<Vertex> inWaves(const MixedGraph& graph, Random& random) {
    std::vector<std::vector<Vertex>> neighbours(graph.vertices);
    for (const Line& line : graph.lines) {
        neighbours[line.source].push_back(line.target);
        neighbours[line.target].push_back(line.source);
    }
    std::vector<Vertex> order{random.below(graph.vertices)};
    for (int round = 0; round < 2; ++round) {
        order = {order.back()};
        std::vector<bool> seen(graph.vertices);
        seen[order[0]] = true;
        for (std::size_t k = 0; k < order.size(); ++k) { // NOLINT(modernize-loop-convert): it grows
            for (const Vertex next : neighbours[order[k]]) {
                if (!seen[next])
                    order.push_back(next);
                seen[next] = true;
            }
        }
    }
    return order;
}

class Hanger {
public:
    Hanger(Embedding& embedding, const Kernel& kernel, Random& random)
        : embedding_(embedding), kernel_(kernel), random_(random), above_(kernel.graph.vertices),
          below_(kernel.graph.vertices) {
        for (const int index : random.order(kernel.graph.lines.size())) {
            if (const Line& line = kernel.graph.lines[index]; line.upward) {
                above_[line.source].push_back(index);
                below_[line.target].push_back(index);
                ++branchesLeft_[kernel.wireOf(index).id];
            }
        }
    }

    void run() {
        embedding_.homes.assign(kernel_.graph.vertices, none);
        std::vector<Vertex> ready = inWaves(kernel_.graph, random_);
        std::erase_if(ready, [&](Vertex vertex) { return !above_[vertex].empty() || below_[vertex].empty(); });
        rootsLeft_ = ready.size();
        std::vector<std::size_t> reached(kernel_.graph.vertices);
        // Depth first, so that few lines hang at a time.
        while (!ready.empty()) {
            const Vertex vertex = ready.back();
            ready.pop_back();
            hang(vertex);
            for (const int line : below_[vertex])
                if (const Vertex lower = kernel_.graph.lines[line].source; ++reached[lower] == above_[lower].size())
                    ready.push_back(lower);
        }
        embedding_.refresh();
    }

private:
    /// Ends `count` hanging lines in a new vertex, from which those pieces hang in their place.
    Vertex addStop(VertexKind kind, int first, int count, const std::vector<Embedding::Piece>& pieces) {
        const Vertex vertex = embedding_.addVertex(kind);
        std::vector<Dart> darts(hanging_.rend() - first - count, hanging_.rend() - first);
        hanging_.erase(hanging_.begin() + first, hanging_.begin() + first + count);
        for (const Embedding::Piece& piece : pieces)
            darts.push_back(twin(*hanging_.insert(hanging_.begin() + first++, embedding_.addEdge(piece))));
        for (std::size_t k = 0; k < darts.size(); ++k) {
            const bool isLast = k + 1 == darts.size();
            embedding_.graph.attach(darts[k], vertex);
            embedding_.down[darts[k]] = darts[k] & 1;
            embedding_.angles[darts[k]] = (isLast ? (darts[0] & 1) + 2 : darts[k + 1] & 1) - (darts[k] & 1);
        }
        return vertex;
    }

    /// Takes the line at that place, or a new branch of it, to the gap before the place `gap`, which it keeps true.
    void bring(int place, int& gap) {
        const Embedding::Piece piece = embedding_.piece(hanging_[place]);
        const int step = place < gap ? 1 : -1;
        if (--branchesLeft_[piece.wire.id] > 0) {
            addStop(VertexKind::Joint, place, 1, {piece, piece});
            place += step > 0 ? 1 : 0;
            gap += step > 0 ? 1 : 0;
        }
        for (; place != (step > 0 ? gap - 1 : gap); place += step) {
            const int left = std::min(place, place + step);
            addStop(VertexKind::Crossing, left, 2,
                    {embedding_.piece(hanging_[left + 1]), embedding_.piece(hanging_[left])});
        }
    }

    int placeOf(int wire) const {
        return static_cast<int>(
            std::ranges::find(hanging_, wire, [&](Dart dart) { return embedding_.piece(dart).wire.id; }) -
            hanging_.begin());
    }

    void hang(Vertex vertex) {
        std::vector<Embedding::Piece> pieces;
        for (const int line : below_[vertex])
            if (const EmbeddedEdge wire = kernel_.wireOf(line);
                std::ranges::none_of(pieces, [&](const Embedding::Piece& piece) { return piece.wire.id == wire.id; }))
                pieces.push_back({wire});
        if (above_[vertex].empty()) {
            // A ghost hangs rightmost from each root to the next.
            if (--rootsLeft_ > 0)
                pieces.push_back({.ghost = true});
            const int ghosts = hanging_.empty() ? 0 : 1;
            embedding_.homes[vertex] =
                addStop(VertexKind::Node, static_cast<int>(hanging_.size()) - ghosts, ghosts, pieces);
            return;
        }
        std::vector<int> places;
        for (const int line : above_[vertex])
            places.push_back(placeOf(kernel_.wireOf(line).id));
        std::ranges::sort(places);
        const int count = static_cast<int>(places.size());
        // The lines from the left gather in [first, end), then those from the right. The nearest come first.
        const int middle = (count - random_.below(2)) / 2;
        int end = places[middle] + random_.below(2);
        const auto onRight = std::ranges::lower_bound(places, end);
        const int hungBefore = static_cast<int>(hanging_.size());
        int gathered = 0;
        for (auto place = std::make_reverse_iterator(onRight); place != places.rend(); ++place) {
            int gap = end - gathered;
            bring(*place, gap);
            end = gap + gathered++;
        }
        for (auto place = onRight; place != places.end(); ++place) {
            bring(*place + static_cast<int>(hanging_.size()) - hungBefore, end);
            ++end;
        }
        embedding_.homes[vertex] = addStop(VertexKind::Node, end - count, count, pieces);
    }

    Embedding& embedding_;
    const Kernel& kernel_;
    Random& random_;
    std::vector<std::vector<int>> above_;
    std::vector<std::vector<int>> below_;
    std::map<int, int> branchesLeft_;
    std::size_t rootsLeft_ = 0;
    /// From left to right, the forward darts that have no vertex yet.
    std::vector<Dart> hanging_;
};

} // namespace

void hangUpwardLines(Embedding& embedding, const Kernel& kernel, Random& random) {
    Hanger(embedding, kernel, random).run();
}

} // namespace inlay::planarize
