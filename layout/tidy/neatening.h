#pragma once

#include "layout/automatic/scope.h"
#include <inlay/progress.h>

namespace inlay::tidy {

struct Ambition {
    /// The furthest that a node goes to come into line.
    int alignmentReach = 0;
    /// For giving lines other shapes and ways, of which about 40 million are done a second. With none, only nodes that
    /// are nearly in line straighten them, and lines between others stay as they are.
    double work = 0;
    bool shortens = false;
};

/// What has changed, in the coordinates of the scene.
struct Neatened {
    std::map<NodeIndex, Rect> rects;
    std::map<EdgeIndex, Route> routes;
};

/// Draws a scope after its sketch, as in chapter 6 of Eiglsperger's "Automatic Layout of UML Class Diagrams": with the
/// sketch's topology unless another crosses less, the shape that the fidelity pays for, and the least movement that
/// realises it. The obstacle map is that of the sketch's scene.
///
/// Empty if no node would move and no line gain.
std::optional<Neatened> neatened(const Diagram& diagram, const TextMetrics& metrics,
                                 const routing::ObstacleMap& obstacleMap, const automatic::Scope& scope,
                                 const Ambition& ambition, const CheckIn& checkIn);

} // namespace inlay::tidy
