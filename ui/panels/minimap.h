#pragma once

#include "ui/canvas/canvas.h"

namespace inlay::ui {

/// The whole diagram, small, in the canvas's corner while part of it is out of sight. A press moves the camera there.
/// It gives way to a selected leaf under it.
class Minimap : public QWidget {
    Q_OBJECT

public:
    explicit Minimap(Canvas& canvas);

    /// Shows or hides it, as the camera and the user's preference ask.
    void follow();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void forgetPicture();
    QTransform toPixels() const;

    Canvas& canvas_;
    Rect content_;
    /// Null until it is next needed.
    QPixmap picture_;
};

} // namespace inlay::ui
