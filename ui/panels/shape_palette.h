#pragma once

#include "ui/tools/pointer_tool.h"

#include <QScrollArea>

class QGridLayout;
class QToolButton;

namespace inlay::ui {

/// Every kind of node, to be dragged onto the canvas, or clicked and then placed.
class ShapePalette : public QScrollArea {
    Q_OBJECT

public:
    ShapePalette(PointerTool& tool, const TextMetrics& metrics);

    void setTheme(Theme theme);

private:
    void addGroup(QGridLayout& grid, const QString& title, const std::vector<NodeKind>& kinds);

    PointerTool& tool_;
    const TextMetrics& metrics_;
    std::map<NodeKind, QToolButton*> buttons_;
};

} // namespace inlay::ui
