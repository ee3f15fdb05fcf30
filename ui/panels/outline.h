#pragma once

#include "ui/canvas/canvas.h"

#include <QTreeWidget>

namespace inlay::ui {

/// The nodes as a tree. It selects what the canvas selects, and a branch is closed where its node is folded.
class OutlineTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit OutlineTree(Canvas& canvas);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void rebuild();
    void showSelection();
    void applySelection();
    void applyFold(const QTreeWidgetItem* item);

    Canvas& canvas_;
    DocumentModel& model_;
    /// Each node with its parent, parents first, as the items were built.
    std::vector<std::pair<NodeIndex, NodeIndex>> structure_;
    std::map<NodeIndex, QTreeWidgetItem*> items_;
    /// One of the tree and the model is being made to match the other.
    bool isFollowing_ = false;
};

} // namespace inlay::ui
