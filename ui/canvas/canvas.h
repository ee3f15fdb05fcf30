#pragma once

#include "ui/canvas/far_names.h"
#include "ui/canvas/morph.h"
#include "ui/canvas/picking.h"
#include "ui/canvas/tool.h"

#include <QGraphicsView>
#include <QTimer>
#include <QVariantAnimation>

namespace inlay::ui {

/// Shows a model, moves the camera, animates changes of view, and hands other input to a tool.
class Canvas : public QGraphicsView {
    Q_OBJECT

public:
    explicit Canvas(DocumentModel& model, QWidget* parent = nullptr);
    ~Canvas() override;

    void setTool(Tool* tool) { tool_ = tool; }
    DocumentModel& model() const { return model_; }
    const SceneItems& items() const { return items_; }
    Hit hitAt(Point at) const { return pick(items_, at, reach()); }
    /// How far from a line or a border the pointer still hits it, in the scene.
    double reach() const;

    double zoom() const { return zoom_; }
    Point toScene(Point screen) const;
    Point toScreen(Point at) const;
    Rect visibleArea() const;
    void panBy(Point pixels);
    /// Keeps that pixel of the canvas still; by default its centre.
    void zoomTo(double zoom, std::optional<Point> around = {});
    /// Centres the area, as large as fits but no larger than `mostZoom`. An animation takes the camera along.
    void frame(const Rect& area, double mostZoom);
    /// Frames the diagram at once, and again whenever the canvas changes size, until the user acts.
    void showAll();
    /// Pans as little as it takes to show the area.
    void reveal(const Rect& area);

    /// Whether it can be read, and is in sight once the camera has come to rest.
    bool showsWell(const Rect& area) const;
    /// Puts the area in the middle, large enough to read, unless it can be seen well as it is.
    void bringIntoView(const Rect& area);
    /// It must be visible.
    void bringIntoView(End element);
    /// Frames the area, no larger than it is now or than its actual size.
    void showBest(const Rect& area);
    /// Empty while the pointer is elsewhere.
    std::optional<Point> pointerPlace() const;
    /// Whether it is so far from a large diagram that it paints only an overview.
    bool isFarOut() const;
    /// Whether it is near enough for nodes to have their own text.
    bool showsDetail() const { return zoom_ * coarsestPixelForDetail >= 1; }

    void setAnimated(bool isAnimated) { isAnimated_ = isAnimated; }
    void finishAnimation() { catchUp({}); }

Q_SIGNALS:
    void cameraMoved();
    /// The user turned the wheel with the modifier for semantic zoom, over that node.
    void detailRequested(inlay::NodeIndex node, bool more);

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void drawBackground(QPainter* painter, const QRectF& area) override;
    void drawForeground(QPainter* painter, const QRectF& area) override;

private:
    void showNewDocument();
    void follow(const SceneChanges& changes, Motion motion);
    Point shiftThatKeepsPlace() const;
    std::optional<Point> shiftThatKeeps(const Hit& hit, Point at) const;
    void catchUp(const SceneChanges& changes);
    void advanceCamera(double progress);
    void setCamera(Point origin, double zoom);
    Pointer track(QPointF screen, Qt::KeyboardModifiers modifiers);
    void repeatPointer();
    void scrollAtEdge();
    void handleKey(QKeyEvent* event, bool isDown);

    DocumentModel& model_;
    SceneItems items_;
    Morph morph_;
    FarNames farNames_;
    Tool* tool_ = nullptr;

    /// The scene point at the top left. The scroll bars hold it only to the pixel.
    Point origin_;
    double zoom_ = 1;
    /// Until the user acts, the diagram is fitted again whenever the window changes size.
    bool isUntouched_ = true;
    /// Empty while the pointer is elsewhere.
    std::optional<Pointer> pointer_;
    int unusedWheelAngle_ = 0;
    QTimer edgeScroll_;

    bool isAnimated_ = true;
    QVariantAnimation animation_{this};
    /// How far the camera travels during the animation, and the share of that which it has.
    Point cameraShift_;
    double zoomShift_ = 0;
    double progress_ = 0;
};

} // namespace inlay::ui
