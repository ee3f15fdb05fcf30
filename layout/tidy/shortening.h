#pragma once

#include "layout/tidy/sketch.h"
#include <inlay/progress.h>

namespace inlay::tidy {

/// A drawing of some siblings, in the coordinates of the scene.
struct Shortened {
    std::map<NodeIndex, Rect> rects;
    /// Each from border to border of the siblings that hold its ends.
    std::map<EdgeIndex, Polyline> lines;
    std::vector<Rect> labelRoom;

    /// Around all of it. There must be a node.
    Rect extent() const;
};

/// The thesis's sketch-driven layout as it stands: the sketches' shapes, compacted to the shortest lines. The parts
/// close up as they have shrunk, and keep their order.
Shortened shortened(const Scene& scene, const std::vector<Sketch>& sketches, const Settings& settings,
                    const CheckIn& checkIn);
Shortened asDrawn(const Scene& scene, const std::vector<Sketch>& sketches);
/// Narrows each empty row and column to `spare` more than the gaps need. Every order, bend and crossing stays.
Shortened closedUp(Shortened drawing, const Settings& settings, double spare);

} // namespace inlay::tidy
