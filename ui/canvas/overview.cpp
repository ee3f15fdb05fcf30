#include "ui/canvas/overview.h"

#include "notation/palette.h"
#include "ui/painting/qt_types.h"

#include <QPainter>

namespace inlay::ui {

namespace {

/// A leaf smaller than this is one blot.
constexpr int leastOutlinedPixels = 5;

void paintBoxes(QPainter& painter, const QTransform& toPixels, const Diagram& diagram, const Scene& scene,
                const Rect& area) {
    const Theme theme = diagram.sheet.settings.theme;
    for (const NodeIndex index : diagram.subtree(none)) {
        const SceneNode& node = scene.nodes[index];
        if (!node.visible || !node.rect.overlaps(area))
            continue;
        const NodeColours colours = node.open ? containerColours(diagram.node(index), diagram.depth(index), theme)
                                              : leafColours(diagram.node(index), theme);
        const QRectF exact = toPixels.mapRect(toQt(node.rect));
        const QRect box(exact.topLeft().toPoint(), exact.size().toSize().expandedTo({1, 1}));
        painter.fillRect(box, toQt(mixed(colours.header, colours.stroke, node.open ? 0.5 : 0.8)));
        if (box.height() >= leastOutlinedPixels || node.open)
            painter.fillRect(box.adjusted(1, 1, -1, -1), toQt(node.open ? colours.fill : colours.header));
    }
}

void paintHairlines(QPainter& painter, const QTransform& toPixels, Theme theme, const Scene& scene, const Rect& area) {
    QList<QLine> lines;
    for (const SceneEdge& edge : scene.edges) {
        const Polyline& points = edge.route.points;
        if (!edge.visible || points.empty() || !bounds(points).grown(1).overlaps(area))
            continue;
        QPoint from = toPixels.map(toQt(points.front())).toPoint();
        for (const Point point : points)
            if (const QPoint to = toPixels.map(toQt(point)).toPoint(); to != from)
                lines.emplace_back(std::exchange(from, to), to);
    }
    // A hairline is wider than the line it stands for, so it is paler.
    const double strength = std::min(0.25 + toPixels.m11() * 1.2, 1.0);
    painter.setPen(QPen(toQt(mixed(paletteOf(theme).paper, paletteOf(theme).line, strength)), 0));
    painter.drawLines(lines);
}

} // namespace

void paintOverview(QPainter& painter, const Diagram& diagram, const Scene& scene, const Rect& area) {
    const QTransform toPixels = painter.worldTransform();
    painter.save();
    painter.setWorldTransform({});
    painter.setRenderHint(QPainter::Antialiasing, false);
    paintBoxes(painter, toPixels, diagram, scene, area);
    paintHairlines(painter, toPixels, diagram.sheet.settings.theme, scene, area);
    painter.restore();
}

} // namespace inlay::ui
