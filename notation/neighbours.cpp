#include "notation/neighbours.h"

#include "notation/line_path.h"
#include "notation/node_drawing.h"
#include <inlay/collections.h>

namespace inlay {

namespace {

constexpr Font captionFont{11};
constexpr double widestCaption = 120;
constexpr double captionGap = 4;
/// Two symbols farther apart than this cannot want the same place.
constexpr double captionReach = 2 * (widestCaption + captionGap);
/// In order of preference.
constexpr auto captionPlaces =
    std::to_array<Point>({{0, 1}, {1, 0}, {0, -1}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}});

template <class Element>
const Element* visibleIn(const std::vector<Element>& elements, int slot) {
    return slot < std::ssize(elements) && elements[slot].visible ? &elements[slot] : nullptr;
}

bool takesCaption(const SceneNode& node) {
    return !node.open && !node.folded && kind_table::rowOf(node.kind).is(kind_table::captioned);
}

Rect placeBeside(const Rect& symbol, Point toward, Size size) {
    // A round symbol leaves its corners free.
    const double share = toward.x != 0 && toward.y != 0 ? 0.6 : 1;
    const Point away{(symbol.w * share + size.w) / 2 + captionGap, (symbol.h * share + size.h) / 2 + captionGap};
    return Rect::around(symbol.centre() + Point{toward.x * away.x, toward.y * away.y}, size);
}

bool isNearerTo(const Rect& box, Point own, Point other) {
    const Point toOther = other - own;
    const Point farthest{toOther.x > 0 ? box.right() : box.x, toOther.y > 0 ? box.bottom() : box.y};
    return distance(farthest, own) < distance(farthest, other);
}

} // namespace

std::vector<Rect> Neighbours::Boxes::replace(int slot, std::vector<Rect> boxes) {
    if (slot >= std::ssize(boxes_))
        boxes_.resize(slot + 1);
    std::vector<Rect> both = std::exchange(boxes_[slot], std::move(boxes));
    for (const Rect& box : both)
        index_.remove(box, slot);
    for (const Rect& box : boxes_[slot]) {
        index_.insert(box, slot);
        both.push_back(box);
    }
    return both;
}

std::vector<int> Neighbours::Boxes::near(const Rect& area) const {
    std::vector<int> found;
    index_.query(area, found);
    sortUnique(found);
    return found;
}

Neighbours::Neighbours(const Scene& scene, bool withHops) : withHops_(withHops) {
    for (NodeIndex index = 0; index < std::ssize(scene.nodes); ++index)
        enterNode(scene, index);
    for (EdgeIndex index = 0; index < std::ssize(scene.edges); ++index) {
        enterLine(scene, index);
        enterLabels(scene, index);
    }
}

std::vector<Rect> Neighbours::enterNode(const Scene& scene, NodeIndex index) {
    const SceneNode* node = visibleIn(scene.nodes, index);
    const bool isCaptioned = node != nullptr && takesCaption(*node);
    symbols_.replace(index, isCaptioned ? std::vector{node->rect.grown(captionReach)} : std::vector<Rect>{});
    return nodes_.replace(index, node != nullptr ? std::vector{node->rect} : std::vector<Rect>{});
}

std::vector<Rect> Neighbours::enterLine(const Scene& scene, EdgeIndex index) {
    const SceneEdge* edge = visibleIn(scene.edges, index);
    const bool isDrawn = edge != nullptr && !edge->route.points.empty();
    return lines_.replace(index, isDrawn ? std::vector{bounds(edge->route.points)} : std::vector<Rect>{});
}

std::vector<Rect> Neighbours::enterLabels(const Scene& scene, EdgeIndex index) {
    const SceneEdge* edge = visibleIn(scene.edges, index);
    return labels_.replace(index, edge != nullptr ? edge->route.labels : std::vector<Rect>{});
}

