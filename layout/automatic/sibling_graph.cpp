#include "layout/automatic/sibling_graph.h"

#include "layout/automatic/components.h"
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
    const NodeKind source = diagram.node(edge.source.node).kind;
    if (source == NodeKind::Initial || isBar(source) || isBar(diagram.node(edge.target.node).kind) ||
        (hasWhole && hierarchy != Hierarchy::Inheritance))
        return 0;
    if (hierarchy == Hierarchy::Association && edge.kind == EdgeKind::Association &&
        edge.sourceArrow != edge.targetArrow)
        return edge.targetArrow ? 0 : 1;
    return std::nullopt;
}

bool hasMark(const Edge& edge, int end) {
    if (end == 0)
        return edge.sourceArrow || edge.kind == EdgeKind::Aggregation || edge.kind == EdgeKind::Composition;
    return edge.targetArrow || isInheritance(edge.kind) || edge.kind == EdgeKind::Dependency ||
           edge.kind == EdgeKind::Transition;
}

/// Moves a line's end along its last segment onto a node's outline.
void endOn(const Node& node, const Rect& rect, Point& tip, Point next) {
    const int axis = tip.x == next.x ? 1 : 0;
    const Point centre = rect.centre();
    const double aside = std::min(1.0, 2 * std::abs(tip[1 - axis] - centre[1 - axis]) / rect.size()[1 - axis]);
    const Outline outline = outlineOf(node.kind);
    const double depth = outline == Outline::Rectangle ? 1
                         : outline == Outline::Rhombus ? 1 - aside
                                                       : std::sqrt(1 - aside * aside);
    tip[axis] = snapped(centre[axis] + (next[axis] > tip[axis] ? depth : -depth) * rect.size()[axis] / 2);
}

/// Draws a line on from its end to a rectangle: straight if it can, else with one more bend.
void extendTo(Polyline& points, const Rect& rect) {
    constexpr double cornerDistance = 5;
    Point tip = points.back();
    const Point before = points[points.size() - 2];
    const int axis = tip.x == before.x ? 1 : 0;
    const int across = 1 - axis;
    if (rect.low(across) + cornerDistance <= tip[across] && tip[across] <= rect.high(across) - cornerDistance) {
        points.back()[axis] = tip[axis] > before[axis] ? rect.low(axis) : rect.high(axis);
        return;
    }
    tip[axis] = points.back()[axis] = snapped(rect.centre()[axis]);
    tip[across] = tip[across] < rect.centre()[across] ? rect.low(across) : rect.high(across);
    points.push_back(tip);
}

} // namespace

SiblingGraph::SiblingGraph(const Diagram& diagram, const TextMetrics& metrics, std::vector<NodeIndex> members,
                           const std::vector<LiftedEdge>& liftedEdges, const std::vector<int>& leaving)
    : diagram_(diagram), metrics_(metrics), direction_(diagram.sheet.settings.direction), members_(std::move(members)) {
    graph_.lineGap = static_cast<int>(std::ceil(diagram.sheet.settings.lineGap));
    graph_.nodeGap = std::max(static_cast<int>(std::ceil(diagram.sheet.settings.nodeGap)), graph_.lineGap);
    for (const NodeIndex member : members_) {
        const Node& node = diagram.node(member);
        // An initial state belongs close to its target.
        const int gap = node.kind == NodeKind::Initial ? std::max(graph_.nodeGap / 2, graph_.lineGap) : graph_.nodeGap;
        graph_.boxes.push_back({.size = toGrid(turned(node, node.placed.value().size())),
                                .halo = (gap + 1) / 2,
                                .pointed = outlineOf(node.kind) != Outline::Rectangle});
        graph_.roles.push_back({node.kind == NodeKind::Initial, leaving[member]});
    }
    addCourses(liftedEdges);
    requireDrawable(graph_);
    formTrunks();
}

Size SiblingGraph::turned(const Node& node, Size size) const {
    const bool turns =
        isBar(node.kind) && diagram_.sheet.settings.hierarchy != Hierarchy::None && isSideways() != (size.h > size.w);
    return turns ? Size{size.h, size.w} : size;
}

GridPoint SiblingGraph::toGrid(Size size) const {
    const auto whole = [](double extent) { return std::max(1, static_cast<int>(std::ceil(extent))); };
    return isSideways() ? GridPoint{whole(size.h), whole(size.w)} : GridPoint{whole(size.w), whole(size.h)};
}

Point SiblingGraph::toPoint(GridPoint spot, const FlatDrawing& drawing) const {
    const double x = spot[0];
    const double y =
        direction_ == Direction::Down || direction_ == Direction::Right ? drawing.size[1] - spot[1] : spot[1];
    return isSideways() ? Point{y, x} : Point{x, y};
}

Rect SiblingGraph::toRect(GridPoint low, GridPoint high, const FlatDrawing& drawing) const {
    return Rect::spanning(toPoint(low, drawing), toPoint(high, drawing));
}

