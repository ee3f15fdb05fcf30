#include "ui/canvas/morph.h"

#include <QGraphicsItem>

namespace inlay::ui {

namespace {

Point between(Point a, Point b, double t) {
    return a + (b - a) * t;
}

Rect between(const Rect& a, const Rect& b, double t) {
    return Rect::at(between(a.corner(), b.corner(), t), {std::lerp(a.w, b.w, t), std::lerp(a.h, b.h, t)});
}

Polyline between(const Polyline& a, const Polyline& b, double t) {
    if (a.empty() || b.empty())
        return b;
    Polyline mixed;
    if (a.size() == b.size()) {
        for (std::size_t i = 0; i < a.size(); ++i)
            mixed.push_back(between(a[i], b[i], t));
        return mixed;
    }
    // Each line gets a point wherever the other has one, at the same share of its length.
    const double lengthA = length(a);
    const double lengthB = length(b);
    std::vector<double> shares{0};
    for (const auto& [line, total] : {std::pair(&a, lengthA), std::pair(&b, lengthB)}) {
        double travelled = 0;
        for (std::size_t i = 1; i < line->size() && total > 0; ++i) {
            travelled += distance((*line)[i - 1], (*line)[i]);
            shares.push_back(travelled / total);
        }
    }
    std::sort(shares.begin(), shares.end());
    for (const double share : shares)
        mixed.push_back(between(pointAlong(a, share * lengthA), pointAlong(b, share * lengthB), t));
    return mixed;
}

SceneNode between(const SceneNode& from, const SceneNode& to, double t) {
    // A container looks open for as long as its children can be seen.
    const SceneNode& look = from.open && !to.open ? from : to;
    SceneNode node = look;
    node.rect = between(from.rect, to.rect, t);
    if (look.title) {
        Rect title = look.title->moved(node.rect.corner() - look.rect.corner());
        title.w = std::clamp(node.rect.right() - title.x, 0.0, title.w);
        title.h = std::clamp(node.rect.bottom() - title.y, 0.0, title.h);
        node.title = title;
    }
    return node;
}

SceneEdge between(const SceneEdge& from, const SceneEdge& to, double t) {
    SceneEdge edge = to;
    edge.route.points = between(from.route.points, to.route.points, t);
    for (std::size_t i = 0; i < std::min(from.route.labels.size(), to.route.labels.size()); ++i) {
        Rect& box = edge.route.labels[i];
        box = Rect::around(between(from.route.labels[i].centre(), box.centre(), t), box.size());
    }
    return edge;
}

QTransform mapping(const Rect& from, const Rect& to) {
    if (from.w <= 0 || from.h <= 0)
        return {};
    return QTransform::fromTranslate(to.x, to.y).scale(to.w / from.w, to.h / from.h).translate(-from.x, -from.y);
}

double opacityOf(const QGraphicsItem* item) {
    return item != nullptr && item->isVisible() ? item->opacity() : 0;
}

} // namespace

void Morph::start(const SceneChanges& changes) {
    changes_.add(changes);
    nodeStarts_.clear();
    edgeStarts_.clear();
    const std::vector<Fade> earlier = std::exchange(fades_, {});
    items_.makeRoomForNewSlots();
    const Diagram& diagram = model_.diagram();
    const Scene& target = model_.scene();

    std::vector<NodeIndex> fading;
    for (const NodeIndex index : changes_.nodes) {
        if (diagram.hasNode(index) && opacityOf(items_.nodeItem(index)) == 1 && target.nodes[index].visible)
            nodeStarts_[index] = items_.displayed().nodes[index];
        else if (diagram.hasNode(index))
            fading.push_back(index);
    }
    for (const NodeIndex index : fading) {
        const double opacity = opacityOf(items_.nodeItem(index));
        if (target.nodes[index].visible)
            items_.display(index, target.nodes[index]);
        fade(items_.nodeItem(index), opacity, target.nodes[index].visible, index, earlier);
    }
    for (const EdgeIndex index : changes_.edges) {
        if (!diagram.hasEdge(index))
            continue;
        const double opacity = opacityOf(items_.edgeItem(index));
        const SceneEdge& edge = target.edges[index];
        if (opacity == 1 && edge.visible) {
            edgeStarts_[index] = items_.displayed().edges[index];
            continue;
        }
        if (edge.visible)
            items_.display(index, edge);
        fade(items_.edgeItem(index), opacity, edge.visible, diagram.frameOf(index), earlier);
    }
    setProgress(0);
}

NodeIndex Morph::carrierOf(NodeIndex inner) const {
    while (inner != none && !nodeStarts_.contains(inner))
        inner = model_.diagram().node(inner).parent;
    return inner;
}

void Morph::fade(QGraphicsItem* item, double opacity, bool appears, NodeIndex inner, const std::vector<Fade>& earlier) {
    if (!appears && opacity == 0) {
        if (item != nullptr)
            item->hide();
        return;
    }
    Fade next{item, opacity, appears ? 1.0 : 0.0, carrierOf(inner)};
    const auto before = std::find_if(earlier.begin(), earlier.end(), [&](const Fade& f) { return f.item == item; });
    if (!appears && before != earlier.end()) {
        next.carrier = before->carrier;
        next.drawnFor = before->drawnFor;
    } else if (next.carrier != none) {
        next.drawnFor = (appears ? model_.scene() : items_.displayed()).nodes[next.carrier].rect;
    }
    fades_.push_back(next);
}

void Morph::setProgress(double progress) {
    for (const auto& [index, from] : nodeStarts_)
        items_.display(index, between(from, model_.scene().nodes[index], progress));
    for (const auto& [index, from] : edgeStarts_)
        items_.display(index, between(from, model_.scene().edges[index], progress));
    for (const Fade& fade : fades_) {
        fade.item->setOpacity(std::lerp(fade.from, fade.to, progress));
        if (fade.carrier != none)
            fade.item->setTransform(mapping(fade.drawnFor, items_.displayed().nodes[fade.carrier].rect));
    }
}

void Morph::finish(const SceneChanges& since) {
    changes_.add(since);
    items_.follow(changes_);
    abandon();
}

void Morph::abandon() {
    changes_ = {};
    nodeStarts_.clear();
    edgeStarts_.clear();
    fades_.clear();
}

} // namespace inlay::ui
