#pragma once

#include "notation/display_list.h"
#include <inlay/diagram.h>
#include <inlay/scene.h>

namespace inlay {

/// How a node of the diagram looks when it is shown like that.
/// A symbol with no room for its name inside shows the caption.
DisplayList drawNode(const Diagram& diagram, NodeIndex index, const SceneNode& shown, const TextMetrics& metrics,
                     const std::optional<TextLine>& caption = {});
/// How a leaf looks on its own, outside any diagram.
DisplayList drawSpecimen(Node node, const Rect& rect, Theme theme, const TextMetrics& metrics);
/// The text that drawNode() shows.
NodeText textOf(const Diagram& diagram, NodeIndex index, const SceneNode& shown, const TextMetrics& metrics);
/// Where that text has the member of that name, if it shows it.
std::optional<Rect> rowOf(const Diagram& diagram, NodeIndex index, const SceneNode& shown, const std::string& member,
                          const TextMetrics& metrics);
/// A package has one outside its rectangle, so that lines meet its body all along the top.
std::optional<Rect> tabOf(const SceneNode& shown);

/// Where a container has its fold icon.
Rect foldIconBox(const SceneNode& shown);
/// For the window: a plus for a container that has more to show, else a minus.
std::vector<Primitive> foldIcon(const SceneNode& shown, const Colour& fill, const Colour& ink);

} // namespace inlay
