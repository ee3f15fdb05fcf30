#include "ui/editor.h"

#include "core/error.h"
#include "ui/main_window.h"
#include "ui/notation/font_metrics.h"
#include "ui/notation/qt_types.h"

#include <QApplication>

#include <list>

namespace inlay::ui {

namespace {

void prepare(MainWindow& window, const OpeningEdits& opening) {
    DocumentModel& model = window.model();
    try {
        if (const std::vector<Edit> edits = opening(model.diagram()); !edits.empty() && model.apply(edits)) {
            window.canvas().finishAnimation();
            window.canvas().frame(bounds(model.scene()), 1);
        }
    } catch (const Error& error) {
        Q_EMIT model.refused(toQt(error.what()));
    }
}

} // namespace

int runEditor(int& argc, char** argv, const std::vector<std::string>& files, const OpeningEdits& opening) {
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
        prepare(windows.back(), opening);
    }
    for (const std::string& file : files) {
        windows.emplace_back(metrics).show();
        if (windows.back().files().open(toQt(file)))
            prepare(windows.back(), opening);
    }
    return QApplication::exec();
}

} // namespace inlay::ui
