#pragma once

#include <inlay/diagram.h>
#include <inlay/scene.h>

class QPainter;

namespace inlay::ui {

/// Paints the part of a scene in that area as plain boxes and hairlines, which is all that shows from far away.
/// The painter maps the scene to pixels.
void paintOverview(QPainter& painter, const Diagram& diagram, const Scene& scene, const Rect& area);

} // namespace inlay::ui
