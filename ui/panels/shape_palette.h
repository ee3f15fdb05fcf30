#pragma once

#include "ui/tools/pointer_tool.h"

#include <QScrollArea>

class QVBoxLayout;
class QToolButton;

namespace inlay::ui {

/// Every kind of node, to be dragged onto the canvas, or clicked and then placed.
class ShapePalette : public QScrollArea {
    Q_OBJECT

public:
    ShapePalette(PointerTool& tool, const TextMetrics& metrics);

    void setTheme(Theme theme);
    /// Puts the shapes that the diagram is mostly made of at the top.
    void suit(const DocumentModel& model);

private:
    void addGroup(const QString& title, const std::vector<Stencil>& stencils);

    PointerTool& tool_;
    const TextMetrics& metrics_;
    QVBoxLayout* column_ = nullptr;
    std::map<Stencil, QToolButton*> buttons_;
};

} // namespace inlay::ui
