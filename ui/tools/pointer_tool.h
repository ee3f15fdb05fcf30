#pragma once

#include "ui/tools/gestures.h"

namespace inlay::ui {

/// Turns the canvas's input into clicks and gestures.
///
/// It is idle, then pressed, then either clicks or drags. What a drag does is settled by what was under the press.
class PointerTool : public QObject, public Tool {
    Q_OBJECT

public:
    enum class State : std::uint8_t { Idle, Pressed, Dragging };

    PointerTool(Canvas& canvas, Authoring& authoring);
    ~PointerTool() override;

    State state() const { return state_; }
    std::optional<Stencil> armedKind() const { return armed_; }
    std::vector<Handle> handles() const;

    void press(const Pointer& pointer, Qt::MouseButton button) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer, Qt::MouseButton button) override;
    void doubleClick(const Pointer& pointer) override;
    void leave() override;
    bool key(int code, Qt::KeyboardModifiers modifiers, bool isDown) override;
    void arm(std::optional<Stencil> stencil) override;
    void cancel() override;
    bool isBusy() const override { return state_ != State::Idle; }
    bool isCarrying() const override { return gesture_ && gesture_->isCarrying(); }
    void paint(Overlay& overlay) const override;

Q_SIGNALS:
    void hintChanged(const QString& hint);
    void armedKindChanged();
    void menuRequested(QPoint globalPosition);

private:
    /// What is under the pointer. A handle comes before the hit.
    struct Target {
        Hit hit;
        std::optional<Handle> handle;
        /// The node that shows handles for connecting.
        NodeIndex hovered = none;

        bool operator==(const Target&) const = default;
    };

    Target targetAt(Point at) const;
    void hover(const Pointer& pointer);
    void forgetTarget();
    Qt::CursorShape cursor() const;
    QString idleHint() const;
    Selection hitElement() const;
    void selectOnPress();
    std::unique_ptr<Gesture> startGesture();
    std::unique_ptr<Gesture> startHandleGesture(const Handle& handle);
    void click(const Pointer& pointer);
    void toggleFold(NodeIndex index);
    NewNode newNodeAt(Stencil stencil, const Pointer& pointer) const;
    bool arrowKey(Point toward, Qt::KeyboardModifiers modifiers);

    Canvas& canvas_;
    DocumentModel& model_;
    Authoring& authoring_;

    State state_ = State::Idle;
    Target target_;
    Pointer pressed_;
    Qt::MouseButton button_ = Qt::NoButton;
    std::unique_ptr<Gesture> gesture_;
    bool isSpaceDown_ = false;
    std::optional<Stencil> armed_;
    /// Where the armed kind would land.
    std::optional<NewNode> ghost_;
};

} // namespace inlay::ui
