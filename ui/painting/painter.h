#pragma once

#include "notation/display_list.h"

#include <QFont>
#include <QGlyphRun>
#include <QPainterPath>

#include <map>

class QPainter;

namespace inlay::ui {

/// Qt's fonts come in whole pixels and ours in halves, so this one is twice as large, and is scaled down.
QFont oversizedFont(const Font& font);
QPainterPath painterPath(const Contour& contour);

/// A display list in Qt's terms. Shaping its texts anew would take a fifth of each frame.
struct PaintCache {
    std::vector<QPainterPath> paths;
    /// By the index of the text.
    std::map<std::size_t, QList<QGlyphRun>> glyphs;
};

/// With larger pixels than this, nodes are painted as bare shapes, and the canvas names them.
inline constexpr double coarsestPixelForDetail = 1.9;

/// The back end for the screen, PDF and PNG. Given the size of a pixel, it leaves out what would be a smudge. Whoever
/// paints a list again and again keeps a cache for it; PDF needs the characters instead.
void paint(QPainter& painter, const DisplayList& drawing, double pixel = 0, PaintCache* kept = nullptr);

} // namespace inlay::ui
