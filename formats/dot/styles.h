#pragma once

#include <inlay/kinds.h>

#include <string>

/// Graphviz's words for shapes, arrowheads and colours.
namespace inlay::formats::dot {

/// Nothing for a box, and for a shape that Inlay lacks.
std::optional<NodeShape> shapeNamed(std::string_view shape);
bool isBoxShape(std::string_view shape);
std::optional<Head> headNamed(std::string_view arrow);
/// As colourOf(), for the first of a list, and with X11's numbered shades.
std::string colourNamed(const std::string& colours);

} // namespace inlay::formats::dot
