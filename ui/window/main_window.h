#pragma once

#include "ui/commands/arrange_commands.h"
#include "ui/commands/clipboard_commands.h"
#include "ui/commands/edit_commands.h"
#include "ui/commands/file_commands.h"
#include "ui/commands/file_link.h"
#include "ui/commands/find_commands.h"
#include "ui/commands/layout_commands.h"
#include "ui/commands/view_commands.h"
#include "ui/files/journal.h"
#include "ui/tools/pointer_tool.h"

#include <QMainWindow>

namespace inlay::ui {

class Minimap;
class ShapePalette;
class TextPane;

/// Puts the canvas, the panels and the commands around one document, in one tab of the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// What holds the tabs. It supplies the file menu's commands that make and close them.
    class Host {
    public:
        virtual ~Host() = default;
        virtual void addOpeningCommands(QMenu& menu, Actions& actions) = 0;
        virtual void addClosingCommands(QMenu& menu, Actions& actions) = 0;
    };

    /// Starts with an empty document. The metrics must outlive the window.
    MainWindow(const TextMetrics& metrics, Host& host);
    ~MainWindow() override;

    DocumentModel& model() { return model_; }
    Canvas& canvas() { return canvas_; }
    const PointerTool& tool() const { return tool_; }
    FileCommands& files() { return fileCommands_; }
    DocumentFile& file() { return file_; }
    Journal& journal() { return journal_; }
    BackgroundWork& work() { return work_; }
    /// Dark if the diagram or the desktop is.
    Theme panelTheme() const;
    /// Drops a gesture that is under way, and accepts text that is being typed.
    void finishInput();
    /// Opens or closes the pane beside the canvas, for a diagram that is kept as text.
    void showText(bool isShown);
    /// Brings the commands and the panels up to date.
    void refresh();
    /// Drops whatever is unsaved, and deletes the window as soon as that need not wait for a thread.
    void dispose();

Q_SIGNALS:
    /// Its name, its theme or whether it is modified may have changed.
    void refreshed();

private:
    void addCanvas();
    void addPanels();
    QDockWidget* dock(QWidget* panel, Qt::DockWidgetArea area);
    void addMenus(Host& host);
    void addPanelSwitches(QMenu& menu);
    void addTools();
    void addStatusBar();
    void addProgress();
    void showContextMenu(QPoint position);

    DocumentModel model_;
    BackgroundWork work_;
    DocumentFile file_{model_};
    Journal journal_{file_, model_};
    Canvas canvas_{model_};
    Authoring authoring_{canvas_};
    PointerTool tool_{canvas_, authoring_};
    Actions actions_{*this, canvas_};
    FileCommands fileCommands_{*this, file_, model_, work_};
    FileLink fileLink_{canvas_, file_, work_};
    EditCommands editCommands_{canvas_, authoring_};
    ClipboardCommands clipboardCommands_{canvas_, work_};
    ArrangeCommands arrangeCommands_{model_, authoring_};
    LayoutCommands layoutCommands_{canvas_, tool_, work_};
    FindCommands findCommands_{canvas_};
    ViewCommands viewCommands_{canvas_};
    ShapePalette* shapes_ = nullptr;
    Minimap* minimap_ = nullptr;
    TextPane* textPane_ = nullptr;
    std::vector<QDockWidget*> docks_;
    std::optional<Theme> theme_;
};

} // namespace inlay::ui
