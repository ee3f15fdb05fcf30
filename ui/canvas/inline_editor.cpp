#include "ui/canvas/inline_editor.h"

#include "ui/painting/painter.h"
#include "ui/painting/qt_types.h"

#include <QKeyEvent>
#include <QTextBlock>

namespace inlay::ui {

namespace {
constexpr double leastFontPixels = 12;
} // namespace

InlineEditor::InlineEditor(Canvas& canvas) : QPlainTextEdit(&canvas), canvas_(canvas) {
    setObjectName("inlineEditor");
    setAccessibleName(tr("Text"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setTabChangesFocus(true);
    document()->setDocumentMargin(3);
    hide();
    connect(this, &QPlainTextEdit::textChanged, this, &InlineEditor::fitText);
    connect(&canvas, &Canvas::cameraMoved, this, [this] { finish(); });
    connect(&canvas.model(), &DocumentModel::replaced, this, [this] { finish(false); });
}

void InlineEditor::start(Request request) {
    finish();
    canvas_.finishAnimation();
    canvas_.reveal(request.box);
    QFont font = oversizedFont(request.font);
    font.setPixelSize(qRound(std::max(leastFontPixels, request.font.size * canvas_.zoom())));
    setFont(font);
    document()->setDefaultTextOption(QTextOption(request.centred ? Qt::AlignHCenter : Qt::AlignLeft));
    const QString text = toQt(request.text);
    const std::optional<int> listLine = request.listLine;
    request_ = std::move(request);
    setPlainText(text);
    fitText();
    if (listLine) {
        setTextCursor(QTextCursor(document()->findBlockByNumber(std::min(*listLine, blockCount() - 1))));
        moveCursor(QTextCursor::EndOfBlock);
    } else {
        selectAll();
    }
    show();
    raise();
    setFocus();
}

void InlineEditor::fitText() {
    if (!request_)
        return;
    const QSizeF padding(20, 2 * (document()->documentMargin() + frameWidth()) + 2);
    const QRectF room(0, 0, std::max(420.0, request_->box.w * canvas_.zoom()), canvas_.height());
    const QSizeF text =
        QFontMetricsF(font(), this).boundingRect(room, Qt::TextWordWrap, toPlainText() + ' ').size() + padding;
    const Size size{std::max({text.width(), 64.0, request_->box.w * canvas_.zoom()}), text.height()};
    const Point corner = canvas_.toScreen(request_->box.corner()) - Point{5, 5};
    const Rect place =
        request_->centred ? Rect::around(canvas_.toScreen(request_->box.centre()), size) : Rect::at(corner, size);
    setGeometry(toQt(place).toAlignedRect());
}

void InlineEditor::finish(bool accepted) {
    const std::optional<Request> request = std::exchange(request_, std::nullopt);
    if (!request)
        return;
    if (hasFocus())
        canvas_.setFocus();
    hide();
    if (accepted && document()->isModified())
        request->accept(toPlainText().trimmed().toStdString());
}

bool InlineEditor::wantsNewLine(Qt::KeyboardModifiers modifiers) const {
    const bool isOnEmptyLastLine = textCursor().atEnd() && textCursor().atBlockStart();
    return modifiers.testFlag(Qt::ShiftModifier) ||
           (request_ && request_->listLine && !isOnEmptyLastLine && !modifiers.testFlag(Qt::ControlModifier));
}

void InlineEditor::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && wantsNewLine(event->modifiers()))
        insertPlainText("\n");
    else if (isEnter || event->key() == Qt::Key_Escape)
        finish(isEnter);
    else
        QPlainTextEdit::keyPressEvent(event);
    // Otherwise a key that the text has no use for would reach the canvas.
    event->accept();
}

void InlineEditor::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason || !underMouse())
        finish();
}

} // namespace inlay::ui
