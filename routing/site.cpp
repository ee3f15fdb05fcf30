#include "routing/site.h"

namespace inlay::routing {

namespace {

template <class Visit>
void forEachNodeOn(const Way& way, Visit visit) {
    for (const Terminal& end : way.ends)
        if (end.node != none)
            visit(end.node);
    for (int leg = 0; leg < way.legs(); ++leg)
        if (leg != way.summit)
            visit(way.yards[leg]);
}

} // namespace

bool Site::reaches(const Way& way, int leg, const Box& area) const {
    if (way.legs() == 1)
        return true;
    if (leg != way.summit && !bodies_[way.yards[leg]].box.meets(area))
        return false;
    const auto swallows = [&](int inner) { return bodies_[way.yards[inner]].box.grown(-1).contains(area); };
    return !(leg > 0 && leg <= way.summit && swallows(leg - 1)) &&
           !(leg + 1 < way.legs() && leg >= way.summit && swallows(leg + 1));
}

void Site::addSegment(const Way& way, const Item& segment, std::vector<Entry>& entries) {
    for (int leg = 0; leg < way.legs(); ++leg)
        if (reaches(way, leg, segment.box()))
            entries.emplace_back(way.yards[leg], yard(way.yards[leg]).add(segment));
}

void Site::removeAll(std::vector<Entry>& entries) {
    for (const auto& [container, key] : entries)
        yard(container).remove(key);
    entries.clear();
}

void Site::removeStrokes(EdgeIndex edge) {
    strokedLines_ -= entries_[edge].strokes.empty() ? 0 : 1;
    removeAll(entries_[edge].strokes);
}

std::vector<EdgeIndex> Site::trunkLinesTo(NodeIndex target) const {
    std::vector<EdgeIndex> lines;
    for (auto at = trunkLines_.lower_bound({target, 0}); at != trunkLines_.end() && at->first == target; ++at)
        lines.push_back(at->second);
    return lines;
}

void Site::lay(Way way, Path path) {
    const EdgeIndex edge = way.edge;
    lift(edge);
    Line& line = lines_[edge];
    line = {true, std::move(way), std::move(path)};
    const auto kind = scene_.edges[edge].style == LineStyle::Rectilinear ? Item::DrawnTrack : Item::HiddenTrack;
    for (int k = 0; k < segmentCount(line.path); ++k)
        addSegment(line.way, {kind, edge, k, line.path[k], line.path[k + 1]}, entries_[edge].tracks);
    forEachNodeOn(line.way, [&](NodeIndex node) { bodies_[node].lines.push_back(edge); });
}

void Site::lift(EdgeIndex edge) {
    if (!std::exchange(lines_[edge].laid, false))
        return;
    removeAll(entries_[edge].tracks);
    removeStrokes(edge);
    removeLabels(edge);
    forEachNodeOn(lines_[edge].way, [&](NodeIndex node) { std::erase(bodies_[node].lines, edge); });
}

void Site::updateStrokes(EdgeIndex edge) {
    removeStrokes(edge);
    if (scene_.edges[edge].style == LineStyle::Rectilinear)
        return;
    const Polyline& points = scene_.edges[edge].route.points;
    for (int k = 0; k + 1 < static_cast<int>(points.size()); ++k)
        addSegment(lines_[edge].way, {Item::Stroke, edge, k, toSpot(points[k]), toSpot(points[k + 1])},
                   entries_[edge].strokes);
    strokedLines_ += entries_[edge].strokes.empty() ? 0 : 1;
}

void Site::removeLabels(EdgeIndex edge) {
    removeAll(entries_[edge].labels);
    overflowing_.erase(edge);
}

void Site::updateLabels(EdgeIndex edge) {
    removeLabels(edge);
    int part = 0;
    for (const Rect& label : scene_.edges[edge].route.labels) {
        const Box box = toBox(label);
        const NodeIndex container = yardAround(lines_[edge].way, box);
        const int key = yard(container).add({Item::Label, edge, part++, box.low(), box.high()});
        entries_[edge].labels.emplace_back(container, key);
        if (!lines_[edge].way.passes(container))
            overflowing_.insert(edge);
    }
}

NodeIndex Site::yardAround(const Way& way, const Box& box) const {
    NodeIndex container = way.yards[legAt(scene_, way, toRect(box).centre())];
    while (container != none && !bodies_[container].box.contains(box))
        container = bodies_[container].parent;
    return container;
}

bool Site::planesAreCurrent() {
    return std::all_of(yards_.begin(), yards_.end(), [](const auto& yard) {
        return !yard || yard->plane().tiling() == yard->paintedPlane(usualClearance, std::nullopt).tiling();
    });
}

} // namespace inlay::routing
