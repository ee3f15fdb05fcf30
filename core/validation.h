#pragma once

#include "core/elements.h"

namespace inlay {

/// Each throws Error, naming `owner` (such as "node 'idle'"), unless the value is one that a diagram may hold.
void requireCoordinate(Point point, const std::string& owner);
void requireSize(Size size, const std::string& owner);
void requireColour(const std::string& colour, const std::string& owner);
void requireSettings(const Settings& settings);

} // namespace inlay
