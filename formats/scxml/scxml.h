#pragma once

#include "formats/codec.h"

namespace inlay::formats {

/// Reads the state structure of W3C State Chart XML, and the positions that its editors save. See docs/formats.md.
Diagram readScxml(std::string_view text, Warnings& warnings);
/// Changes in Output::original only what differs from the diagram. The scene must show every node.
std::string writeScxml(Output& output);

} // namespace inlay::formats
