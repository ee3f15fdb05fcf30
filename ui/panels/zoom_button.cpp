#include "ui/panels/zoom_button.h"

#include <QAction>

namespace inlay::ui {

namespace {
constexpr QSize roomAroundText{24, 16};
} // namespace

ZoomButton::ZoomButton(Canvas& canvas, QAction& action) {
    setToolTip(action.toolTip());
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(action.iconText());
    // Otherwise each new text would make Qt lay out and paint the whole window.
    setFixedSize(fontMetrics().size(0, "800%") + roomAroundText);
    connect(this, &QToolButton::clicked, &action, &QAction::trigger);
    const auto showZoom = [this, &canvas] { setText(tr("%1%").arg(qRound(canvas.zoom() * 100))); };
    connect(&canvas, &Canvas::cameraMoved, this, showZoom);
    showZoom();
}

} // namespace inlay::ui
