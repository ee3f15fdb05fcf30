#pragma once

#include "core/versions/matching.h"

namespace inlay {

/// One way in which a version's model differs from an earlier one's. A change of the drawing alone is none.
struct Difference {
    enum class Kind : std::uint8_t { Added, Removed, Renamed, Moved, Changed };

    Kind kind = Kind::Changed;
    /// In the earlier version if it was removed, else in the newer one.
    End element;

    bool operator==(const Difference&) const = default;
};

/// Nodes first. An element can be renamed, moved to another container and changed all at once.
std::vector<Difference> differences(const Diagram& newer, const Diagram& earlier, const Match& match);

/// Whether two states of one slot say the same, however they are drawn.
bool haveSameContent(const Node& a, const Node& b);
bool haveSameContent(const Edge& a, const Edge& b);
bool haveSameContent(const Settings& a, const Settings& b);

} // namespace inlay
