#pragma once

#include "notation/display_list.h"
#include "notation/line_path.h"
#include <inlay/diagram.h>
#include <inlay/scene.h>

namespace inlay {

/// What other lines do to the look of one.
struct EdgeSurroundings {
    /// Distances from its source at which it hops.
    std::vector<double> hops;
    /// Where it passes under a label.
    std::vector<Stretch> gaps;
    bool isInTrunk = false;
    /// The length at its target that another line of its trunk draws, with the arrowhead.
    double drawnByOthers = 0;
    /// The lengths at its source and its target that would lie on a package's tab.
    std::array<double, 2> underTabs{};
};

/// How a line of the diagram and its labels look when it is shown like that.
DisplayList drawEdge(const Diagram& diagram, EdgeIndex index, const SceneEdge& shown,
                     const EdgeSurroundings& surroundings, const TextMetrics& metrics);
/// The radius of the line's corners as it is drawn.
double cornerRadiusOf(const SceneEdge& shown, const Settings& settings);

} // namespace inlay
