#pragma once

#include "layout/automatic/orientation.h"
#include <inlay/diagram.h>

namespace inlay::automatic {

/// The way in which the arrows between a container's children lead.
struct ReadingFlow {
    /// Empty for none.
    std::optional<BoxSide> way;
    /// It is downward, and may as well be to the right.
    bool turns = false;
    /// It was set, and so counts for every kind of line.
    bool isAsked = false;
};

/// The side of the page that a flow leads to; empty for `Auto` and `None`.
std::optional<Side> sideOf(FlowDirection flow);
/// By the setting of the container, or of the nearest one around it that has one, or of the diagram.
ReadingFlow flowWithin(const Diagram& diagram, NodeIndex container);

/// For each arrow between vertices, whether it leads on: it is in no cycle, or leads further from the starts. A cycle
/// that no start reaches is entered at its first vertex. The onward arrows form no cycle.
std::vector<bool> findOnward(int vertices, const std::vector<std::array<int, 2>>& arrows, std::vector<int> starts);

} // namespace inlay::automatic
