#include "ui/panels/dialogs.h"

#include "ui/panels/progress_strip.h"
#include <inlay/error.h>

#include <QCoreApplication>
#include <QPushButton>
#include <QVBoxLayout>

namespace inlay::ui {

namespace {
/// A dialog for a shorter wait would only flicker.
constexpr std::chrono::milliseconds moment{300};
} // namespace

QMessageBox::StandardButton ask(QWidget& over, const QString& text, const std::vector<Answer>& answers) {
    QMessageBox box(QMessageBox::NoIcon, QCoreApplication::applicationName(), {}, QMessageBox::NoButton, over.window());
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
    for (const Answer& answer : answers)
        if (QPushButton* button = box.addButton(answer.button); !answer.text.isEmpty())
            button->setText(answer.text);
    box.setDefaultButton(answers.front().button);
    box.setEscapeButton(answers.back().button);
    box.exec();
    return box.clickedButton() != nullptr ? box.standardButton(box.clickedButton()) : answers.back().button;
}

void showError(QWidget& over, const QString& text) {
    ask(over, text, {{QMessageBox::Ok}});
}

void waitFor(BackgroundWork& work, QWidget& over, const QString& title, BackgroundWork::Job job) {
    std::optional<QString> failure;
    work.start(title, std::move(job), [&](const QString& reason) { failure = reason; });
    work.wait(moment);
    if (work.isRunning()) {
        QDialog dialog(over.window());
        dialog.setObjectName("waiting");
        dialog.setWindowTitle(QCoreApplication::applicationName());
        auto* column = new QVBoxLayout(&dialog);
        column->setContentsMargins(20, 20, 20, 20);
        column->addWidget(new ProgressStrip(work, title));
        QObject::connect(&work, &BackgroundWork::ended, &dialog, &QDialog::accept);
        dialog.exec();
        work.cancel();
    }
    if (failure)
        throw Error(failure->toStdString());
}

} // namespace inlay::ui
