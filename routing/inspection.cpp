#include "routing/inspection.h"

namespace inlay::routing {

namespace {

constexpr double grazeDistance = 5;
/// Absorbs the rounding to hundredths.
constexpr double slack = 0.004;

bool runsAlongBorder(Point a, Point b, const Rect& rect, double margin) {
    for (const int axis : {0, 1}) {
        const int across = 1 - axis;
        if (std::abs(a[across] - b[across]) >= 0.1)
            continue;
        const double together = std::min(std::max(a[axis], b[axis]), rect.high(axis)) -
                                std::max(std::min(a[axis], b[axis]), rect.low(axis));
        const double gap = std::min(std::abs(a[across] - rect.low(across)), std::abs(a[across] - rect.high(across)));
        if (together > 2 && gap < std::max(margin, 1.0) - slack)
            return true;
    }
    return false;
}

bool hitsObstacle(const Connection& connection, const Obstacle& item, Point a, Point b, double margin) {
    const Rect rect = toRect(item.box());
    if (item.kind == Obstacle::Title)
        return clip(a, b, rect.grown(margin - slack)).has_value();
    const auto touches = [&](double reach) { return rect.grown(reach).contains(a) || rect.grown(reach).contains(b); };
    if (connection.hasDoor(item.owner) && touches(0))
        return runsAlongBorder(a, b, rect, 1);
    if (connection.endsOn(item.owner) && (margin < 0 || touches(1.5))) {
        const Terminal& end = connection.ends[connection.ends[0].node == item.owner ? 0 : 1];
        return !end.isInset() && (clip(a, b, rect.grown(margin < 0 ? -2.5 : -0.5)) || runsAlongBorder(a, b, rect, 1));
    }
    return clip(a, b, rect.grown(margin - slack)) || runsAlongBorder(a, b, rect, margin);
}

bool nearlyTouch(Point a, Point b, Point c, Point d) {
    const auto near = [](Point p, Point from, Point to) {
        return distance(p, nearestOnSegment(p, from, to)) < grazeDistance;
    };
    return near(a, c, d) || near(b, c, d) || near(c, a, b) || near(d, a, b);
}

void inspect(const ObstacleMap& obstacleMap, const Connection& connection, Point a, Point b, const Scrutiny& scrutiny,
             Findings& findings, std::vector<Spot>& crossings) {
    const Scene& scene = obstacleMap.scene();
    for (const NodeIndex container : connection.interiors)
        if (container != none && runsAlongBorder(a, b, scene.nodes[container].rect, scrutiny.nodeMargin))
            findings.blocked = true;

    const Coord reach = toCoord(std::max({scrutiny.nodeMargin, scrutiny.lineMargin, grazeDistance}));
    obstacleMap.forEachNear(connection, Box::between(toSpot(a), toSpot(b)).grown(reach), [&](const Obstacle& item) {
        if (findings.blocked)
            return;
        if (item.isObstacle()) {
            findings.blocked = hitsObstacle(connection, item, a, b, scrutiny.nodeMargin);
            return;
        }
        if (!(scrutiny.drawn ? item.isDrawnLine() : item.isTrack()) || item.owner == connection.edge ||
            shareTrunk(scene.edges[item.owner], scene.edges[connection.edge]))
            return;
        const Point c = toPoint(item.a);
        const Point d = toPoint(item.b);
        findings.blocked = std::min(parallelGap(a, b, c, d), parallelGap(c, d, a, b)) < scrutiny.lineMargin - slack;
        if (scrutiny.drawn && nearlyTouch(a, b, c, d))
            ++findings.grazes;
        const auto meeting = meetingPoint(a, b, c, d);
        if (meeting && std::find(crossings.begin(), crossings.end(), toSpot(*meeting)) == crossings.end()) {
            crossings.push_back(toSpot(*meeting));
            findings.crossed.push_back(item.owner);
        }
    });
}

/// Whether the points from `first` to before `last` leave the connection's interiors, or return to one that they have
/// left.
bool strays(const Scene& scene, const Connection& connection, const Polyline& line, std::size_t first,
            std::size_t last) {
    const NodeIndex summit = connection.interiors[connection.summit];
    int reached = 0;
    for (std::size_t i = first; i < last; ++i) {
        const int leg = legAt(scene, connection, line[i]);
        if (std::exchange(reached, leg) > leg ||
            (summit != none && !scene.nodes[summit].rect.grown(1).contains(line[i])))
            return true;
    }
    return false;
}

bool runsAlongItself(const Polyline& line, double margin) {
    for (std::size_t i = 1; i < line.size(); ++i)
        for (std::size_t j = i + 1; j < line.size(); ++j)
            if (parallelGap(line[i - 1], line[i], line[j - 1], line[j]) < margin - slack)
                return true;
    return false;
}

} // namespace

Findings inspectSegment(const ObstacleMap& obstacleMap, const Connection& connection, Point a, Point b,
                        const Scrutiny& scrutiny) {
    Findings findings;
    std::vector<Spot> crossings;
    inspect(obstacleMap, connection, a, b, scrutiny, findings, crossings);
    return findings;
}

Findings inspectPiece(const ObstacleMap& obstacleMap, const Connection& connection, const Polyline& piece,
                      const Scrutiny& scrutiny) {
    Findings findings{.blocked = strays(obstacleMap.scene(), connection, piece, 0, piece.size())};
    std::vector<Spot> crossings;
    for (std::size_t i = 1; i < piece.size() && !findings.blocked; ++i)
        inspect(obstacleMap, connection, piece[i - 1], piece[i], scrutiny, findings, crossings);
    return findings;
}

Findings inspectLine(const ObstacleMap& obstacleMap, const Connection& connection, const Polyline& line,
                     const Scrutiny& scrutiny) {
    Findings findings;
    const bool rectilinear =
        !scrutiny.drawn || obstacleMap.scene().edges[connection.edge].style == LineStyle::Rectilinear;
    findings.blocked = line.size() < 2 || strays(obstacleMap.scene(), connection, line, 1, line.size() - 1) ||
                       (rectilinear && runsAlongItself(line, 1));
    std::vector<Spot> crossings;
    for (std::size_t i = 1; i < line.size() && !findings.blocked; ++i)
        inspect(obstacleMap, connection, line[i - 1], line[i], scrutiny, findings, crossings);
    std::sort(findings.crossed.begin(), findings.crossed.end());
    return findings;
}

} // namespace inlay::routing
