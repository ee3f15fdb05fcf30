#pragma once

#include "formats/codec.h"

namespace inlay::formats {

/// Reads a class, state or entity-relationship diagram or a flowchart, alone or fenced in Markdown, where each such
/// block is a page.
Diagram readMermaid(Input& input);
std::string writeMermaid(Output& output);
/// Whether the text has a Mermaid fence, or starts as one of Mermaid's diagrams.
bool looksLikeMermaid(std::string_view text);

} // namespace inlay::formats
