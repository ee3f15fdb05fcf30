#pragma once

#include <inlay/diagram.h>
#include <inlay/scene.h>

namespace inlay {

/// A diagram of those visible nodes, at their places on screen, with all that is in them and the lines between.
/// None of the nodes may lie in another. The lines keep their pins, but have no routes.
Diagram excerpt(const Diagram& diagram, const Scene& scene, const std::vector<NodeIndex>& roots);
/// Round its top level.
Rect extentOf(const Diagram& part);

} // namespace inlay
