#pragma once

#include <inlay/kinds.h>

#include <QIcon>

class QScrollArea;
class QWidget;

namespace inlay::ui {

/// Dresses a window, and the dialogs it opens, to go with a diagram's theme.
void applyTheme(QWidget& window, Theme theme);
/// One of the icons in the resources, in the theme's ink.
QIcon themedIcon(const QString& name, Theme theme);
/// An icon that is sharp on any screen. The function paints in units of the given size.
QIcon paintedIcon(QSize size, const std::function<void(QPainter&)>& paint);
/// Makes the widget all that a panel shows. The old content lives on a while, as it may be in the middle of a call.
void replaceContent(QScrollArea& panel, QWidget* content);

} // namespace inlay::ui
