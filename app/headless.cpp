#include "app/headless.h"

#include "app/status_line.h"

#include <QGuiApplication>

#include <array>
#include <csignal>
#include <iostream>

namespace inlay::app {

namespace {

/// Qt's remarks about a desktop that we do not use would hide our own warnings.
void printOnlyFailures(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtCriticalMsg || type == QtFatalMsg)
        printMessage(message.toStdString());
}

} // namespace

int runHeadless(const std::function<int()>& work) {
    for (const char* name : {"QT_QPA_PLATFORMTHEME", "QT_QPA_GENERIC_PLUGINS", "QT_IM_MODULE", "QT_SCALE_FACTOR",
                             "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI", "DISPLAY", "WAYLAND_DISPLAY"})
        qunsetenv(name);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qInstallMessageHandler(printOnlyFailures);
    QGuiApplication::setDesktopSettingsAware(false);
    // So that a closed pipe or a full quota is a failed write, reported and cleaned up like any other.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);

    std::string name = "inlay";
    std::array<char*, 2> arguments{name.data(), nullptr};
    int count = 1;
    const QGuiApplication application(count, arguments.data());
    return work();
}

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

void reportUnusableDisplay(int status) {
    static int exitStatus = 0;
    exitStatus = status;
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& message) {
        if (type == QtFatalMsg && message.contains(u"no Qt platform plugin")) {
            printMessage("the editor cannot open the display; commands such as export need none");
            std::_Exit(exitStatus);
        }
        std::cerr << qFormatLogMessage(type, context, message).toStdString() << '\n';
    });
}

} // namespace inlay::app
