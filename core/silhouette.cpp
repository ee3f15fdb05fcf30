#include "core/silhouette.h"

namespace inlay {

namespace {

/// A shape's corners lie so far from those of its box.
constexpr double slant = 14;

/// Even bulges along each side, the tops of which touch the box.
Contour cloud(const Rect& box) {
    constexpr double bulgeLength = 34;
    constexpr double mostBulges = 200;
    const double rise = std::min({7.0, box.w / 6, box.h / 6});
    const Rect inner = box.grown(-rise);
    const double cut = std::min({10.0, inner.w / 4, inner.h / 4});
    const Polyline corners{{inner.x + cut, inner.y},
                           {inner.right() - cut, inner.y},
                           {inner.right(), inner.y + cut},
                           {inner.right(), inner.bottom() - cut},
                           {inner.right() - cut, inner.bottom()},
                           {inner.x + cut, inner.bottom()},
                           {inner.x, inner.bottom() - cut},
                           {inner.x, inner.y + cut}};
    Contour path = pathThrough({corners.front()});
    for (std::size_t side = 0; side < corners.size(); ++side) {
        const Point from = corners[side];
        const Point to = corners[(side + 1) % corners.size()];
        const Point along = direction(from, to);
        const Point lift = Point{along.y, -along.x} * (rise * 4 / 3);
        const int bulges = static_cast<int>(std::clamp(std::round(distance(from, to) / bulgeLength), 1.0, mostBulges));
        const Point step = (to - from) * (1.0 / bulges);
        for (int k = 0; k < bulges; ++k) {
            const Point start = from + step * k;
            path.curveTo(start + step * 0.15 + lift, start + step * 0.85 + lift, k + 1 == bulges ? to : start + step);
        }
    }
    return path;
}

/// With corners that are quarters of an ellipse of these radii: at the left, and at the right.
Contour withRoundEnds(const Rect& box, Size left, Size right) {
    const double far = box.right();
    const double low = box.bottom();
    Contour path;
    path.turn({box.x, box.y + left.h}, box.corner(), {box.x + left.w, box.y});
    path.turn({far - right.w, box.y}, {far, box.y}, {far, box.y + right.h});
    path.turn({far, low - right.h}, {far, low}, {far - right.w, low});
    path.turn({box.x + left.w, low}, {box.x, low}, {box.x, low - left.h});
    path.lineTo({box.x, box.y + left.h});
    return path;
}

Contour document(const Rect& box) {
    const double wave = std::min(5.0, box.h / 6);
    const double level = box.bottom() - wave;
    // A cubic strays by this share of the way to its control points.
    const double pull = wave / 0.2887;
    Contour path = pathThrough({{box.x, level}, box.corner(), {box.right(), box.y}, {box.right(), level}});
    path.curveTo({box.x + box.w * 0.6, level - pull}, {box.x + box.w * 0.4, level + pull}, {box.x, level});
    return path;
}

Contour figureWithName(NodeShape shape, const Rect& box) {
    const Rect figure = figureBox(shape, box);
    const double name = figure.bottom() + 2;
    const double middle = figure.centre().y;
    const Polyline foot{{figure.right(), name}, {box.right(), name}, {box.right(), box.bottom()},
                        {box.x, box.bottom()},  {box.x, name},       {figure.x, name}};
    Contour path = pathThrough({{figure.x, middle}});
    if (shape == NodeShape::Actor) {
        path = pathThrough({figure.corner(), {figure.right(), figure.y}});
    } else {
        path.turn({figure.x, middle}, figure.corner(), {figure.centre().x, figure.y});
        path.turn({figure.centre().x, figure.y}, {figure.right(), figure.y}, {figure.right(), middle});
    }
    for (const Point point : foot)
        path.lineTo(point);
    path.lineTo(path.steps.front().to);
    return path;
}

} // namespace

Rect figureBox(NodeShape shape, const Rect& box) {
    const double height = std::min({kind_table::rowOf(shape).figure, box.h * 0.7, box.w * 1.4});
    if (shape == NodeShape::Actor)
        return {box.centre().x - 0.35 * height, box.y, 0.7 * height, height};
    const double across = std::min(height - 2, box.w);
    // A lollipop stands in the middle, where its lines arrive.
    return Rect::around({box.centre().x, shape == NodeShape::Lollipop ? box.centre().y : box.y + across / 2},
                        {across, across});
}

Contour silhouetteOf(NodeShape shape, const Rect& box) {
    using enum NodeShape;
    const auto [left, top] = box.corner();
    const double right = box.right();
    const double bottom = box.bottom();
    const Point centre = box.centre();
    const double lean = std::min(slant, box.w / 4);
    const double ear = std::min({earSize, box.w / 3, box.h / 3});
    const double half = std::min(box.w, box.h) / 2;
    const double depth = std::min({kind_table::rowOf(shape).depth, box.w / 4, box.h / 4});
    switch (shape) {
    case Rounded:
        return roundedRectangle(box, roundedRadius);
    case Stadium:
        return roundedRectangle(box, std::min(half, 26.0));
    case Rhombus:
        return polygon({{centre.x, top}, {right, centre.y}, {centre.x, bottom}, {left, centre.y}});
    case Hexagon:
        return polygon({{left + lean, top},
                        {right - lean, top},
                        {right, centre.y},
                        {right - lean, bottom},
                        {left + lean, bottom},
                        {left, centre.y}});
    case LeanRight:
        return polygon({{left + lean, top}, {right, top}, {right - lean, bottom}, {left, bottom}});
    case LeanLeft:
        return polygon({{left, top}, {right - lean, top}, {right, bottom}, {left + lean, bottom}});
    case Trapezoid:
        return polygon({{left + lean, top}, {right - lean, top}, {right, bottom}, {left, bottom}});
    case InvertedTrapezoid:
        return polygon({{left, top}, {right, top}, {right - lean, bottom}, {left + lean, bottom}});
    case Triangle:
        return polygon({{centre.x, top}, {right, bottom}, {left, bottom}});
    case InvertedTriangle:
        return polygon({{left, top}, {right, top}, {centre.x, bottom}});
    case Flag:
        return polygon({{left, top}, {right, top}, {right, bottom}, {left, bottom}, {left + lean, centre.y}});
    case NotchedCard:
        return polygon({{left + ear, top}, {right, top}, {right, bottom}, {left, bottom}, {left, top + ear}});
    case ManualInput:
        return polygon({{left, top + ear}, {right, top}, {right, bottom}, {left, bottom}});
    case Page:
    case Note:
        return polygon({{left, top}, {right - ear, top}, {right, top + ear}, {right, bottom}, {left, bottom}});
    case Cube:
        return polygon({{left + depth, top},
                        {right, top},
                        {right, bottom - depth},
                        {right - depth, bottom},
                        {left, bottom},
                        {left, top + depth}});
    case Cylinder:
    case Queue: {
        const Size cap = shape == Cylinder ? Size{box.w / 2, std::min(capDepth, box.h / 4)}
                                           : Size{std::min(capDepth, box.w / 4), box.h / 2};
        return withRoundEnds(box, cap, cap);
    }
    case Delay:
        return withRoundEnds(box, {}, {std::min(half, 22.0), box.h / 2});
    case Document:
        return document(box);
    case Cloud:
        return cloud(box);
    default:
        if (kind_table::rowOf(shape).figure > 0)
            return figureWithName(shape, box);
        return kind_table::rowOf(shape).outline == Outline::Ellipse ? ellipse(box) : roundedRectangle(box, 0);
    }
}

Point landingOn(NodeShape shape, const Rect& box, Point tip, Point before) {
    const Point heading = direction(before, tip);
    const Point from = tip - heading * 0.1;
    const Point to = tip + heading * (box.w + box.h);
    const Polyline outline = flattened(silhouetteOf(shape, box));
    std::optional<Point> first;
    for (std::size_t k = 1; k < outline.size(); ++k)
        if (const std::optional<Point> met = meetingPoint(from, to, outline[k - 1], outline[k]);
            met && (!first || distance(from, *met) < distance(from, *first)))
            first = met;
    return first ? snapped(*first) : tip;
}

} // namespace inlay
