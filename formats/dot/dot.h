#pragma once

#include "formats/codec.h"

namespace inlay::formats {

/// Reads Graphviz's language through its own parser. Each graph in the file is a page.
Diagram readDot(Input& input);

} // namespace inlay::formats
