#pragma once

#include "planarize/planarization.h"

namespace inlay::planarize {

/// What an edge of an embedding is part of.
struct EmbeddedEdge {
    /// A line's number; for a trunk, that of its first line.
    int id = none;
    int weight = 0;
    bool upward = false;
};

/// Where a new wire starts, crosses or ends.
struct Touch {
    /// The corner, or the side of the edge, on this dart's left. A crossing is named by the side it is reached from.
    Dart dart = none;
    bool onEdge = false;
    /// Half turns from that dart to the new one.
    int offset = 0;
};

/// A connected planarization under construction.
///
/// Upwardness is kept as angles, in half turns: they sum to 2 around a vertex, and a walk around a face turns by 2
/// (by -2 around the outer face). Upward edges do not turn, and the angle between two of them is not negative; by
/// Bertolazzi, Di Battista, Liotta and Mannino, an upward drawing then exists. Other edges turn as they must.
///
/// A wire that is being rerouted stays as a ghost, free to cross, so that the graph stays connected.
class Embedding {
public:
    struct Piece {
        EmbeddedEdge wire;
        /// Half turns to the left along the forward dart.
        int turn = 0;
        bool ghost = false;
    };

    PlaneGraph graph;
    std::vector<VertexKind> kinds;
    /// The vertex of each of the input's vertices, or `none` while it has no place.
    std::vector<Vertex> homes;
    std::vector<Piece> pieces;
    /// For each dart, the angle to the next one around its vertex, and whether it heads down.
    std::vector<int> angles;
    std::vector<std::uint8_t> down;

    /// As of the last refresh(): the faces, and each dart's heading, counted on along its face.
    Faces faces;
    std::vector<int> headings;
    int outer = none;

    /// Returns whether every face turns as it should.
    bool refresh();

    const Piece& piece(Dart dart) const { return pieces[edgeOf(dart)]; }
    /// 1 if the dart must rise, -1 if it must descend, else 0.
    int rise(Dart dart) const { return piece(dart).wire.upward && !piece(dart).ghost ? (isForward(dart) ? 1 : -1) : 0; }
    int turn(Dart dart) const { return isForward(dart) ? piece(dart).turn : -piece(dart).turn; }
    int weight(Dart dart) const { return piece(dart).ghost ? 0 : piece(dart).wire.weight; }
    /// The heading of a touch's own dart at the place touched.
    int headingAt(Dart dart, bool onEdge) const {
        return headings[dart] + (onEdge && !isForward(dart) ? turn(dart) : 0);
    }
    /// Whether an upward wire ends at the vertex, and so fixes which way is up there.
    bool isAnchored(Vertex vertex) const;
    /// The offsets, as the first and the last in steps of 2, at which a dart of that rise may enter a corner.
    std::pair<int, int> offsetsFor(Dart corner, int wantedRise) const;
    /// The weighted number of crossings.
    int cost() const;
    /// The darts from this one through crossings to the next node or joint.
    std::vector<Dart> strand(Dart dart) const;

    Vertex addVertex(VertexKind kind);
    /// Its darts are not attached yet.
    Dart addEdge(const Piece& piece);
    /// Puts a new vertex on an edge, which keeps the first half. Returns the forward dart of the second.
    Dart split(int edge, VertexKind kind);
    /// Adds a wire along the touches; a first or last one on an edge makes a joint. `reversed` says that they run from
    /// its target to its source. With a `looseEnd`, the last is a crossing too, and the wire ends at that vertex.
    /// Needs a refreshed embedding, unless it starts and ends at once in a loose end.
    void insert(const std::vector<Touch>& touches, EmbeddedEdge wire, bool reversed, Vertex looseEnd = none);
    void addLoop(Dart corner, EmbeddedEdge wire);
    /// Removes the ghosts, and the crossings and joints that only they made.
    void sweep();
    /// Keeps only the ghosts without which the graph would fall apart, and those at joints, which sweeping finds by
    /// them. Needs a refreshed embedding, and leaves one.
    void pruneGhosts();
    void removeEdge(int edge);

private:
    void enter(Dart dart, Dart corner, int offset);
    int chordTurn(const Touch& from, const Touch& to) const;
    void dissolve(Vertex vertex);
};

} // namespace inlay::planarize
