#include "ui/panels/banner.h"

#include "ui/model/names.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace inlay::ui {

namespace {
constexpr int longestShown = 300;
} // namespace

Banner::Banner() : text_(new QLabel), more_(new QPushButton) {
    setObjectName("banner");
    text_->setObjectName("bannerText");
    text_->setTextFormat(Qt::PlainText);
    text_->setWordWrap(true);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* dismiss = new QPushButton(tr("Dismiss"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 6, 8, 6);
    row->addWidget(text_, 1);
    for (QPushButton* button : {more_, dismiss}) {
        button->setFocusPolicy(Qt::TabFocus);
        row->addWidget(button);
    }
    connect(more_, &QPushButton::clicked, this, &Banner::showAll);
    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
    hide();
}

void Banner::showWarnings(const QStringList& warnings) {
    warnings_ = warnings;
    const QString first = warnings.value(0);
    text_->setText(shortened(first, longestShown));
    more_->setText(warnings.size() > 1 ? tr("Show All %1…").arg(warnings.size()) : tr("Show All…"));
    more_->setVisible(warnings.size() > 1 || first.size() > longestShown);
    setVisible(!warnings.isEmpty());
}

void Banner::addWarning(const QString& warning) {
    showWarnings(QStringList{warning} + (isHidden() ? QStringList() : warnings_));
}

void Banner::showAll() {
    QDialog dialog(window());
    dialog.setWindowTitle(tr("Warnings"));
    dialog.resize(680, 360);
    auto* list = new QPlainTextEdit(warnings_.join("\n\n"));
    list->setReadOnly(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(list);
    column->addWidget(buttons);
    dialog.exec();
}

} // namespace inlay::ui
