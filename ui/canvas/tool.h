#pragma once

#include "ui/model/stencil.h"

#include <QString>

namespace inlay::ui {

class Overlay;

struct Pointer {
    /// In the scene.
    Point at;
    /// In the canvas's pixels.
    Point screen;
    Qt::KeyboardModifiers modifiers;
};

/// The type under which the palette drags a stencil's word.
inline constexpr const char* nodeKindMimeType = "application/x-inlay-node-kind";

/// What the canvas hands its input to.
class Tool {
public:
    virtual ~Tool() = default;

    virtual void press(const Pointer& pointer, Qt::MouseButton button) = 0;
    /// Also when the modifiers change, or the diagram moves under a still pointer.
    virtual void move(const Pointer& pointer) = 0;
    virtual void release(const Pointer& pointer, Qt::MouseButton button) = 0;
    virtual void doubleClick(const Pointer& pointer) = 0;
    virtual void leave() = 0;
    /// Returns whether it used the key.
    virtual bool key(int code, Qt::KeyboardModifiers modifiers, bool isDown) = 0;
    /// The next click places a node of that kind.
    virtual void arm(std::optional<Stencil> stencil) = 0;
    /// Drops whatever is under way, and leaves the diagram as it was before.
    virtual void cancel() = 0;
    /// While it is, no shortcut may change the diagram.
    virtual bool isBusy() const = 0;
    /// Whether it is dragging something that the canvas should scroll after.
    virtual bool isCarrying() const = 0;
    virtual void paint(Overlay& overlay) const = 0;
};

} // namespace inlay::ui
