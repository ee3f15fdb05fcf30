#pragma once

#include "ui/canvas/canvas.h"
#include "ui/canvas/overlay.h"

#include <QCoreApplication>

namespace inlay::ui {

/// One drag, from the moment it is recognised until it is finished or cancelled.
class Gesture {
    Q_DECLARE_TR_FUNCTIONS(Gesture)

public:
    virtual ~Gesture() = default;

    virtual void move(const Pointer& pointer) = 0;
    virtual void finish() {}
    virtual void cancel() {}
    virtual void paint(Overlay&) const {}
    virtual bool isCarrying() const { return true; }
    /// For the status bar.
    virtual QString hint() const { return {}; }
};

/// A drag that is previewed in the document, always from its start, and becomes one undo step.
class EditGesture : public Gesture {
public:
    EditGesture(Canvas& canvas, Point start) : canvas_(canvas), start_(start) {}

    void move(const Pointer& pointer) override { model().preview(editsFor(pointer)); }
    void finish() override { model().commitPreview(); }
    void cancel() override { model().cancelPreview(); }

protected:
    virtual std::vector<Edit> editsFor(const Pointer& pointer) = 0;

    Canvas& canvas() const { return canvas_; }
    DocumentModel& model() const { return canvas_.model(); }
    /// From the start, in whole units.
    Point offsetOf(const Pointer& pointer) const {
        return {std::round(pointer.at.x - start_.x), std::round(pointer.at.y - start_.y)};
    }

private:
    Canvas& canvas_;
    Point start_;
};

} // namespace inlay::ui
