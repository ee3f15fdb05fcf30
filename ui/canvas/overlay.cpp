#include "ui/canvas/overlay.h"

#include "ui/painting/painter.h"

#include <QPainter>

namespace inlay::ui {

void Overlay::stroke(const Contour& path, Colour colour, double width, bool dashed) {
    draw({.shapes = {{path, {}, colour, pixels(width), dashed ? pixels(5) : 0, pixels(4)}}});
}

void Overlay::highlight(const Rect& box, double radius) {
    draw({.shapes = {
              {roundedRectangle(box, radius), translucent(palette_.accent, 0.08), palette_.accent, pixels(1.5)}}});
}

void Overlay::knob(Point at, Size size, double radius, Colour fill, Colour border) {
    const Rect box = Rect::around(at, {pixels(size.w), pixels(size.h)});
    draw({.shapes = {{roundedRectangle(box, pixels(radius)), fill, border, pixels(1.3)}}});
}

void Overlay::draw(const DisplayList& drawing, double opacity) {
    painter_.setOpacity(opacity);
    paint(painter_, drawing);
    painter_.setOpacity(1);
}

} // namespace inlay::ui
