#pragma once

#include "planarize/embedding.h"

#include <limits>

namespace inlay::planarize {

/// One end of a wire that is to be inserted.
struct SearchEnd {
    /// `none` for any place on the wire's trunk.
    Vertex vertex = none;
    EmbeddedEdge wire;
    bool isTarget = false;
};

/// Finds the ways through an embedding's faces that cross the least weight: Eiglsperger's 3.3.
///
/// Where the thesis layers the graph to keep an upward wire rising, this follows the wire's heading from face to face,
/// and so finds ways that a fixed layering would hide.
class PathSearch {
public:
    static constexpr int unreachable = std::numeric_limits<int>::max() / 4;

    /// The touches of the cheapest way that crosses a weight of at most `limit`; empty if there is none.
    std::vector<Touch> between(const Embedding& embedding, const SearchEnd& from, const SearchEnd& to, int limit);
    /// Finds the ways to all faces within the limit, for costTo() and pathTo().
    void spread(const Embedding& embedding, const SearchEnd& from, int limit);
    int costTo(int face) const { return firstVisit_[face] == none ? unreachable : visits_[firstVisit_[face]].cost; }
    std::vector<Touch> pathTo(int face) const { return trace(firstVisit_[face]); }

    /// Counts the darts looked at. It bounds the effort, as a clock would, but the same on every run.
    std::int64_t work = 0;

private:
    /// The way enters a face on the left of `entry.dart`.
    struct Visit {
        Touch entry;
        int cost = 0;
        int parent = none;
        /// In the parent's face, the part from its entry on to this crossing becomes the outer face.
        bool outerAhead = false;
    };
    /// The places of a face, before `low` and from `high` on, that were tried with one heading.
    struct Tried {
        int heading = 0;
        int low = 0;
        int high = 0;
        int next = none;
    };
    /// The way's earlier passage through a face. Going from `from` to `to` along its boundary passes the outer part.
    struct Chord {
        int from = 0;
        int to = 0;
    };

    void run(const SearchEnd& from, const SearchEnd* to, int limit);
    void seed(const SearchEnd& from);
    void push(const Visit& visit);
    void crossFreely(int index);
    void crossRising(int index);
    void scan(int index, int heading, bool ahead, bool outerAhead);
    Tried* triedWith(int face, int heading);
    bool fitsEarlierChords(int from, int to, bool outerAhead, bool isOuter) const;
    int placeOf(const Touch& touch) const;
    std::vector<Touch> trace(int index) const;

    const Embedding* embedding_ = nullptr;
    const SearchEnd* goal_ = nullptr;
    EmbeddedEdge wire_;
    /// Of the way, as it is searched.
    int rise_ = 0;
    int limit_ = 0;
    std::vector<Touch> found_;
    std::vector<Visit> visits_;
    std::vector<std::vector<int>> byCost_;
    std::vector<int> firstVisit_;
    std::vector<int> queuedCost_;
    std::vector<Dart> goalCorner_;
    std::vector<Tried> tried_;
    std::vector<int> firstTried_;
    std::vector<Chord> chords_;
    /// For each edge, the last tracing that found it on the way to a visit; and the visit traced last.
    std::vector<std::int64_t> crossedIn_;
    std::int64_t tracings_ = 0;
    int traced_ = none;
};

} // namespace inlay::planarize
