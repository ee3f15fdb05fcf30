#pragma once

#include "formats/problems.h"
#include <inlay/diagram.h>

/// The `.inlay` format, which holds all of a Diagram exactly. See docs/native-format.md.
namespace inlay::formats {

/// Whether JSON text has the version field by which this format is known.
bool looksNative(std::string_view text);
/// Repairs stale references, with warnings, and keeps unknown fields.
Diagram readNative(std::string_view text, Warnings& warnings);
/// Throws Error rather than make a file that is too large to be read.
std::string writeNative(const Diagram& diagram);

} // namespace inlay::formats
