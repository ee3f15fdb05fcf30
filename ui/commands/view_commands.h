#pragma once

#include "ui/canvas/canvas.h"
#include "ui/commands/actions.h"

namespace inlay::ui {

/// The commands for looking: folds, aspects, named views, the camera and the theme.
class ViewCommands : public QObject {
    Q_OBJECT

public:
    explicit ViewCommands(Canvas& canvas);

    void addTo(QMenu& menu, Actions& actions);

private:
    void addFolding(QMenu& menu, Actions& actions);
    void addAspects(QMenu& menu, Actions& actions);
    void addCamera(QMenu& menu, Actions& actions);
    void listNamedViews(QMenu& menu);
    void nameView();
    /// The selected containers that are open, or folded. Folding a leaf means its container.
    std::vector<NodeIndex> foldable(bool toFold) const;
    void setFolded(bool folded);
    void changeDetail(NodeIndex pointed, bool more);
    void showWhole(const Edit& edit);
    void focus();
    void showAround();
    Rect selectedArea() const;

    Canvas& canvas_;
    DocumentModel& model_;
    int aroundSteps_ = 1;
};

} // namespace inlay::ui
