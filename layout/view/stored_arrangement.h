#pragma once

#include "layout/view/arrangement.h"

#include <inlay/diagram.h>

namespace inlay {

/// A container stores the arrangement of its children in full. Adaptation cannot give every arrangement that a user
/// may make while some of them are folded or hidden, so it may store one such as well.
enum class Stored : std::uint8_t { Full, OfView };

/// A node's rectangle in one of them, without a size if it was hidden then.
std::optional<Rect> storedPlace(const Node& node, Stored which);
void setStoredPlace(Node& node, Stored which, std::optional<Rect> rect);
std::optional<Size> storedFrame(const Node& container, Stored which);
/// Empty unless every child has a place in it. The top level has no frame.
std::optional<Arrangement> storedArrangement(const Diagram& diagram, NodeIndex container, Stored which);

/// What one of a container's arrangements comes to when its children have these sizes.
Arrangement adaptedTo(const Diagram& diagram, NodeIndex container, const Arrangement& stored,
                      const std::vector<Size>& sizes, const Rect& title);
/// Likewise, from the view's arrangement if its sizes are by far the nearer, and else from the full one.
Arrangement shownArrangement(const Diagram& diagram, NodeIndex container, const std::vector<Size>& sizes,
                             const Rect& title);

std::vector<Size> sizesIn(const Arrangement& arrangement);

} // namespace inlay
