#include "ui/panels/hint_label.h"

#include <QPainter>

namespace inlay::ui {

HintLabel::HintLabel() {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void HintLabel::setHint(const QString& hint) {
    if (hint == hint_)
        return;
    hint_ = hint;
    setAccessibleName(hint);
    update();
}

void HintLabel::paintEvent(QPaintEvent*) {
    const QRect room = contentsRect();
    QPainter(this).drawText(room, Qt::AlignVCenter, fontMetrics().elidedText(hint_, Qt::ElideRight, room.width()));
}

} // namespace inlay::ui
