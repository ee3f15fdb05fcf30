#include "ui/panels/quick_pick.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace inlay::ui {

namespace {

constexpr int mostListed = 200;
constexpr int mostRows = 11;
constexpr int widest = 520;

/// Lower is better; empty if a word is found nowhere.
std::optional<int> rankOf(const QuickPick::Choice& choice, const QString& typed) {
    const auto hasAllWords = [words = typed.split(' ')](const QString& text) {
        return std::ranges::all_of(words,
                                   [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    if (choice.text.startsWith(typed, Qt::CaseInsensitive))
        return choice.text.size() == typed.size() ? 0 : 1;
    if (hasAllWords(choice.text))
        return 2;
    return hasAllWords(choice.text + ' ' + choice.detail + ' ' + choice.keywords) ? std::optional(3) : std::nullopt;
}

} // namespace

QuickPick::QuickPick(QWidget& over) : QFrame(&over), field_(new QLineEdit), list_(new QTreeWidget) {
    setObjectName("quickPick");
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    list_->setAccessibleName(tr("Matches"));
    list_->setColumnCount(2);
    list_->setHeaderHidden(true);
    list_->header()->setSectionResizeMode(QHeaderView::Stretch);
    list_->setRootIsDecorated(false);
    list_->setFrameShape(NoFrame);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setFocusProxy(field_);
    field_->installEventFilter(this);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 8, 8, 8);
    column->addWidget(field_);
    column->addWidget(list_);
    connect(field_, &QLineEdit::textEdited, this, &QuickPick::narrow);
    connect(list_, &QTreeWidget::itemClicked, this, &QuickPick::pickCurrent);
    hide();
}

void QuickPick::offer(const QString& prompt, std::vector<Choice> choices) {
    choices_ = std::move(choices);
    field_->clear();
    field_->setPlaceholderText(prompt);
    field_->setAccessibleName(prompt);
    show();
    raise();
    narrow();
    field_->setFocus();
}

void QuickPick::narrow() {
    const QString typed = field_->text().simplified();
    std::vector<std::pair<int, int>> ranked;
    for (int index = 0; index < std::ssize(choices_); ++index)
        if (const auto rank = rankOf(choices_[index], typed))
            ranked.emplace_back(*rank, index);
    std::ranges::sort(ranked);
    ranked.resize(std::min<std::size_t>(ranked.size(), mostListed));

    list_->clear();
    for (const auto& [rank, index] : ranked) {
        auto* item = new QTreeWidgetItem(list_, {choices_[index].text, choices_[index].detail});
        item->setData(0, Qt::UserRole, index);
        item->setForeground(1, QColor(Qt::gray).darker(120));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    }
    if (ranked.empty())
        (new QTreeWidgetItem(list_, {tr("Nothing matches")}))->setDisabled(true);
    else
        list_->setCurrentItem(list_->topLevelItem(0));
    list_->setFixedHeight(std::min(list_->topLevelItemCount(), mostRows) * list_->sizeHintForRow(0) + 2);
    layout()->activate();
    const int width = std::min(widest, parentWidget()->width() - 20);
    setGeometry((parentWidget()->width() - width) / 2, 12, width, sizeHint().height());
}

void QuickPick::dismiss() {
    if (field_->hasFocus())
        parentWidget()->setFocus();
    hide();
}

void QuickPick::pickCurrent() {
    const QTreeWidgetItem* item = list_->currentItem();
    if (item == nullptr || item->isDisabled())
        return;
    // A copy, since what is picked may offer other choices.
    const std::function<void()> pick = choices_.at(item->data(0, Qt::UserRole).toInt()).pick;
    dismiss();
    pick();
}

bool QuickPick::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)
        hide();
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        pickCurrent();
    else if (key == Qt::Key_Escape)
        dismiss();
    else if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown)
        QCoreApplication::sendEvent(list_, event);
    else
        field_->event(event);
    // Otherwise a key that the field has no use for would reach the canvas.
    event->accept();
    return true;
}

} // namespace inlay::ui
