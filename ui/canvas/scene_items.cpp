#include "ui/canvas/scene_items.h"

#include "core/versions/differences.h"
#include "notation/node_drawing.h"
#include "notation/sheet_drawing.h"
#include "ui/painting/painter.h"
#include "ui/painting/qt_types.h"

#include <QGraphicsItem>
#include <QPainter>

#include <numeric>

namespace inlay::ui {

namespace {

/// Slots give the order within a layer, and nodes have a layer a level of nesting.
constexpr double layerHeight = 1e7;
constexpr double lineLayer = 1e7;
constexpr double indexMargin = 1000;

} // namespace

class DrawingItem final : public QGraphicsItem {
public:
    explicit DrawingItem(int slot) : slot_(slot) {}

    void setDrawing(DisplayList drawing, double layer) {
        prepareGeometryChange();
        drawing_ = std::move(drawing);
        cache_ = {};
        bounds_ = toQt(bounds(drawing_));
        setZValue(layer * layerHeight + slot_);
        resetTransform();
        setOpacity(1);
        show();
    }

    int slot() const { return slot_; }
    QRectF boundingRect() const override { return bounds_; }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem*, QWidget*) override {
        ui::paint(*painter, drawing_, 1 / painter->transform().m11(), &cache_);
    }

private:
    int slot_;
    DisplayList drawing_;
    PaintCache cache_;
    QRectF bounds_;
};

void SceneItems::rebuild() {
    graphics_.clear();
    graphics_.setSceneRect(toQt(Rect{}.grown(indexMargin)));
    nodeItems_.clear();
    edgeItems_.clear();
    sheetItem_ = new DrawingItem(none);
    graphics_.addItem(sheetItem_);
    displayed_ = {};
    makeRoomForNewSlots();
    settings_ = model_.diagram().sheet.settings;
    withMembers_ = model_.diagram().sheet.view.shows(Aspect::Members);
    neighbours_ = Neighbours(model_.scene(), settings_.hops);
    redraw(everything());
}

/// Qt's index divides the scene's rectangle, which it does not keep current by itself while the view has one of its
/// own. Without this, every frame visits every item.
void SceneItems::spanIndexOver(const Rect& box) {
    if (graphics_.sceneRect().contains(toQt(box.grown(1))))
        return;
    const Rect all = bounds(model_.scene());
    graphics_.setSceneRect(toQt(all.grown(indexMargin + std::max(all.w, all.h) / 4)));
}

void SceneItems::makeRoomForNewSlots() {
    displayed_.nodes.resize(std::max(displayed_.nodes.size(), model_.scene().nodes.size()));
    displayed_.edges.resize(std::max(displayed_.edges.size(), model_.scene().edges.size()));
    nodeItems_.resize(displayed_.nodes.size());
    edgeItems_.resize(displayed_.edges.size());
}

SceneChanges SceneItems::everything() const {
    SceneChanges all{std::vector<NodeIndex>(nodeItems_.size()), std::vector<EdgeIndex>(edgeItems_.size())};
    std::iota(all.nodes.begin(), all.nodes.end(), 0);
    std::iota(all.edges.begin(), all.edges.end(), 0);
    return all;
}

void SceneItems::follow(const SceneChanges& changes) {
    makeRoomForNewSlots();
    const Diagram& diagram = model_.diagram();
    const bool withMembers = diagram.sheet.view.shows(Aspect::Members);
    if (diagram.sheet.settings != settings_ || withMembers != withMembers_) {
        settings_ = diagram.sheet.settings;
        withMembers_ = withMembers;
        neighbours_ = Neighbours(model_.scene(), settings_.hops);
        redraw(everything());
        return;
    }

    SceneChanges affected = neighbours_.update(model_.scene(), changes);
    // A node's tint follows its depth, and its border follows its parent's kind.
    for (const NodeIndex index : changes.nodes) {
        if (!diagram.hasNode(index))
            continue;
        const SceneNode& before = displayed_.nodes[index];
        if (before.visible &&
            (before.parent != diagram.node(index).parent || before.kind != diagram.node(index).kind)) {
            const std::vector<NodeIndex> inner = diagram.subtree(index);
            affected.nodes.insert(affected.nodes.end(), inner.begin(), inner.end());
        }
    }
    sortUnique(affected.nodes);
    redraw(affected);
}

