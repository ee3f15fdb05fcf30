#pragma once

#include "formats/drawio/cells.h"
#include "formats/look.h"

/// draw.io's words for shapes, arrowheads and strokes, for reading and for writing.
namespace inlay::formats::drawio {

/// Nothing for a plain rectangle, and for a shape that Inlay lacks.
std::optional<NodeShape> shapeOf(const Cell& cell);
/// Empty for a plain rectangle.
std::string_view styleOf(NodeShape shape);

/// At the start (0) or the end (1) of an edge. Nothing for one that Inlay lacks.
std::optional<Head> headOf(const Cell& edge, int end);
/// Of one that draw.io lacks, the most like it. Empty for none.
std::string styleOf(Head head, int end);

/// All but its fill.
Look lookOf(const Cell& cell);
std::string styleOf(Dash dash, bool isThick, const std::string& textColour);

} // namespace inlay::formats::drawio
