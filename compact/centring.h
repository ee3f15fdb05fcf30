#pragma once

#include "compact/drawing.h"

#include <functional>

namespace inlay::compact {

/// Compaction lines a stem up with one subtype, to save a bend. This moves it to the middle of its subtypes, wherever
/// there is room for that.
void centreSupertypes(Drawing& drawing, const std::function<void()>& checkIn);

} // namespace inlay::compact
