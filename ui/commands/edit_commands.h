#pragma once

#include "ui/commands/actions.h"
#include "ui/tools/authoring.h"

#include <QCoreApplication>

namespace inlay::ui {

/// The commands that change nodes and lines.
class EditCommands {
    Q_DECLARE_TR_FUNCTIONS(EditCommands)

public:
    EditCommands(DocumentModel& model, Authoring& authoring) : model_(model), authoring_(authoring) {}

    void addToEditMenu(QMenu& menu, Actions& actions);
    void addToLineMenu(QMenu& menu, Actions& actions);

private:
    void removeSelection();
    void selectAll();
    void addInside();
    void release(const std::vector<EdgeIndex>& lines);

    DocumentModel& model_;
    Authoring& authoring_;
};

} // namespace inlay::ui
