#pragma once

#include <QCompleter>
#include <QPlainTextEdit>
#include <QStringListModel>

namespace inlay::ui {

/// A text field for code: with line numbers, marks at lines, indentation and completion. It keeps no history.
class CodeEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    CodeEditor();

    /// With a line feed for each line break, and all other characters as they are.
    QString code() const;
    /// Changes only the stretch that differs. With `showsChange`, the caret goes there.
    void setCode(const QString& text, bool showsChange);
    void setWords(const QStringList& words) { words_.setStringList(words); }
    /// By line, from 1.
    void setMarks(std::map<int, QColor> marks);
    int caretLine() const { return textCursor().blockNumber() + 1; }
    void goToLine(int line);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitGutter();
    void paintGutter();
    void tintLines();
    void offerWords();
    /// With the word before the caret selected.
    QTextCursor wordSoFar() const;

    QWidget* gutter_;
    std::map<int, QColor> marks_;
    QStringListModel words_;
    QCompleter completer_{&words_};
};

} // namespace inlay::ui
