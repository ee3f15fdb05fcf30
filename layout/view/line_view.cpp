#include "layout/view/line_view.h"

#include "notation/node_drawing.h"
#include "notation/sizing.h"
#include <inlay/collections.h>

namespace inlay {

namespace {

/// A merged line that has more events, or longer ones, only counts them.
constexpr std::size_t mostEventsListed = 4;
constexpr std::size_t longestList = 60;

bool isDirected(const Edge& edge) {
    const std::array<Head, 2> heads = headsOf(edge);
    return heads[0] != heads[1];
}

/// The label in the middle of a line; of a transition's, what comes before the guard and the action.
std::string eventOf(const Edge& edge) {
    const auto label = std::ranges::find(edge.labels, LabelPlace::Center, &Label::at);
    if (label == edge.labels.end())
        return {};
    std::string text =
        label->text.substr(0, label->text.find_first_of(edge.kind == EdgeKind::Transition ? "[/\n" : "\n"));
    return text.erase(text.find_last_not_of(' ') + 1);
}

} // namespace

Point pinPosition(const Pin& pin, const Rect& node) {
    return snapped(Point{node.x + pin.at.x * node.w, node.y + pin.at.y * node.h} + pin.beyond);
}

Pin pinAt(PinKind kind, Point position, NodeIndex node, const Rect& rect) {
    Pin pin{kind, node};
    const Point nearest = rect.nearest(position);
    for (const int axis : {0, 1})
        pin.at[axis] = snapped((nearest[axis] - rect.low(axis)) / std::max(rect.size()[axis], 1.0));
    pin.beyond = snapped(position - pinPosition(pin, rect));
    return pin;
}

std::optional<End> LineView::shownEnd(End end) const {
    if (end.node != none) {
        const NodeIndex standIn = nodes_.extent(end.node).standIn;
        return standIn == none ? std::nullopt : std::optional(End{standIn});
    }
    if (courses_[end.edge])
        return End{none, merged_[end.edge] ? merged_[end.edge]->front() : end.edge};
    // A line inside a fold is stood for by that fold.
    const Edge& host = diagram_.edge(end.edge);
    const auto source = shownEnd(host.source);
    return source && source == shownEnd(host.target) && scene_.nodes[source->node].folded ? source : std::nullopt;
}

std::optional<LineView::Course> LineView::courseOf(EdgeIndex edge) const {
    if (!diagram_.hasEdge(edge))
        return std::nullopt;
    const Edge& model = diagram_.edge(edge);
    if (const auto aspect = aspectOf(model.kind); aspect && !diagram_.sheet.view.shows(*aspect))
        return std::nullopt;
    const auto source = shownEnd(model.source);
    const auto target = shownEnd(model.target);
    if (!source || !target || (source == target && (source != model.source || target != model.target)))
        return std::nullopt;
    return Course{*source, *target};
}

/// Finds the lines' courses, and adds the lines that they were or are grouped with.
void LineView::regroup(std::vector<EdgeIndex>& lines) {
    const auto isFold = [&](End end) { return end.node != none && scene_.nodes[end.node].folded; };
    std::set<Link> touched;
    for (const EdgeIndex edge : lines) {
        merged_[edge].reset();
        if (const std::optional<Link> link = std::exchange(links_[edge], std::nullopt)) {
            atFolds_[*link].erase(edge);
            touched.insert(*link);
        }
        const std::optional<Course>& course = courses_[edge] = courseOf(edge);
        if (!course || std::ranges::none_of(*course, isFold))
            continue;
        const EdgeKind kind = diagram_.edge(edge).kind;
        const bool isAnyKind = diagram_.sheet.settings.merge == Merge::All && kind != EdgeKind::Connector;
        const Link link{std::ranges::min(*course), std::ranges::max(*course), isAnyKind ? EdgeKind::Line : kind};
        links_[edge] = link;
        atFolds_[link].insert(edge);
        touched.insert(link);
    }
    for (const Link& link : touched) {
        const std::set<EdgeIndex>& group = atFolds_[link];
        merge(group);
        lines.insert(lines.end(), group.begin(), group.end());
        if (group.empty())
            atFolds_.erase(link);
    }
    sortUnique(lines);
}

/// Merges the lines of one link that run one way. Those without a direction join lines that have one, or each other.
void LineView::merge(const std::set<EdgeIndex>& lines) {
    const auto wayOf = [&](EdgeIndex edge) {
        return courses_[edge].value()[0] == courses_[*lines.begin()].value()[0] ? 0 : 1;
    };
    std::array<bool, 2> hasDirected{};
    for (const EdgeIndex edge : lines)
        hasDirected[wayOf(edge)] = hasDirected[wayOf(edge)] || isDirected(diagram_.edge(edge));
    std::array<std::vector<EdgeIndex>, 2> ways;
    for (const EdgeIndex edge : lines)
        ways[hasDirected[wayOf(edge)] ? wayOf(edge) : hasDirected[1] ? 1 : 0].push_back(edge);

    const auto isRedirected = [&](EdgeIndex edge) {
        return courses_[edge] != Course{diagram_.edge(edge).source, diagram_.edge(edge).target};
    };
    for (const std::vector<EdgeIndex>& members : ways) {
        const bool areOne = members.size() > 1 && std::ranges::any_of(members, isRedirected);
        const auto shared = areOne ? std::make_shared<const std::vector<EdgeIndex>>(members) : nullptr;
        for (const EdgeIndex edge : members)
            merged_[edge] = shared;
    }
}

void LineView::showMerged(SceneEdge& shown, const std::vector<EdgeIndex>& members) const {
    const auto directed =
        std::ranges::find_if(members, [&](EdgeIndex edge) { return isDirected(diagram_.edge(edge)); });
    if (directed != members.end() && courses_[*directed].value()[0] != shown.source) {
        std::swap(shown.source, shown.target);
        std::ranges::reverse(shown.pins);
    }
    shown.members = members;
    shown.labels = {labelOfMerged(members)};
    shown.continues = shown.arrows = {};
    shown.qualifiers = {};
    const EdgeKind first = shown.kind;
    for (const EdgeIndex member : members) {
        const Edge& edge = diagram_.edge(member);
        const Course& course = courses_[member].value();
        for (const int end : {0, 1}) {
            const int at = course[0] == shown.source ? end : 1 - end;
            shown.continues[at] = shown.continues[at] ||
                                  (course[end].node != none && course[end] != (end == 0 ? edge.source : edge.target));
            // A head is kept if all have it.
            if (const std::optional<Head> head = end == 0 ? edge.sourceHead : edge.targetHead;
                member == members.front())
                shown.heads[at] = head;
            else if (head != shown.heads[at])
                shown.heads[at].reset();
            shown.arrows[at] = shown.arrows[at] || (end == 0 ? edge.sourceArrow : edge.targetArrow);
        }
        if (edge.kind != first)
            shown.kind = EdgeKind::Dependency;
    }
    if (shown.kind != first) {
        shown.trunk = false;
        shown.arrows = {};
        shown.heads = {};
    }
}

std::vector<SceneLabel> LineView::labelsOf(const Edge& edge) const {
    std::vector<SceneLabel> labels;
    if (diagram_.sheet.view.shows(Aspect::Labels))
        for (const Label& label : edge.labels)
            labels.push_back(
                {label.text, label.at, labelSize(edge, label, metrics_), label.dragged, !label.size, edge.abbreviates});
    return labels;
}

SceneLabel LineView::labelOfMerged(const std::vector<EdgeIndex>& members) const {
    const std::string count = "×" + std::to_string(members.size());
    SceneLabel label{count, LabelPlace::Center, snapped(labelSize(count, metrics_))};

    std::set<std::string> seen;
    std::string events;
    bool areAllNamed = true;
    for (const EdgeIndex member : members) {
        const std::string event = eventOf(diagram_.edge(member));
        areAllNamed = areAllNamed && !event.empty();
        if (!event.empty() && seen.insert(event).second)
            events.append(events.empty() ? "" : ", ").append(event);
    }
    if (events.empty() || seen.size() > mostEventsListed || events.size() > longestList ||
        !diagram_.sheet.view.shows(Aspect::Labels))
        return label;
    label.brief = std::exchange(label.text, count + " " + events + (areAllNamed ? "" : ", …"));
    label.briefSize = std::exchange(label.size, snapped(labelSize(label.text, metrics_)));
    return label;
}

/// A pin sleeps while its node is not shown.
std::vector<ScenePin> LineView::pinsOf(const Edge& edge) const {
    std::vector<ScenePin> pins;
    for (int index = 0; index < std::ssize(edge.pins); ++index)
        if (const Pin& pin = edge.pins[index]; scene_.nodes[pin.node].visible)
            pins.push_back({pin.kind, pinPosition(pin, scene_.nodes[pin.node].rect), pin.between, index});
    return pins;
}

/// The user's; else beside the row of the member that the end names, on the side that faces the other end.
std::array<std::optional<Anchor>, 2> LineView::anchorsOf(const Edge& edge, const SceneEdge& shown) const {
    std::array<std::optional<Anchor>, 2> anchors;
    const std::array nodes{shown.source.node, shown.target.node};
    for (const int end : {0, 1}) {
        const std::string& member = end == 0 ? edge.sourceMember : edge.targetMember;
        if (edge.anchors[end] && edge.anchors[end]->node == nodes[end])
            anchors[end] = edge.anchors[end];
        if (anchors[end] || member.empty() || !shown.members.empty() || shown.continues[end] || nodes[0] == none ||
            nodes[1] == none)
            continue;
        const Rect& own = scene_.nodes[nodes[end]].rect;
        const Rect& other = scene_.nodes[nodes[1 - end]].rect;
        const bool facesLeft = own.gap(other, 0) > 0 ? other.x < own.x : other.centre().x < own.x;
        if (const std::optional<Rect> row = rowOf(diagram_, nodes[end], scene_.nodes[nodes[end]], member, metrics_))
            anchors[end] = {nodes[end], facesLeft ? Side::Left : Side::Right, (row->centre().y - own.y) / own.h};
    }
    return anchors;
}

/// Returns whether the line differs.
bool LineView::show(EdgeIndex edge) {
    SceneEdge shown;
    if (const auto& course = courses_[edge]; course && (!merged_[edge] || merged_[edge]->front() == edge)) {
        const Edge& model = diagram_.edge(edge);
        const auto& [source, target] = *course;
        shown = {
            .visible = true,
            .kind = model.kind,
            .source = source,
            .target = target,
            .style = model.style.value_or(diagram_.sheet.settings.style),
            .trunk = model.trunk || isInheritance(model.kind),
            .labels = labelsOf(model),
            .pins = pinsOf(model),
            .continues = {source.node != none && source != model.source, target.node != none && target != model.target},
            .arrows = {model.sourceArrow, model.targetArrow},
            .heads = {model.sourceHead, model.targetHead},
            .qualifiers = qualifierSizes(model, metrics_)};
        if (merged_[edge])
            showMerged(shown, *merged_[edge]);
        shown.anchors = anchorsOf(model, shown);
    }

    SceneEdge& slot = scene_.edges[edge];
    Route route = std::exchange(slot.route, {});
    const bool differs = shown != slot;
    slot = std::move(shown);
    if (slot.visible)
        slot.route = std::move(route);
    return differs;
}

std::vector<EdgeIndex> LineView::refresh(std::vector<EdgeIndex> dirty, const std::vector<NodeIndex>& redirected) {
    courses_.resize(diagram_.edgeSlots());
    links_.resize(courses_.size());
    merged_.resize(courses_.size());
    scene_.edges.resize(diagram_.edgeSlots());
    for (const EdgeIndex edge : dirty) {
        const Edge* model = diagram_.hasEdge(edge) ? &diagram_.edge(edge) : nullptr;
        setMembership(riders_, edge, model && (model->source.edge != none || model->target.edge != none));
        setMembership(handmade_, edge, model && (!model->pins.empty() || model->anchors[0] || model->anchors[1]));
        setMembership(atMembers_, edge, model && !(model->sourceMember.empty() && model->targetMember.empty()));
    }
    for (const NodeIndex node : redirected)
        dirty.insert(dirty.end(), diagram_.edgesAt({node}).begin(), diagram_.edgesAt({node}).end());
    sortUnique(dirty);
    if (!dirty.empty()) {
        // Riders come second, as their courses depend on those of their hosts.
        std::erase_if(dirty, [&](EdgeIndex edge) { return riders_.contains(edge); });
        regroup(dirty);
        std::vector<EdgeIndex> riders(riders_.begin(), riders_.end());
        regroup(riders);
        dirty.insert(dirty.end(), riders.begin(), riders.end());
    }
    for (const EdgeIndex edge : handmade_)
        if (scene_.edges[edge].visible && scene_.edges[edge].pins != pinsOf(diagram_.edge(edge)))
            dirty.push_back(edge);
    dirty.insert(dirty.end(), atMembers_.begin(), atMembers_.end());
    sortUnique(dirty);
    std::erase_if(dirty, [&](EdgeIndex edge) { return !show(edge); });
    return dirty;
}

} // namespace inlay
