#include "ui/painting/painter.h"

#include "notation/emphasised_metrics.h"
#include "notation/printable.h"
#include "ui/painting/qt_types.h"
#include <inlay/font_metrics.h>

#include <QFontDatabase>
#include <QPainter>
#include <QTextLayout>

#include <mutex>

namespace inlay::ui {

namespace {

constexpr double fontOversize = 2;
constexpr double leastTextPixels = 4.5;

QPen penOf(const Primitive& shape) {
    if (!shape.stroke.paints())
        return {Qt::NoPen};
    QPen pen(toQt(shape.stroke), shape.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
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
    QTextLayout layout(toQt(printable(text.text)), fontOf(text));
    QList<QTextLayout::FormatRange> formats;
    int start = 0;
    for (const TextSpan& span : text.spans) {
        QTextCharFormat format;
        format.setFont(oversizedFont(emphasised(text.font, span)));
        const auto length = static_cast<int>(toQt(printable(text.text.substr(span.from, span.to - span.from))).size());
        formats.push_back({std::exchange(start, start + length), length, format});
    }
    layout.setFormats(formats);
    layout.beginLayout();
    QTextLine line = layout.createLine();
    layout.endLayout();
    line.setPosition({0, -line.ascent()});
    return layout.glyphRuns();
}

/// As text and not as glyphs, so that a PDF can be searched.
void paintSpans(QPainter& painter, const TextLine& line) {
    QPointF at;
    for (const TextSpan& span : line.spans) {
        const QFont font = oversizedFont(emphasised(line.font, span));
        const QString text = toQt(printable(line.text.substr(span.from, span.to - span.from)));
        painter.setFont(font);
        painter.drawText(at, text);
        at.rx() += QFontMetricsF(font).horizontalAdvance(text);
    }
}

} // namespace

QFont oversizedFont(const Font& font) {
    // Of two versions of a typeface, Qt would take whichever it came upon last.
    static std::once_flag chosen;
    std::call_once(chosen, [] {
        // This makes it read the system's fonts, so that ours come last.
        QFontDatabase::families();
        for (const bool bold : {false, true})
            for (const bool italic : {false, true})
                QFontDatabase::addApplicationFont(toQt(FontMetrics::fileOf({.bold = bold, .italic = italic})));
    });
    QFont result(QStringList{QStringLiteral("Liberation Sans"), QStringLiteral("Arial")});
    result.setStyleHint(QFont::SansSerif, QFont::NoSubpixelAntialias);
    result.setHintingPreference(QFont::PreferNoHinting);
    result.setPixelSize(std::max(1, qRound(font.size * fontOversize)));
    result.setBold(font.bold);
    result.setItalic(font.italic);
    return result;
}

QPainterPath painterPath(const Contour& contour) {
    QPainterPath path;
    for (auto step = contour.steps.begin(); step != contour.steps.end(); ++step) {
        if (step->verb == Contour::Verb::Move)
            path.moveTo(toQt(step->to));
        else if (step->verb == Contour::Verb::Line)
            path.lineTo(toQt(step->to));
        else if (step->verb == Contour::Verb::Curve)
            path.cubicTo(toQt(step[0].to), toQt(step[1].to), toQt(step[2].to));
    }
    return path;
}

void paint(QPainter& painter, const DisplayList& drawing, double pixel, PaintCache* kept) {
    for (std::size_t index = 0; index < drawing.shapes.size(); ++index) {
        const Primitive& shape = drawing.shapes[index];
        if (kept != nullptr && kept->paths.size() == index)
            kept->paths.push_back(painterPath(shape.path));
        if (shape.isDetail && pixel > coarsestPixelForDetail)
            continue;
        painter.setPen(penOf(shape));
        painter.setBrush(shape.fill.paints() ? QBrush(toQt(shape.fill)) : QBrush());
        painter.drawPath(kept != nullptr ? kept->paths[index] : painterPath(shape.path));
    }
    if (drawing.category == "node" && pixel > coarsestPixelForDetail)
        return;
    const QTransform outer = painter.transform();
    for (std::size_t index = 0; index < drawing.texts.size(); ++index) {
        const auto& [line, colour] = drawing.texts[index];
        if (line.font.size < leastTextPixels * pixel)
            continue;
        painter.setPen(toQt(colour));
        painter.setTransform(
            QTransform(outer).translate(line.box.x, baselineOf(line)).scale(1 / fontOversize, 1 / fontOversize));
        // Glyphs would be underlined without the spaces at their ends.
        if (kept == nullptr && !line.spans.empty()) {
            paintSpans(painter, line);
            continue;
        }
        if (kept == nullptr || line.underlined) {
            painter.setFont(fontOf(line));
            painter.drawText(QPointF(), toQt(printable(line.text)));
            continue;
        }
        const auto [runs, isNew] = kept->glyphs.try_emplace(index);
        if (isNew)
            runs->second = shaped(line);
        for (const QGlyphRun& run : std::as_const(runs->second))
            painter.drawGlyphRun({}, run);
    }
    painter.setTransform(outer);
}

} // namespace inlay::ui
