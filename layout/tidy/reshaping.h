#pragma once

#include "layout/tidy/sibling_graph.h"
#include "orthogonal/shape.h"

namespace inlay::tidy {

struct Reshaped {
    planarize::Planarization plan;
    /// Turned so that most darts leave as they do in the sketch.
    orthogonal::Shape shape;

    int bendsOf(int line) const;
    /// The sides of its source and its target that a line leaves.
    std::array<Side, 2> sidesOf(int line) const;
};

/// Sketch-driven topology and shape: chapter 6 of Eiglsperger's "Automatic Layout of UML Class Diagrams". The sketch's
/// crossings and order of lines stay, and the shape minimises α·angle change + β·bend change + γ·bends. A fidelity of
/// 1 keeps every bend that the Kandinsky model can keep; 0 asks for the fewest.
///
/// Empty if the sketch has no line, has too many, or has a trunk that parts again.
std::optional<Reshaped> reshaped(const SiblingGraph& sketch, double fidelity);

} // namespace inlay::tidy
