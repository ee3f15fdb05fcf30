#include "notation/ornaments.h"

#include "core/silhouette.h"
#include <inlay/collections.h>

namespace inlay {

namespace {

Contour joined(std::initializer_list<Polyline> lines) {
    Contour path;
    for (const Polyline& line : lines)
        path.add(pathThrough(line));
    return path;
}

Ornaments stickFigure(const Rect& figure) {
    const double unit = figure.h / 40;
    const auto at = [&](double x, double y) { return Point{figure.centre().x + x * unit, figure.y + y * unit}; };
    return {ellipse(Rect::around(at(0, 8), {13 * unit, 13 * unit})),
            joined({{at(0, 14.5), at(0, 27)}, {at(-12, 19), at(12, 19)}, {at(-10, 39), at(0, 27), at(10, 39)}})};
}

/// The circles of interfaces, and of Jacobson's boundary, control and entity objects.
/// Many lines make a figure's box grow. They would end in the air without a frame.
Ornaments framedIfGrown(Ornaments figure, const Rect& box) {
    constexpr double tall = 110;
    if (box.h >= tall) {
        const Contour frame =
            polygon({{box.x, box.y}, {box.right(), box.y}, {box.right(), box.bottom()}, {box.x, box.bottom()}});
        append(figure.strokes.steps, frame.steps);
    }
    return figure;
}

Ornaments roundFigure(NodeShape shape, const Rect& figure) {
    const Point centre = figure.centre();
    if (shape == NodeShape::Boundary)
        return {ellipse({figure.x + 8, figure.y + 4, figure.w - 8, figure.h - 8}),
                joined({{{figure.x, figure.y + 4}, {figure.x, figure.bottom() - 4}},
                        {{figure.x, centre.y}, {figure.x + 8, centre.y}}})};
    Ornaments found{ellipse(figure)};
    if (shape == NodeShape::Control)
        found.strokes =
            pathThrough({{centre.x + 3, figure.y - 4}, {centre.x - 3, figure.y}, {centre.x + 3, figure.y + 4}});
    if (shape == NodeShape::Record)
        found.strokes = pathThrough({{figure.x, figure.bottom()}, {figure.right(), figure.bottom()}});
    return found;
}

/// A box with two tabs, in the top right corner; or in a container before its title, since its fold icon is there.
Ornaments componentIcon(const Rect& box, bool isContainer) {
    const Rect body{isContainer ? box.x + 13 : box.right() - 17, box.y + 6, 11, 14};
    if (!box.contains(body.grown(4)))
        return {};
    Ornaments found;
    const auto at = [&](double x, double y) { return body.corner() + Point{x, y}; };
    found.strokes =
        joined({{at(0, 2.5), at(0, 0), at(11, 0), at(11, 14), at(0, 14), at(0, 11.5)}, {at(0, 6), at(0, 8)}});
    for (const double y : {2.5, 8.0})
        found.faces.add(roundedRectangle(Rect::at(at(-3, y), {6, 3.5}), 0));
    return found;
}

Ornaments frameTab(const Rect& box, const std::optional<Rect>& title) {
    const double right = std::min(title ? title->right() + 12 : box.x + std::min(36.0, box.w / 3), box.right());
    const double bottom = title ? title->bottom() + 4 : box.y + std::min(9.0, box.h / 4);
    const double cut = std::min(7.0, (bottom - box.y) / 2);
    return {polygon({box.corner(), {right, box.y}, {right, bottom - cut}, {right - cut, bottom}, {box.x, bottom}})};
}

} // namespace

Ornaments ornamentsOf(NodeShape shape, const Rect& box, bool isContainer, const std::optional<Rect>& title) {
    using enum NodeShape;
    const double right = box.right();
    const double bottom = box.bottom();
    const double depth = std::min({kind_table::rowOf(Cube).depth, box.w / 4, box.h / 4});
    const double ear = std::min({earSize, box.w / 3, box.h / 3});
    switch (shape) {
    case Subroutine:
        return {{},
                joined({{{box.x + depth, box.y}, {box.x + depth, bottom}},
                        {{right - depth, box.y}, {right - depth, bottom}}})};
    case DoubleCircle:
        return {{}, ellipse(box.grown(-depth / 2))};
    case Cylinder:
        return {ellipse({box.x, box.y, box.w, 2 * std::min(capDepth, box.h / 4)})};
    case Queue: {
        const double cap = 2 * std::min(capDepth, box.w / 4);
        return {ellipse({right - cap, box.y, cap, box.h})};
    }
    case Cube: {
        const Point corner{right - depth, box.y + depth};
        return {polygon({{box.x, corner.y},
                         {box.x + depth, box.y},
                         {right, box.y},
                         {right, bottom - depth},
                         {corner.x, bottom},
                         corner}),
                pathThrough({corner, {right, box.y}})};
    }
    case Page:
    case Note:
        return {polygon({{right - ear, box.y}, {right, box.y + ear}, {right - ear, box.y + ear}})};
    case Component:
        return componentIcon(box, isContainer);
    case Frame:
        return frameTab(box, title);
    case Actor:
        return framedIfGrown(stickFigure(figureBox(shape, box)), box);
    default:
        return kind_table::rowOf(shape).figure > 0 ? roundFigure(shape, figureBox(shape, box)) : Ornaments{};
    }
}

} // namespace inlay
