#include <inlay/geometry.h>

#include <limits>

namespace inlay {

namespace {
constexpr double epsilon = 1e-9;
constexpr double infinity = std::numeric_limits<double>::infinity();
} // namespace

Point direction(Point from, Point to) {
    const double span = distance(from, to);
    return span < epsilon ? Point{} : (to - from) * (1 / span);
}

Point nearestOnSegment(Point p, Point a, Point b) {
    const double squared = dot(b - a, b - a);
    return squared < epsilon ? a : a + (b - a) * std::clamp(dot(p - a, b - a) / squared, 0.0, 1.0);
}

std::optional<std::pair<double, double>> clip(Point a, Point b, const Rect& box) {
    if (box.w <= 0 || box.h <= 0)
        return std::nullopt;
    double enter = 0;
    double leave = 1;
    for (const int axis : {0, 1}) {
        const double delta = b[axis] - a[axis];
        if (std::abs(delta) < epsilon) {
            if (a[axis] <= box.low(axis) || a[axis] >= box.high(axis))
                return std::nullopt;
            continue;
        }
        const double first = (box.low(axis) - a[axis]) / delta;
        const double second = (box.high(axis) - a[axis]) / delta;
        enter = std::max(enter, std::min(first, second));
        leave = std::min(leave, std::max(first, second));
    }
    return leave - enter > epsilon ? std::optional(std::pair(enter, leave)) : std::nullopt;
}

std::optional<Point> meetingPoint(Point a, Point b, Point c, Point d) {
    const double determinant = cross(b - a, d - c);
    if (std::abs(determinant) < epsilon)
        return std::nullopt;
    const double t = cross(c - a, d - c) / determinant;
    const double u = cross(c - a, b - a) / determinant;
    if (std::min(t, u) < -epsilon || std::max(t, u) > 1 + epsilon)
        return std::nullopt;
    return a + (b - a) * t;
}

double parallelGap(Point a, Point b, Point c, Point d) {
    const Point along = direction(a, b);
    const double offset = cross(c - a, along);
    if (std::abs(offset - cross(d - a, along)) >= 0.1)
        return infinity;
    const double first = dot(c - a, along);
    const double second = dot(d - a, along);
    const double together = std::min(distance(a, b), std::max(first, second)) - std::max(0.0, std::min(first, second));
    return together > 2 ? std::abs(offset) : infinity;
}

double length(const Polyline& line) {
    double total = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        total += distance(line[i - 1], line[i]);
    return total;
}

Rect bounds(const Polyline& line) {
    Rect box = Rect::at(line.front(), {});
    for (const Point p : line)
        box = box.united(Rect::at(p, {}));
    return box;
}

Point pointAlong(const Polyline& line, double travelled) {
    for (std::size_t i = 1; i < line.size(); ++i) {
        const double step = distance(line[i - 1], line[i]);
        if (travelled <= step)
            return line[i - 1] + direction(line[i - 1], line[i]) * std::max(0.0, travelled);
        travelled -= step;
    }
    return line.back();
}

double positionAlong(const Polyline& line, Point p) {
    double nearest = infinity;
    double position = 0;
    double travelled = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point foot = nearestOnSegment(p, line[i - 1], line[i]);
        if (distance(foot, p) < nearest) {
            nearest = distance(foot, p);
            position = travelled + distance(line[i - 1], foot);
        }
        travelled += distance(line[i - 1], line[i]);
    }
    return position;
}

bool encloses(const Polyline& polygon, Point p) {
    bool inside = false;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Point a = polygon[i];
        const Point b = polygon[(i + 1) % polygon.size()];
        if ((a.y > p.y) != (b.y > p.y) && a.x + (b.x - a.x) * (p.y - a.y) / (b.y - a.y) > p.x)
            inside = !inside;
    }
    return inside;
}

Polyline simplified(const Polyline& line) {
    Polyline kept;
    kept.reserve(line.size());
    for (const Point p : line) {
        if (!kept.empty() && distance(kept.back(), p) < halfHundredth)
            continue;
        if (kept.size() > 1) {
            const Point before = kept[kept.size() - 2];
            if (distance(before, kept.back()) + distance(kept.back(), p) - distance(before, p) < 1e-4)
                kept.pop_back();
        }
        kept.push_back(p);
    }
    return kept;
}

Polyline moved(Polyline line, Point by) {
    for (Point& p : line)
        p = snapped(p + by);
    return line;
}

} // namespace inlay
