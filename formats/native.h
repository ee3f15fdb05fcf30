#pragma once

#include "core/diagram.h"
#include "formats/problems.h"

/// The `.inlay` format, which holds all of a Diagram exactly. See docs/formats.md.
namespace inlay::formats {

/// Whether JSON text has the version field by which this format is known.
bool looksNative(std::string_view text);
Diagram readNative(std::string_view text, Warnings& warnings);
std::string writeNative(const Diagram& diagram);

} // namespace inlay::formats
