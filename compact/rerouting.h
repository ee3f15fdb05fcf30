#pragma once

#include "compact/lanes.h"

#include <functional>

namespace inlay::compact {

/// Frees a drawing from its shape, which lets only one line leave a side without bending, and from its topology,
/// which avoids a crossing at any length.
///
/// Lines are named by their first wires. After a call that returns true, the drawing is squeezed as by draft(); after
/// one that returns false, it is useless.
class Rerouter {
public:
    /// `checkIn` is called for each line, and may throw to stop the work.
    Rerouter(Drawing& drawing, const Prices& prices, const std::function<void()>& checkIn);

    /// The lines that can be redrawn, the dearest first: none at a junction.
    const std::vector<int>& lines() const { return lines_; }
    /// Gives one line after another its cheapest way, until the work exceeds the budget.
    bool redraw(const std::vector<int>& lines, std::int64_t budget);
    /// Takes the lines out, lets the boxes close up where they were, first along that axis, and then finds their ways.
    bool ripUp(std::vector<int> lines, int firstAxis);
    /// Finds ways for the lines that have none, unless an end has no place, and places for their labels, of which there
    /// is one for each line. An upward line that cannot rise becomes an ordinary one; a line that has no way at all
    /// stays without points. It gives up on a tangle that would take minutes.
    bool complete(const std::vector<std::optional<NodeBox>>& labels);

    /// Of the search for ways.
    std::int64_t work() const { return lanes_.work; }

private:
    std::array<GridPoint, 2> windowOf(int line, int margin) const;
    void lift(int line);
    bool lay(int line, const std::array<GridPoint, 2>& window);
    void sortByNeed(std::vector<int>& lines) const;
    bool magnify();
    void widenLanes();
    bool settle(int firstAxis);
    bool squeezeAlong(std::initializer_list<int> axes);

    Drawing& drawing_;
    const std::function<void()>& checkIn_;
    Lanes lanes_;
    std::vector<int> lines_;
    /// The boxes of the labels of the lines that were lifted, as they were.
    std::map<int, NodeBox> labels_;
};

} // namespace inlay::compact
