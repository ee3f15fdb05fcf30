#include "ui/tools/marks.h"

#include "notation/node_drawing.h"

namespace inlay::ui {

namespace {

/// With more lines selected than this, only the nodes are marked, which keeps a frame short.
constexpr std::size_t mostMarkedLines = 400;

std::vector<Primitive> padlock(Point corner, const Palette& palette) {
    return {{ellipse(Rect::around(corner, {16, 16})), palette.paper, palette.line, 0.8},
            {roundedRectangle(Rect::around(corner + Point{0, -1}, {4.4, 7}), 2.2), {}, palette.line, 1.1},
            {.path = roundedRectangle(Rect::around(corner + Point{0, 1.6}, {7.4, 5.4}), 1), .fill = palette.line}};
}

class Marker {
public:
    Marker(Overlay& overlay, const Canvas& canvas)
        : overlay_(overlay), canvas_(canvas), model_(canvas.model()), scene_(canvas.items().displayed()),
          palette_(overlay.palette()), inSight_(canvas.visibleArea()) {}

    void markIcons(const Hit& pointed) {
        for (const NodeIndex index : canvas_.items().near(inSight_).nodes) {
            const SceneNode& node = scene_.nodes[index];
            if (!model_.diagram().hasNode(index) || !model_.scene().nodes[index].visible)
                continue;
            if (pointed.part == Hit::Part::FoldIcon && pointed.node == index)
                overlay_.draw({.shapes = foldIcon(node, palette_.accent, palette_.paper)});
            else if (node.folded && pointed.node == index)
                overlay_.draw({.shapes = foldIcon(node, palette_.line, palette_.paper)});
            else if (node.open && node.unseen == 0)
                overlay_.draw(
                    {.shapes = foldIcon(node, translucent(palette_.line, 0.13), translucent(palette_.line, 0.8))});
            if (model_.diagram().node(index).locked)
                overlay_.draw({.shapes = padlock(node.rect.corner(), palette_)});
        }
    }

    void markSelection() {
        const Selection& selection = model_.selection();
        for (const NodeIndex index : selection.nodes)
            markNode(index, 1);
        if (selection.edges.size() <= mostMarkedLines)
            for (const EdgeIndex index : selection.edges)
                markLine(index, 1);
    }

    void markConnections(const Hit& pointed) {
        if (pointed.edge != none && scene_.edges[pointed.edge].visible) {
            markLine(pointed.edge, 0.6);
            for (const End end : {scene_.edges[pointed.edge].source, scene_.edges[pointed.edge].target})
                markNode(end.node, 0.4);
        } else if (pointed.part == Hit::Part::Body) {
            for (const EdgeIndex index : canvas_.items().near(scene_.nodes[pointed.node].rect.grown(8)).edges)
                if (scene_.edges[index].source.node == pointed.node || scene_.edges[index].target.node == pointed.node)
                    markLine(index, 0.5, false);
        }
    }

private:
    void markNode(NodeIndex index, double opacity) {
        if (index != none && scene_.nodes[index].visible && scene_.nodes[index].rect.overlaps(inSight_))
            overlay_.stroke(roundedRectangle(scene_.nodes[index].rect, 0), translucent(palette_.accent, opacity), 1.3);
    }

    void markLine(EdgeIndex index, double opacity, bool withLabels = true) {
        const SceneEdge& edge = scene_.edges[index];
        if (!edge.visible || edge.route.points.empty())
            return;
        const Contour path = linePath(edge.route.points, cornerRadiusOf(edge, model_.diagram().sheet.settings));
        overlay_.stroke(path, translucent(palette_.accent, 0.22 * opacity), 6);
        overlay_.stroke(path, translucent(palette_.accent, opacity), 1.6);
        if (withLabels)
            for (const Rect& label : edge.route.labels)
                overlay_.stroke(roundedRectangle(label.grown(1), 3), translucent(palette_.accent, 0.7 * opacity), 1);
    }

    Overlay& overlay_;
    const Canvas& canvas_;
    const DocumentModel& model_;
    const Scene& scene_;
    const Palette& palette_;
    Rect inSight_;
};

} // namespace

void paintMarks(Overlay& overlay, const Canvas& canvas, const Hit& pointed) {
    Marker marker(overlay, canvas);
    if (!canvas.isFarOut())
        marker.markIcons(pointed);
    marker.markSelection();
    marker.markConnections(pointed);
}

} // namespace inlay::ui
