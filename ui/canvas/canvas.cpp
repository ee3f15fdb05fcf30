#include "ui/canvas/canvas.h"

#include "notation/node_drawing.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/overview.h"
#include "ui/canvas/tooltip.h"
#include "ui/painting/qt_types.h"

#include <QMimeData>
#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

namespace inlay::ui {

namespace {

constexpr double leastZoom = 0.01;
constexpr double greatestZoom = 8;
constexpr double framePadding = 36;
constexpr double pickPixels = 6;
constexpr int wheelNotch = 120;
constexpr int animationMs = 200;
constexpr int frameMs = 16;
/// A drag this near the canvas's edge scrolls it, by at most so many pixels a frame.
constexpr double edgePixels = 16;
constexpr double fastestScroll = 20;
/// With more elements than this, an animation would only stutter.
constexpr std::size_t mostAnimated = 1500;
/// Below this zoom no text can be read, and a diagram with more elements than that is painted as an overview.
constexpr double farZoom = 0.35;
constexpr std::size_t mostDetailed = 600;
constexpr double readableZoom = 0.7;

std::optional<Stencil> draggedKind(const QDropEvent& event) {
    return Stencil::named(event.mimeData()->data(nodeKindMimeType).toStdString());
}

Qt::KeyboardModifiers modifierOf(int key) {
    if (key == Qt::Key_Shift)
        return Qt::ShiftModifier;
    if (key == Qt::Key_Control)
        return Qt::ControlModifier;
    return key == Qt::Key_Alt ? Qt::AltModifier : Qt::NoModifier;
}

} // namespace

Canvas::Canvas(DocumentModel& model, QWidget* parent)
    : QGraphicsView(parent), model_(model), items_(model), morph_(model, items_) {
    setScene(&items_.graphics());
    setSceneRect(toQt(Rect{}.grown(2 * maxCoordinate)));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setTransformationAnchor(NoAnchor);
    setViewportUpdateMode(FullViewportUpdate);
    setOptimizationFlag(DontSavePainterState);
    setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    setFrameShape(NoFrame);
    setInteractive(false);
    setAccessibleName(tr("Diagram"));
    // The right button also pans, so the tool decides when it asks for a menu.
    setContextMenuPolicy(Qt::PreventContextMenu);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);

    animation_.setDuration(animationMs);
    animation_.setStartValue(0.0);
    animation_.setEndValue(1.0);
    animation_.setEasingCurve(QEasingCurve::InOutQuad);
    connect(&animation_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        if (animation_.state() == QAbstractAnimation::Running) {
            morph_.setProgress(value.toDouble());
            advanceCamera(value.toDouble());
        }
    });
    connect(&animation_, &QVariantAnimation::finished, this, [this] {
        finishAnimation();
        repeatPointer();
    });

    connect(&edgeScroll_, &QTimer::timeout, this, &Canvas::scrollAtEdge);
    connect(&model_, &DocumentModel::replaced, this, &Canvas::showNewDocument);
    connect(&model_, &DocumentModel::sceneChanged, this, &Canvas::follow);
    connect(&model_, &DocumentModel::selectionChanged, viewport(), qOverload<>(&QWidget::update));
    showNewDocument();
}

Canvas::~Canvas() {
    setScene(nullptr);
}

void Canvas::showNewDocument() {
    animation_.stop();
    cameraShift_ = {};
    zoomShift_ = 0;
    morph_.abandon();
    items_.rebuild();
    showAll();
}

void Canvas::showAll() {
    finishAnimation();
    frame(model_.extent(), 1);
    isUntouched_ = true;
}

void Canvas::follow(const SceneChanges& changes, Motion motion) {
    isUntouched_ = false;
    viewport()->update();
    if (motion == Motion::Jump)
        return catchUp(changes);

    const bool wasInSight = visibleArea().contains(bounds(items_.displayed()));
    animation_.stop();
    cameraShift_ = motion == Motion::Look ? shiftThatKeepsPlace() : Point{};
    zoomShift_ = 0;
    progress_ = 0;
    if (isAnimated_ && changes.nodes.size() + changes.edges.size() <= mostAnimated) {
        morph_.start(changes);
        animation_.start();
    } else {
        catchUp(changes);
    }
    const Rect all = model_.extent();
    if (motion == Motion::Glide && !(wasInSight ? visibleArea().contains(all) : visibleArea().overlaps(all)))
        frame(all, zoom_);
}