void SceneItems::redraw(const SceneChanges& changes) {
    const Scene& scene = model_.scene();
    if (haveSameContent(settings_, {}))
        sheetItem_->hide();
    else
        sheetItem_->setDrawing(drawSheetTexts(settings_, bounds(scene), model_.metrics()), 0);
    for (const NodeIndex index : changes.nodes) {
        if (index < std::ssize(scene.nodes) && scene.nodes[index].visible)
            display(index, scene.nodes[index],
                    neighbours_.captionOf(scene, index, model_.diagram().node(index).name, model_.metrics()));
        else if (index < std::ssize(nodeItems_))
            display(index, SceneNode{});
    }
    for (const NodeIndex index : changes.nodes)
        if (index < std::ssize(scene.nodes) && scene.nodes[index].visible)
            spanIndexOver(scene.nodes[index].rect);
    for (const EdgeIndex index : changes.edges) {
        if (index >= std::ssize(edgeItems_))
            continue;
        displayed_.edges[index] = index < std::ssize(scene.edges) ? scene.edges[index] : SceneEdge{};
        drawEdgeItem(index,
                     displayed_.edges[index].visible ? neighbours_.surroundingsOf(scene, index) : EdgeSurroundings{});
    }
}

void SceneItems::display(NodeIndex index, const SceneNode& node, const std::optional<TextLine>& caption) {
    displayed_.nodes[index] = node;
    const Diagram& diagram = model_.diagram();
    if (node.visible)
        itemAt(nodeItems_, index)
            .setDrawing(drawNode(diagram, index, node, model_.metrics(), caption), diagram.depth(index));
    else if (nodeItems_[index] != nullptr)
        nodeItems_[index]->hide();
}

void SceneItems::display(EdgeIndex index, const SceneEdge& edge) {
    displayed_.edges[index] = edge;
    drawEdgeItem(index, {.isInTrunk = edge.trunk});
}

void SceneItems::drawEdgeItem(EdgeIndex index, const EdgeSurroundings& surroundings) {
    const SceneEdge& edge = displayed_.edges[index];
    if (edge.visible)
        itemAt(edgeItems_, index)
            .setDrawing(drawEdge(model_.diagram(), index, edge, surroundings, model_.metrics()), lineLayer);
    else if (edgeItems_[index] != nullptr)
        edgeItems_[index]->hide();
}

DrawingItem& SceneItems::itemAt(std::vector<DrawingItem*>& items, int index) {
    if (items[index] == nullptr) {
        items[index] = new DrawingItem(index);
        graphics_.addItem(items[index]);
    }
    return *items[index];
}

QGraphicsItem* SceneItems::nodeItem(NodeIndex index) const {
    return nodeItems_[index];
}

QGraphicsItem* SceneItems::edgeItem(EdgeIndex index) const {
    return edgeItems_[index];
}

Selection SceneItems::near(const Rect& area) const {
    Selection found;
    for (const QGraphicsItem* item : graphics_.items(toQt(area), Qt::IntersectsItemBoundingRect)) {
        const int slot = static_cast<const DrawingItem*>(item)->slot();
        if (slot == none)
            continue;
        const bool isNode = slot < std::ssize(nodeItems_) && nodeItems_[slot] == item;
        if (isNode ? displayed_.nodes[slot].visible : displayed_.edges[slot].visible)
            (isNode ? found.nodes : found.edges).push_back(slot);
    }
    return found;
}

} // namespace inlay::ui
