#pragma once

#include "ui/canvas/canvas.h"
#include "ui/commands/actions.h"
#include "ui/panels/quick_pick.h"

#include <QCoreApplication>

namespace inlay::ui {

/// Finding an element or a command by typing, and the sheet of shortcuts.
class FindCommands {
    Q_DECLARE_TR_FUNCTIONS(FindCommands)

public:
    explicit FindCommands(Canvas& canvas) : canvas_(canvas), model_(canvas.model()), picker_(new QuickPick(canvas)) {}

    void addToEditMenu(QMenu& menu, Actions& actions);
    void addToHelpMenu(QMenu& menu, Actions& actions);
    /// Unfolds and shows what it takes to see the element, and selects it.
    void goTo(End element);

private:
    std::vector<QuickPick::Choice> nodeChoices(const std::function<void(const std::string& id)>& pick) const;
    void find();
    void connectTo();
    void offerCommands(const Actions& actions);
    void showShortcuts(const Actions& actions);

    Canvas& canvas_;
    DocumentModel& model_;
    QuickPick* picker_;
};

} // namespace inlay::ui
