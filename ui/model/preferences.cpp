#include "ui/model/preferences.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QPalette>
#include <QSettings>

namespace inlay::ui::preferences {

namespace {

constexpr int mostRecentFiles = 10;

const char* keyOf(Switch which) {
    return std::array{"animate", "panels", "minimap", "write-back-notice"}.at(static_cast<std::size_t>(which));
}

} // namespace

bool isOn(Switch which) {
    return QSettings().value(keyOf(which), true).toBool();
}

void toggle(Switch which) {
    QSettings().setValue(keyOf(which), !isOn(which));
}

QStringList recentFiles() {
    QStringList paths = QSettings().value("recent").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void addRecentFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recent", paths.mid(0, mostRecentFiles));
}

QByteArray windowGeometry() {
    return QSettings().value("geometry").toByteArray();
}

void setWindowGeometry(const QByteArray& geometry) {
    QSettings().setValue("geometry", geometry);
}

Theme systemTheme() {
    const QPalette palette = QGuiApplication::palette();
    return palette.window().color().lightness() < palette.windowText().color().lightness() ? Theme::Dark : Theme::Light;
}

} // namespace inlay::ui::preferences
