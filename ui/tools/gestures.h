#pragma once

#include "ui/tools/authoring.h"
#include "ui/tools/gesture.h"
#include "ui/tools/handles.h"

namespace inlay::ui {

std::unique_ptr<Gesture> startPan(Canvas& canvas, const Pointer& start);
/// Adds what it encloses to the selection.
std::unique_ptr<Gesture> startMarquee(Canvas& canvas, Point start);

/// Moves the selected nodes, of which `grabbed` is one or lies in one, and drops them into the container under them.
std::unique_ptr<Gesture> startMove(Canvas& canvas, Point start, NodeIndex grabbed);
std::unique_ptr<Gesture> startResize(Canvas& canvas, Point start, const Handle& handle);
/// Draws a line to the node it is dropped on, or else to a new node.
std::unique_ptr<Gesture> startConnect(Canvas& canvas, Authoring& authoring, NodeIndex source);

/// Drags a segment of a rectilinear line.
std::unique_ptr<Gesture> startBend(Canvas& canvas, Point start, EdgeIndex edge, int segment);
/// Pulls a detour, or in the other styles a bend point, out of the line where it is nearest to `grabbed`.
std::unique_ptr<Gesture> startSplit(Canvas& canvas, Point start, Point grabbed, EdgeIndex edge);
std::unique_ptr<Gesture> startEndSlide(Canvas& canvas, EdgeIndex edge, int end);
std::unique_ptr<Gesture> startLabelMove(Canvas& canvas, Point start, EdgeIndex edge, int label);

} // namespace inlay::ui
