#pragma once

#include <inlay/scene.h>

namespace inlay {

/// How good a drawing is. Lines in one trunk count their common crossings and bends once.
struct Figures {
    int crossings = 0;
    int bends = 0;
    /// Lines within 4 of a parallel line or border.
    int tight = 0;
    /// Rectilinear lines with a bend and a segment under 8.
    int kinked = 0;
    /// Labels that another line runs through.
    int labelsCut = 0;
    /// Labels over 20 from their line.
    int labelsFar = 0;
    double length = 0;
    double area = 0;
};

Figures measure(const Scene& scene);

} // namespace inlay
