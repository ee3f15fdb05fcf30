#pragma once

#include "ui/commands/edit_commands.h"
#include "ui/commands/file_commands.h"
#include "ui/commands/view_commands.h"
#include "ui/tools/pointer_tool.h"

#include <QMainWindow>

namespace inlay::ui {

class ShapePalette;

/// Puts the canvas, the panels and the commands around one document.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Starts with an empty document. The metrics must outlive the window.
    explicit MainWindow(const TextMetrics& metrics);
    ~MainWindow() override;

    DocumentModel& model() { return model_; }
    Canvas& canvas() { return canvas_; }
    const PointerTool& tool() const { return tool_; }
    FileCommands& files() { return fileCommands_; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addCanvas();
    void addPanels();
    QDockWidget* dock(QWidget* panel, Qt::DockWidgetArea area);
    void addMenus();
    void addTools();
    void addStatusBar();
    void showContextMenu(QPoint position);
    void refresh();

    DocumentModel model_;
    DocumentFile file_{model_};
    Canvas canvas_{model_};
    Authoring authoring_{canvas_};
    PointerTool tool_{canvas_, authoring_};
    Actions actions_{*this, canvas_};
    FileCommands fileCommands_{*this, file_};
    EditCommands editCommands_{model_, authoring_};
    ViewCommands viewCommands_{canvas_};
    ShapePalette* shapes_ = nullptr;
    std::vector<QDockWidget*> docks_;
    std::optional<Theme> theme_;
};

} // namespace inlay::ui
