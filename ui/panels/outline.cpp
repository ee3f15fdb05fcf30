#include "ui/panels/outline.h"

#include "ui/model/names.h"

#include <QScopedValueRollback>

namespace inlay::ui {

namespace {

NodeIndex nodeOf(const QTreeWidgetItem* item) {
    return item->data(0, Qt::UserRole).toInt();
}

} // namespace

OutlineTree::OutlineTree(Canvas& canvas) : canvas_(canvas), model_(canvas.model()) {
    setObjectName("outline");
    setAccessibleName(tr("Outline"));
    setHeaderHidden(true);
    setFrameShape(NoFrame);
    setIndentation(14);
    setUniformRowHeights(true);
    setSelectionMode(ExtendedSelection);
    connect(&model_, &DocumentModel::settled, this, &OutlineTree::refresh);
    connect(&model_, &DocumentModel::selectionChanged, this, &OutlineTree::showSelection);
    connect(this, &QTreeWidget::itemSelectionChanged, this, &OutlineTree::applySelection);
    connect(this, &QTreeWidget::itemExpanded, this, &OutlineTree::applyFold);
    connect(this, &QTreeWidget::itemCollapsed, this, &OutlineTree::applyFold);
    connect(this, &QTreeWidget::itemActivated, &canvas_, qOverload<>(&QWidget::setFocus));
}

void OutlineTree::showEvent(QShowEvent* event) {
    QTreeWidget::showEvent(event);
    refresh();
}

void OutlineTree::refresh() {
    if (!isVisible())
        return;
    const Diagram& diagram = model_.diagram();
    {
        const QScopedValueRollback following(isFollowing_, true);
        std::vector<std::pair<NodeIndex, NodeIndex>> structure;
        for (const NodeIndex index : diagram.subtree(none))
            structure.emplace_back(index, diagram.node(index).parent);
        if (std::exchange(structure_, structure) != structure)
            rebuild();
        for (const auto& [index, item] : items_) {
            const Node& node = diagram.node(index);
            const auto aspect = aspectOf(node.kind);
            const bool isExpanded = item->childCount() > 0 && !diagram.sheet.view.folded.contains(index);
            item->setText(0, Names::of(node));
            if (const bool isHidden = aspect && !diagram.sheet.view.shows(*aspect); item->isDisabled() != isHidden)
                item->setDisabled(isHidden);
            if (item->isExpanded() != isExpanded)
                item->setExpanded(isExpanded);
        }
    }
    showSelection();
}

void OutlineTree::rebuild() {
    clear();
    items_.clear();
    QList<QTreeWidgetItem*> roots;
    for (const auto& [index, parent] : structure_) {
        auto* item = parent == none ? roots.emplace_back(new QTreeWidgetItem) : new QTreeWidgetItem(items_.at(parent));
        item->setData(0, Qt::UserRole, index);
        items_[index] = item;
    }
    addTopLevelItems(roots);
}

void OutlineTree::showSelection() {
    if (isFollowing_ || !isVisible())
        return;
    const QScopedValueRollback following(isFollowing_, true);
    QItemSelection rows;
    for (const NodeIndex index : model_.selection().nodes)
        if (const auto item = items_.find(index); item != items_.end())
            rows.append(QItemSelectionRange(indexFromItem(item->second)));
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (rows.size() == 1)
        selectionModel()->setCurrentIndex(rows.front().topLeft(), QItemSelectionModel::NoUpdate);
}

void OutlineTree::applySelection() {
    if (isFollowing_)
        return;
    const QScopedValueRollback following(isFollowing_, true);
    Selection selection;
    for (const QTreeWidgetItem* item : selectedItems())
        selection.nodes.push_back(nodeOf(item));
    model_.select(std::move(selection));
    if (const NodeIndex index = model_.selection().onlyNode(); index != none)
        canvas_.reveal(model_.scene().nodes[index].rect);
}

void OutlineTree::applyFold(const QTreeWidgetItem* item) {
    if (!isFollowing_ && item->childCount() > 0)
        model_.apply({edit::Fold{model_.diagram().node(nodeOf(item)).id, !item->isExpanded()}});
}

} // namespace inlay::ui
