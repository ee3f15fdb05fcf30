#include "ui/tools/handles.h"

#include "ui/canvas/picking.h"

namespace inlay::ui {

namespace {

using Kind = Handle::Kind;

constexpr double grabPixels = 6;
constexpr double connectPixels = 16;
/// Shorter segments, on screen, have no room for a handle in the middle, or for two more beside it.
constexpr double leastSegmentPixels = 26;
constexpr double leastSplitPixels = 90;
constexpr auto sides = std::to_array<Point>({{0, -1}, {1, 0}, {0, 1}, {-1, 0}});
constexpr auto corners = std::to_array<Point>({{1, 1}, {-1, 1}, {-1, -1}, {1, -1}});

Point onBorder(const Rect& box, Point toward) {
    return box.centre() + Point{toward.x * box.w / 2, toward.y * box.h / 2};
}

class HandleMaker {
public:
    explicit HandleMaker(double zoom) : zoom_(zoom) {}

    void addResizing(NodeIndex index, const Rect& box) {
        const bool isSmall = std::min(box.w, box.h) * zoom_ < 30;
        for (const Point corner : corners)
            handles.push_back(
                {Kind::Corner, index, around(onBorder(box.grown(isSmall ? 4 / zoom_ : 0), corner)), corner});
        if (isSmall)
            return;
        for (const Point side : sides)
            addBorder(index, box, side);
    }

    void addBorder(NodeIndex index, const Rect& box, Point side) {
        const double thickness = grabPixels / zoom_;
        const Size size = side.x == 0 ? Size{box.w, thickness} : Size{thickness, box.h};
        handles.push_back({Kind::Border, index, Rect::around(onBorder(box, side), size), side});
    }

    void addConnecting(NodeIndex index, const Rect& box) {
        for (const Point side : sides)
            handles.push_back({Kind::Connect, index,
                               around(onBorder(box.grown(connectPixels / zoom_), side)).grown(1 / zoom_), side});
    }

    void addShaping(EdgeIndex index, const SceneEdge& edge) {
        const Polyline& line = edge.route.points;
        if (line.size() < 2)
            return;
        for (const int end : {0, 1})
            if ((end == 0 ? edge.source : edge.target).node != none)
                handles.push_back({Kind::LineEnd,
                                   index,
                                   around(end == 0 ? line.front() : line.back()),
                                   {},
                                   end,
                                   edge.anchors.at(end).has_value()});
        if (edge.route.style == LineStyle::Rectilinear)
            addSegments(index, edge);
        else
            addBendPoints(index, edge);
    }

    std::vector<Handle> handles;

private:
    Rect around(Point at) const { return Rect::at(at, {}).grown(grabPixels / zoom_); }

    void addSplit(EdgeIndex index, Point at) { handles.push_back({Kind::Split, index, around(at)}); }

    void addSegments(EdgeIndex index, const SceneEdge& edge) {
        const Polyline& line = edge.route.points;
        std::map<int, int> pinOfSegment;
        for (const ScenePin& pin : edge.pins)
            if (const int segment = segmentHeldBy(line, pin); segment != none)
                pinOfSegment[segment] = pin.index;
        for (int segment = 0; segment + 1 < std::ssize(line); ++segment) {
            const Point from = line[segment];
            const Point span = line[segment + 1] - from;
            const double pixels = distance({}, span) * zoom_;
            Handle handle{Kind::Segment, index, around(from + span * 0.5), direction({}, span), segment};
            if (const auto pin = pinOfSegment.find(segment); pin != pinOfSegment.end()) {
                handle.isPinned = true;
                handle.pin = pin->second;
            }
            if (handle.isPinned || pixels >= leastSegmentPixels)
                handles.push_back(handle);
            if (pixels >= leastSplitPixels)
                for (const double share : {0.25, 0.75})
                    addSplit(index, from + span * share);
        }
    }

    static int segmentHeldBy(const Polyline& line, const ScenePin& pin) {
        if (pin.kind == PinKind::Bend)
            return nearestSegment(line, pin.position);
        const int axis = pin.kind == PinKind::Vertical ? 0 : 1;
        int held = none;
        double nearest = 0;
        for (int segment = 0; segment + 1 < std::ssize(line); ++segment) {
            const Point from = line[segment];
            const Point to = line[segment + 1];
            const double away = distance(pin.position, nearestOnSegment(pin.position, from, to));
            const bool isOnPin =
                std::abs(from[axis] - pin.position[axis]) < 0.5 && std::abs(to[axis] - from[axis]) < 0.5;
            if (isOnPin && (held == none || away < nearest)) {
                held = segment;
                nearest = away;
            }
        }
        return held;
    }

