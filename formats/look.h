#pragma once

#include "formats/text.h"
#include <inlay/elements.h>

namespace inlay::formats {

/// What other tools' styles and markup say of a node or a line. An empty part says nothing.
struct Look {
    std::string colour;
    std::string borderColour;
    std::string textColour;
    std::optional<Dash> dash;
    bool isThick = false;
    Texts bold;
    Texts italic;
    std::string link;

    void applyTo(Node& node) const;
    /// A line has one colour: that of a border if there is one.
    void applyTo(Edge& edge) const;
};

/// From this width in pixels on, a stroke is thick.
inline constexpr double thickStroke = 3;

} // namespace inlay::formats
