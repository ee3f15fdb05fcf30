#pragma once

#include <inlay/geometry.h>

namespace inlay {

/// A node as it was last arranged among its siblings, and its size now. A hidden one has none.
struct Sibling {
    Rect placed;
    Size size;
};

/// Where siblings stand now that some have another size, after Seybold et al., "An Effective Layout Adaptation
/// Technique for a Graphical Modeling Tool": each changes about its centre, and the others close in or make room.
///
/// The result depends on the input alone, and is `placed` where no size differs. Centres keep their order on both
/// axes, and rows and columns their alignment where that allows. Two siblings stay as far apart as they were, up to
/// the room that some lines need between them.
std::vector<Rect> adapted(const std::vector<Sibling>& siblings, double nodeGap);

} // namespace inlay
