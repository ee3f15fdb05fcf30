#pragma once

#include <inlay/diagram.h>

namespace inlay {

/// Each throws Error, naming `owner` (such as "node 'idle'"), unless the value is one that a diagram may hold.
void requireCoordinate(Point point, const std::string& owner);
void requireSize(Size size, const std::string& owner);
void requireColour(const std::string& colour, const std::string& owner);
void requireSettings(const Settings& settings);
/// The same for a whole element. Parent cycles and nesting are left to Diagram::validate().
void requireNode(const Diagram& diagram, const Node& node);
void requireEdge(const Diagram& diagram, const Edge& edge);

} // namespace inlay
