#pragma once

#include "ui/canvas/scene_items.h"

namespace inlay::ui {

/// The way from what the items show to what the model has, after a fold, a switch of aspects, a layout or an undo.
///
/// What stays visible glides. What appears or vanishes fades, and is scaled with the container around it.
class Morph {
public:
    Morph(const DocumentModel& model, SceneItems& items) : model_(model), items_(items) {}

    /// Sets out from what is displayed, also if that is part of the way through an earlier change.
    void start(const SceneChanges& changes);
    /// From 0 to 1.
    void setProgress(double progress);
    /// Shows the model's scene exactly. `since` is what else has changed in it since the start.
    void finish(const SceneChanges& since);
    void abandon();

private:
    struct Fade {
        QGraphicsItem* item = nullptr;
        double from = 0;
        double to = 0;
        /// The container that it is scaled with, and the rectangle of that container for which it was drawn.
        NodeIndex carrier = none;
        Rect drawnFor;
    };

    NodeIndex carrierOf(NodeIndex inner) const;
    void fade(QGraphicsItem* item, double opacity, bool appears, NodeIndex inner, const std::vector<Fade>& earlier);

    const DocumentModel& model_;
    SceneItems& items_;
    SceneChanges changes_;
    std::map<NodeIndex, SceneNode> nodeStarts_;
    std::map<EdgeIndex, SceneEdge> edgeStarts_;
    std::vector<Fade> fades_;
};

} // namespace inlay::ui
