#include "ui/editor.h"

#include "ui/painting/qt_types.h"
#include "ui/window/termination.h"
#include "ui/window/workspace.h"
#include <inlay/error.h>
#include <inlay/font_metrics.h>

#include <QApplication>
#include <QProxyStyle>

#include <csignal>

namespace inlay::ui {

namespace {

/// The style sheet is written for Fusion, the one style that every platform has.
class Style final : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, result);
    }
};

void prepare(MainWindow* document, const OpeningEdits& opening) {
    if (document == nullptr)
        return;
    DocumentModel& model = document->model();
    try {
        if (const std::vector<Edit> edits = opening(model.diagram()); !edits.empty() && model.apply(edits))
            document->canvas().showAll();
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
    QApplication::setStyle(new Style);

    const FontMetrics metrics;
    Workspace workspace(metrics);
    const TerminationWatch watch([&] { workspace.secureWork(); });
    QObject::connect(&application, &QGuiApplication::commitDataRequest, &workspace, &Workspace::secureWork);
    // So that a full quota is a failed save, and not the end of the program.
    std::signal(SIGXFSZ, SIG_IGN);
    workspace.offerRecovery();
    if (files.empty() && workspace.current() == nullptr)
        prepare(workspace.openExample("media-player"), opening);
    for (const std::string& file : files)
        prepare(workspace.open(toQt(file)), opening);
    workspace.show();
    return QApplication::exec();
}

} // namespace inlay::ui
