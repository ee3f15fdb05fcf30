#pragma once

#include "notation/display_list.h"
#include "notation/palette.h"

class QPainter;

namespace inlay::ui {

/// Paints above the diagram. Places are in the scene; widths and sizes are in pixels, whatever the zoom.
class Overlay {
public:
    Overlay(QPainter& painter, const Palette& palette, double zoom)
        : painter_(painter), palette_(palette), zoom_(zoom) {}

    const Palette& palette() const { return palette_; }
    double pixels(double count) const { return count / zoom_; }

    void stroke(const Contour& path, Colour colour, double width, bool dashed = false);
    /// An accented outline with a wash inside.
    void highlight(const Rect& box, double radius = 0);
    void knob(Point at, Size size, double radius, Colour fill, Colour border);
    /// In the diagram's own units.
    void draw(const DisplayList& drawing, double opacity = 1);

private:
    QPainter& painter_;
    const Palette& palette_;
    double zoom_;
};

} // namespace inlay::ui
