#include "ui/notation/drawing.h"

#include "ui/notation/qt_types.h"
#include "ui/notation/typeface.h"

#include <QPainter>
#include <QTextLayout>

namespace inlay::ui {

namespace {

constexpr double leastTextPixels = 3;
constexpr double coarsestPixelForShadows = 2;

QPen penOf(const Shape& shape) {
    if (!shape.stroke.isValid())
        return {Qt::NoPen};
    QPen pen(shape.stroke, shape.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (shape.dash > 0)
        pen.setDashPattern({shape.dash / shape.width, shape.gap / shape.width});
    return pen;
}

QFont fontOf(const TextLine& line) {
    QFont font = oversizedFont(line.font);
    font.setUnderline(line.underlined);
    return font;
}

/// On a baseline that starts at the origin.
QList<QGlyphRun> shaped(const TextLine& text) {
    QTextLayout layout(printable(text.text), fontOf(text));
    layout.beginLayout();
    QTextLine line = layout.createLine();
    layout.endLayout();
    line.setPosition({0, -line.ascent()});
    return layout.glyphRuns();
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

void paint(QPainter& painter, const Drawing& drawing, double pixel, ShapedTexts* kept) {
    for (const Shape& shape : drawing.shapes) {
        if (shape.isShadow && pixel > coarsestPixelForShadows)
            continue;
        painter.setPen(penOf(shape));
        painter.setBrush(shape.fill.isValid() ? QBrush(shape.fill) : QBrush());
        painter.drawPath(shape.path);
    }
    const QTransform outer = painter.transform();
    for (std::size_t index = 0; index < drawing.texts.size(); ++index) {
        const auto& [line, colour] = drawing.texts[index];
        if (line.font.size < leastTextPixels * pixel)
            continue;
        painter.setPen(colour);
        painter.setTransform(
            QTransform(outer).translate(line.box.x, baselineOf(line)).scale(1 / fontOversize, 1 / fontOversize));
        // Glyphs would be underlined without the spaces at their ends.
        if (kept == nullptr || line.underlined) {
            painter.setFont(fontOf(line));
            painter.drawText(QPointF(), printable(line.text));
            continue;
        }
        const auto [runs, isNew] = kept->try_emplace(index);
        if (isNew)
            runs->second = shaped(line);
        for (const QGlyphRun& run : std::as_const(runs->second))
            painter.drawGlyphRun({}, run);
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
