#include "notation/display_list.h"

namespace inlay {

void Contour::lineTo(Point to) {
    if (steps.empty() || steps.back().to != to)
        steps.push_back({steps.empty() ? Verb::Move : Verb::Line, to});
}

void Contour::turn(Point from, Point corner, Point to) {
    // Where a cubic's control points lie, for a quarter circle.
    constexpr double kappa = 0.5523;
    lineTo(from);
    if (from != to)
        steps.insert(steps.end(), {{Verb::Curve, from + (corner - from) * kappa},
                                   {Verb::More, to + (corner - to) * kappa},
                                   {Verb::More, to}});
}

Contour Contour::moved(Point by) const {
    Contour path = *this;
    for (Step& step : path.steps)
        step.to = step.to + by;
    return path;
}

Rect bounds(const Contour& path) {
    Rect all = Rect::at(path.steps.front().to, {});
    for (const Contour::Step& step : path.steps)
        all = all.united(Rect::at(step.to, {}));
    return all;
}

Rect bounds(const DisplayList& drawing) {
    std::optional<Rect> all;
    const auto take = [&](const Rect& box) { all = box.united(all.value_or(box)); };
    for (const Primitive& shape : drawing.shapes)
        if (!shape.path.empty())
            take(bounds(shape.path).grown(shape.width));
    for (const TextRun& text : drawing.texts)
        take(text.line.box.grown(2));
    return all.value_or(Rect{});
}

double baselineOf(const TextLine& line) {
    // Half the difference between the typeface's ascent and descent.
    return line.box.centre().y + 0.35 * line.font.size;
}

Contour pathThrough(const Polyline& points) {
    Contour path;
    for (const Point point : points)
        path.lineTo(point);
    return path;
}

Contour polygon(const Polyline& corners) {
    Contour path = pathThrough(corners);
    path.lineTo(corners.front());
    return path;
}

Contour roundedRectangle(const Rect& box, double radius) {
    radius = std::max(0.0, std::min({radius, box.w / 2, box.h / 2}));
    const Rect inner = box.grown(-radius);
    Contour path;
    path.turn({box.x, inner.y}, box.corner(), {inner.x, box.y});
    path.turn({inner.right(), box.y}, {box.right(), box.y}, {box.right(), inner.y});
    path.turn({box.right(), inner.bottom()}, {box.right(), box.bottom()}, {inner.right(), box.bottom()});
    path.turn({inner.x, box.bottom()}, {box.x, box.bottom()}, {box.x, inner.bottom()});
    path.lineTo({box.x, inner.y});
    return path;
}

Contour ellipse(const Rect& box) {
    const Point c = box.centre();
    Contour path;
    path.turn({box.right(), c.y}, {box.right(), box.bottom()}, {c.x, box.bottom()});
    path.turn({c.x, box.bottom()}, {box.x, box.bottom()}, {box.x, c.y});
    path.turn({box.x, c.y}, box.corner(), {c.x, box.y});
    path.turn({c.x, box.y}, {box.right(), box.y}, {box.right(), c.y});
    return path;
}

} // namespace inlay
