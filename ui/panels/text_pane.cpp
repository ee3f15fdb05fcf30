#include "ui/panels/text_pane.h"

#include "formats/patching/line_endings.h"
#include "ui/painting/qt_types.h"

#include <QLabel>
#include <QScopedValueRollback>
#include <QVBoxLayout>

namespace inlay::ui {

namespace {

/// After a pause this long, typing is a new undo step.
constexpr int pauseMs = 1000;

} // namespace

TextPane::TextPane(Canvas& canvas, DocumentFile& file)
    : canvas_(canvas), model_(canvas.model()), file_(file), problem_(new QLabel) {
    setAccessibleName(tr("Text"));
    editor_->setAccessibleName(tr("The diagram's text"));
    setFocusProxy(editor_);
    problem_->setObjectName("problem");
    problem_->setTextFormat(Qt::PlainText);
    problem_->setWordWrap(true);
    problem_->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(editor_, 1);
    column->addWidget(problem_);

    connect(&model_, &DocumentModel::replaced, this, [this] { setTheme(theme_); });
    connect(&model_, &DocumentModel::textChanged, this, &TextPane::showText);
    connect(&model_, &DocumentModel::selectionChanged, this, &TextPane::goToSelection);
    connect(&file_.text(), &TextLink::read, this, &TextPane::showReading);
    connect(editor_, &QPlainTextEdit::textChanged, this, &TextPane::takeTyping);
    connect(editor_, &QPlainTextEdit::cursorPositionChanged, this, [this] {
        showProblem();
        selectAtCaret();
    });
}

void TextPane::setTheme(Theme theme) {
    const QScopedValueRollback showing(isShowing_, true);
    theme_ = theme;
    highlighter_->setLanguage(file_.text().source().format, theme);
}

void TextPane::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    showText();
    showReading();
    goToSelection();
}

void TextPane::showText() {
    if (isShowing_ || !isVisible())
        return;
    const QScopedValueRollback showing(isShowing_, true);
    const bool wasEmpty = editor_->document()->isEmpty();
    editor_->setCode(toQt(formats::withLineFeeds(model_.text())), !wasEmpty);
    if (wasEmpty)
        editor_->goToLine(1);
    sinceTyping_.invalidate();
}

void TextPane::takeTyping() {
    if (isShowing_)
        return;
    const QScopedValueRollback showing(isShowing_, true);
    model_.replaceText(formats::withEndingsOf(model_.text(), editor_->code().toStdString()), tr("Typing"),
                       sinceTyping_.isValid() && sinceTyping_.elapsed() < pauseMs);
    sinceTyping_.start();
}

void TextPane::showReading() {
    if (!isVisible())
        return;
    std::map<int, QColor> marks;
    for (const TextLink::Problem& problem : file_.text().problems())
        if (problem.line > 0)
            marks.emplace(problem.line, QColor(problem.isError ? 0xd93f3f : 0xc98a12));
    editor_->setMarks(std::move(marks));
    QStringList words;
    for (const NodeIndex node : model_.diagram().nodes())
        if (const QString id = toQt(model_.diagram().node(node).id); !id.contains('#'))
            words << id.section('.', -1);
    words.sort();
    words.removeDuplicates();
    editor_->setWords(words);
    showProblem();
    selectAtCaret();
}

/// An error, wherever it is; else the warning of the caret's line.
void TextPane::showProblem() {
    const std::vector<TextLink::Problem>& problems = file_.text().problems();
    const auto found = std::ranges::find_if(
        problems, [&](const TextLink::Problem& each) { return each.isError || each.line == editor_->caretLine(); });
    if (found != problems.end())
        problem_->setText(found->line > 0 ? tr("Line %1: %2").arg(found->line).arg(found->cause) : found->cause);
    problem_->setVisible(found != problems.end());
}

void TextPane::selectAtCaret() {
    const End element = file_.text().elementAt(editor_->caretLine());
    if (!editor_->hasFocus() || element == End{})
        return;
    model_.select({{element.node}, {element.edge}});
    if (model_.selection().size() > 0)
        canvas_.bringIntoView(element);
}

void TextPane::goToSelection() {
    const End element{model_.selection().onlyNode(), model_.selection().onlyEdge()};
    if (!isVisible() || editor_->hasFocus() || element == End{})
        return;
    if (const int line = file_.text().lineOf(element); line > 0)
        editor_->goToLine(line);
}

} // namespace inlay::ui
