#include "ui/panels/code_editor.h"

#include <QAbstractItemView>
#include <QFontDatabase>
#include <QPainter>
#include <QScrollBar>
#include <QTextBlock>

namespace inlay::ui {

namespace {

constexpr int gutterPadding = 8;

bool isHistoryKey(const QKeyEvent& event) {
    return event.matches(QKeySequence::Undo) || event.matches(QKeySequence::Redo) ||
           event.keyCombination() == (Qt::CTRL | Qt::Key_Y);
}

} // namespace

CodeEditor::CodeEditor() : gutter_(new QWidget(this)) {
    setObjectName("code");
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setFamilies({font.family(), "Liberation Mono"});
    font.setStyleHint(QFont::Monospace);
    setFont(font);
    setTabStopDistance(4 * fontMetrics().horizontalAdvance(' '));
    setLineWrapMode(NoWrap);
    setUndoRedoEnabled(false);
    gutter_->installEventFilter(this);
    completer_.setWidget(this);
    connect(&completer_, qOverload<const QString&>(&QCompleter::activated), this,
            [this](const QString& word) { wordSoFar().insertText(word); });
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEditor::fitGutter);
    connect(this, &QPlainTextEdit::updateRequest, gutter_, qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &CodeEditor::tintLines);
    fitGutter();
}

QString CodeEditor::code() const {
    // toPlainText() would turn no-break spaces into blanks.
    return document()->toRawText().replace(QChar::ParagraphSeparator, '\n');
}

void CodeEditor::setCode(const QString& text, bool showsChange) {
    const QString old = code();
    if (old == text)
        return;
    const auto head = std::mismatch(old.begin(), old.end(), text.begin(), text.end()).first - old.begin();
    const auto tail =
        std::mismatch(old.rbegin(), old.rend() - head, text.rbegin(), text.rend() - head).first - old.rbegin();
    QTextCursor cursor(document());
    cursor.setPosition(static_cast<int>(head));
    cursor.setPosition(static_cast<int>(old.size() - tail), QTextCursor::KeepAnchor);
    cursor.insertText(text.mid(head, text.size() - head - tail));
    if (showsChange)
        setTextCursor(cursor);
}

void CodeEditor::setMarks(std::map<int, QColor> marks) {
    marks_ = std::move(marks);
    tintLines();
    gutter_->update();
}

void CodeEditor::goToLine(int line) {
    setTextCursor(QTextCursor(document()->findBlockByNumber(line - 1)));
    ensureCursorVisible();
}

void CodeEditor::tintLines() {
    std::map<int, QColor> colours = marks_;
    colours.emplace(caretLine(), palette().color(QPalette::Highlight));
    QList<QTextEdit::ExtraSelection> tints;
    for (auto [line, colour] : colours) {
        colour.setAlphaF(0.12F);
        QTextEdit::ExtraSelection& tint = tints.emplace_back();
        tint.cursor = QTextCursor(document()->findBlockByNumber(std::min(line, blockCount()) - 1));
        tint.format.setBackground(colour);
        tint.format.setProperty(QTextFormat::FullWidthSelection, true);
    }
    setExtraSelections(tints);
}

void CodeEditor::fitGutter() {
    const int width = fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 99))) + 2 * gutterPadding;
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(contentsRect().left(), viewport()->y(), width, viewport()->height());
}

void CodeEditor::paintGutter() {
    QPainter painter(gutter_);
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF row = blockBoundingGeometry(block).translated(contentOffset());
        if (row.top() > gutter_->height())
            break;
        const auto mark = marks_.find(block.blockNumber() + 1);
        painter.setPen(mark != marks_.end() ? mark->second : palette().color(QPalette::PlaceholderText));
        if (mark != marks_.end())
            painter.fillRect(QRectF(0, row.top(), 3, fontMetrics().height()), mark->second);
        painter.drawText(QRectF(0, row.top(), gutter_->width() - gutterPadding, row.height()), Qt::AlignRight,
                         QString::number(block.blockNumber() + 1));
    }
}

bool CodeEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched == gutter_ && event->type() == QEvent::Paint)
        paintGutter();
    return QPlainTextEdit::eventFilter(watched, event);
}

void CodeEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    fitGutter();
}

bool CodeEditor::event(QEvent* event) {
    // Undo and redo are the window's.
    if (event->type() == QEvent::ShortcutOverride && isHistoryKey(*static_cast<QKeyEvent*>(event))) {
        event->ignore();
        return true;
    }
    return QPlainTextEdit::event(event);
}

void CodeEditor::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    QAbstractItemView& offers = *completer_.popup();
    if (offers.isVisible() && (event->key() == Qt::Key_Tab || (isEnter && offers.currentIndex().isValid()))) {
        wordSoFar().insertText(offers.currentIndex().isValid() ? offers.currentIndex().data().toString()
                                                               : completer_.currentCompletion());
        return offers.hide();
    }
    if (offers.isVisible() && event->key() == Qt::Key_Escape)
        return offers.hide();
    const QString line = textCursor().block().text().left(textCursor().positionInBlock());
    const QString step = line.startsWith('\t') ? "\t" : "  ";
    if (event->text() == "}" && line.trimmed().isEmpty() && line.endsWith(step))
        for (int letter = 0; letter < step.size(); ++letter)
            textCursor().deletePreviousChar();
    if (isEnter) {
        const auto indent =
            std::find_if_not(line.begin(), line.end(), [](QChar letter) { return letter.isSpace(); }) - line.begin();
        insertPlainText('\n' + line.left(indent) + (line.endsWith('{') ? step : QString()));
        ensureCursorVisible();
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
    if (!event->text().isEmpty() && event->text().back().isLetterOrNumber())
        offerWords();
    else if (event->key() != Qt::Key_Shift)
        offers.hide();
}

QTextCursor CodeEditor::wordSoFar() const {
    QTextCursor cursor = textCursor();
    const QString line = cursor.block().text();
    int start = cursor.positionInBlock();
    while (start > 0 && (line[start - 1].isLetterOrNumber() || line[start - 1] == '_'))
        --start;
    cursor.setPosition(cursor.block().position() + start, QTextCursor::KeepAnchor);
    return cursor;
}

void CodeEditor::offerWords() {
    const QString word = wordSoFar().selectedText();
    completer_.setCompletionPrefix(word);
    // The picture follows the typing, so the start of this very word may be a name by now.
    if (word.size() < 2 || completer_.completionCount() == 0 ||
        (completer_.completionCount() == 1 && completer_.currentCompletion() == word))
        return completer_.popup()->hide();
    QRect place = cursorRect().translated(viewport()->pos());
    place.setWidth(completer_.popup()->sizeHintForColumn(0) +
                   2 * completer_.popup()->verticalScrollBar()->sizeHint().width());
    completer_.complete(place);
}

} // namespace inlay::ui