/// What the user looks at stays where it is: the node under the pointer, else the selected one, else the middle.
Point Canvas::shiftThatKeepsPlace() const {
    const auto keepingPoint = [this](Point at) { return shiftThatKeeps(hitAt(at), at); };
    const Rect inSight = visibleArea();
    std::optional<Point> shift = pointer_ ? keepingPoint(toScene(pointer_->screen)) : std::nullopt;
    for (const NodeIndex index : model_.selection().nodes)
        if (const Point centre = items_.displayed().nodes[index].rect.centre(); !shift && inSight.contains(centre))
            shift = shiftThatKeeps({.node = index}, centre);
    if (shift)
        return *shift;
    const Rect before = bounds(items_.displayed());
    const Rect after = model_.extent();
    if (inSight.contains(before))
        return after.centre() - before.centre();
    return keepingPoint(inSight.centre())
        .value_or(after.overlaps(inSight) ? Point{} : after.centre() - inSight.centre());
}

std::optional<Point> Canvas::shiftThatKeeps(const Hit& hit, Point at) const {
    const Scene& before = items_.displayed();
    const Scene& after = model_.scene();
    NodeIndex kept = hit.node;
    while (kept != none && !(kept < std::ssize(after.nodes) && after.nodes[kept].visible))
        kept = before.nodes[kept].parent;
    if (kept == none)
        return std::nullopt;
    // A second click on a fold icon must find the icon again.
    if (kept == hit.node && hit.part == Hit::Part::FoldIcon)
        return foldIconBox(after.nodes[kept]).centre() - foldIconBox(before.nodes[kept]).centre();
    const Rect& from = before.nodes[kept].rect;
    const Rect& to = after.nodes[kept].rect;
    Point shift;
    for (const int axis : {0, 1}) {
        const double share = from.size()[axis] > 0 ? (at[axis] - from.low(axis)) / from.size()[axis] : 0;
        shift[axis] = to.low(axis) + share * to.size()[axis] - at[axis];
    }
    return shift;
}

void Canvas::advanceCamera(double progress) {
    const double step = progress - std::exchange(progress_, progress);
    if (cameraShift_ != Point{} || zoomShift_ != 0)
        setCamera(origin_ + cameraShift_ * step, std::clamp(zoom_ + zoomShift_ * step, leastZoom, greatestZoom));
    viewport()->update();
}

/// Ends the animation, and shows the model as it is after those changes.
void Canvas::catchUp(const SceneChanges& changes) {
    animation_.stop();
    morph_.finish(changes);
    if (progress_ < 1)
        advanceCamera(1);
}

double Canvas::reach() const {
    return pickPixels / zoom_;
}

Point Canvas::toScene(Point screen) const {
    return fromQt(viewportTransform().inverted().map(toQt(screen)));
}

Point Canvas::toScreen(Point at) const {
    return fromQt(viewportTransform().map(toQt(at)));
}

Rect Canvas::visibleArea() const {
    return Rect::at(origin_, {viewport()->width() / zoom_, viewport()->height() / zoom_});
}

void Canvas::setCamera(Point origin, double zoom) {
    origin_ = Rect{}.grown(maxCoordinate).nearest(origin);
    zoom_ = zoom;
    isUntouched_ = false;
    setTransform(QTransform::fromScale(zoom_, zoom_));
    horizontalScrollBar()->setValue(qRound(origin_.x * zoom_));
    verticalScrollBar()->setValue(qRound(origin_.y * zoom_));
    viewport()->update();
    Q_EMIT cameraMoved();
}

void Canvas::panBy(Point pixels) {
    setCamera(origin_ - pixels * (1 / zoom_), zoom_);
}

void Canvas::zoomTo(double zoom, std::optional<Point> around) {
    const Point still = around.value_or(fromQt(QRectF(viewport()->rect()).center()));
    zoom = std::clamp(zoom, leastZoom, greatestZoom);
    setCamera(origin_ + still * (1 / zoom_ - 1 / zoom), zoom);
}

void Canvas::frame(const Rect& area, double mostZoom) {
    const Size room{viewport()->width() - 2 * framePadding, viewport()->height() - 2 * framePadding};
    const double zoom =
        std::clamp(std::min(room.w / std::max(area.w, 1.0), room.h / std::max(area.h, 1.0)), leastZoom, mostZoom);
    const Point origin = area.centre() - fromQt(QRectF(viewport()->rect()).center()) * (1 / zoom);
    if (animation_.state() != QAbstractAnimation::Running || progress_ >= 1)
        return setCamera(origin, zoom);
    cameraShift_ = (origin - origin_) * (1 / (1 - progress_));
    zoomShift_ = (zoom - zoom_) / (1 - progress_);
}

