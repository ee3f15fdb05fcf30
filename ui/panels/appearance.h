#pragma once

#include "core/kinds.h"

#include <QIcon>

class QWidget;

namespace inlay::ui {

/// Dresses a window, and the dialogs it opens, to go with a diagram's theme.
void applyTheme(QWidget& window, Theme theme);
/// One of the icons in the resources, in the theme's ink.
QIcon themedIcon(const QString& name, Theme theme);
/// An icon that is sharp on any screen. The function paints in units of the given size.
QIcon paintedIcon(QSize size, const std::function<void(QPainter&)>& paint);

} // namespace inlay::ui
