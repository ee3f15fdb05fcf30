#pragma once

#include "planarize/path_search.h"
#include "planarize/random.h"

#include <functional>

namespace inlay::planarize {

/// Puts wires and vertices into a refreshed embedding, and takes them out to put them back better.
class Inserter {
public:
    /// `checkIn` is called every so often, and may throw to stop the work.
    Inserter(Embedding& embedding, Random& random, const std::function<void()>& checkIn)
        : embedding_(embedding), random_(random), checkIn_(checkIn) {}

    /// Inserts a wire that crosses a weight of at most `limit`. If it cannot, the embedding must be thrown away.
    bool connect(SearchEnd from, SearchEnd to, int limit = PathSearch::unreachable);
    /// Adds a vertex in the face from which its wires to the terminals cross least, trying so many faces.
    /// Returns `none`, and changes nothing, if they would cost more than `limit`.
    Vertex place(VertexKind kind, std::vector<SearchEnd> terminals, int tries, int limit = PathSearch::unreachable);

    /// Reroutes strands (Eiglsperger's 3.4) and moves vertices with all their strands, until `patience` rounds have
    /// gained nothing or the work exceeds the budget.
    void improve(int patience, std::int64_t budget);

    std::int64_t work() const { return search_.work; }
    /// Past so much work, upward wires count as impossible: searching for their ways has no good bound.
    void limitUpwardWork(std::int64_t work) { upwardLimit_ = work; }

private:
    bool givesUpOn(const EmbeddedEdge& wire) const { return wire.upward && work() > upwardLimit_; }
    bool refresh();
    int crossedWeight(const std::vector<Dart>& strand) const;
    void setGhost(const std::vector<Dart>& strand, bool ghost);
    void reroute(Dart dart);
    void move(Vertex vertex);
    std::vector<int> bestFaces(const std::vector<SearchEnd>& terminals, int count, int limit);

    Embedding& embedding_;
    Random& random_;
    const std::function<void()>& checkIn_;
    std::int64_t nextCheck_ = 0;
    std::int64_t upwardLimit_ = std::numeric_limits<std::int64_t>::max();
    PathSearch search_;
    Embedding backup_;
    std::vector<int> totals_;
};

} // namespace inlay::planarize
