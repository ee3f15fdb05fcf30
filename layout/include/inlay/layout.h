#pragma once

#include <inlay/elements.h>

namespace inlay {

/// What automatic layout has found, as plain data. Elements are named by id, and all is relative as in a Diagram.
struct Layout {
    struct Place {
        std::string node;
        /// The new values of Node::placed and Node::size.
        Rect placed;
        std::optional<Size> size;
        /// It has siblings that were not laid out, and may have to make room.
        bool pushes = false;
    };
    struct Line {
        std::string edge;
        /// Without points for a line that is left to the router, and without labels if they are left to it.
        Route route;
    };

    /// Parents first.
    std::vector<Place> places;
    /// Every line with an end among the places.
    std::vector<Line> lines;
    /// Names the hints that could not be honoured.
    std::vector<std::string> warnings;
};

} // namespace inlay
