#pragma once

#include <inlay/limits.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace inlay {

/// No coordinate or size may exceed this, so that the router can work in 32-bit hundredths.
inline constexpr double maxCoordinate = limits::coordinates.most;

/// Stored values that differ by less are equal.
inline constexpr double halfHundredth = 0.005;

/// Stored geometry is a whole number of hundredths, so that it survives text files and sums unchanged.
inline double snapped(double value) {
    return static_cast<double>(static_cast<std::int64_t>(value * 100 + (value < 0 ? -0.5 : 0.5))) / 100;
}

/// Axis 0 is x; axis 1 is y, which grows downward.
struct Point {
    double x = 0;
    double y = 0;

    double& operator[](int axis) { return axis == 0 ? x : y; }
    double operator[](int axis) const { return axis == 0 ? x : y; }
    bool operator==(const Point&) const = default;
    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator-() const { return {-x, -y}; }
    Point operator*(double factor) const { return {x * factor, y * factor}; }
};

struct Size {
    double w = 0;
    double h = 0;

    double& operator[](int axis) { return axis == 0 ? w : h; }
    double operator[](int axis) const { return axis == 0 ? w : h; }
    bool operator==(const Size&) const = default;
};

struct Rect {
    double x = 0;
    double y = 0;
    double w = 0;
    double h = 0;

    static Rect at(Point corner, Size size) { return {corner.x, corner.y, size.w, size.h}; }
    static Rect around(Point centre, Size size) { return at({centre.x - size.w / 2, centre.y - size.h / 2}, size); }
    static Rect spanning(Point a, Point b) {
        return {std::min(a.x, b.x), std::min(a.y, b.y), std::abs(a.x - b.x), std::abs(a.y - b.y)};
    }

    bool operator==(const Rect&) const = default;
    double right() const { return x + w; }
    double bottom() const { return y + h; }
    double low(int axis) const { return axis == 0 ? x : y; }
    double high(int axis) const { return axis == 0 ? x + w : y + h; }
    Point corner() const { return {x, y}; }
    Point centre() const { return {x + w / 2, y + h / 2}; }
    Size size() const { return {w, h}; }
    Rect moved(Point by) const { return {x + by.x, y + by.y, w, h}; }
    Rect grown(double by) const { return {x - by, y - by, w + 2 * by, h + 2 * by}; }
    Point nearest(Point p) const { return {std::clamp(p.x, x, right()), std::clamp(p.y, y, bottom())}; }
    bool contains(Point p) const { return x <= p.x && p.x <= right() && y <= p.y && p.y <= bottom(); }
    bool contains(const Rect& r) const { return contains(r.corner()) && contains(Point{r.right(), r.bottom()}); }
    /// Touching is not overlapping.
    bool overlaps(const Rect& r) const { return x < r.right() && r.x < right() && y < r.bottom() && r.y < bottom(); }
    /// The free distance along one axis; negative where the two projections overlap.
    double gap(const Rect& r, int axis) const { return std::max(r.low(axis) - high(axis), low(axis) - r.high(axis)); }
    Rect united(const Rect& r) const {
        return spanning({std::min(x, r.x), std::min(y, r.y)},
                        {std::max(right(), r.right()), std::max(bottom(), r.bottom())});
    }
};

enum class Side : std::uint8_t { Top, Right, Bottom, Left };

using Polyline = std::vector<Point>;

inline Point snapped(Point p) {
    return {snapped(p.x), snapped(p.y)};
}
inline Size snapped(Size s) {
    return {snapped(s.w), snapped(s.h)};
}
inline Rect snapped(const Rect& r) {
    return Rect::at(snapped(r.corner()), snapped(r.size()));
}
inline double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
inline double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}
inline double distance(Point a, Point b) {
    return std::sqrt(dot(a - b, a - b));
}
/// The unit vector from one point toward another; zero if they coincide.
Point direction(Point from, Point to);
Point nearestOnSegment(Point p, Point a, Point b);

/// The parameter interval of segment ab that is strictly inside the box.
std::optional<std::pair<double, double>> clip(Point a, Point b, const Rect& box);
/// Where segments ab and cd meet, unless they are parallel.
std::optional<Point> meetingPoint(Point a, Point b, Point c, Point d);
/// The distance between parallel segments that run side by side for over 2 units; otherwise infinity.
double parallelGap(Point a, Point b, Point c, Point d);

double length(const Polyline& line);
/// The line must not be empty.
Rect bounds(const Polyline& line);
/// The point that far along the line, clamped to its ends. The line must not be empty.
Point pointAlong(const Polyline& line, double travelled);
/// How far along the line its nearest point to p lies.
double positionAlong(const Polyline& line, Point p);
/// Whether a point is inside the polygon with these corners.
bool encloses(const Polyline& polygon, Point p);
/// Without repeated points and points in the middle of a straight run.
Polyline simplified(const Polyline& line);
/// Moved and snapped.
Polyline moved(Polyline line, Point by);

} // namespace inlay