SceneChanges Neighbours::update(const Scene& scene, const SceneChanges& changed) {
    SceneChanges affected = changed;
    const auto addLines = [&](const Rect& area, const auto& isAffected) {
        for (const EdgeIndex other : lines_.near(area))
            if (const SceneEdge* edge = visibleIn(scene.edges, other); edge != nullptr && isAffected(*edge))
                affected.edges.push_back(other);
        append(affected.nodes, symbols_.near(area));
    };
    for (const NodeIndex index : changed.nodes)
        for (const Rect& box : enterNode(scene, index))
            append(affected.nodes, symbols_.near(box));
    for (const EdgeIndex index : changed.edges) {
        for (const Rect& box : enterLine(scene, index))
            addLines(box, [&](const SceneEdge& other) { return withHops_ || other.trunk; });
        for (const Rect& box : enterLabels(scene, index))
            addLines(box, [&](const SceneEdge& other) { return !stretchesIn(other.route.points, box).empty(); });
    }
    sortUnique(affected.nodes);
    sortUnique(affected.edges);
    return affected;
}

EdgeSurroundings Neighbours::surroundingsOf(const Scene& scene, EdgeIndex index) const {
    EdgeSurroundings found;
    const SceneEdge& edge = scene.edges[index];
    if (edge.route.points.empty())
        return found;
    for (const int end : {0, 1}) {
        const NodeIndex node = (end == 0 ? edge.source : edge.target).node;
        const Point tip = end == 0 ? edge.route.points.front() : edge.route.points.back();
        const Point next = pointAlong(edge.route.points, end == 0 ? 1 : length(edge.route.points) - 1);
        if (const std::optional<Rect> tab = node == none ? std::nullopt : tabOf(scene.nodes[node]);
            tab && tab->contains(next))
            found.underTabs[end] = tip.y - tab->y;
    }

    const Rect area = bounds(edge.route.points);
    for (const EdgeIndex owner : labels_.near(area))
        for (const Rect& label : scene.edges[owner].route.labels)
            std::ranges::copy(stretchesIn(edge.route.points, label), std::back_inserter(found.gaps));
    if (!withHops_ && !edge.trunk)
        return found;

    for (const EdgeIndex otherIndex : lines_.near(area)) {
        const SceneEdge& other = scene.edges[otherIndex];
        if (otherIndex == index)
            continue;
        if (shareTrunk(edge, other)) {
            const double shared = sharedEndLength(edge.route.points, other.route.points);
            found.isInTrunk = found.isInTrunk || shared > 0;
            if (otherIndex < index)
                found.drawnByOthers = std::max(found.drawnByOthers, shared);
        } else if (withHops_) {
            std::ranges::copy(hopsOver(edge.route.points, other.route.points), std::back_inserter(found.hops));
        }
    }
    return found;
}

std::optional<TextLine> Neighbours::captionOf(const Scene& scene, NodeIndex index, const std::string& name,
                                              const TextMetrics& metrics) const {
    const SceneNode& node = scene.nodes[index];
    if (name.empty() || !takesCaption(node))
        return std::nullopt;
    const std::string text = elided(name, widestCaption, captionFont, metrics);
    const Size size = extent({captionFont, {text}}, metrics);
    for (const Point toward : captionPlaces)
        if (const Rect box = placeBeside(node.rect, toward, size); isFree(scene, index, box))
            return TextLine{text, captionFont, box, TextRole::Stereotype, true};
    return std::nullopt;
}

bool Neighbours::isFree(const Scene& scene, NodeIndex owner, const Rect& box) const {
    const Rect room = box.grown(2);
    const auto isNodeInTheWay = [&](NodeIndex index) {
        const SceneNode& node = scene.nodes[index];
        const bool isAround = node.open && node.rect.contains(room) && !(node.title && node.title->overlaps(room));
        return index != owner && !isAround;
    };
    const auto isLineInTheWay = [&](EdgeIndex index) {
        return !stretchesIn(scene.edges[index].route.points, room).empty();
    };
    // Each symbol keeps to the area that is nearest to it, so no two captions meet.
    const auto hasBetterClaim = [&](NodeIndex index) {
        const Rect& own = scene.nodes[owner].rect;
        const Rect& other = scene.nodes[index].rect;
        return index != owner && !isNearerTo(box, own.centre(), other.centre());
    };
    return labels_.near(room).empty() && std::ranges::none_of(nodes_.near(room), isNodeInTheWay) &&
           std::ranges::none_of(lines_.near(room), isLineInTheWay) &&
           std::ranges::none_of(symbols_.near(scene.nodes[owner].rect), hasBetterClaim);
}

} // namespace inlay
