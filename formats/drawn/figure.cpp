#include "formats/drawn/figure.h"

#include "core/member_text.h"
#include "core/spatial_index.h"
#include "formats/positions.h"

namespace inlay::formats::drawn {

namespace {

/// People draw by hand: what is off by less is taken to be in line, or inside.
constexpr double slack = 1.5;

/// 0 if a line leaves this point of the box along x.
int axisAt(const Rect& box, Point point) {
    const double toUpright = std::min(std::abs(point.x - box.x), std::abs(point.x - box.right()));
    const double toLevel = std::min(std::abs(point.y - box.y), std::abs(point.y - box.bottom()));
    return toUpright < toLevel ? 0 : 1;
}

Side sideAt(const Rect& box, Point point) {
    if (axisAt(box, point) == 0)
        return point.x < box.centre().x ? Side::Left : Side::Right;
    return point.y < box.centre().y ? Side::Top : Side::Bottom;
}

/// Where a line from inside the box toward a point crosses the border.
Point borderToward(const Rect& box, Point inside, Point toward) {
    if (!box.grown(-0.01).contains(inside))
        return box.nearest(inside);
    const Point far = inside + direction(inside, toward) * (box.w + box.h);
    const auto span = clip(inside, far, box);
    return span ? inside + (far - inside) * span->second : inside;
}

Point freeEnd(const Rect& box, Point next, bool isOrthogonal) {
    Point start = box.centre();
    if (isOrthogonal && next.x >= box.x && next.x <= box.right())
        start.x = next.x;
    else if (isOrthogonal && next.y >= box.y && next.y <= box.bottom())
        start.y = next.y;
    else if (isOrthogonal)
        next.y = start.y;
    return borderToward(box, start, next);
}

bool slants(Point a, Point b) {
    return a.x != b.x && a.y != b.y;
}

/// Keeps the ends on their borders.
void straighten(Polyline& points) {
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        for (const int axis : {0, 1}) {
            if (std::abs(points[i + 1][axis] - points[i][axis]) > slack)
                continue;
            if (i == 0)
                points[0][axis] = points[1][axis];
            else
                points[i + 1][axis] = points[i][axis];
        }
    }
}

bool isClassifier(NodeKind kind) {
    return kind_table::rowOf(kind).is(kind_table::withMembers);
}

void settleNode(Node& node, bool isChart, bool hasActors) {
    if (isChart && node.kind == NodeKind::Box && node.shape != NodeShape::Text) {
        node.kind = NodeKind::State;
        if (node.shape == NodeShape::Rounded)
            node.shape.reset();
    } else if (!isChart && node.kind == NodeKind::Choice && !node.name.empty()) {
        node.kind = NodeKind::Box;
        node.shape = NodeShape::Rhombus;
    } else if (!isChart && node.kind == NodeKind::Box && node.shape == NodeShape::Oval && hasActors) {
        node.kind = NodeKind::UseCase;
        node.shape.reset();
    }
}

void settleLine(Draft& draft, Edge& edge) {
    if (edge.kind != EdgeKind::Association)
        return;
    const std::array ends{&draft.node(edge.source.node), &draft.node(edge.target.node)};
    std::array<Head, 2> heads = headsOf(edge);
    for (Node* end : ends)
        if (end->kind == NodeKind::Class && end->operations.empty() && std::ranges::max(heads) >= Head::One)
            end->kind = NodeKind::Entity;
    if (std::ranges::any_of(ends, isClassifier, &Node::kind))
        return;
    std::ranges::replace(heads, Head::Open, Head::Dart);
    const auto isState = [](const Node* node) { return aspectOf(node->kind) == Aspect::Behaviour; };
    edge.kind = heads == std::array{Head::None, Head::Dart} && std::ranges::all_of(ends, isState) ? EdgeKind::Transition
                                                                                                  : EdgeKind::Line;
    setHeads(edge, heads);
}

} // namespace

void setTitle(Node& node, Texts lines) {
    for (const auto& [open, close] : {std::pair<std::string_view, std::string_view>{"«", "»"}, {"<<", ">>"}}) {
        const std::size_t end = lines.empty() || !lines[0].starts_with(open) ? std::string::npos : lines[0].find(close);
        if (end == std::string::npos || node.kind == NodeKind::Note)
            continue;
        const std::string stereotype = trimmed(lines[0].substr(open.size(), end - open.size()));
        if (node.kind == NodeKind::Box && isAnyOf(lowered(stereotype), {"interface", "enum", "enumeration"}))
            node.kind = NodeKind::Class;
        applyStereotype(node, stereotype);
        lines[0] = trimmed(lines[0].substr(end + close.size()));
    }
    node.name = joined(lines, "\n");
}

void setSections(Node& node, const std::vector<Texts>& sections) {
    if (sections.size() > 1 && node.kind == NodeKind::Box && !node.shape)
        node.kind = NodeKind::Class;
    setTitle(node, sections.empty() ? Texts{} : sections[0]);
    for (std::size_t i = 1; i < sections.size(); ++i) {
        for (const std::string& line : sections[i]) {
            if (isAnyOf(lowered(line), {"attributes:", "methods:", "operations:"}))
                continue;
            if (isClassifier(node.kind))
                addMember(node, parseMember(line));
            else
                node.activities.push_back(line);
        }
    }
}