Size SiblingGraph::sizeOf(const FlatDrawing& drawing) const {
    return toRect({}, drawing.size, drawing).size();
}

int SiblingGraph::boxOf(NodeIndex member) {
    if (member == none) {
        graph_.boxes.push_back({.size = {1, 1}, .halo = (graph_.lineGap + 1) / 2, .pointed = true});
        graph_.roles.push_back({.leaving = 2});
        return static_cast<int>(graph_.boxes.size()) - 1;
    }
    return static_cast<int>(std::ranges::lower_bound(members_, member) - members_.begin());
}

void SiblingGraph::addCourses(const std::vector<LiftedEdge>& liftedEdges) {
    std::map<EdgeIndex, std::size_t> hosts;
    std::vector<Course> riders;
    for (const LiftedEdge& lifted : liftedEdges) {
        if (!lifted.toBorder && (lifted.members[0] == none || lifted.members[1] == none)) {
            riders.push_back({lifted});
            continue;
        }
        const auto upper = lifted.toBorder ? std::nullopt : upperEnd(diagram_, diagram_.edge(lifted.edge));
        hosts.emplace(lifted.edge, courses_.size());
        courses_.push_back({.lifted = lifted, .reversed = upper == 0, .upward = upper.has_value()});
    }
    // A connector ends on a junction in its line. Where that line is not free to have one, it only draws its node
    // toward the line's source.
    std::vector<std::array<int, 2>> ends;
    ends.reserve(liftedEdges.size());
    for (const Course& course : courses_)
        ends.push_back({boxOf(course.lifted.members[0]), boxOf(course.lifted.members[1])});
    for (Course& rider : riders) {
        const Edge& edge = diagram_.edge(rider.lifted.edge);
        const int end = rider.lifted.members[0] == none ? 0 : 1;
        const auto found = hosts.find((end == 0 ? edge.source : edge.target).edge);
        if (found == hosts.end() || rider.lifted.members[1 - end] == none)
            continue;
        Course& host = courses_[found->second];
        std::array<int, 2> boxes{ends[found->second][0], ends[found->second][0]};
        boxes[1 - end] = boxOf(rider.lifted.members[1 - end]);
        if (host.lifted.direct && !host.upward) {
            boxes[end] = host.junctions.emplace_back(graph_.boxes.size());
            graph_.boxes.push_back({.halo = (graph_.nodeGap + 1) / 2, .pin = GridPoint{}});
            graph_.roles.emplace_back();
        } else {
            rider.lifted.direct = false;
        }
        ends.push_back(boxes);
        courses_.push_back(rider);
    }
    for (std::size_t k = 0; k < courses_.size(); ++k)
        addLinks(courses_[k], ends[k]);
}

std::vector<Size> SiblingGraph::labelSizes(const Edge& edge, LabelPlace at) const {
    std::vector<Size> sizes;
    for (const Label& label : edge.labels)
        if (label.at == at && diagram_.sheet.view.shows(Aspect::Labels))
            sizes.push_back(labelSize(edge, label, metrics_));
    return sizes;
}

/// A line's centre labels, one below the other.
std::optional<compact::NodeBox> SiblingGraph::labelBox(const Edge& edge) const {
    const std::vector<Size> sizes = labelSizes(edge, LabelPlace::Center);
    if (sizes.empty())
        return std::nullopt;
    Size all{0, 2 * labelDistance};
    for (const Size size : sizes)
        all = {std::max(all.w, size.w + 2 * labelDistance), all.h + size.h};
    const GridPoint size = toGrid(all);
    return compact::NodeBox{size, std::max(labelHalo, (graph_.lineGap + 1) / 2), GridPoint{0, size[1]}};
}

bool SiblingGraph::goesOnInside(NodeIndex member, NodeIndex end) const {
    return member != none && end != member && !diagram_.sheet.view.folded.contains(member);
}

Rect SiblingGraph::rectWithin(NodeIndex member, NodeIndex inner) const {
    return Rect::at(diagram_.storedCorner(inner) - diagram_.storedCorner(member),
                    diagram_.node(inner).placed.value().size());
}

compact::Port SiblingGraph::portAt(const LiftedEdge& lifted, int end) const {
    const Edge& edge = diagram_.edge(lifted.edge);
    compact::Port port;
    if (hasMark(edge, end))
        port = {none, {markReach, markReach}, {markRoom, markRoom}};
    for (const Size label : labelSizes(edge, end == 0 ? LabelPlace::Source : LabelPlace::Target)) {
        for (const int axis : {0, 1}) {
            port.reach[axis] = std::max(port.reach[axis], toGrid(label)[axis] + endLabelMargin);
            port.room[axis] = std::max(port.room[axis], toGrid(label)[axis] + endLabelMargin);
        }
    }
    const NodeIndex member = lifted.members[end];
    if (const NodeIndex inner = (end == 0 ? edge.source : edge.target).node; goesOnInside(member, inner)) {
        const Point aim = rectWithin(member, inner).centre();
        port.aim = toGrid({aim.x, aim.y});
        if (direction_ == Direction::Down || direction_ == Direction::Right)
            (*port.aim)[1] = toGrid(diagram_.node(member).placed.value().size())[1] - (*port.aim)[1];
    }
    return port;
}

