#include "notation/edge_drawing.h"

#include "notation/arrowheads.h"
#include "notation/palette.h"

namespace inlay {

namespace {

constexpr double lineWidth = 1.2;
constexpr double abstractLineWidth = 2.6;
/// A label farther from its line than this gets a leader.
constexpr double farthestLabel = 20;

Head headOf(const SceneEdge& edge, int end) {
    const kind_table::EdgeRow& row = kind_table::rowOf(edge.kind);
    return edge.heads[end].value_or(row.navigable[end] && edge.arrows[end] ? Head::Open : row.heads[end]);
}

/// UML's mark for an end that lies inside a fold: the line goes on past the border to a short bar.
Primitive stub(Point tip, Point before, const Colour& ink) {
    constexpr double depth = 5;
    constexpr double halfWidth = 3.5;
    const Point inward = direction(before, tip);
    const Point end = tip + inward * depth;
    const Point across = Point{-inward.y, inward.x} * halfWidth;
    Contour path = pathThrough({tip, end});
    path.add(pathThrough({end - across, end + across}));
    return {path, {}, ink, 1.4};
}

Primitive strokeOf(const Edge& edge, const SceneEdge& shown, Theme theme) {
    const auto [dash, gap] = kind_table::rowOf(shown.kind).dashes;
    Primitive stroke{{}, {}, lineColour(edge, theme), shown.members.empty() ? lineWidth : abstractLineWidth, dash, gap};
    if (shown.members.empty())
        stroke.restyle(edge.dash, edge.isThick);
    return stroke;
}

/// The shortest way from a label to its line.
Polyline leaderOf(const Rect& label, const Polyline& line) {
    Polyline shortest;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point onLine = nearestOnSegment(label.centre(), line[i - 1], line[i]);
        if (const Polyline way{label.nearest(onLine), onLine}; shortest.empty() || length(way) < length(shortest))
            shortest = way;
    }
    return shortest;
}

void drawLabels(DisplayList& drawing, const Edge& edge, const SceneEdge& shown, Theme theme,
                const TextMetrics& metrics) {
    const Palette& palette = paletteOf(theme);
    Colour ink = edge.colour.empty() ? palette.mutedInk : mixed(lineColour(edge, theme), palette.ink, 0.3);
    ink = textColour(edge.textColour, ink, theme);
    for (std::size_t i = 0; i < std::min(shown.labels.size(), shown.route.labels.size()); ++i) {
        const Rect& box = shown.route.labels[i];
        if (const Polyline leader = leaderOf(box, shown.route.points); length(leader) > farthestLabel)
            drawing.shapes.push_back({pathThrough(leader), {}, translucent(lineColour(edge, theme), 0.7), 1, 1, 2.5});
        const std::string& whole = shown.labels[i].textIn(box);
        if (!shown.members.empty() && (shown.labels[i].brief.empty() || whole == shown.labels[i].brief)) {
            const Rect badge = Rect::around(box.centre(), {std::max(box.w, box.h), box.h});
            drawing.shapes.push_back({.path = roundedRectangle(badge, box.h / 2), .fill = lineColour(edge, theme)});
            ink = palette.paper;
        }
        const std::string text = paintedText(whole, shown.labels[i].abbreviates);
        if (text != shown.labels[i].text)
            drawing.tooltip = shown.labels[i].text;
        for (TextLine& line : arrangeLabel(edge, text, box, metrics))
            drawing.texts.push_back({std::move(line), ink});
    }
}

/// Returns how much of the line it covers.
double drawQualifier(DisplayList& drawing, const Edge& edge, const SceneEdge& shown, int end, Theme theme,
                     const TextMetrics& metrics) {
    const std::optional<Rect> box = qualifierBox(shown, end);
    if (!box)
        return 0;
    drawing.shapes.push_back({roundedRectangle(*box, 0), paletteOf(theme).surface, lineColour(edge, theme), 1});
    for (TextLine& line : arrangeLabel(edge, end == 0 ? edge.sourceQualifier : edge.targetQualifier, *box, metrics))
        drawing.texts.push_back({std::move(line), paletteOf(theme).ink});
    const Point tip = end == 0 ? shown.route.points.front() : shown.route.points.back();
    return 2 * distance(tip, box->centre());
}

} // namespace

DisplayList drawEdge(const Diagram& diagram, EdgeIndex index, const SceneEdge& shown,
                     const EdgeSurroundings& surroundings, const TextMetrics& metrics) {
    const Edge& edge = diagram.edge(index);
    const Settings& settings = diagram.sheet.settings;
    DisplayList drawing{"edge", edge.id, std::string(wordFor(shown.kind)) + (shown.members.empty() ? "" : " abstract")};
    const Polyline whole = simplified(shown.route.points);
    if (whole.size() < 2)
        return drawing;
    drawing.link = edge.link;
    const double skipped = surroundings.underTabs[0] + drawQualifier(drawing, edge, shown, 0, settings.theme, metrics);
    const double cut = surroundings.underTabs[1] + drawQualifier(drawing, edge, shown, 1, settings.theme, metrics);
    const Polyline line =
        skipped + cut > 0 && length(whole) > skipped + cut + 12 ? part(whole, skipped, length(whole) - cut) : whole;

    Primitive stroke = strokeOf(edge, shown, settings.theme);
    const Colour& hollow = paletteOf(settings.theme).surface;
    const bool isCurved = shown.route.style == LineStyle::Spline;
    const auto headAtStartOf = [&](const Polyline& points, Head head) {
        return arrowhead(head, points[0], direction(points[0], isCurved ? pointAlong(points, 10) : points[1]), stroke,
                         hollow);
    };
    const Arrowhead first = headAtStartOf(line, headOf(shown, 0));
    const Arrowhead last = surroundings.drawnByOthers > 0
                               ? Arrowhead{.covers = surroundings.drawnByOthers - cut}
                               : headAtStartOf({line.rbegin(), line.rend()}, headOf(shown, 1));
    // Rounded corners would leave a gap where a branch joins its trunk.
    const double radius = surroundings.isInTrunk ? 0 : cornerRadiusOf(shown, settings);
    for (const auto& [from, to] : without({first.covers, length(line) - last.covers}, surroundings.gaps)) {
        std::vector<double> hops = surroundings.hops;
        for (double& hop : hops)
            hop -= from;
        stroke.path.add(linePath(part(line, from, to), radius, std::move(hops)));
    }
    if (!stroke.path.empty())
        drawing.shapes.push_back(stroke);
    append(drawing.shapes, first.shapes);
    append(drawing.shapes, last.shapes);
    if (shown.continues[0])
        drawing.shapes.push_back(stub(whole[0], whole[1], stroke.stroke));
    if (shown.continues[1])
        drawing.shapes.push_back(stub(whole.back(), whole[whole.size() - 2], stroke.stroke));
    drawLabels(drawing, edge, shown, settings.theme, metrics);
    return drawing;
}

double cornerRadiusOf(const SceneEdge& shown, const Settings& settings) {
    return settings.roundedCorners && shown.route.style != LineStyle::Spline ? 8 : 0;
}

} // namespace inlay
