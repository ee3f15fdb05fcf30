#include "ui/panels/progress_strip.h"

#include "ui/model/background_work.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace inlay::ui {

ProgressStrip::ProgressStrip(BackgroundWork& work, const QString& title) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    auto* bar = new QProgressBar;
    bar->setAccessibleName(tr("Progress"));
    bar->setTextVisible(false);
    bar->setFixedWidth(160);
    auto* cancel = new QPushButton(tr("Cancel"));
    cancel->setFocusPolicy(Qt::TabFocus);
    cancel->setAutoDefault(false);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(12);
    for (QWidget* part : std::initializer_list<QWidget*>{label, bar, cancel})
        row->addWidget(part);

    // Before its first report and after its last, a job can only be shown to be busy.
    const auto showProgress = [bar](int percent) {
        bar->setMaximum(percent > 0 && percent < 100 ? 100 : 0);
        bar->setValue(percent);
    };
    const auto showStart = [=](const QString& text) {
        label->setText(text);
        showProgress(0);
    };
    showStart(title);
    connect(&work, &BackgroundWork::started, this, showStart);
    connect(&work, &BackgroundWork::progressed, this, showProgress);
    connect(cancel, &QPushButton::clicked, &work, &BackgroundWork::cancel);
}

} // namespace inlay::ui
