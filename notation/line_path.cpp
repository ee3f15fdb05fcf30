#include "notation/line_path.h"

namespace inlay {

namespace {

constexpr double hopRadius = 4.5;

void follow(Contour& path, const Polyline& line, double cornerRadius) {
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
        const Point corner = line[i];
        const double radius =
            std::min({cornerRadius, distance(line[i - 1], corner) / 2, distance(corner, line[i + 1]) / 2});
        if (radius > 0)
            path.turn(corner + direction(corner, line[i - 1]) * radius, corner,
                      corner + direction(corner, line[i + 1]) * radius);
        else
            path.lineTo(corner);
    }
    path.lineTo(line.back());
}

void hop(Contour& path, Point from, Point to) {
    const Point along = direction(from, to) * hopRadius;
    const Point up = along.x >= 0 ? Point{along.y, -along.x} : Point{-along.y, along.x};
    path.turn(from, from + up, from + up + along);
    path.turn(to + up - along, to + up, to);
}

} // namespace

std::vector<Stretch> stretchesIn(const Polyline& line, const Rect& box) {
    std::vector<Stretch> stretches;
    double travelled = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const double span = distance(line[i - 1], line[i]);
        if (const auto inside = clip(line[i - 1], line[i], box))
            stretches.emplace_back(travelled + inside->first * span, travelled + inside->second * span);
        travelled += span;
    }
    return stretches;
}

std::vector<Stretch> without(Stretch whole, std::vector<Stretch> gaps) {
    std::sort(gaps.begin(), gaps.end());
    gaps.emplace_back(whole.second, whole.second);
    std::vector<Stretch> left;
    double from = whole.first;
    for (const auto& [start, end] : gaps) {
        if (const double to = std::min(start, whole.second); to > from + 0.01)
            left.emplace_back(from, to);
        from = std::max(from, end);
    }
    return left;
}

Polyline part(const Polyline& line, double from, double to) {
    Polyline piece{pointAlong(line, from)};
    double travelled = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        travelled += distance(line[i - 1], line[i]);
        if (travelled > from + 0.01 && travelled < to - 0.01)
            piece.push_back(line[i]);
    }
    piece.push_back(pointAlong(line, to));
    return piece;
}

double sharedEndLength(const Polyline& a, const Polyline& b) {
    double shared = 0;
    auto onA = a.rbegin();
    auto onB = b.rbegin();
    for (; onA + 1 < a.rend() && onB + 1 < b.rend() && distance(*onA, *onB) < 0.05; ++onA, ++onB) {
        if (dot(direction(onA[0], onA[1]), direction(onB[0], onB[1])) < 0.9999)
            break;
        shared += std::min(distance(onA[0], onA[1]), distance(onB[0], onB[1]));
    }
    return shared;
}

std::vector<double> hopsOver(const Polyline& line, const Polyline& other) {
    std::vector<double> hops;
    double travelled = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point mine = direction(line[i - 1], line[i]);
        for (std::size_t k = 1; k < other.size(); ++k) {
            const auto crossing = meetingPoint(line[i - 1], line[i], other[k - 1], other[k]);
            if (!crossing || distance(*crossing, other.front()) < 1 || distance(*crossing, other.back()) < 1)
                continue;
            const Point theirs = direction(other[k - 1], other[k]);
            const double flatter = std::abs(theirs.y) - std::abs(mine.y);
            // Of two equal diagonals, the falling one hops.
            if (std::abs(flatter) < 1e-3 ? mine.x * mine.y > 0 : flatter > 0)
                hops.push_back(travelled + distance(line[i - 1], *crossing));
        }
        travelled += distance(line[i - 1], line[i]);
    }
    return hops;
}

Contour linePath(const Polyline& line, double cornerRadius, std::vector<double> hops) {
    std::sort(hops.begin(), hops.end());
    const double total = length(line);
    Contour path = pathThrough({line.front()});
    double drawn = 0;
    for (std::size_t i = 0; i < hops.size(); ++i) {
        const double from = hops[i] - hopRadius;
        // Crossings close together get one long hop.
        while (i + 1 < hops.size() && hops[i + 1] - hops[i] < 2 * hopRadius + 0.5)
            ++i;
        const double to = hops[i] + hopRadius;
        const Point takeOff = pointAlong(line, from);
        const Point landing = pointAlong(line, to);
        const bool isStraight = distance(takeOff, landing) > 0.97 * (to - from);
        if (from < drawn || to > total || !isStraight)
            continue;
        follow(path, part(line, drawn, from), cornerRadius);
        hop(path, takeOff, landing);
        drawn = to;
    }
    follow(path, part(line, drawn, total), cornerRadius);
    return path;
}

} // namespace inlay
