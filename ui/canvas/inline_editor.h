#pragma once

#include "ui/canvas/canvas.h"
#include <inlay/text_metrics.h>

#include <QPlainTextEdit>

namespace inlay::ui {

/// Edits a text where it stands. Enter, a click elsewhere or a move of the camera accepts; Escape discards.
class InlineEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    struct Request {
        std::string text;
        /// In the scene.
        Rect box;
        Font font;
        bool centred = true;
        /// Called only if the text has changed.
        std::function<void(const std::string&)> accept;
        /// Makes it a list, with the cursor after that line. Enter then adds a line, except on an empty last one.
        std::optional<int> listLine;
    };

    explicit InlineEditor(Canvas& canvas);

    void start(Request request);
    void finish(bool accepted = true);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void fitText();
    bool wantsNewLine(Qt::KeyboardModifiers modifiers) const;

    Canvas& canvas_;
    std::optional<Request> request_;
};

} // namespace inlay::ui
