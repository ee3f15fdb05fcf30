#pragma once

#include "orthogonal/shape.h"
#include "solvers/flow_network.h"

namespace inlay::orthogonal {

/// What one bend costs, for weighing constraints against.
inline constexpr int bendCost = 1000;
/// The cost of a constraint that must be met.
inline constexpr int binding = -1;

/// The sum that the angles from one dart on should have. No angle may be in two constraints.
struct AngleConstraint {
    Dart first = 0;
    int count = 1;
    int sum = 0;
    /// For each quarter turn of difference.
    int cost = binding;
};

/// The sum of bends that an edge's forward dart should have. These bends are free.
struct TurnConstraint {
    int edge = 0;
    int turn = 0;
    int cost = binding;
    /// For taking away each of these bends, where that differs from adding one. It may be negative.
    std::optional<int> removalCost;
};

/// Eiglsperger's angle and bend constraints (4.5).
struct ShapeConstraints {
    std::vector<AngleConstraint> angles;
    std::vector<TurnConstraint> turns;
    /// Nodes without extent, which have room for one dart a side. Their degree is at most 4.
    std::set<Vertex> points;
};

/// Tamassia's flow network with Kandinsky devices: chapter 4 of Eiglsperger's "Automatic Layout of UML Class
/// Diagrams". It knows nothing of upwardness but what the constraints say.
///
/// A unit of flow is a quarter turn. Vertices hand angles to their faces; flow across an edge is a bend; flow across
/// an edge and back into a vertex is a vertex bend, and makes an angle zero. A dart may have one vertex bend, which
/// no flow problem can say: the relaxation allows it one to each side.
class KandinskyNetwork {
public:
    struct Relaxed {
        /// The relaxation's angles and turns with proper vertex bends: the 2-approximation of 4.4.3.
        Shape shape;
        /// Of the relaxation. Without constraints, no shape has fewer.
        int bends = 0;
        /// The darts that bent both ways.
        std::vector<Dart> oversaturated;
    };

    /// The seed picks among equally good shapes; 0 prefers straight chains.
    KandinskyNetwork(const Planarization& plan, const ShapeConstraints& constraints, int seed = 0);

    /// Empty if the binding constraints, and what is forbidden, cannot be met.
    std::optional<Relaxed> relax() const;
    /// Forbids, or allows again, a dart's vertex bend to the left (1) or right (-1).
    void allow(Dart dart, int bend, bool allowed);
    /// The improved heuristic of 4.4.4: forbids the vertex bends that oversaturated darts had to give up, and solves
    /// again. Where that costs bends, it forbids their other ones instead. It solves at most `rounds` relaxations.
    std::optional<Shape> solve(int rounds = 8);

private:
    struct DartArcs {
        /// To the face; the second for its further quarter turns, where those cost more.
        std::array<int, 2> angle{none, none};
        int zero = none;
        int across = none;
        int removal = none;
        /// To the right and to the left.
        std::array<int, 2> vertexBend{none, none};
    };

    struct Search {
        int roundsLeft = 0;
        std::optional<Shape> best;
    };

    void addVertexBends(Dart corner, int giver);
    void descend(Search& search);

    const Planarization& plan_;
    planarize::Faces faces_;
    FlowNetwork network_;
    std::vector<DartArcs> arcs_;
    std::vector<std::optional<TurnConstraint>> wantedTurns_;
};

} // namespace inlay::orthogonal
