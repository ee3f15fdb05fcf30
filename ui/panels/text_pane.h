#pragma once

#include "ui/canvas/canvas.h"
#include "ui/files/document_file.h"
#include "ui/panels/code_editor.h"
#include "ui/panels/highlighter.h"

#include <QElapsedTimer>

class QLabel;

namespace inlay::ui {

/// The text that a diagram is kept as, for typing in. The caret and the selection follow each other.
class TextPane : public QWidget {
    Q_OBJECT

public:
    TextPane(Canvas& canvas, DocumentFile& file);

    void setTheme(Theme theme);

protected:
    /// While it is hidden, it does not keep up with the text.
    void showEvent(QShowEvent* event) override;

private:
    void showText();
    void takeTyping();
    void showReading();
    void showProblem();
    void selectAtCaret();
    void goToSelection();

    Canvas& canvas_;
    DocumentModel& model_;
    DocumentFile& file_;
    CodeEditor* editor_ = new CodeEditor;
    Highlighter* highlighter_ = new Highlighter(editor_->document());
    QLabel* problem_;
    Theme theme_ = Theme::Light;
    /// The editor is being changed from here, and not by the user.
    bool isShowing_ = false;
    QElapsedTimer sinceTyping_;
};

} // namespace inlay::ui
