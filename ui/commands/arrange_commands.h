#pragma once

#include "ui/commands/actions.h"
#include "ui/tools/authoring.h"

#include <QCoreApplication>

namespace inlay::ui {

/// The commands that say where nodes stand: grouping, aligning, locking, and what neighbours do.
class ArrangeCommands {
    Q_DECLARE_TR_FUNCTIONS(ArrangeCommands)

public:
    ArrangeCommands(DocumentModel& model, Authoring& authoring) : model_(model), authoring_(authoring) {}

    void addTo(QMenu& menu, Actions& actions);

private:
    void addAligning(QMenu& menu, Actions& actions);
    void ungroup();
    bool isLocked() const;

    DocumentModel& model_;
    Authoring& authoring_;
};

} // namespace inlay::ui
