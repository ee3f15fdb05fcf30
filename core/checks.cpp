#include <inlay/checks.h>

#include "core/survey.h"

#include <tuple>

namespace inlay {

namespace {

using Segment = Survey::Segment;

/// How far an end may lie inside, and outside, its node's border.
constexpr double endInside = 2.5;
constexpr double endOutside = 1.5;

/// How often a route goes from clearly inside a box to clearly outside it, or back.
int borderPasses(const Polyline& route, const Rect& box) {
    const Rect inner = box.grown(-Survey::touching);
    const Rect outer = box.grown(Survey::touching);
    int passes = 0;
    std::optional<bool> wasInside;
    for (std::size_t i = 1; i < route.size(); ++i) {
        std::set<double> stops{0, 1};
        for (const Rect& bound : {inner, outer})
            if (const auto inside = clip(route[i - 1], route[i], bound))
                stops.insert({inside->first, inside->second});
        for (auto stop = stops.begin(); std::next(stop) != stops.end(); ++stop) {
            const Point point = route[i - 1] + (route[i] - route[i - 1]) * ((*stop + *std::next(stop)) / 2);
            if (outer.contains(point) && !inner.contains(point))
                continue;
            passes += wasInside && *wasInside != box.contains(point) ? 1 : 0;
            wasInside = box.contains(point);
        }
    }
    return passes;
}

class FaultFinder {
public:
    FaultFinder(const Diagram& diagram, const Scene& scene) : diagram_(diagram), scene_(scene), survey_(scene) {}

    std::vector<Fault> find() {
        for (const NodeIndex node : survey_.nodes())
            checkNode(node);
        for (const EdgeIndex edge : survey_.edges()) {
            checkRoute(edge);
            checkLabels(edge);
        }
        for (const Segment& segment : survey_.segments()) {
            checkAgainstNodes(segment);
            checkAgainstLines(segment);
        }
        return std::move(faults_);
    }

private:
    std::string nodeName(NodeIndex node) const { return "node '" + diagram_.node(node).id + "'"; }
    std::string lineName(EdgeIndex edge) const { return "line '" + diagram_.edge(edge).id + "'"; }

    void report(const char* kind, EdgeIndex edge, const std::string& what, int label = none) {
        if (reported_.emplace(kind, edge, label).second)
            faults_.push_back({kind, (label == none ? "" : "a label of ") + lineName(edge) + " " + what});
    }

    /// The containers around an end, which may itself be a line.
    std::set<NodeIndex> above(End end) const {
        if (end.node == none)
            return around(end.edge);
        std::set<NodeIndex> found;
        for (NodeIndex node = scene_.nodes[end.node].parent; node != none; node = scene_.nodes[node].parent)
            found.insert(node);
        return found;
    }

    std::set<NodeIndex> around(EdgeIndex edge) const {
        std::set<NodeIndex> found = above(scene_.edges[edge].source);
        found.merge(above(scene_.edges[edge].target));
        return found;
    }

    void checkNode(NodeIndex index) {
        const SceneNode& node = scene_.nodes[index];
        if (node.parent != none && !sitsOnBorder(node.kind) &&
            !scene_.nodes[node.parent].rect.grown(0.5).contains(node.rect))
            faults_.push_back({"outside", nodeName(index) + " sticks out of " + nodeName(node.parent)});
        for (const NodeIndex other : survey_.nodesNear(node.rect)) {
            const SceneNode& sibling = scene_.nodes[other];
            if (index < other && sibling.parent == node.parent &&
                node.rect.grown(-0.25).overlaps(sibling.rect.grown(-0.25)))
                faults_.push_back({"overlap", nodeName(index) + " overlaps " + nodeName(other)});
        }
    }

    void checkRoute(EdgeIndex index) {
        const SceneEdge& edge = scene_.edges[index];
        const Polyline& route = survey_.route(index);
        if (route.size() < 2)
            return report("unrouted", index, "has no route");
        checkEnd(index, edge.source.node, route.front());
        checkEnd(index, edge.target.node, route.back());
        checkDoors(index);
        if (edge.style != LineStyle::Rectilinear)
            return;
        for (std::size_t i = 1; i < route.size(); ++i) {
            const Rect span = Rect::spanning(route[i - 1], route[i]);
            if (std::min(span.w, span.h) > 0.1)
                report("slanted", index, "has a slanted segment");
            for (std::size_t j = i + 1; j < route.size(); ++j)
                if (parallelGap(route[i - 1], route[i], route[j - 1], route[j]) < Survey::touching)
                    report("shared", index, "runs on top of itself");
        }
    }

