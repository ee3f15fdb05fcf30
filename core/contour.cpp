#include "core/contour.h"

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
        curveTo(from + (corner - from) * kappa, to + (corner - to) * kappa, to);
}

void Contour::curveTo(Point first, Point second, Point to) {
    steps.insert(steps.end(), {{Verb::Curve, first}, {Verb::More, second}, {Verb::More, to}});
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

Polyline flattened(const Contour& path) {
    constexpr int pieces = 16;
    Polyline points;
    for (auto step = path.steps.begin(); step != path.steps.end(); ++step) {
        if (step->verb == Contour::Verb::Move || step->verb == Contour::Verb::Line)
            points.push_back(step->to);
        for (int k = 1; step->verb == Contour::Verb::Curve && k <= pieces; ++k) {
            const double t = static_cast<double>(k) / pieces;
            const double s = 1 - t;
            points.push_back(step[-1].to * (s * s * s) + step[0].to * (3 * s * s * t) + step[1].to * (3 * s * t * t) +
                             step[2].to * (t * t * t));
        }
    }
    return points;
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
