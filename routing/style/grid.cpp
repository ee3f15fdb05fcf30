#include "routing/style/grid.h"

#include <numbers>

namespace inlay::routing {

namespace {

constexpr double finestPitch = 10;
constexpr double mostCells = 8000;
constexpr double gridMargin = 50;
constexpr double fieldReach = 28;
constexpr double nodeDistance = 4.5;
constexpr double lineDistance = 9;

} // namespace

Grid::Grid(const StyleCandidate& candidate) {
    const Connection& connection = candidate.connection();
    const Scene& scene = candidate.obstacleMap().scene();
    const Rect window = bounds(candidate.skeleton()).grown(gridMargin);
    pitch_ = std::max(finestPitch, std::ceil(std::sqrt(window.w * window.h / mostCells)));
    const Point start = candidate.skeleton().front();
    for (const int axis : {0, 1})
        origin_[axis] = start[axis] - pitch_ * (std::ceil((start[axis] - window.low(axis)) / pitch_) + 1);
    columns_ = static_cast<int>((window.right() - origin_.x) / pitch_) + 3;
    rows_ = static_cast<int>((window.bottom() - origin_.y) / pitch_) + 3;
    nearness_.assign(cells(), shut);
    legs_.resize(cells());
    tolls_.resize(cells());
    forEachIn(
        toRect(candidate.obstacleMap().interior(connection.interiors[connection.summit]).frame()).grown(-nodeDistance),
        [&](int cell) {
            nearness_[cell] = 0;
            legs_[cell] = static_cast<std::int16_t>(legAt(scene, connection, centreOf(cell)));
        });

    for (const NodeIndex container : connection.interiors) {
        if (container == none)
            continue;
        const Rect& r = scene.nodes[container].rect;
        const Polyline border{r.corner(), {r.right(), r.y}, {r.right(), r.bottom()}, {r.x, r.bottom()}, r.corner()};
        for (std::size_t i = 1; i < border.size(); ++i)
            addLine(border[i - 1], border[i], 0);
    }
    // A segment in several interiors is visited in each.
    std::set<std::pair<EdgeIndex, int>> seen;
    candidate.obstacleMap().forEachNear(connection, toBox(window.grown(fieldReach)), [&](const Obstacle& item) {
        if (item.kind == Obstacle::Title || (item.kind == Obstacle::Node && !connection.passes(item.owner)))
            addObstacle(toRect(item.box()), item.kind == Obstacle::Title || !connection.endsOn(item.owner));
        else if (item.isDrawnLine() && item.owner != connection.edge && seen.emplace(item.owner, item.part).second)
            addLine(toPoint(item.a), toPoint(item.b), std::round(static_cast<float>(candidate.crossingCost())));
    });
}

Point Grid::centreOf(int cell) const {
    const int row = cell / columns_;
    return origin_ + Point{static_cast<double>(cell - row * columns_), static_cast<double>(row)} * pitch_;
}

void Grid::addObstacle(const Rect& rect, bool repels) {
    // No step between open cells may cut a corner.
    const Rect closed = rect.grown(nodeDistance + pitch_ / 2);
    forEachIn(repels ? closed.united(rect.grown(fieldReach)) : closed, [&](int cell) {
        const Point at = centreOf(cell);
        const double closeness = std::max(0.0, 1 - distance(at, rect.nearest(at)) / fieldReach);
        nearness_[cell] =
            std::max(nearness_[cell], closed.contains(at) ? shut : static_cast<float>(closeness * closeness));
    });
}

void Grid::addLine(Point a, Point b, float crossingCost) {
    const Point heading = direction(a, b);
    const double run = distance(a, b);
    const double reach = 1.5 * pitch_ + lineDistance;
    forEachIn(Rect::spanning(a, b).grown(reach), [&](int cell) {
        const Point from = centreOf(cell) - a;
        const double side = cross(heading, from);
        if (std::abs(side) > reach)
            return;
        for (int d = 0; d < 4; ++d) {
            const Point step = Point{1.0 * directions[d][0], 1.0 * directions[d][1]} * pitch_;
            const double drift = cross(heading, step);
            const double along = dot(heading, from);
            const double advance = dot(heading, step);
            if (std::abs(drift) < 0.1) {
                if (std::abs(side) < lineDistance && std::max(along, along + advance) > -2 &&
                    std::min(along, along + advance) < run + 2)
                    tolls_[cell][d] = shut;
            } else if ((side > 0) != (side + drift > 0)) {
                const double meeting = along - advance * side / drift;
                tolls_[cell][d] += meeting >= -1 && meeting < run + 1 ? crossingCost : 0;
            }
        }
    });
}

float Grid::stepCost(int cell, int direction) const {
    const int next = neighbour(cell, direction);
    const auto run = static_cast<float>(direction % 2 == 0 ? pitch_ : pitch_ * std::numbers::sqrt2);
    return run * (1 + nearness_[next]) + tolls_[direction < 4 ? cell : next][direction % 4];
}

} // namespace inlay::routing