    void checkEnd(EdgeIndex edge, NodeIndex node, Point point) {
        if (node == none)
            return;
        const Rect& box = scene_.nodes[node].rect;
        const bool sunk = !survey_.endsInsideBox(edge, node) && box.grown(-endInside).contains(point);
        if (sunk || !box.grown(endOutside).contains(point))
            report("loose", edge, "does not end on the border of " + nodeName(node));
    }

    void checkDoors(EdgeIndex index) {
        const SceneEdge& edge = scene_.edges[index];
        for (const End end : {edge.source, edge.target})
            if (end.node != none && sitsOnBorder(scene_.nodes[end.node].kind))
                return;
        const std::set<NodeIndex> aboveSource = above(edge.source);
        const std::set<NodeIndex> aboveTarget = above(edge.target);
        for (const NodeIndex node : around(index)) {
            const bool isEnd = node == edge.source.node || node == edge.target.node;
            const int needed = isEnd || (aboveSource.contains(node) && aboveTarget.contains(node)) ? 0 : 1;
            if (borderPasses(survey_.route(index), scene_.nodes[node].rect) > needed)
                report("stray", index, "crosses the border of " + nodeName(node) + " more often than it must");
        }
    }

    void checkAgainstNodes(const Segment& segment) {
        const SceneEdge& edge = scene_.edges[segment.edge];
        const std::set<NodeIndex> containers = around(segment.edge);
        for (const NodeIndex index : survey_.nodesNear(Rect::spanning(segment.from, segment.to))) {
            const SceneNode& node = scene_.nodes[index];
            const bool isEnd = index == edge.source.node || index == edge.target.node;
            if (!containers.contains(index) && !survey_.endsInsideBox(segment.edge, index) &&
                clip(segment.from, segment.to, node.rect.grown(isEnd ? -endInside : -Survey::touching)))
                report("through", segment.edge, "passes through " + nodeName(index));
            if (node.title && clip(segment.from, segment.to, node.title->grown(-Survey::touching)))
                report("through", segment.edge, "passes through the title of " + nodeName(index));
        }
        for (const Survey::Gap gap : survey_.borderGaps(segment))
            if (gap.width < Survey::touching)
                report("shared", segment.edge, "runs on the border of " + nodeName(gap.node));
    }

    void checkAgainstLines(const Segment& segment) {
        for (const Segment& other : survey_.earlierRivals(segment)) {
            if (parallelGap(segment.from, segment.to, other.from, other.to) < Survey::touching) {
                report("shared", segment.edge, "runs on top of " + lineName(other.edge));
                report("shared", other.edge, "runs on top of " + lineName(segment.edge));
            }
        }
    }

    void checkLabels(EdgeIndex edge) {
        const std::vector<Rect>& labels = scene_.edges[edge].route.labels;
        for (int label = 0; label < std::ssize(labels); ++label) {
            const Rect box = labels[label].grown(-0.5);
            for (const NodeIndex index : survey_.nodesNear(labels[label])) {
                const SceneNode& node = scene_.nodes[index];
                if (node.title && box.overlaps(*node.title))
                    report("label_hit", edge, "covers the title of " + nodeName(index), label);
                if (box.overlaps(node.rect) && !(node.rect.contains(box) && around(edge).contains(index)))
                    report("label_hit", edge, "covers " + nodeName(index), label);
            }
            std::vector<int> near;
            labelIndex_.query(labels[label], near);
            sortUnique(near);
            for (const int other : near)
                if (box.overlaps(earlierLabels_[other].first))
                    report("label_hit", edge, "covers a label of " + lineName(earlierLabels_[other].second), label);
            labelIndex_.insert(labels[label], static_cast<int>(earlierLabels_.size()));
            earlierLabels_.emplace_back(box, edge);
        }
    }

    const Diagram& diagram_;
    const Scene& scene_;
    Survey survey_;
    SpatialIndex labelIndex_;
    std::vector<std::pair<Rect, EdgeIndex>> earlierLabels_;
    std::set<std::tuple<std::string_view, EdgeIndex, int>> reported_;
    std::vector<Fault> faults_;
};

} // namespace

std::vector<Fault> findFaults(const Diagram& diagram, const Scene& scene) {
    return FaultFinder(diagram, scene).find();
}

} // namespace inlay
