#include "layout/tidy/shortening.h"

#include "compact/compaction.h"
#include "core/cost.h"
#include "layout/tidy/reshaping.h"
#include "layout/view/adaptation.h"

namespace inlay::tidy {

namespace {

constexpr int arrowReach = 20;
constexpr int arrowRoom = 12;
constexpr double labelPadding = 8;
/// A drawing that takes more work than this is made only once.
constexpr std::int64_t mostWorkForRivals = 500'000;

compact::GridPoint toWhole(Size size) {
    return {static_cast<int>(std::ceil(size.w)), static_cast<int>(std::ceil(size.h))};
}

Point toPoint(compact::GridPoint spot) {
    return {static_cast<double>(spot[0]), static_cast<double>(spot[1])};
}

compact::Parts partsOf(const Scene& scene, const Sketch& sketch, const Settings& settings) {
    compact::Parts parts;
    parts.drawing.wireHalo = static_cast<int>(std::ceil(settings.lineGap / 2));
    for (const NodeIndex member : sketch.members)
        parts.drawing.boxes.push_back(
            {.size = toWhole(scene.nodes[member].rect.size()),
             .halo = std::max(parts.drawing.wireHalo, static_cast<int>(std::ceil(settings.nodeGap / 2))),
             .pointed = outlineOf(scene.nodes[member].kind) != Outline::Rectangle});
    for (const Sketch::Line& line : sketch.lines) {
        compact::Wire wire{.net = line.trunk != none ? line.trunk : static_cast<int>(parts.labels.size())};
        wire.ports = {compact::Port{line.source},
                      compact::Port{line.target, {arrowReach, arrowReach}, {arrowRoom, arrowRoom}}};
        parts.drawing.wires.push_back(std::move(wire));
        Size all;
        for (const SceneLabel& label : scene.edges[line.edge].labels)
            all = {std::max(all.w, label.size.w + labelPadding), all.h + label.size.h + labelPadding};
        const compact::GridPoint size = toWhole(all);
        auto& label = parts.labels.emplace_back();
        if (all != Size{} && line.trunk == none)
            label = compact::NodeBox{size, parts.drawing.wireHalo, compact::GridPoint{0, size[1]}};
    }
    return parts;
}

Criteria criteriaOf(const compact::Drawing& drawing) {
    const compact::Measures figures = measure(drawing);
    return {.crossings = static_cast<double>(countCrossings(drawing)),
            .bends = static_cast<double>(figures.bends),
            .length = figures.length,
            .growth = static_cast<double>(figures.growth)};
}

/// The Kandinsky model lets only one line a side be straight, so the shape with its fewest bends need not have the
/// fewest once it is drawn. The sketch's own shape therefore competes with it. Empty if the sketch has no shape.
std::optional<compact::Drawing> bestDrawing(const Sketch& sketch, const compact::Parts& parts, double fidelity,
                                            const CheckIn& checkIn) {
    std::optional<compact::Drawing> best;
    const auto offer = [&](compact::Drawing drawing) {
        compact::finish(drawing, checkIn);
        if (!best || costOf(criteriaOf(drawing), weights::compaction) < costOf(criteriaOf(*best), weights::compaction))
            best = std::move(drawing);
    };
    for (const double tried : std::set{fidelity, 1.0}) {
        const std::optional<Reshaped> found = reshaped(sketch, tried);
        if (!found)
            continue;
        for (const int seed : {0, compact::widthsFirstSeed}) {
            const compact::Drawing draft = compact::draft(found->plan, found->shape, parts, seed, checkIn);
            offer(draft);
            if (const auto straighter =
                    fidelity < 1 ? compact::straightened(draft, compact::planarPrices(draft), checkIn) : std::nullopt;
                straighter && countCrossings(*straighter) <= countCrossings(draft))
                offer(*straighter);
            if (compact::reroutingWork(draft) > mostWorkForRivals)
                return best;
        }
    }
    return best;
}

/// Shifts the taken spans of one axis so that no more than `spare` is left between them.
class Closing {
public:
    Closing(std::vector<std::pair<double, double>> taken, double spare) {
        std::ranges::sort(taken);
        double reached = taken.front().second;
        double saved = 0;
        for (const auto& [low, high] : taken) {
            saved += std::max(0.0, std::floor(low - reached - spare));
            savedFrom_.emplace(low, saved);
            reached = std::max(reached, high);
        }
    }

