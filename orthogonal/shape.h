#pragma once

#include "planarize/planarization.h"

namespace inlay::orthogonal {

using planarize::Dart;
using planarize::Planarization;
using planarize::Vertex;

/// Headings count quarter turns to the left.
inline constexpr int east = 0;
inline constexpr int north = 1;
inline constexpr int west = 2;
inline constexpr int south = 3;

/// A Kandinsky shape of a planarization: a drawing's angles and bends, without lengths. All is in quarter turns, and
/// left is positive.
struct Shape {
    /// For each dart, the angle to the next one around its vertex: 0 if both leave the same side.
    std::vector<int> angles;
    /// For each dart, the first bend by which it turns away from a neighbour on its side: 1, -1, or 0 for none.
    std::vector<int> vertexBends;
    /// For each edge, the sum of all bends along its forward dart.
    std::vector<int> turns;
    /// For each dart, the heading on which it leaves its vertex.
    std::vector<int> headings;

    int turn(Dart dart) const { return planarize::isForward(dart) ? turns[dart / 2] : -turns[dart / 2]; }
    /// The bends between the vertex bends, which all go one way.
    int faceBends(Dart dart) const { return turn(dart) - vertexBends[dart] + vertexBends[planarize::twin(dart)]; }
    int bends() const;
};

/// Fills in the headings, given one.
void spreadHeadings(const planarize::PlaneGraph& graph, Shape& shape, Dart dart, int heading);

/// On each side with several darts, picks the one that need not bend so that the bends are fewest. The others turn
/// away from it. Angles and turns stay.
void chooseVertexBends(const planarize::PlaneGraph& graph, Shape& shape);

/// Names the first thing wrong, or is empty: the angles around vertices and faces, bend-or-end, headings, upwardness.
std::string findViolation(const Planarization& plan, const Shape& shape);

} // namespace inlay::orthogonal
