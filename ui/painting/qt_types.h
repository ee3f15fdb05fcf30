#pragma once

#include "notation/display_list.h"

#include <QColor>
#include <QRectF>
#include <QString>

#include <string_view>

namespace inlay::ui {

inline QPointF toQt(Point p) {
    return {p.x, p.y};
}
inline QRectF toQt(const Rect& r) {
    return {r.x, r.y, r.w, r.h};
}
inline QColor toQt(Colour c) {
    return {c.red, c.green, c.blue, c.alpha};
}
inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}
inline Point fromQt(QPointF p) {
    return {p.x(), p.y()};
}
inline Rect fromQt(const QRectF& r) {
    return {r.x(), r.y(), r.width(), r.height()};
}

} // namespace inlay::ui
