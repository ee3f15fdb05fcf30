#include "routing/style/chamfer.h"

namespace inlay::routing {

namespace {

constexpr Coord smallestCut = 5 * unit;
constexpr Coord shortestRest = 8 * unit;
constexpr Coord loopCut = 7 * unit;

Spot stepped(Spot from, Heading heading, Coord by) {
    from[heading.axis] += heading.sign * by;
    return from;
}

} // namespace

Polyline chamfered(const StyleCandidate& candidate) {
    const Path& path = candidate.path();
    const int count = segmentCount(path);
    const auto lengthOf = [&](int k) { return Box::between(path[k], path[k + 1])[headingOf(path, k).axis].length(); };
    const Coord stub = toCoord(StyleCandidate::stub);
    const Coord lastStub = candidate.sharesTrunk() ? stub * 3 / 2 : stub;
    Polyline line{toPoint(path.front())};
    Coord previousCut = stub;
    for (int k = 1; k < count; ++k) {
        const Coord left = lengthOf(k - 1) - previousCut;
        Coord cut = std::min(left, k + 1 == count ? lengthOf(k) - lastStub : lengthOf(k) / 2 + 1);
        if (candidate.connection().isLoop())
            cut = std::min(cut, loopCut);
        for (const Point pin : candidate.pins())
            if (Box::between(path[k - 1], path[k]).contains(toSpot(pin)) ||
                Box::between(path[k], path[k + 1]).contains(toSpot(pin)))
                cut = std::min(cut, toCoord(distance(pin, toPoint(path[k]))));
        Polyline corner{toPoint(path[k])};
        for (; cut >= smallestCut; cut = cut * 3 / 4) {
            if (k > 1 && cut < left && left - cut < shortestRest)
                continue;
            const Point a = toPoint(stepped(path[k], headingOf(path, k - 1), -cut));
            const Point b = toPoint(stepped(path[k], headingOf(path, k), cut));
            const Findings findings = candidate.inspect({a, b});
            const Scene& scene = candidate.obstacleMap().scene();
            const int leg = legAt(scene, candidate.connection(), corner.front());
            if (!findings.blocked && findings.crossings() <= candidate.inspect({a, corner.front(), b}).crossings() &&
                legAt(scene, candidate.connection(), a) <= leg && leg <= legAt(scene, candidate.connection(), b)) {
                corner = {a, b};
                break;
            }
        }
        previousCut = corner.size() == 2 ? cut : 0;
        line.insert(line.end(), corner.begin(), corner.end());
    }
    line.push_back(toPoint(path.back()));
    return simplified(line);
}

} // namespace inlay::routing
