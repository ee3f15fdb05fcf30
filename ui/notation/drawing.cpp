#include "ui/notation/drawing.h"

#include "ui/notation/qt_types.h"
#include "ui/notation/typeface.h"

#include <QPainter>

namespace inlay::ui {

namespace {

QPen penOf(const Shape& shape) {
    if (!shape.stroke.isValid())
        return {Qt::NoPen};
    QPen pen(shape.stroke, shape.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (shape.dash > 0)
        pen.setDashPattern({shape.dash / shape.width, shape.gap / shape.width});
    return pen;
}

} // namespace

QRectF bounds(const Drawing& drawing) {
    QRectF all;
    for (const Shape& shape : drawing.shapes)
        all |= toQt(fromQt(shape.path.controlPointRect()).grown(shape.width));
    for (const Text& text : drawing.texts)
        all |= toQt(text.line.box.grown(2));
    return all;
}

void paint(QPainter& painter, const Drawing& drawing, double leastTextSize) {
    for (const Shape& shape : drawing.shapes) {
        painter.setPen(penOf(shape));
        painter.setBrush(shape.fill.isValid() ? QBrush(shape.fill) : QBrush());
        painter.drawPath(shape.path);
    }
    const QTransform outer = painter.transform();
    for (const auto& [line, colour] : drawing.texts) {
        if (line.font.size < leastTextSize)
            continue;
        QFont font = oversizedFont(line.font);
        font.setUnderline(line.underlined);
        painter.setFont(font);
        painter.setPen(colour);
        painter.setTransform(
            QTransform(outer).translate(line.box.x, baselineOf(line)).scale(1 / fontOversize, 1 / fontOversize));
        painter.drawText(QPointF(), printable(line.text));
    }
    painter.setTransform(outer);
}

QPainterPath pathThrough(const Polyline& points) {
    QPainterPath path;
    for (const Point& point : points) {
        if (&point == &points.front())
            path.moveTo(toQt(point));
        else
            path.lineTo(toQt(point));
    }
    return path;
}

QPainterPath polygon(const Polyline& corners) {
    QPainterPath path = pathThrough(corners);
    path.closeSubpath();
    return path;
}

QPainterPath roundedRectangle(const Rect& box, double radius) {
    radius = std::min({radius, box.w / 2, box.h / 2});
    QPainterPath path;
    path.addRoundedRect(toQt(box), radius, radius);
    return path;
}

QPainterPath ellipse(const Rect& box) {
    QPainterPath path;
    path.addEllipse(toQt(box));
    return path;
}

} // namespace inlay::ui