void Canvas::reveal(const Rect& area) {
    const Rect shown = visibleArea();
    const Rect wanted = area.grown(framePadding / 2 / zoom_);
    Point shift;
    for (const int axis : {0, 1})
        shift[axis] = std::min(wanted.low(axis) - shown.low(axis), std::max(0.0, wanted.high(axis) - shown.high(axis)));
    if (!shown.contains(area))
        setCamera(origin_ + shift, zoom_);
}

bool Canvas::showsWell(const Rect& area) const {
    return zoom_ >= readableZoom && visibleArea().moved(cameraShift_ * (1 - progress_)).contains(area);
}

void Canvas::bringIntoView(const Rect& area) {
    const bool isMoving = animation_.state() == QAbstractAnimation::Running;
    if (isMoving || !showsWell(area))
        frame(area, zoom_ < readableZoom ? 1 : zoom_);
}

void Canvas::bringIntoView(End element) {
    const Scene& shown = model().scene();
    bringIntoView(element.node != none ? shown.nodes[element.node].rect
                                       : bounds(shown.edges[element.edge].route.points));
}

void Canvas::showBest(const Rect& area) {
    frame(area, std::max(zoom_, 1.0));
}

std::optional<Point> Canvas::pointerPlace() const {
    return pointer_ ? std::optional(toScene(pointer_->screen)) : std::nullopt;
}

bool Canvas::isFarOut() const {
    return zoom_ < farZoom && model_.scene().nodes.size() + model_.scene().edges.size() > mostDetailed;
}

void Canvas::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    if (isUntouched_)
        showAll();
}

Pointer Canvas::track(QPointF screen, Qt::KeyboardModifiers modifiers) {
    return pointer_.emplace(Pointer{toScene(fromQt(screen)), fromQt(screen), modifiers});
}

void Canvas::repeatPointer() {
    if (pointer_)
        tool_->move(track(toQt(pointer_->screen), pointer_->modifiers));
}

void Canvas::scrollAtEdge() {
    const Rect calm = fromQt(QRectF(viewport()->rect())).grown(-edgePixels);
    if (!pointer_ || !tool_->isCarrying() || calm.w <= 0 || calm.h <= 0 || calm.contains(pointer_->screen))
        return edgeScroll_.stop();
    panBy(Rect{}.grown(fastestScroll).nearest((calm.nearest(pointer_->screen) - pointer_->screen) * 0.5));
    repeatPointer();
}

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && tool_ != nullptr && tool_->isBusy()) {
        event->accept();
        return true;
    }
    return QGraphicsView::event(event);
}

bool Canvas::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave && tool_ != nullptr && !tool_->isBusy()) {
        pointer_.reset();
        tool_->leave();
    } else if (event->type() == QEvent::ToolTip) {
        const auto& help = *static_cast<QHelpEvent*>(event);
        const Hit hit = hitAt(toScene(fromQt(QPointF(help.pos()))));
        QToolTip::showText(help.globalPos(), tooltipFor(model_, items_.displayed(), hit, showsDetail()), this);
        return true;
    } else if (event->type() == QEvent::NativeGesture) {
        const auto& pinch = *static_cast<QNativeGestureEvent*>(event);
        if (pinch.gestureType() == Qt::ZoomNativeGesture)
            zoomTo(zoom_ * (1 + pinch.value()), fromQt(pinch.position()));
        return true;
    }
    return QGraphicsView::viewportEvent(event);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    isUntouched_ = false;
    if (event->button() == Qt::BackButton && !tool_->isBusy())
        model_.goBack();
    else if (event->button() == Qt::ForwardButton && !tool_->isBusy())
        model_.goForward();
    else
        tool_->press(track(event->position(), event->modifiers()), event->button());
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    tool_->move(track(event->position(), event->modifiers()));
    if (tool_->isCarrying() && !edgeScroll_.isActive())
        edgeScroll_.start(frameMs);
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    tool_->release(track(event->position(), event->modifiers()), event->button());
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        tool_->doubleClick(track(event->position(), event->modifiers()));
    else
        mousePressEvent(event);
}

