#pragma once

#include "notation/text_layout.h"
#include <inlay/elements.h>

namespace inlay {

/// The size that a leaf's text and notation need, with or without its members and activities.
Size naturalSize(const Node& node, bool withMembers, const TextMetrics& metrics);
/// A leaf that was given a size keeps it, unless its text has grown since `before` and no longer fits.
void growWithText(Node& leaf, const Node& before, const TextMetrics& metrics);
/// The size of a container while it is folded.
Size foldedSize(const Node& node, const TextMetrics& metrics);
/// The box that an open container's name and activities take, relative to its corner, if nothing is in their way.
/// It fits a container of that width, and is empty if there is no text.
Rect titleBox(const Node& node, double width, bool withMembers, const TextMetrics& metrics);
/// The size of a line's label, with long text wrapped at such breaks if that is enough.
Size labelSize(const std::string& text, const TextMetrics& metrics, Breaks breaks = Breaks::Phrases);
/// The one that it was given, else that of what is painted of it.
Size labelSize(const Edge& edge, const Label& label, const TextMetrics& metrics);
/// Of the boxes at a line's source and target; zero for none.
std::array<Size, 2> qualifierSizes(const Edge& edge, const TextMetrics& metrics);

} // namespace inlay
