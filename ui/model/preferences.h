#pragma once

#include <inlay/kinds.h>

#include <QStringList>

/// What Inlay remembers about its user from one run to the next.
namespace inlay::ui::preferences {

/// Each is on until the user switches it off.
enum class Switch : std::uint8_t { Animation, Panels, Minimap, WriteBackNotice };

bool isOn(Switch which);
void toggle(Switch which);

/// The latest first, without those that are gone.
QStringList recentFiles();
void addRecentFile(const QString& path);

QByteArray windowGeometry();
void setWindowGeometry(const QByteArray& geometry);

/// The desktop's.
Theme systemTheme();

} // namespace inlay::ui::preferences
