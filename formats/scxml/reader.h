#pragma once

#include "core/diagram.h"
#include "formats/problems.h"

namespace inlay::formats {

/// Reads the state structure of W3C State Chart XML, and the positions that its editors save. See docs/formats.md.
Diagram readScxml(std::string_view text, Warnings& warnings);

} // namespace inlay::formats
