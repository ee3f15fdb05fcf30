#pragma once

#include <inlay/geometry.h>

#include <map>

namespace inlay {

/// One of the siblings in a container that is being edited.
struct Pushable {
    /// Empty for one that is new here.
    std::optional<Rect> before;
    Rect rect;
    /// The edit put it there, so it stays.
    bool fixed = false;
    /// The siblings, by index, from which it keeps more than the node gap.
    std::map<int, double> widerGaps;
};

/// Moves the siblings that are in the way of the fixed ones, each the shortest way out, and with them those that they
/// run into. Two keep the node gap, or the distance they had if that was less. One without a size is hidden.
void pushAside(std::vector<Pushable>& siblings, double nodeGap);

} // namespace inlay
