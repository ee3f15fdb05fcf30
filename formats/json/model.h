#pragma once

#include "core/diagram.h"
#include "formats/json/document.h"
#include "formats/json/writer.h"

/// What `.inlay` and `.scene.json` spell alike: all of a diagram but its geometry.
namespace inlay::formats {

/// The sheet, the mode, and the nodes and lines, in the slots of their places in `nodes` and `edges`. A label has only
/// its text and place. The diagram is valid.
Diagram readModel(const Json& root);
/// Fails unless the value is a node's id.
NodeIndex readNodeId(const Json& id, const Diagram& diagram);

/// The settings, the mode and the hidden aspects.
void writeSheet(JsonWriter& out, const Diagram& diagram);
/// The edited view and the named ones.
void writeViews(JsonWriter& out, const Diagram& diagram);
/// What follows the id, name, kind and parent.
void writeNodeDetails(JsonWriter& out, const Node& node);
/// `source` and `target`.
void writeEnds(JsonWriter& out, const Diagram& diagram, End source, End target);
/// The arrowheads and the colour.
void writeEdgeDetails(JsonWriter& out, const Edge& edge);

} // namespace inlay::formats
