#include "routing/outline.h"

#include "core/silhouette.h"

namespace inlay::routing {

namespace {

/// 1 on the outline, less inside, and proportional to the distance from the centre along any ray.
double gauge(const Terminal& terminal, Point point) {
    const Rect rect = toRect(terminal.box);
    const double x = std::abs(point.x - rect.centre().x) / std::max(rect.w / 2, 0.01);
    const double y = std::abs(point.y - rect.centre().y) / std::max(rect.h / 2, 0.01);
    if (terminal.outline == Outline::Rectangle)
        return std::max(x, y);
    return terminal.outline == Outline::Rhombus ? x + y : std::sqrt(x * x + y * y);
}

Point endOnOutline(const Terminal& terminal, Point end, Point before) {
    if (terminal.outline == Outline::Rectangle)
        return landingOn(terminal.shape, toRect(terminal.box), end, before);
    if (gauge(terminal, end) < 1.002)
        return end;
    const Rect rect = toRect(terminal.box);
    const Point heading = direction(before, end);
    // The point of the line's continuation that is nearest the centre is inside, if the line meets the shape at all.
    Point inside = end + heading * dot(rect.centre() - end, heading);
    if (gauge(terminal, inside) > 1)
        return snapped(outlineToward(terminal, before));
    for (int step = 0; step < 24; ++step) {
        const Point middle = (inside + end) * 0.5;
        (gauge(terminal, middle) < 1 ? inside : end) = middle;
    }
    return snapped(end);
}

} // namespace

Point outlineToward(const Terminal& terminal, Point target) {
    const Point centre = toRect(terminal.box).centre();
    return centre + (target - centre) * (1 / std::max(gauge(terminal, target), 1e-9));
}

Polyline endedOnOutlines(const Connection& connection, Polyline line) {
    if (connection.ends[0].isInset())
        line.front() = endOnOutline(connection.ends[0], line.front(), line[1]);
    if (connection.ends[1].isInset())
        line.back() = endOnOutline(connection.ends[1], line.back(), line[line.size() - 2]);
    return line;
}

bool isOnOutline(const Terminal& terminal, Point point, double tolerance) {
    const Rect rect = toRect(terminal.box);
    if (!rect.grown(tolerance).contains(point))
        return false;
    const bool onBox = !rect.grown(-tolerance).contains(point);
    if (!terminal.isInset())
        return onBox;
    if (terminal.outline == Outline::Rectangle && tolerance < 1) {
        const Polyline outline = flattened(silhouetteOf(terminal.shape, rect));
        return onBox || distance(point, pointAlong(outline, positionAlong(outline, point))) <= tolerance;
    }
    // Other programs end lines on the box, or aim them at the centre.
    return tolerance >= 1 || distance(point, outlineToward(terminal, point)) <= tolerance;
}

Path pathOf(const Connection& connection, const Polyline& line) {
    const Polyline corners = simplified(line);
    Path path;
    for (const Point point : corners) {
        Spot spot = toSpot(point);
        if (!path.empty()) {
            const Spot step = spot - path.back();
            const int across = std::abs(step[0]) < std::abs(step[1]) ? 0 : 1;
            if (std::abs(step[across]) > unit / 10)
                return {};
            spot[across] = path.back()[across];
        }
        path.push_back(spot);
    }
    if (path.size() < 2)
        return {};
    for (int k = 1; k < segmentCount(path); ++k)
        if (headingOf(path, k).axis == headingOf(path, k - 1).axis)
            return {};
    const std::array leaving{headingFrom(path, 0), headingFrom(path, 1)};
    for (const int end : {0, 1}) {
        Coord& tip = (end == 0 ? path.front() : path.back())[leaving[end].axis];
        const Coord border = connection.ends[end].border(leaving[end]);
        if (!connection.ends[end].isInset() && std::abs(tip - border) > 3 * unit)
            return {};
        tip = border;
    }
    const bool turnedRound = path[0] == path[1] || path.back() == path[path.size() - 2] ||
                             headingFrom(path, 0) != leaving[0] || headingFrom(path, 1) != leaving[1];
    return turnedRound ? Path{} : path;
}

} // namespace inlay::routing
