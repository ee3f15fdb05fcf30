#pragma once

#include "editing/workbench.h"
#include "layout/tidy/shortening.h"

namespace inlay {

struct Compacted {
    tidy::Shortened drawing;
    /// Around it, for the lines that leave the container.
    double margin = 0;
};

/// Smaller drawings of the given children of a container, which must be all that it shows inside. The first has their
/// sketch's shape and the shortest lines; later ones are more cautious. The scene must be settled.
std::vector<Compacted> compactedDrawings(Workbench& bench, const std::vector<NodeIndex>& children);
/// Redraws the children, and fits the container round them.
void adopt(Workbench& bench, NodeIndex container, const Compacted& compacted);

} // namespace inlay
