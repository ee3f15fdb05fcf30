#include "routing/style/spline.h"

namespace inlay::routing {

namespace {

constexpr double shrinkage = 0.7;
constexpr double smallestReach = 2.5;
constexpr double straightEnd = 8;
/// In radians.
constexpr double fineStep = 0.05;
constexpr double coarseStep = 0.16;
constexpr double wideArc = 25;

/// The parabola from a to b that heads for the corner.
Polyline arc(Point a, Point corner, Point b) {
    const double turn = std::acos(std::clamp(dot(direction(a, corner), direction(corner, b)), -1.0, 1.0));
    const double before = distance(a, corner);
    const double after = distance(corner, b);
    if (std::min(before, after) < 0.1)
        return {corner};
    const int steps = 1 + static_cast<int>(turn / (std::min(before, after) > wideArc ? fineStep : coarseStep));
    Polyline points;
    for (int step = 0; step <= steps; ++step) {
        // The tangent turns by the same angle from point to point.
        const double angle = turn * step / steps;
        const double t = step == 0 || step == steps
                             ? step / static_cast<double>(steps)
                             : before * std::sin(angle) / (before * std::sin(angle) + after * std::sin(turn - angle));
        points.push_back(snapped(a * ((1 - t) * (1 - t)) + corner * (2 * t * (1 - t)) + b * (t * t)));
    }
    return points;
}

/// Replaces each of the user's bends by two, with the user's point midway between them, where arcs will meet.
Polyline withTangentsAtPins(const StyleCandidate& candidate, const Polyline& line) {
    Polyline result{line.front()};
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
        const Point at = line[i];
        Polyline corners{at};
        if (std::find(candidate.pins().begin(), candidate.pins().end(), at) != candidate.pins().end()) {
            const Point tangent = direction({}, direction(line[i - 1], at) + direction(at, line[i + 1]));
            double reach = 0.4 * std::min(distance(line[i - 1], at), distance(at, line[i + 1]));
            for (; reach > smallestReach && corners.size() == 1; reach *= shrinkage) {
                const Polyline wider{snapped(at - tangent * reach), snapped(at + tangent * reach)};
                if (!candidate.inspect({result.back(), wider[0], wider[1], line[i + 1]}).blocked)
                    corners = wider;
            }
        }
        result.insert(result.end(), corners.begin(), corners.end());
    }
    result.push_back(line.back());
    return result;
}

} // namespace

Polyline smoothed(const StyleCandidate& candidate, const Polyline& line) {
    const Polyline corners = withTangentsAtPins(candidate, line);
    Polyline curve{corners.front()};
    for (std::size_t i = 1; i + 1 < corners.size(); ++i) {
        const auto roomToward = [&](std::size_t other) {
            const double run = distance(corners[i], corners[other]);
            return other == 0 || other + 1 == corners.size() ? std::max(run / 2, run - straightEnd) : run / 2;
        };
        double before = roomToward(i - 1);
        double after = roomToward(i + 1);
        // A lopsided arc would look like a corner at its short end.
        before = std::min(before, 3 * after);
        after = std::min(after, 3 * before);
        Polyline rounded;
        for (;; before *= shrinkage, after *= shrinkage) {
            const Point a = corners[i] + direction(corners[i], corners[i - 1]) * before;
            const Point b = corners[i] + direction(corners[i], corners[i + 1]) * after;
            rounded = arc(a, corners[i], b);
            if (std::min(before, after) * shrinkage < smallestReach)
                break;
            const Findings findings = candidate.inspect(rounded);
            if (!findings.blocked && findings.crossings() <= candidate.inspect({a, corners[i], b}).crossings())
                break;
        }
        for (const Point point : rounded)
            if (distance(point, curve.back()) > 0.1)
                curve.push_back(point);
    }
    curve.push_back(corners.back());
    return curve;
}

} // namespace inlay::routing
