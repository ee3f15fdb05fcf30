#pragma once

#include "ui/canvas/canvas.h"
#include "ui/commands/actions.h"
#include "ui/model/background_work.h"

#include <QCoreApplication>

namespace inlay::ui {

/// Cut, copy, paste and duplicate. Other programs get a copy as SVG or PNG; text in any format that Inlay reads can be
/// pasted.
class ClipboardCommands {
    Q_DECLARE_TR_FUNCTIONS(ClipboardCommands)

public:
    ClipboardCommands(Canvas& canvas, BackgroundWork& work) : canvas_(canvas), model_(canvas.model()), work_(work) {}

    void addTo(QMenu& menu, Actions& actions);

private:
    Diagram selectedPart() const;
    void copy() const;
    void paste();
    void duplicate();
    /// What is inserted becomes the selection.
    void insert(Diagram part, NodeIndex parent, Point by);

    Canvas& canvas_;
    DocumentModel& model_;
    BackgroundWork& work_;
};

} // namespace inlay::ui