    /// For a coordinate in a taken span.
    double shiftAt(double coordinate) const { return -std::prev(savedFrom_.upper_bound(coordinate))->second; }

private:
    std::map<double, double> savedFrom_;
};

/// One part, anywhere in the plane; as it is if it has no shape.
Shortened drawingOf(const Scene& scene, const Sketch& sketch, const Settings& settings, const CheckIn& checkIn) {
    const std::optional<compact::Drawing> best =
        bestDrawing(sketch, partsOf(scene, sketch, settings), settings.fidelity, checkIn);
    if (!best)
        return asDrawn(scene, {sketch});
    const compact::Drawing& drawing = *best;
    Shortened part;
    for (std::size_t i = 0; i < sketch.members.size(); ++i)
        part.rects[sketch.members[i]] = Rect::spanning(toPoint(drawing.boxes[i].low), toPoint(drawing.boxes[i].high));
    for (int i = 0; i < std::ssize(sketch.lines); ++i) {
        const std::vector<compact::GridPoint> spots = drawing.routeOf(i);
        std::transform(spots.begin(), spots.end(), std::back_inserter(part.lines[sketch.lines[i].edge]), toPoint);
    }
    // Labels keep their room, though they are placed anew.
    for (std::size_t i = sketch.members.size(); i < drawing.boxes.size(); ++i)
        part.labelRoom.push_back(Rect::spanning(toPoint(drawing.boxes[i].low), toPoint(drawing.boxes[i].high)));
    return part;
}

} // namespace

Rect Shortened::extent() const {
    Rect all = rects.begin()->second;
    for (const auto& entry : rects)
        all = all.united(entry.second);
    for (const auto& entry : lines)
        all = all.united(bounds(entry.second));
    for (const Rect& room : labelRoom)
        all = all.united(room);
    return all;
}

Shortened asDrawn(const Scene& scene, const std::vector<Sketch>& sketches) {
    Shortened drawing;
    for (const Sketch& sketch : sketches) {
        for (const NodeIndex member : sketch.members)
            drawing.rects[member] = scene.nodes[member].rect;
        for (const Sketch::Line& line : sketch.lines) {
            drawing.lines[line.edge] = routing::toPolyline(line.path);
            std::ranges::copy(scene.edges[line.edge].route.labels, std::back_inserter(drawing.labelRoom));
        }
    }
    return drawing;
}

Shortened closedUp(Shortened drawing, const Settings& settings, double spare) {
    for (const int axis : {0, 1}) {
        std::vector<std::pair<double, double>> taken;
        const auto take = [&](const Rect& rect, double halo) {
            taken.emplace_back(rect.low(axis) - halo, rect.high(axis) + halo);
        };
        for (const auto& entry : drawing.rects)
            take(entry.second, std::max(settings.nodeGap, settings.lineGap) / 2);
        for (const Rect& room : drawing.labelRoom)
            take(room, labelPadding);
        for (const auto& entry : drawing.lines)
            for (const Point point : entry.second)
                take(Rect::at(point, {}), settings.lineGap);
        const Closing closing(std::move(taken), spare);
        const auto shiftAt = [&](Point point) {
            Point shift;
            shift[axis] = closing.shiftAt(point[axis]);
            return shift;
        };
        for (auto& entry : drawing.rects)
            entry.second = entry.second.moved(shiftAt(entry.second.corner()));
        for (Rect& room : drawing.labelRoom)
            room = room.moved(shiftAt(room.corner()));
        for (auto& entry : drawing.lines)
            for (Point& point : entry.second)
                point = point + shiftAt(point);
    }
    return drawing;
}

Shortened shortened(const Scene& scene, const std::vector<Sketch>& sketches, const Settings& settings,
                    const CheckIn& checkIn) {
    std::vector<Shortened> parts;
    std::vector<Rect> before;
    for (const Sketch& sketch : sketches) {
        parts.push_back(drawingOf(scene, sketch, settings, checkIn));
        before.push_back(scene.nodes[sketch.members.front()].rect);
        for (const NodeIndex member : sketch.members)
            before.back() = before.back().united(scene.nodes[member].rect);
    }
    // Parts that lay in each other's bounds have no distance to keep, and are set apart like new nodes.
    std::vector<Sibling> blocks;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const auto entangled =
            std::count_if(before.begin(), before.end(), [&](const Rect& r) { return r.overlaps(before[i]); });
        blocks.push_back({entangled > 1 ? Rect::at(before[i].centre(), {}) : before[i], parts[i].extent().size()});
    }
    const std::vector<Rect> places = adapted(blocks, settings.nodeGap);
    Shortened whole;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const Point shift = places[i].corner() - parts[i].extent().corner();
        for (const auto& [node, rect] : parts[i].rects)
            whole.rects[node] = snapped(rect.moved(shift));
        for (const auto& [edge, line] : parts[i].lines)
            whole.lines[edge] = moved(line, shift);
        for (const Rect& room : parts[i].labelRoom)
            whole.labelRoom.push_back(room.moved(shift));
    }
    return whole;
}

} // namespace inlay::tidy