void SiblingGraph::addLinks(Course& course, std::array<int, 2> ends) {
    const Edge& edge = diagram_.edge(course.lifted.edge);
    const int first = course.reversed ? 1 : 0;
    std::vector<int> stops = course.junctions;
    stops.insert(stops.begin(), ends[first]);
    stops.push_back(ends[1 - first]);
    for (std::size_t k = 1; k < stops.size(); ++k) {
        course.links.push_back(static_cast<int>(graph_.links.size()));
        graph_.links.push_back(
            {{stops[k - 1], stops[k], course.upward, none, isInheritance(edge.kind) ? inheritanceWeight : 1}});
    }
    graph_.links[course.links.front()].ports[0] = portAt(course.lifted, first);
    graph_.links[course.links.back()].ports[1] = portAt(course.lifted, 1 - first);
    graph_.links[course.links.front()].label = labelBox(edge);
}

void SiblingGraph::formTrunks() {
    planarize::MixedGraph mixed = graph_.topology();
    planarize::breakCycles(mixed);
    std::map<std::pair<End, EdgeKind>, int> trunks;
    std::set<std::pair<int, int>> branches;
    for (const Course& course : courses_) {
        const Edge& edge = diagram_.edge(course.lifted.edge);
        const int link = course.links.front();
        planarize::Line& line = graph_.links[link].line = mixed.lines[link];
        if (!line.upward || course.reversed || !(edge.trunk || diagram_.sheet.settings.trunks))
            continue;
        const End top = course.lifted.direct ? End{course.lifted.members[1]} : edge.target;
        const int trunk = trunks.emplace(std::pair(top, edge.kind), link).first->second;
        if ((edge.trunk || isInheritance(edge.kind)) && branches.emplace(trunk, line.source).second)
            line.trunk = trunk;
    }
}

Route SiblingGraph::routeOf(const Course& course, const FlatDrawing& drawing, Point corner) const {
    const Edge& edge = diagram_.edge(course.lifted.edge);
    Route route;
    Polyline& points = route.points;
    for (const int link : course.links)
        for (const GridPoint spot : drawing.routes[link])
            points.push_back(snapped(toPoint(spot, drawing) + corner));
    points = simplified(points);
    if (course.reversed)
        std::ranges::reverse(points);
    for (const int end : {0, 1}) {
        if (course.lifted.members[end] == none)
            continue;
        const NodeIndex member = course.lifted.members[end];
        if (const NodeIndex inner = (end == 0 ? edge.source : edge.target).node; goesOnInside(member, inner)) {
            if (end == 0)
                std::ranges::reverse(points);
            extendTo(points, rectWithin(member, inner).moved(diagram_.node(member).placed.value().corner()));
            if (end == 0)
                std::ranges::reverse(points);
            continue;
        }
        const Node& node = diagram_.node(member);
        endOn(node, node.placed.value(), end == 0 ? points.front() : points.back(),
              points[end == 0 ? 1 : points.size() - 2]);
    }

    const std::vector<Size> sizes = labelSizes(edge, LabelPlace::Center);
    const std::optional<compact::NodeBox>& label = graph_.links[course.links.front()].label;
    if (!label || sizes.size() < edge.labels.size())
        return route;
    const GridPoint low = drawing.labelCorners[course.links.front()];
    Point at = toRect(low, {low[0] + label->size[0], low[1] + label->size[1]}, drawing).grown(-labelDistance).corner();
    for (const Size size : sizes) {
        route.labels.push_back(snapped(Rect::at(at + corner, size)));
        at.y += size.h;
    }
    return route;
}

void SiblingGraph::store(const FlatDrawing& drawing, Point corner, Diagram& diagram) const {
    for (std::size_t box = 0; box < members_.size(); ++box) {
        Node& node = diagram.node(members_[box]);
        const Size before = turned(node, node.placed.value().size());
        Rect rect = toRect(drawing.boxes[box][0], drawing.boxes[box][1], drawing).moved(corner);
        const Size full = node.size.value_or(naturalSize(node, true, metrics_));
        Size grown = turned(node, full);
        for (const int axis : {0, 1}) {
            double& extent = axis == 0 ? rect.w : rect.h;
            if (extent < before[axis] + 1)
                extent = before[axis];
            grown[axis] += extent - before[axis];
        }
        if (grown != full)
            node.size = snapped(grown);
        node.placed = snapped(rect);
    }
    for (const Course& course : courses_)
        if (course.lifted.direct ||
            (!course.lifted.toBorder && course.lifted.members[0] != none && course.lifted.members[1] != none))
            diagram.edge(course.lifted.edge).route = routeOf(course, drawing, corner);
}

} // namespace inlay::automatic
