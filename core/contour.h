#pragma once

#include <inlay/geometry.h>

namespace inlay {

/// Straight and cubic pieces, in any number of figures. A figure that ends where it began is closed.
struct Contour {
    /// A cubic is `Curve` to its first control point, and then twice `More`.
    enum class Verb : std::uint8_t { Move, Line, Curve, More };
    struct Step {
        Verb verb = Verb::Move;
        Point to;
    };
    std::vector<Step> steps;

    void lineTo(Point to);
    /// On to `from`, and then in a quarter of an ellipse round the corner.
    void turn(Point from, Point corner, Point to);
    void curveTo(Point first, Point second, Point to);
    void add(const Contour& more) { steps.insert(steps.end(), more.steps.begin(), more.steps.end()); }
    Contour moved(Point by) const;
    bool empty() const { return steps.size() < 2; }
};

/// Around its control points. It must not be empty.
Rect bounds(const Contour& path);
/// The points of one figure, with each cubic as several straight pieces.
Polyline flattened(const Contour& path);

Contour pathThrough(const Polyline& points);
Contour polygon(const Polyline& corners);
Contour roundedRectangle(const Rect& box, double radius);
Contour ellipse(const Rect& box);

} // namespace inlay
