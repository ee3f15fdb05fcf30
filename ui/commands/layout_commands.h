#pragma once

#include "ui/canvas/canvas.h"
#include "ui/commands/actions.h"
#include "ui/model/background_work.h"

#include <QCoreApplication>

namespace inlay::ui {

/// Layout, tidying and routing afresh. Each runs in the background, on a copy of the diagram.
class LayoutCommands {
    Q_DECLARE_TR_FUNCTIONS(LayoutCommands)

public:
    LayoutCommands(Canvas& canvas, Tool& tool, BackgroundWork& work)
        : canvas_(canvas), model_(canvas.model()), tool_(tool), work_(work) {}

    void addToArrangeMenu(QMenu& menu, Actions& actions);
    void addToLineMenu(QMenu& menu, Actions& actions);

private:
    void addHints(QMenu& menu, Actions& actions);
    /// With no nodes, the whole diagram.
    void layOut(const std::vector<NodeIndex>& nodes);
    void start(const QString& title, Edit edit, bool framesResult = false);

    Canvas& canvas_;
    DocumentModel& model_;
    Tool& tool_;
    BackgroundWork& work_;
};

} // namespace inlay::ui
