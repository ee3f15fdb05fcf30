#pragma once

#include "ui/notation/drawing.h"
#include <inlay/diagram.h>
#include <inlay/scene.h>

namespace inlay::ui {

/// How a node of the diagram looks when it is shown like that.
/// A symbol with no room for its name inside shows the caption.
Drawing drawNode(const Diagram& diagram, NodeIndex index, const SceneNode& shown, const TextMetrics& metrics,
                 const std::optional<TextLine>& caption = {});
/// How a leaf looks on its own, outside any diagram.
Drawing drawSpecimen(Node node, const Rect& rect, Theme theme, const TextMetrics& metrics);
/// The text that drawNode() shows.
NodeText textOf(const Diagram& diagram, NodeIndex index, const SceneNode& shown, const TextMetrics& metrics);
/// Where a container has its fold icon.
Rect foldIconBox(const SceneNode& shown);
/// A plus for a folded container, a minus for an open one.
std::vector<Shape> foldIcon(const SceneNode& shown, const QColor& fill, const QColor& ink);
/// Whether the kind is a small symbol, which shows its name only if the user has made it large.
bool isSymbol(NodeKind kind);

} // namespace inlay::ui
