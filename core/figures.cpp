#include <inlay/figures.h>

#include "core/survey.h"

#include <tuple>

namespace inlay {

namespace {

using Segment = Survey::Segment;

/// A shorter segment looks like a glitch, and holds no arrowhead.
constexpr double shortestSegment = 7.9;
constexpr double labelReach = 20;

std::pair<long, long> wholeUnits(Point point) {
    return {std::lrint(point.x), std::lrint(point.y)};
}

template <class Test>
bool anySegment(const Polyline& route, const Test& test) {
    return std::adjacent_find(route.begin(), route.end(), test) != route.end();
}

bool isAtEnd(Point point, const Polyline& route) {
    return std::min(distance(point, route.front()), distance(point, route.back())) <= 0.5;
}

void countEncounters(const Survey& survey, Figures& figures) {
    std::set<std::tuple<std::pair<long, long>, EdgeIndex, EdgeIndex>> crossings;
    std::set<EdgeIndex> tight;
    for (const Segment& segment : survey.segments()) {
        for (const Survey::Gap gap : survey.borderGaps(segment))
            if (gap.width >= Survey::touching)
                tight.insert(segment.edge);
        for (const Segment& other : survey.earlierRivals(segment)) {
            const double gap = parallelGap(segment.from, segment.to, other.from, other.to);
            if (gap < Survey::clearance) {
                if (gap >= Survey::touching)
                    tight.insert({segment.edge, other.edge});
                continue;
            }
            const auto point = meetingPoint(segment.from, segment.to, other.from, other.to);
            if (point && !isAtEnd(*point, survey.route(segment.edge)) && !isAtEnd(*point, survey.route(other.edge))) {
                const EdgeIndex first = survey.trunkOf(segment.edge);
                const EdgeIndex second = survey.trunkOf(other.edge);
                crossings.emplace(wholeUnits(*point), std::min(first, second), std::max(first, second));
            }
        }
    }
    figures.crossings = static_cast<int>(crossings.size());
    figures.tight = static_cast<int>(tight.size());
}

void countLabels(const Survey& survey, EdgeIndex edge, const std::vector<Rect>& labels, Figures& figures) {
    const Polyline& route = survey.route(edge);
    for (const Rect& label : labels) {
        const auto reaches = [&](Point a, Point b) { return clip(a, b, label.grown(labelReach)).has_value(); };
        const auto cuts = [&](const Segment& other) {
            return other.edge != edge && clip(other.from, other.to, label.grown(-0.5));
        };
        const std::vector<Segment> near = survey.segmentsNear(label);
        figures.labelsFar += route.size() > 1 && !anySegment(route, reaches) ? 1 : 0;
        figures.labelsCut += std::any_of(near.begin(), near.end(), cuts) ? 1 : 0;
    }
}

} // namespace

Figures measure(const Scene& scene) {
    const Survey survey(scene);
    const Rect extent = bounds(scene);
    Figures figures{.area = extent.w * extent.h};
    countEncounters(survey, figures);

    std::set<std::pair<std::pair<long, long>, EdgeIndex>> bends;
    for (const EdgeIndex index : survey.edges()) {
        const SceneEdge& edge = scene.edges[index];
        const Polyline& route = survey.route(index);
        for (std::size_t i = 1; i + 1 < route.size(); ++i)
            bends.emplace(wholeUnits(route[i]), survey.trunkOf(index));
        const auto isShort = [](Point a, Point b) { return distance(a, b) < shortestSegment; };
        figures.kinked +=
            edge.style == LineStyle::Rectilinear && route.size() > 2 && anySegment(route, isShort) ? 1 : 0;
        figures.length += length(route);
        countLabels(survey, index, edge.route.labels, figures);
    }
    figures.bends = static_cast<int>(bends.size());
    return figures;
}

} // namespace inlay
