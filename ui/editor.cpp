#include "ui/editor.h"

#include "ui/main_window.h"
#include "ui/notation/font_metrics.h"
#include "ui/notation/qt_types.h"

#include <QApplication>

#include <list>

namespace inlay::ui {

int runEditor(int& argc, char** argv, const std::vector<std::string>& files) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Inlay");
    QApplication::setApplicationName("Inlay");
    QApplication::setDesktopFileName("inlay");
    // The style sheet is written for Fusion, the one style that every platform has.
    QApplication::setStyle("Fusion");

    const FontMetrics metrics;
    std::list<MainWindow> windows;
    if (files.empty()) {
        windows.emplace_back(metrics).files().openExample("media-player");
        windows.back().show();
    }
    for (const std::string& file : files) {
        windows.emplace_back(metrics).show();
        windows.back().files().open(toQt(file));
    }
    return QApplication::exec();
}

} // namespace inlay::ui
