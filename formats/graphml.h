#pragma once

#include "formats/codec.h"

namespace inlay::formats {

/// Reads plain GraphML, and the graphics of yEd and yEd Live. Each top-level graph is a page.
Diagram readGraphMl(Input& input);

} // namespace inlay::formats
