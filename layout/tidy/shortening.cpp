#include "layout/tidy/shortening.h"

#include "compact/compaction.h"
#include "layout/tidy/reshaping.h"
#include "layout/view/adaptation.h"

namespace inlay::tidy {

namespace {

constexpr int arrowReach = 20;
constexpr int arrowRoom = 12;
constexpr double labelPadding = 8;

compact::Spot toWhole(Size size) {
    return {static_cast<int>(std::ceil(size.w)), static_cast<int>(std::ceil(size.h))};
}

Point toPoint(compact::Spot spot) {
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
        const compact::Spot size = toWhole(all);
        auto& label = parts.labels.emplace_back();
        if (all != Size{} && line.trunk == none)
            label = compact::Box{size, parts.drawing.wireHalo, compact::Spot{0, size[1]}};
    }
    return parts;
}

bool isPlainGain(const compact::Drawing& after, const compact::Drawing& before) {
    return measure(after).bends < measure(before).bends && measure(after).growth <= measure(before).growth &&
           countCrossings(after) <= countCrossings(before);
}

/// One part, anywhere in the plane; as it is if it has no shape.
Shortened drawingOf(const Scene& scene, const Sketch& sketch, const Settings& settings) {
    Shortened part;
    const std::optional<Reshaped> found = reshaped(sketch, settings.fidelity);
    if (!found) {
        for (const NodeIndex member : sketch.members)
            part.rects[member] = scene.nodes[member].rect;
        for (const Sketch::Line& line : sketch.lines)
            part.lines[line.edge] = routing::toPolyline(line.path);
        return part;
    }
    const compact::Parts parts = partsOf(scene, sketch, settings);
    compact::Drawing drawing = compact::draft(found->plan, found->shape, parts, 0, [] {});
    if (const auto straighter = settings.fidelity < 1 ? compact::straightened(drawing, [] {}) : std::nullopt;
        straighter && isPlainGain(*straighter, drawing))
        drawing = *straighter;
    compact::finish(drawing, [] {});
    for (std::size_t i = 0; i < sketch.members.size(); ++i)
        part.rects[sketch.members[i]] = Rect::spanning(toPoint(drawing.boxes[i].low), toPoint(drawing.boxes[i].high));
    for (int i = 0; i < std::ssize(sketch.lines); ++i) {
        const std::vector<compact::Spot> spots = drawing.routeOf(i);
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

Shortened shortened(const Scene& scene, const std::vector<Sketch>& sketches, const Settings& settings) {
    std::vector<Shortened> parts;
    std::vector<Rect> before;
    for (const Sketch& sketch : sketches) {
        parts.push_back(drawingOf(scene, sketch, settings));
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
