#pragma once

#include "ui/commands/actions.h"
#include "ui/tools/authoring.h"

#include <QCoreApplication>

namespace inlay::ui {

/// The commands that change nodes and lines.
class EditCommands {
    Q_DECLARE_TR_FUNCTIONS(EditCommands)

public:
    EditCommands(Canvas& canvas, Authoring& authoring)
        : canvas_(canvas), model_(canvas.model()), authoring_(authoring) {}

    void addHistory(QMenu& menu, Actions& actions);
    void addToEditMenu(QMenu& menu, Actions& actions);
    void addToLineMenu(QMenu& menu, Actions& actions);

private:
    void removeSelection();
    void selectAll();
    void addListCommands(QMenu& menu, Actions& actions);
    void listSteps(QMenu& menu);
    /// In the selected container, beside the selected leaf, or in the middle of the canvas.
    void add(Stencil stencil);
    void addInside(NodeIndex parent, Stencil stencil);
    void reverse();
    void release(const std::vector<EdgeIndex>& lines);

    Canvas& canvas_;
    DocumentModel& model_;
    Authoring& authoring_;
};

} // namespace inlay::ui