Head headOr(std::optional<Head> head, std::string_view word, Warnings& warnings, int line) {
    if (!head)
        warnings.omit(line, concat({"the arrowhead ", word}));
    return head.value_or(Head::Open);
}

void Course::reverse() {
    std::swap(ends[0], ends[1]);
    std::reverse(waypoints.begin(), waypoints.end());
}

Polyline traced(const Course& course, const Rect& source, const Rect& target) {
    const std::array boxes{source, target};
    std::array<Point, 2> ends;
    for (const int end : {0, 1}) {
        const Polyline& way = course.waypoints;
        const Point next = way.empty() ? course.ends[1 - end].value_or(boxes[1 - end].centre())
                           : end == 0  ? way.front()
                                       : way.back();
        ends[end] = course.ends[end] ? borderToward(boxes[end], *course.ends[end], next)
                                     : freeEnd(boxes[end], next, course.isOrthogonal);
    }
    Polyline given{ends[0]};
    given.insert(given.end(), course.waypoints.begin(), course.waypoints.end());
    given.push_back(ends[1]);
    given = moved(std::move(given), {});
    straighten(given);

    Polyline points{given[0]};
    int axis = axisAt(source, ends[0]);
    for (std::size_t i = 1; i < given.size(); ++i) {
        if (course.isOrthogonal && slants(points.back(), given[i])) {
            axis = i + 1 == given.size() ? 1 - axisAt(target, ends[1]) : axis;
            points.push_back(axis == 0 ? Point{given[i].x, points.back().y} : Point{points.back().x, given[i].y});
        }
        axis = points.back().x == given[i].x ? 0 : 1;
        points.push_back(given[i]);
    }
    return simplified(points);
}

EdgeIndex addLine(Draft& draft, const uml::Relation& relation, Course course) {
    const EdgeIndex index = uml::addRelation(draft, relation);
    if (index == none || relation.ends[0].node == none || relation.ends[1].node == none)
        return index;
    Edge& edge = draft.edge(index);
    const std::array boxes{draft.node(edge.source.node).placed, draft.node(edge.target.node).placed};
    if (!boxes[0] || !boxes[1])
        return index;
    if (edge.source != relation.ends[0])
        course.reverse();
    if (course.waypoints.empty() && !(course.ends[0] && course.ends[1] && !slants(*course.ends[0], *course.ends[1]))) {
        // The tool found this way by itself, and so do we.
        for (const int end : {0, 1})
            if (course.isOrthogonal && course.ends[end] && !boxes[end]->grown(-slack).contains(*course.ends[end]))
                edge.anchors[end] =
                    Anchor{(end == 0 ? edge.source : edge.target).node, sideAt(*boxes[end], *course.ends[end])};
        return index;
    }
    edge.route.points = traced(course, *boxes[0], *boxes[1]);
    if (std::adjacent_find(edge.route.points.begin(), edge.route.points.end(), slants) != edge.route.points.end())
        edge.style = edge.route.style = LineStyle::Polygonal;
    return index;
}

void nestByEnclosure(Draft& draft) {
    constexpr double clearlyLarger = 1.05;
    std::map<NodeIndex, std::vector<std::pair<double, NodeIndex>>> families;
    for (NodeIndex index = 0; index < draft.nodeCount(); ++index)
        if (const Node& node = draft.node(index); node.placed)
            families[node.parent].emplace_back(node.placed->w * node.placed->h, index);
    for (auto& [parent, siblings] : families) {
        // Largest first, so that only those that can hold a node are looked at, however many lie on one another.
        std::sort(siblings.rbegin(), siblings.rend());
        SpatialIndex larger;
        int known = 0;
        for (const auto& [area, index] : siblings) {
            for (; siblings[known].first > area * clearlyLarger; ++known)
                if (const NodeIndex other = siblings[known].second;
                    canContain(draft.node(other).kind) && !draft.sheet.view.folded.contains(other))
                    larger.insert(*draft.node(other).placed, known);
            const Rect box = *draft.node(index).placed;
            std::vector<int> near;
            larger.query(box, near);
            int smallest = none;
            for (const int rank : near)
                if (rank > smallest && draft.node(siblings[rank].second).placed->grown(slack).contains(box))
                    smallest = rank;
            if (smallest != none)
                draft.node(index).parent = siblings[smallest].second;
        }
    }
}

void settleKinds(Draft& draft) {
    bool isChart = false;
    bool hasActors = false;
    for (NodeIndex index = 0; index < draft.nodeCount(); ++index) {
        const NodeKind kind = draft.node(index).kind;
        isChart = isChart || kind == NodeKind::Initial || kind == NodeKind::Final;
        hasActors = hasActors || kind == NodeKind::Actor;
    }
    for (NodeIndex index = 0; index < draft.nodeCount(); ++index)
        settleNode(draft.node(index), isChart, hasActors);
    for (EdgeIndex index = 0; index < draft.edgeCount(); ++index)
        settleLine(draft, draft.edge(index));
}

Diagram finish(Draft& draft) {
    Diagram diagram = draft.finish();
    diagram.validate();
    const std::vector<Point> corners = makePlacesRelative(diagram);
    for (const EdgeIndex index : diagram.edges())
        if (const NodeIndex frame = diagram.frameOf(index); frame != none)
            diagram.edge(index).route = moved(diagram.edge(index).route, -corners[frame]);
    return diagram;
}

} // namespace inlay::formats::drawn
