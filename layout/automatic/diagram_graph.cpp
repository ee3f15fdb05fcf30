#include "layout/automatic/diagram_graph.h"

#include "core/silhouette.h"
#include "layout/automatic/flow.h"
#include "layout/placing/frames.h"
#include "layout/view/arrangement.h"
#include "notation/node_drawing.h"
#include "notation/sizing.h"
#include "planarize/planarizer.h"

namespace inlay::automatic {
namespace {

/// What an arrowhead or a diamond needs along its line, and across it.
constexpr int markReach = 20;
constexpr int markRoom = 16;
/// Between a label and its line, and around a label.
constexpr int labelDistance = 4;
constexpr int labelHalo = 6;
constexpr int endLabelMargin = 14;
/// Beyond that, so that a label is nearer to its own line than to the next.
constexpr int endLabelClearance = 6;
/// Crossings had better spare the hierarchy.
constexpr int inheritanceWeight = 2;

/// Which end of a line belongs above the other: 0 for its source, 1 for its target.
std::optional<int> upperEnd(const Diagram& diagram, const Edge& edge) {
    const Hierarchy hierarchy = diagram.sheet.settings.hierarchy;
    const bool hasWhole = edge.kind == EdgeKind::Aggregation || edge.kind == EdgeKind::Composition;
    if (hierarchy == Hierarchy::None || edge.source.node == none || edge.target.node == none)
        return std::nullopt;
    if (edge.trunk || (hierarchy == Hierarchy::Inheritance && isInheritance(edge.kind)))
        return 1;
    if (hasWhole && hierarchy != Hierarchy::Inheritance)
        return 0;
    if (hierarchy == Hierarchy::Association && edge.kind == EdgeKind::Association &&
        edge.sourceArrow != edge.targetArrow)
        return edge.targetArrow ? 0 : 1;
    return std::nullopt;
}

/// A plain arrow's small head needs no room of its own.
bool hasMark(const Edge& edge, int end) {
    const Head head = headsOf(edge)[end];
    return head != Head::None && (head != Head::Dart || edge.kind == EdgeKind::Transition);
}

bool isPointed(const Node& node) {
    return kind_table::rowOf(shapeOf(node.kind, node.shape)).isPointed();
}

/// An entry point is; and so is a port, unless more lines leave it for the outside than come from there.
bool isEntered(const Diagram& diagram, NodeIndex point) {
    const Node& node = diagram.node(point);
    int balance = 0;
    for (const EdgeIndex index : diagram.edgesAt({point})) {
        const Edge& edge = diagram.edge(index);
        const bool arrives = edge.target.node == point;
        if (const NodeIndex other = (arrives ? edge.source : edge.target).node; other != none)
            balance += arrives != diagram.holds(node.parent, other) ? 1 : -1;
    }
    return node.kind == NodeKind::Port ? balance >= 0 : node.kind == NodeKind::Entry;
}

/// An initial state belongs close to its target.
int haloOf(const Node& node, const CompoundGraph& graph) {
    return ((node.kind == NodeKind::Initial ? std::max(graph.nodeGap / 2, graph.lineGap) : graph.nodeGap) + 1) / 2;
}

/// Moves a line's end along its last segment onto a node's outline.
void endOn(NodeShape shape, bool isOpen, const Rect& rect, Point& tip, Point next) {
    const int axis = tip.x == next.x ? 1 : 0;
    if (isOpen) {
        tip[axis] = tip[axis] < rect.centre()[axis] ? rect.low(axis) : rect.high(axis);
        return;
    }
    const Point centre = rect.centre();
    const double aside = std::min(1.0, 2 * std::abs(tip[1 - axis] - centre[1 - axis]) / rect.size()[1 - axis]);
    const Outline outline = kind_table::rowOf(shape).outline;
    const double depth = outline == Outline::Rectangle ? 1
                         : outline == Outline::Rhombus ? 1 - aside
                                                       : std::sqrt(1 - aside * aside);
    tip[axis] = snapped(centre[axis] + (next[axis] > tip[axis] ? depth : -depth) * rect.size()[axis] / 2);
    if (outline == Outline::Rectangle && kind_table::rowOf(shape).is(kind_table::inset))
        tip = landingOn(shape, rect, tip, next);
}

} // namespace

PageShape pageShapeOf(const Settings& settings) {
    constexpr double leeway = 1.15;
    constexpr double weight = 3;
    const double ratio = settings.ratio;
    const PageShape page = ratio > 0 ? PageShape{ratio / leeway, ratio, ratio * leeway, 0, weight} : PageShape{};
    return Orientation(settings.direction).isSideways() ? page.transposed() : page;
}

DiagramGraph::DiagramGraph(const Diagram& diagram, const TextMetrics& metrics, const Scope& scope)
    : diagram_(diagram), metrics_(metrics), scope_(scope), orientation_(diagram.sheet.settings.direction) {
    graph_.lineGap = static_cast<int>(std::ceil(diagram.sheet.settings.lineGap));
    graph_.nodeGap = std::max(static_cast<int>(std::ceil(diagram.sheet.settings.nodeGap)), graph_.lineGap);
    graph_.page = pageShapeOf(diagram.sheet.settings);
    for (const NodeIndex index : scope.nodes) {
        const std::vector<NodeIndex>& children = diagram.children(index);
        const bool isOpen = !children.empty() && scope.boxes.contains(children[0]);
        if (const Sketch::Place* place = scope.placeOf(index))
            addSketchedBox(diagram.node(index), isOpen || place->isOpen, *place);
        else
            addBox(diagram.node(index), isOpen);
    }
    addCourses();
    formTrunks();
    std::vector<LinkedEdge> edges;
    for (const Course& course : courses_)
        if (!course.isGuess && std::ranges::all_of(course.boxes, [&](int box) { return isNode(box); }))
            edges.push_back({course.edge, course.links.front(), course.boxes});
    addFlow(graph_, diagram, scope, edges);
    bindingHints_ = addHints(graph_, diagram, scope, edges);
    addRows(graph_, diagram, scope, edges);
}

bool DiagramGraph::holds(int outer, int inner) const {
    do
        inner = graph_.boxes[inner].parent;
    while (inner != none && inner != outer);
    return inner == outer;
}

compact::NodeBox DiagramGraph::enclosureFor(const Node& node) const {
    const Rect title = titleBox(node, maxCoordinate, true, metrics_);
    const Rect frame = frameForContent({}, title);
    const Point corner = placing::contentCorner(node, metrics_);
    const Rect tab =
        tabOf({.kind = node.kind, .rect = {0, 0, maxCoordinate, maxCoordinate}, .shape = node.shape}).value_or(Rect{});
    compact::Enclosure enclosure{.titleCorner = {orientation_.toGrid(Side::Top), orientation_.toGrid(Side::Left)},
                                 .titleLength = static_cast<int>(std::ceil(std::max(title.right(), tab.right())))};
    for (const Side side : {Side::Top, Side::Right, Side::Bottom, Side::Left}) {
        const BoxSide turned = orientation_.toGrid(side);
        enclosure.insets[turned.end][turned.axis] =
            static_cast<int>(std::ceil(side == Side::Top ? corner.y : corner.x));
    }
    return {.size = orientation_.toGrid(frame.size()), .enclosure = enclosure};
}

void DiagramGraph::addBox(const Node& node, bool isOpen) {
    const ReadingFlow flow = flowWithin(diagram_, node.parent);
    compact::NodeBox box =
        isOpen ? enclosureFor(node)
               : compact::NodeBox{.size = orientation_.toGrid(node.placed.value().size()), .pointed = isPointed(node)};
    box.halo = haloOf(node, graph_);
    box.parent = scope_.boxOf(diagram_, node.parent);
    if (!isOpen && isBar(node.kind) && flow.way) {
        box.elastic = true;
        if (box.size[flow.way->axis] > box.size[1 - flow.way->axis])
            std::swap(box.size[0], box.size[1]);
    }
    if (!placing::liesInside(node)) {
        const BoxSide way = flow.way.value_or(orientation_.toGrid(Side::Right));
        box.straddles = isEntered(diagram_, diagram_.findNode(node.id)) ? way.opposite() : way;
    }
    // The name goes below an end or above it, and diagonally beside a point, which has lines on both sides.
    if (!isOpen && !node.name.empty() && (box.straddles || node.kind == NodeKind::Final)) {
        const Size name = labelSize(node.name, metrics_);
        const Size symbol = node.placed.value().size();
        if (box.straddles || name.w > symbol.w || name.h > symbol.h) {
            box.padding = orientation_.toGrid({box.straddles ? name.w : (name.w - symbol.w) / 2, name.h});
            box.halo = (graph_.lineGap + 1) / 2;
        }
        for (const int axis : {0, 1})
            box.size[axis] += 2 * box.padding[axis];
    }
    graph_.boxes.push_back(box);
    graph_.roles.push_back({node.kind == NodeKind::Initial, flow.turns});
}

void DiagramGraph::addSketchedBox(const Node& node, bool isOpen, const Sketch::Place& place) {
    const auto [low, high] = orientation_.toCorners(place.rect);
    compact::NodeBox box = isOpen ? enclosureFor(node) : compact::NodeBox{.pointed = isPointed(node)};
    for (const int axis : {0, 1})
        box.size[axis] = isOpen ? std::min(box.size[axis], high[axis] - low[axis]) : high[axis] - low[axis];
    box.halo = haloOf(node, graph_);
    box.parent = scope_.boxOf(diagram_, node.parent);
    box.home = {low, high};
    if (!placing::liesInside(node)) {
        const compact::Home& frame = graph_.boxes[box.parent].home.value();
        const auto stepTo = [&](BoxSide side) {
            return (side.end == 0 ? frame.low : frame.high)[side.axis] - box.size[side.axis] / 2 -
                   box.home->low[side.axis];
        };
        const BoxSide side = std::ranges::min(std::array{BoxSide{0, 0}, BoxSide{0, 1}, BoxSide{1, 0}, BoxSide{1, 1}},
                                              {}, [&](BoxSide each) { return std::abs(stepTo(each)); });
        box.straddles = side;
        box.home->low[side.axis] += stepTo(side);
        box.home->high[side.axis] = box.home->low[side.axis] + box.size[side.axis];
    }
    graph_.boxes.push_back(box);
    graph_.roles.push_back({node.kind == NodeKind::Initial, flowWithin(diagram_, node.parent).turns});
}

void DiagramGraph::addCourses() {
    std::map<EdgeIndex, std::size_t> hosts;
    std::vector<Course> riders;
    std::set<std::pair<std::array<int, 2>, EdgeKind>> merged;
    for (const EdgeIndex index : scope_.edges) {
        const Edge& edge = diagram_.edge(index);
        Course course{index, {scope_.boxOf(diagram_, edge.source.node), scope_.boxOf(diagram_, edge.target.node)}};
        const auto [source, target] = course.boxes;
        if (edge.source.node == none || edge.target.node == none) {
            riders.push_back(std::move(course));
            continue;
        }
        if (source == none || target == none)
            continue;
        // Lines that a fold makes parallel are shown as one.
        const bool isRedirected = scope_.nodes[source] != edge.source.node || scope_.nodes[target] != edge.target.node;
        const auto isOnBorderOf = [&](int point, int box) {
            return graph_.boxes[point].straddles && graph_.boxes[point].parent == box;
        };
        if ((isRedirected && (source == target || !merged.emplace(course.boxes, edge.kind).second)) ||
            isOnBorderOf(source, target) || isOnBorderOf(target, source))
            continue;
        const bool canRise = edge.flow == FlowDirection::Auto && !graph_.boxes[source].straddles &&
                             !graph_.boxes[target].straddles && !holds(source, target) && !holds(target, source);
        const std::optional<int> upper = canRise ? upperEnd(diagram_, edge) : std::nullopt;
        course.reversed = upper == 0;
        course.upward = upper.has_value();
        hosts.emplace(index, courses_.size());
        courses_.push_back(std::move(course));
    }
    for (Course& rider : riders)
        addRider(std::move(rider), hosts);
    for (Course& course : courses_)
        addLinks(course);
}

/// A connector ends on a junction in its line. Where that line is not free to have one, it only draws its node toward
/// the line's source.
void DiagramGraph::addRider(Course rider, const std::map<EdgeIndex, std::size_t>& hosts) {
    const Edge& edge = diagram_.edge(rider.edge);
    const int end = edge.source.node == none ? 0 : 1;
    const auto found = hosts.find((end == 0 ? edge.source : edge.target).edge);
    const int own = rider.boxes[1 - end];
    if (found == hosts.end() || own == none)
        return;
    Course& host = courses_[found->second];
    const auto isPlainSibling = [&](int box) {
        return graph_.boxes[box].parent == graph_.boxes[host.boxes[0]].parent && !graph_.boxes[box].straddles;
    };
    if (scope_.placeOf(scope_.nodes[own]) != nullptr)
        return;
    rider.isGuess = scope_.sketch != nullptr || host.upward || !std::ranges::all_of(host.boxes, isPlainSibling) ||
                    holds(own, host.boxes[0]) || graph_.boxes[own].straddles;
    rider.boxes[end] = host.boxes[0];
    if (!rider.isGuess) {
        rider.boxes[end] = host.junctions.emplace_back(graph_.boxes.size());
        graph_.boxes.push_back(
            {.halo = (graph_.nodeGap + 1) / 2, .pin = GridPoint{}, .parent = graph_.boxes[host.boxes[0]].parent});
        graph_.roles.emplace_back();
    }
    if (!rider.isGuess || (isPlainSibling(own) && isPlainSibling(host.boxes[0]) && own != host.boxes[0]))
        courses_.push_back(std::move(rider));
}

std::vector<Size> DiagramGraph::labelSizes(EdgeIndex index, LabelPlace at) const {
    const Edge& edge = diagram_.edge(index);
    std::vector<Size> sizes;
    if (const Sketch::Line* line = scope_.lineOf(index); line != nullptr && at == LabelPlace::Center) {
        std::ranges::transform(line->labels, std::back_inserter(sizes), &Rect::size);
        return sizes;
    }
    for (const Label& label : edge.labels)
        if (label.at == at && diagram_.sheet.view.shows(Aspect::Labels))
            sizes.push_back(labelSize(edge, label, metrics_));
    return sizes;
}

/// A line's centre labels, one below the other.
std::optional<compact::NodeBox> DiagramGraph::labelBox(EdgeIndex edge) const {
    const std::vector<Size> sizes = labelSizes(edge, LabelPlace::Center);
    if (sizes.empty())
        return std::nullopt;
    Size all{0, 2 * labelDistance};
    for (const Size size : sizes)
        all = {std::max(all.w, size.w + 2 * labelDistance), all.h + size.h};
    const GridPoint size = orientation_.toGrid(all);
    return compact::NodeBox{size, std::max(labelHalo, (graph_.lineGap + 1) / 2), GridPoint{0, size[1]}};
}

compact::Port DiagramGraph::portAt(const Course& course, int end) const {
    const Edge& edge = diagram_.edge(course.edge);
    compact::Port port;
    if (hasMark(edge, end))
        port = {none, {markReach, markReach}, {markRoom, markRoom}};
    for (const Size label : labelSizes(course.edge, end == 0 ? LabelPlace::Source : LabelPlace::Target)) {
        for (const int axis : {0, 1}) {
            const int needed = orientation_.toGrid(label)[axis] + endLabelMargin;
            port.reach[axis] = std::max(port.reach[axis], needed);
            port.room[axis] = std::max(port.room[axis], needed + endLabelClearance);
        }
    }
    for (const int axis : {0, 1}) {
        if (const Size qualifier = qualifierSizes(edge, metrics_)[end]; qualifier != Size{}) {
            port.reach[axis] = std::max(port.reach[axis], markReach) + orientation_.toGrid(qualifier)[axis];
            port.room[axis] = std::max(port.room[axis], orientation_.toGrid(qualifier)[axis] + labelDistance);
        }
    }
    const int own = course.boxes[end];
    const int other = course.boxes[1 - end];
    const compact::NodeBox& box = graph_.boxes[own];
    port.inner = holds(own, other);
    if (box.straddles) {
        port.side = holds(box.parent, other) ? box.straddles->opposite() : *box.straddles;
    } else if (box.elastic && own != other && !course.upward && edge.kind != EdgeKind::Connector) {
        const BoxSide way = flowWithin(diagram_, nodeOf(own).parent).way.value();
        port.side = end == 0 ? way : way.opposite();
    } else if (!(end == 0 ? edge.sourceMember : edge.targetMember).empty() && !box.enclosure && own != other &&
               !course.upward && scope_.sketch == nullptr) {
        port.side = orientation_.toGrid(end == 0 ? Side::Right : Side::Left);
    }
    return port;
}

void DiagramGraph::addLinks(Course& course) {
    const Edge& edge = diagram_.edge(course.edge);
    const int first = course.reversed ? 1 : 0;
    std::vector<int> stops = course.junctions;
    stops.insert(stops.begin(), course.boxes[first]);
    stops.push_back(course.boxes[1 - first]);
    for (std::size_t k = 1; k < stops.size(); ++k) {
        course.links.push_back(static_cast<int>(graph_.links.size()));
        graph_.links.push_back(
            {{stops[k - 1], stops[k], course.upward, none, isInheritance(edge.kind) ? inheritanceWeight : 1}});
    }
    graph_.links[course.links.front()].ports[0] = portAt(course, first);
    graph_.links[course.links.back()].ports[1] = portAt(course, 1 - first);
    graph_.links[course.links.front()].label = labelBox(course.edge);
}

void DiagramGraph::formTrunks() {
    planarize::MixedGraph mixed = graph_.topology();
    planarize::breakCycles(mixed);
    std::map<std::pair<int, EdgeKind>, int> trunks;
    std::set<std::pair<int, int>> branches;
    for (const Course& course : courses_) {
        const Edge& edge = diagram_.edge(course.edge);
        const int link = course.links.front();
        planarize::Line& line = graph_.links[link].line = mixed.lines[link];
        if (!line.upward || course.reversed || !(edge.trunk || diagram_.sheet.settings.trunks))
            continue;
        const int trunk = trunks.emplace(std::pair(line.target, edge.kind), link).first->second;
        if ((edge.trunk || isInheritance(edge.kind)) && branches.emplace(trunk, line.source).second)
            line.trunk = trunk;
    }
}

Rect DiagramGraph::rectOf(int box, const GraphDrawing& drawing) const {
    const Rect rect = orientation_.toRect(drawing.boxes[box], drawing.size);
    const std::optional<compact::Home>& home = graph_.boxes[box].home;
    if (!home)
        return rect;
    const Rect rounded = orientation_.toRect({home->low, home->high}, {});
    const Rect& exact = scope_.placeOf(scope_.nodes[box])->rect;
    return snapped(Rect{exact.x + rect.x - rounded.x, exact.y + rect.y - rounded.y, exact.w + rect.w - rounded.w,
                        exact.h + rect.h - rounded.h});
}

std::optional<Route> DiagramGraph::shiftedRoute(const Course& course, const Polyline& points,
                                                const GraphDrawing& drawing) const {
    const Sketch::Line* line = scope_.lineOf(course.edge);
    if (line == nullptr)
        return std::nullopt;
    Polyline rounded;
    for (const Point point : line->path)
        rounded.push_back(orientation_.toPoint(orientation_.toSpot(point), {}));
    const Point shift = points.front() - rounded.front();
    const auto hasShifted = [&](int box) {
        return rectOf(box, drawing) == snapped(scope_.placeOf(scope_.nodes[box])->rect.moved(shift));
    };
    if (moved(simplified(rounded), shift) != points || !std::ranges::all_of(course.boxes, hasShifted))
        return std::nullopt;
    // A label that was to be given room has it where the drawing says.
    const std::optional<BoxCorners>& label = drawing.labels[course.links.front()];
    if (label && !line->keepsShape &&
        !orientation_.toRect(*label, {}).grown(labelDistance).contains(line->labels.front().moved(shift)))
        return std::nullopt;
    return moved(line->route, shift);
}

Route DiagramGraph::routeOf(const Course& course, const GraphDrawing& drawing, const std::vector<Rect>& rects) const {
    const Edge& edge = diagram_.edge(course.edge);
    Route route;
    Polyline& points = route.points;
    for (const int link : course.links) {
        if (drawing.routes[link].empty())
            return {};
        for (const GridPoint spot : drawing.routes[link])
            points.push_back(orientation_.toPoint(spot, drawing.size));
    }
    points = simplified(points);
    if (course.reversed)
        std::ranges::reverse(points);
    if (std::optional<Route> same = shiftedRoute(course, points, drawing))
        return std::move(*same);
    for (const int end : {0, 1})
        if (const int box = course.boxes[end]; isNode(box))
            endOn(shapeOf(nodeOf(box).kind, nodeOf(box).shape, !diagram_.children(scope_.nodes[box]).empty()),
                  graph_.boxes[box].enclosure.has_value(), rects[box], end == 0 ? points.front() : points.back(),
                  points[end == 0 ? 1 : points.size() - 2]);

    const std::vector<Size> sizes = labelSizes(course.edge, LabelPlace::Center);
    const std::optional<BoxCorners>& label = drawing.labels[course.links.front()];
    if (!label || sizes.size() < edge.labels.size())
        return route;
    const Size needed = orientation_.toSize(graph_.links[course.links.front()].label.value().size);
    Point at = Rect::around(orientation_.toRect(*label, drawing.size).centre(), needed).grown(-labelDistance).corner();
    for (const Size size : sizes) {
        route.labels.push_back(Rect::at(at, size));
        at.y += size.h;
    }
    return route;
}

/// Gives a node its size, and returns the rectangle that it shows in its box.
Rect DiagramGraph::storeBox(int box, Rect rect, Diagram& diagram) const {
    Node& node = diagram.node(scope_.nodes[box]);
    const compact::NodeBox& given = graph_.boxes[box];
    if (const std::vector<NodeIndex>& children = diagram.children(scope_.nodes[box]);
        !children.empty() && scope_.boxes.contains(children[0])) {
        node.size = rect.size();
        return rect;
    }
    const Size padding = orientation_.toSize(given.padding);
    rect = {rect.x + padding.w, rect.y + padding.h, rect.w - 2 * padding.w, rect.h - 2 * padding.h};
    Size before = node.placed.value().size();
    const Size full = node.size.value_or(naturalSize(node, true, metrics_));
    Size grown = full;
    if (given.elastic && (rect.w > rect.h) != (before.w > before.h)) {
        std::swap(before.w, before.h);
        std::swap(grown.w, grown.h);
    }
    for (const int axis : {0, 1}) {
        double& extent = axis == 0 ? rect.w : rect.h;
        if (extent < before[axis] + 1)
            extent = before[axis];
        grown[axis] += extent - before[axis];
    }
    if (grown != full)
        node.size = snapped(grown);
    return rect;
}

std::vector<std::string> DiagramGraph::store(const GraphDrawing& drawing, Point corner, Diagram& diagram) const {
    std::vector<Rect> rects;
    const auto intoFrame = [&](int box) { return box == none ? corner : -rects[box].corner(); };
    for (int box = 0; box < std::ssize(scope_.nodes); ++box) {
        rects.push_back(storeBox(box, rectOf(box, drawing), diagram));
        diagram.node(scope_.nodes[box]).placed = snapped(rects[box].moved(intoFrame(graph_.boxes[box].parent)));
    }
    for (const Course& course : courses_)
        if (!course.isGuess)
            diagram.edge(course.edge).route =
                moved(routeOf(course, drawing, rects), intoFrame(scope_.boxOf(diagram, diagram.frameOf(course.edge))));
    return warningsFor(bindingHints_, drawing);
}

} // namespace inlay::automatic
