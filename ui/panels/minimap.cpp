#include "ui/panels/minimap.h"

#include "notation/palette.h"
#include "ui/canvas/overview.h"
#include "ui/model/preferences.h"
#include "ui/painting/qt_types.h"

#include <QMouseEvent>
#include <QPainter>

namespace inlay::ui {

namespace {
constexpr int margin = 10;
/// So many pixels of the diagram may be out of sight before it shows.
constexpr double overlooked = 40;
} // namespace

Minimap::Minimap(Canvas& canvas) : QWidget(&canvas), canvas_(canvas) {
    setAccessibleName(tr("Minimap"));
    setFixedSize(176, 120);
    setCursor(Qt::PointingHandCursor);
    canvas_.installEventFilter(this);
    connect(&canvas_, &Canvas::cameraMoved, this, &Minimap::follow);
    connect(&canvas_.model(), &DocumentModel::settled, this, &Minimap::forgetPicture);
    connect(&canvas_.model(), &DocumentModel::selectionChanged, this, &Minimap::follow);
    forgetPicture();
}

void Minimap::forgetPicture() {
    content_ = bounds(canvas_.model().scene());
    picture_ = QPixmap();
    follow();
}

void Minimap::follow() {
    move(canvas_.width() - width() - margin, canvas_.height() - height() - margin);
    const bool isNeeded =
        content_ != Rect{} && !canvas_.visibleArea().grown(overlooked / canvas_.zoom()).contains(content_);
    const NodeIndex selected = canvas_.model().selection().onlyNode();
    const Rect covered = Rect::spanning(canvas_.toScene(fromQt(QPointF(pos()))),
                                        canvas_.toScene(fromQt(QPointF(geometry().bottomRight()))));
    const bool isInTheWay = selected != none && !underMouse() && !canvas_.model().scene().nodes[selected].open &&
                            canvas_.model().scene().nodes[selected].rect.overlaps(covered);
    setVisible(isNeeded && !isInTheWay && preferences::isOn(preferences::Switch::Minimap));
    update();
}

bool Minimap::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Resize)
        QMetaObject::invokeMethod(this, &Minimap::follow, Qt::QueuedConnection);
    return false;
}

QTransform Minimap::toPixels() const {
    const double scale = std::min((width() - 2 * margin) / std::max(content_.w, 1.0),
                                  (height() - 2 * margin) / std::max(content_.h, 1.0));
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(scale, scale)
        .translate(-content_.centre().x, -content_.centre().y);
}

void Minimap::paintEvent(QPaintEvent*) {
    const DocumentModel& model = canvas_.model();
    const Palette& colours = paletteOf(model.diagram().sheet.settings.theme);
    if (picture_.isNull()) {
        picture_ = QPixmap(size() * devicePixelRatioF());
        picture_.setDevicePixelRatio(devicePixelRatioF());
        picture_.fill(Qt::transparent);
        QPainter painter(&picture_);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(toQt(mixed(colours.paper, colours.line, 0.3)));
        painter.setBrush(toQt(colours.paper));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        painter.setTransform(toPixels());
        paintOverview(painter, model.diagram(), model.scene(), content_);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    painter.setPen(toQt(colours.accent));
    painter.setBrush(toQt(translucent(colours.accent, 0.1)));
    painter.drawRect(toPixels().mapRect(toQt(canvas_.visibleArea())).toAlignedRect() & rect().adjusted(2, 2, -3, -3));
}

void Minimap::mouseMoveEvent(QMouseEvent* event) {
    const Point wanted = content_.nearest(fromQt(toPixels().inverted().map(event->position())));
    canvas_.panBy((canvas_.visibleArea().centre() - wanted) * canvas_.zoom());
}

} // namespace inlay::ui
