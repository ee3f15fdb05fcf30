#pragma once

#include "notation/neighbours.h"
#include "ui/model/document_model.h"

#include <QGraphicsScene>

namespace inlay::ui {

class DrawingItem;

/// One graphics item a slot of the model's scene, each holding its display list. Items last as long as the document.
class SceneItems {
public:
    explicit SceneItems(const DocumentModel& model) : model_(model) {}

    /// For a new document.
    void rebuild();
    /// Draws the changed slots as the model has them.
    void follow(const SceneChanges& changes);

    /// Draws one slot otherwise, on its way to what the model has.
    void display(NodeIndex index, const SceneNode& node, const std::optional<TextLine>& caption = {});
    void display(EdgeIndex index, const SceneEdge& edge);
    /// Null for a slot that has never been visible.
    QGraphicsItem* nodeItem(NodeIndex index) const;
    QGraphicsItem* edgeItem(EdgeIndex index) const;

    /// What is on screen now. It has at least the slots of the model's scene.
    const Scene& displayed() const { return displayed_; }
    /// The slots whose ink may touch the area, frontmost first.
    Selection near(const Rect& area) const;
    QGraphicsScene& graphics() { return graphics_; }
    void makeRoomForNewSlots();

private:
    DrawingItem& itemAt(std::vector<DrawingItem*>& items, int index);
    void drawEdgeItem(EdgeIndex index, const EdgeSurroundings& surroundings);
    SceneChanges everything() const;
    void redraw(const SceneChanges& changes);
    void spanIndexOver(const Rect& box);

    const DocumentModel& model_;
    QGraphicsScene graphics_;
    std::vector<DrawingItem*> nodeItems_;
    std::vector<DrawingItem*> edgeItems_;
    /// The title, the legend and the caption.
    DrawingItem* sheetItem_ = nullptr;
    Scene displayed_;
    Neighbours neighbours_;
    /// What the items were drawn with.
    Settings settings_;
    bool withMembers_ = true;
};

} // namespace inlay::ui
