#include "routing/style/candidate.h"

namespace inlay::routing {

namespace {

constexpr Scrutiny drawnScrutiny{true, 4, 4};
constexpr double grazeCost = 40;
constexpr double draftPitch = 16;

} // namespace

StyleCandidate::StyleCandidate(const ObstacleMap& obstacleMap, EdgeIndex edge, const Costs& costs)
    : obstacleMap_(obstacleMap), line_(obstacleMap.line(edge)), skeleton_(toPolyline(line_.path)),
      bendCost_(static_cast<double>(costs.bend) / unit), crossingCost_(static_cast<double>(costs.crossing) / unit) {
    const auto& edges = obstacleMap.scene().edges;
    for (const ScenePin& pin : edges[edge].pins)
        if (pin.kind == PinKind::Bend &&
            distance(pin.position, pointAlong(skeleton_, positionAlong(skeleton_, pin.position))) < 0.1)
            pins_.push_back(pin.position);
    if (edges[edge].trunk)
        for (const EdgeIndex other : obstacleMap.trunkLinesTo(edges[edge].target.node))
            sharesTrunk_ = sharesTrunk_ || (other != edge && shareTrunk(edges[edge], edges[other]));
}

bool StyleCandidate::keepsPort(int end) const {
    const Terminal& terminal = connection().ends[end];
    return terminal.inner || terminal.node == none || edge().anchors[end] || (end == 1 && sharesTrunk_);
}

double StyleCandidate::priceOf(Point a, Point b) const {
    const Findings findings = inspectSegment(obstacleMap_, connection(), a, b, drawnScrutiny);
    return findings.blocked ? impossible
                            : distance(a, b) + findings.crossings() * crossingCost_ + findings.grazes * grazeCost;
}

double StyleCandidate::priceOfPort(Point port) const {
    double nearest = draftPitch;
    obstacleMap_.forEachNear(connection(), toBox(Rect::at(port, {}).grown(draftPitch)), [&](const Obstacle& item) {
        if (item.isDrawnLine() && item.owner != connection().edge &&
            !shareTrunk(edge(), obstacleMap_.scene().edges[item.owner]))
            nearest = std::min(nearest, distance(port, nearestOnSegment(port, toPoint(item.a), toPoint(item.b))));
    });
    return 3 * grazeCost * (1 - nearest / draftPitch);
}

double StyleCandidate::priceOf(const Polyline& line) const {
    const Findings findings = inspectLine(obstacleMap_, connection(), line, drawnScrutiny);
    if (findings.blocked)
        return impossible;
    double price = length(line) + findings.crossings() * crossingCost_ + findings.grazes * grazeCost;
    price += priceOfPort(line.front()) + priceOfPort(line.back());
    for (std::size_t i = 2; i < line.size(); ++i)
        price += bendCost_ *
                 (dot(direction(line[i - 2], line[i - 1]), direction(line[i - 1], line[i])) > 0.5 ? gentleBend : 1);
    return price;
}

Findings StyleCandidate::inspect(const Polyline& piece) const {
    return inspectPiece(obstacleMap_, connection(), piece, drawnScrutiny);
}

} // namespace inlay::routing
