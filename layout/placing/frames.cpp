#include "layout/placing/frames.h"

#include "layout/view/arrangement.h"
#include "notation/sizing.h"

namespace inlay::placing {

namespace {

/// A child that sticks out by less is taken to be inside: files round their numbers.
constexpr double tolerance = 0.5;
constexpr double borderPointPitch = 30;
constexpr double siblingClearance = 10;

Rect frameAround(const Rect& content, const Node& container, const TextMetrics& metrics) {
    return frameForContent(content, titleBox(container, maxCoordinate, true, metrics));
}

Point nearestOnBorder(Point point, Size frame) {
    point = Rect::at({}, frame).nearest(point);
    const int axis = std::min(point.x, frame.w - point.x) <= std::min(point.y, frame.h - point.y) ? 0 : 1;
    point[axis] = point[axis] < frame[axis] / 2 ? 0 : frame[axis];
    return point;
}

} // namespace

bool liesInside(const Node& node) {
    return node.parent == none || !sitsOnBorder(node.kind);
}

Point contentCorner(const Node& container, const TextMetrics& metrics) {
    return Point{} - frameAround({}, container, metrics).corner();
}

std::optional<Rect> Frames::childrenBounds(NodeIndex container) const {
    std::optional<Rect> all;
    for (const NodeIndex index : diagram_.children(container))
        if (const Node& child = diagram_.node(index); liesInside(child))
            all = child.placed->united(all.value_or(*child.placed));
    return all;
}

void Frames::fit(NodeIndex container, std::optional<Rect> extra, bool wraps) {
    Node& node = diagram_.node(container);
    const Rect given = Rect::at({}, node.size.value_or(Size{}));
    std::optional<Rect> content = childrenBounds(container);
    if (extra)
        content = extra->united(content.value_or(*extra));

    Rect frame = given;
    if (!node.placed || !node.size) {
        const Rect inner = content.value_or(Rect::at(contentCorner(node, metrics_), {40, 0}));
        frame = frameAround(inner, node, metrics_);
        if (node.placed)
            frame =
                Rect::spanning({inner.x < 0 ? frame.x : 0, inner.y < 0 ? frame.y : 0}, {frame.right(), frame.bottom()});
        frame = Rect::at(frame.corner(), {std::max(frame.w, given.w), std::max(frame.h, given.h)});
    } else if (content && !given.grown(tolerance).contains(*content)) {
        // Only on the sides where something sticks out.
        const Rect padded = frameAround(*content, node, metrics_);
        frame = Rect::spanning({content->x < 0 ? padded.x : 0, content->y < 0 ? padded.y : 0},
                               {content->right() > given.w ? padded.right() : given.w,
                                content->bottom() > given.h ? padded.bottom() : given.h});
    }
    if (!node.placed && wraps)
        node.placed = Rect{};
    if (frame != given)
        setFrame(container, snapped(frame));
    placeBorderPoints(container, frame != given);
}

void Frames::setFrame(NodeIndex container, const Rect& frame) {
    Node& node = diagram_.node(container);
    for (const NodeIndex child : diagram_.children(container))
        if (auto& placed = diagram_.node(child).placed)
            placed = snapped(placed->moved(-frame.corner()));
    shifts_[container] = shifts_[container] - frame.corner();

    if (node.placed) {
        const Rect grown = snapped(frame.moved(node.placed->corner()));
        const bool hadSize = node.placed->size() != Size{};
        if (hadSize && node.size && node.placed->size() != *node.size)
            node.placed = Rect::at(grown.corner(), node.placed->size());
        else if (!hadSize || !growsIntoSibling(container, grown))
            node.placed = grown;
    }
    node.size = frame.size();
}

bool Frames::growsIntoSibling(NodeIndex container, const Rect& grown) const {
    const Node& node = diagram_.node(container);
    const std::vector<NodeIndex>& siblings = diagram_.children(node.parent);
    return std::any_of(siblings.begin(), siblings.end(), [&](NodeIndex sibling) {
        const auto& other = diagram_.node(sibling).placed;
        return sibling != container && other && other->overlaps(grown.grown(siblingClearance)) &&
               !other->overlaps(*node.placed);
    });
}

void Frames::placeBorderPoints(NodeIndex container, bool borderMoved) {
    Node& node = diagram_.node(container);
    std::vector<Node*> newcomers;
    std::vector<Rect> taken;
    for (const NodeIndex index : diagram_.children(container)) {
        Node& point = diagram_.node(index);
        if (liesInside(point))
            continue;
        if (!point.placed) {
            newcomers.push_back(&point);
            continue;
        }
        if (borderMoved)
            point.placed =
                snapped(Rect::around(nearestOnBorder(point.placed->centre(), *node.size), point.placed->size()));
        taken.push_back(*point.placed);
    }

    // Entries go down the left side and exits down the right; the container grows if they do not fit.
    const double top = newcomers.empty() ? 0 : contentCorner(node, metrics_).y + 20;
    std::array next{top, top};
    for (Node* point : newcomers) {
        const int side = point->kind == NodeKind::Entry ? 0 : 1;
        const Size size = point->size ? *point->size : naturalSize(*point, true, metrics_);
        const auto isTaken = [&](const Rect& other) { return other.overlaps(point->placed->grown(4)); };
        do {
            point->placed = snapped(Rect::around({side * node.size->w, next[side]}, size));
            next[side] += std::max(borderPointPitch, size.h + 10);
        } while (std::any_of(taken.begin(), taken.end(), isTaken));
        if (point->placed->bottom() > node.size->h)
            setFrame(container, {0, 0, node.size->w, frameAround(*point->placed, node, metrics_).bottom()});
    }
}

void Frames::shiftRoutes() {
    if (std::all_of(shifts_.begin(), shifts_.end(), [](Point shift) { return shift == Point{}; }))
        return;
    for (const EdgeIndex index : diagram_.edges()) {
        Edge& edge = diagram_.edge(index);
        const NodeIndex frame = edge.route.points.empty() && !edge.viewRoute ? none : diagram_.frameOf(index);
        if (frame == none)
            continue;
        edge.route = moved(std::move(edge.route), shifts_[frame]);
        if (edge.viewRoute)
            edge.viewRoute = moved(std::move(*edge.viewRoute), shifts_[frame]);
    }
}

} // namespace inlay::placing
