#pragma once

#include "notation/node_text.h"

#include <QColor>
#include <QGlyphRun>
#include <QPainterPath>

#include <map>

class QPainter;

namespace inlay::ui {

/// A path with round joins and flat ends. An invalid colour paints nothing.
struct Shape {
    QPainterPath path;
    QColor fill;
    QColor stroke;
    double width = 1.2;
    /// The length of a dash, and of the gap after it; zero for a solid line.
    double dash = 0;
    double gap = 0;
    bool isShadow = false;
};

struct Text {
    TextLine line;
    QColor colour;
};

/// The display list of one element, in scene coordinates: its shapes, then its text. Every back end draws from this.
struct Drawing {
    /// `node` or `edge`.
    std::string_view category;
    std::string id;
    /// Words for style sheets, such as `state folded`.
    std::string classes;
    /// The name of a symbol that does not show it.
    std::string tooltip;
    std::vector<Shape> shapes;
    std::vector<Text> texts;
};

/// The glyphs of a drawing's texts, by their index. Shaping them anew would take a fifth of each frame.
using ShapedTexts = std::map<std::size_t, QList<QGlyphRun>>;

/// Around all its ink.
QRectF bounds(const Drawing& drawing);
/// The back end for the screen, PDF and PNG. Given the size of a pixel, it leaves out what would be a smudge. Whoever
/// paints a drawing again and again keeps its glyphs; PDF needs the characters instead.
void paint(QPainter& painter, const Drawing& drawing, double pixel = 0, ShapedTexts* kept = nullptr);

QPainterPath pathThrough(const Polyline& points);
QPainterPath polygon(const Polyline& corners);
QPainterPath roundedRectangle(const Rect& box, double radius);
QPainterPath ellipse(const Rect& box);

} // namespace inlay::ui