    /// The points of a spline are too many to be handles, so it has them only at its pins.
    void addBendPoints(EdgeIndex index, const SceneEdge& edge) {
        const Polyline& line = edge.route.points;
        std::vector<double> stops{0, length(line)};
        for (const ScenePin& pin : edge.pins) {
            // A pin need not be a corner: the line may pass straight through it.
            const Point at = pointAlong(line, stops.emplace_back(positionAlong(line, pin.position)));
            handles.push_back({Kind::BendPoint, index, around(at), {}, 0, true, pin.index});
        }
        double travelled = 0;
        for (int point = 1; point + 1 < std::ssize(line) && edge.route.style != LineStyle::Spline; ++point) {
            travelled += distance(line[point - 1], line[point]);
            if (std::ranges::any_of(stops, [&](double stop) { return std::abs(stop - travelled) < 1; }))
                continue;
            stops.push_back(travelled);
            handles.push_back({Kind::BendPoint, index, around(line[point])});
        }
        std::ranges::sort(stops);
        for (std::size_t i = 1; i < stops.size(); ++i)
            if ((stops[i] - stops[i - 1]) * zoom_ >= leastSegmentPixels)
                addSplit(index, pointAlong(line, (stops[i - 1] + stops[i]) / 2));
    }

    double zoom_;
};

} // namespace

std::vector<Handle> handlesFor(const Scene& scene, const Selection& selection, NodeIndex hovered, double zoom) {
    HandleMaker maker(zoom);
    if (const EdgeIndex edge = selection.onlyEdge(); edge != none && scene.edges[edge].visible)
        maker.addShaping(edge, scene.edges[edge]);
    if (const NodeIndex node = selection.onlyNode(); node != none && scene.nodes[node].visible)
        maker.addResizing(node, scene.nodes[node].rect);
    // A tile's low sides are its neighbour's, or its state's.
    std::erase_if(maker.handles, [&](const Handle& handle) {
        const bool resizes = handle.kind == Kind::Corner || handle.kind == Kind::Border;
        return resizes && scene.nodes[handle.element].tile && std::min(handle.toward.x, handle.toward.y) < 0;
    });
    if (hovered != none && scene.nodes[hovered].visible)
        maker.addConnecting(hovered, scene.nodes[hovered].rect);
    return std::move(maker.handles);
}

std::vector<Handle> dividersOf(const Scene& scene, NodeIndex region, double zoom) {
    HandleMaker maker(zoom);
    if (const std::optional<SceneTile> tile = region == none ? std::nullopt : scene.nodes[region].tile)
        for (const NodeIndex before : {tile->previous, tile->next == none ? none : region})
            if (before != none)
                maker.addBorder(before, scene.nodes[before].rect, tile->axis == 0 ? Point{1, 0} : Point{0, 1});
    return std::move(maker.handles);
}

double hoverReach(double zoom) {
    return (connectPixels + grabPixels + 4) / zoom;
}

Qt::CursorShape cursorFor(const Handle& handle) {
    switch (handle.kind) {
    case Kind::Corner:
        return handle.toward.x == handle.toward.y ? Qt::SizeFDiagCursor : Qt::SizeBDiagCursor;
    case Kind::Border:
        return handle.toward.x == 0 ? Qt::SizeVerCursor : Qt::SizeHorCursor;
    case Kind::Segment:
        return std::abs(handle.toward.x) > 0.5 ? Qt::SplitVCursor : Qt::SplitHCursor;
    case Kind::Connect:
        return Qt::CrossCursor;
    default:
        return Qt::SizeAllCursor;
    }
}

void paintHandle(Overlay& overlay, const Handle& handle, bool isHovered) {
    const Palette& palette = overlay.palette();
    const Point at = handle.area.centre();
    const Colour border = handle.isPinned ? palette.marker : palette.accent;
    const Colour fill = handle.isPinned || isHovered ? border : palette.paper;
    switch (handle.kind) {
    case Kind::Corner:
        overlay.knob(at, {7, 7}, 1, fill, border);
        break;
    case Kind::Border:
        break;
    case Kind::Connect:
    case Kind::Split: {
        const double size = (handle.kind == Kind::Connect ? 8 : 6) + (isHovered ? 4 : 0);
        overlay.knob(at, {size, size}, size, mixed(palette.paper, palette.accent, isHovered ? 1 : 0.6), palette.paper);
        break;
    }
    case Kind::Segment:
        overlay.knob(at, std::abs(handle.toward.x) > 0.5 ? Size{16, 6} : Size{6, 16}, 3, fill, border);
        break;
    default:
        overlay.knob(at, {9, 9}, 9, fill, border);
    }
}

} // namespace inlay::ui