void Canvas::wheelEvent(QWheelEvent* event) {
    const Pointer pointer = track(event->position(), event->modifiers());
    const bool withControl = pointer.modifiers.testFlag(Qt::ControlModifier);
    const bool withShift = pointer.modifiers.testFlag(Qt::ShiftModifier);
    // Some platforms turn the wheel sideways while Alt or Shift is down.
    const int angle = event->angleDelta().x() + event->angleDelta().y();
    if (pointer.modifiers.testFlag(Qt::AltModifier) || (withControl && withShift)) {
        unusedWheelAngle_ += angle;
        if (std::abs(unusedWheelAngle_) >= wheelNotch && !tool_->isBusy())
            Q_EMIT detailRequested(hitAt(pointer.at).node, std::exchange(unusedWheelAngle_, 0) > 0);
    } else if (withControl) {
        zoomTo(zoom_ * std::pow(1.2, static_cast<double>(angle) / wheelNotch), pointer.screen);
    } else {
        const Point by =
            fromQt(event->pixelDelta().isNull() ? QPointF(event->angleDelta()) * 0.6 : QPointF(event->pixelDelta()));
        panBy(withShift ? Point{by.x + by.y, 0} : by);
    }
    repeatPointer();
}

void Canvas::handleKey(QKeyEvent* event, bool isDown) {
    if (const Qt::KeyboardModifiers modifier = modifierOf(event->key()); modifier != Qt::NoModifier && pointer_) {
        pointer_->modifiers = isDown ? pointer_->modifiers | modifier : pointer_->modifiers & ~modifier;
        repeatPointer();
    }
    const bool isRepeatedRelease = event->isAutoRepeat() && !isDown;
    event->setAccepted(isRepeatedRelease || tool_->key(event->key(), event->modifiers(), isDown));
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    handleKey(event, true);
}

void Canvas::keyReleaseEvent(QKeyEvent* event) {
    handleKey(event, false);
}

void Canvas::focusOutEvent(QFocusEvent* event) {
    if (tool_ != nullptr) {
        tool_->key(Qt::Key_Space, {}, false);
        if (tool_->isBusy())
            tool_->cancel();
    }
    QGraphicsView::focusOutEvent(event);
}

void Canvas::dragEnterEvent(QDragEnterEvent* event) {
    const auto kind = draggedKind(*event);
    // A file that is refused here goes to the window, which opens it.
    event->setAccepted(kind.has_value());
    tool_->arm(kind);
}

void Canvas::dragMoveEvent(QDragMoveEvent* event) {
    tool_->move(track(event->position(), event->modifiers()));
}

void Canvas::dragLeaveEvent(QDragLeaveEvent*) {
    tool_->arm({});
}

void Canvas::dropEvent(QDropEvent* event) {
    setFocus();
    const Pointer pointer = track(event->position(), event->modifiers());
    tool_->press(pointer, Qt::LeftButton);
    tool_->release(pointer, Qt::LeftButton);
    event->acceptProposedAction();
}

void Canvas::paintEvent(QPaintEvent* event) {
    if (!isFarOut())
        return QGraphicsView::paintEvent(event);
    QPainter painter(viewport());
    painter.setRenderHints(renderHints());
    painter.setTransform(viewportTransform());
    drawBackground(&painter, toQt(visibleArea().grown(1 / zoom_)));
    paintOverview(painter, model_.diagram(), items_.displayed(), visibleArea());
    drawForeground(&painter, {});
}

void Canvas::drawBackground(QPainter* painter, const QRectF& area) {
    const Palette& palette = paletteOf(model_.diagram().sheet.settings.theme);
    painter->fillRect(area.adjusted(-1, -1, 1, 1), toQt(palette.paper));
    double spacing = 20;
    while (spacing * zoom_ < 16)
        spacing *= 2;
    const QTransform toPixels = painter->transform();
    const QColor colour = toQt(mixed(palette.paper, palette.line, 0.24));
    painter->resetTransform();
    for (int row = qCeil(area.top() / spacing); row * spacing <= area.bottom(); ++row)
        for (int column = qCeil(area.left() / spacing); column * spacing <= area.right(); ++column)
            painter->fillRect(QRect(toPixels.map(QPointF(column, row) * spacing).toPoint(), QSize(1, 1)), colour);
    if (model_.diagram().children(none).empty()) {
        painter->setPen(toQt(palette.mutedInk));
        painter->drawText(viewport()->rect(), Qt::AlignCenter,
                          tr("Double-click to add a node, or drag one in from the left."));
    }
    painter->setTransform(toPixels);
}

void Canvas::drawForeground(QPainter* painter, const QRectF&) {
    painter->setTransform(viewportTransform());
    painter->setOpacity(1);
    if (!showsDetail())
        farNames_.paint(*painter, model_, items_.displayed(), visibleArea());
    Overlay overlay(*painter, paletteOf(model_.diagram().sheet.settings.theme), zoom_);
    tool_->paint(overlay);
}

} // namespace inlay::ui
