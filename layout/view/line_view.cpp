#include "layout/view/line_view.h"

#include "notation/sizing.h"
#include <inlay/collections.h>

namespace inlay {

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
    if (courses_[end.edge]) {
        const std::set<EdgeIndex>* members = mergedWith(end.edge);
        return End{none, members == nullptr ? end.edge : *members->begin()};
    }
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
    return Course{*source, *target, model.kind};
}

/// Finds the lines' courses, and adds the lines that they were or are grouped with.
void LineView::regroup(std::vector<EdgeIndex>& lines) {
    const auto isFold = [&](End end) { return end.node != none && scene_.nodes[end.node].folded; };
    std::set<Course> touched;
    for (const EdgeIndex edge : lines) {
        auto& course = courses_[edge];
        if (const auto group = course ? atFolds_.find(*course) : atFolds_.end(); group != atFolds_.end()) {
            group->second.erase(edge);
            touched.insert(*course);
        }
        course = courseOf(edge);
        if (course && (isFold(course->source) || isFold(course->target))) {
            atFolds_[*course].insert(edge);
            touched.insert(*course);
        }
    }
    for (const Course& course : touched) {
        const auto group = atFolds_.find(course);
        lines.insert(lines.end(), group->second.begin(), group->second.end());
        if (group->second.empty())
            atFolds_.erase(group);
    }
    sortUnique(lines);
}

/// Null unless folding has made the line parallel to others.
const std::set<EdgeIndex>* LineView::mergedWith(EdgeIndex edge) const {
    const Course& course = *courses_[edge];
    const auto group = atFolds_.find(course);
    const auto isRedirected = [&](EdgeIndex member) {
        return diagram_.edge(member).source != course.source || diagram_.edge(member).target != course.target;
    };
    const bool merged =
        group != atFolds_.end() && group->second.size() > 1 && std::ranges::any_of(group->second, isRedirected);
    return merged ? &group->second : nullptr;
}

std::vector<SceneLabel> LineView::labelsOf(const Edge& edge, std::size_t members) const {
    std::vector<SceneLabel> labels;
    if (members > 0) {
        const std::string count = "×" + std::to_string(members);
        labels.push_back({count, LabelPlace::Center, snapped(labelSize(count, metrics_))});
    } else if (diagram_.sheet.view.shows(Aspect::Labels)) {
        for (const Label& label : edge.labels)
            labels.push_back(
                {label.text, label.at, labelSize(edge, label, metrics_), label.dragged, !label.size, edge.abbreviates});
    }
    return labels;
}

/// A pin sleeps while its node is not shown.
std::vector<ScenePin> LineView::pinsOf(const Edge& edge) const {
    std::vector<ScenePin> pins;
    for (int index = 0; index < std::ssize(edge.pins); ++index)
        if (const Pin& pin = edge.pins[index]; scene_.nodes[pin.node].visible)
            pins.push_back({pin.kind, pinPosition(pin, scene_.nodes[pin.node].rect), pin.between, index});
    return pins;
}

/// Returns whether the line differs.
bool LineView::show(EdgeIndex edge) {
    SceneEdge shown;
    if (const auto& course = courses_[edge]) {
        const Edge& model = diagram_.edge(edge);
        if (const std::set<EdgeIndex>* group = mergedWith(edge); group == nullptr || *group->begin() == edge) {
            std::vector<EdgeIndex> members;
            if (group != nullptr)
                members.assign(group->begin(), group->end());
            shown = {.visible = true,
                     .kind = model.kind,
                     .source = course->source,
                     .target = course->target,
                     .style = model.style.value_or(diagram_.sheet.settings.style),
                     .trunk = model.trunk || isInheritance(model.kind),
                     .labels = labelsOf(model, members.size()),
                     .pins = pinsOf(model)};
            shown.members = std::move(members);
            for (const int end : {0, 1})
                if (model.anchors[end] && model.anchors[end]->node == (end == 0 ? shown.source : shown.target).node)
                    shown.anchors[end] = model.anchors[end];
        }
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
    scene_.edges.resize(diagram_.edgeSlots());
    for (const EdgeIndex edge : dirty) {
        const Edge* model = diagram_.hasEdge(edge) ? &diagram_.edge(edge) : nullptr;
        setMembership(riders_, edge, model && (model->source.edge != none || model->target.edge != none));
        setMembership(handmade_, edge, model && (!model->pins.empty() || model->anchors[0] || model->anchors[1]));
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
    sortUnique(dirty);
    std::erase_if(dirty, [&](EdgeIndex edge) { return !show(edge); });
    return dirty;
}

} // namespace inlay
