#pragma once

#include "ui/canvas/canvas.h"

#include <QToolButton>

namespace inlay::ui {

/// Shows the canvas's zoom, and triggers an action.
class ZoomButton : public QToolButton {
    Q_OBJECT

public:
    ZoomButton(Canvas& canvas, QAction& action);
};

} // namespace inlay::ui
