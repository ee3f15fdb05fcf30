#pragma once

#include "ui/model/background_work.h"

#include <QMessageBox>

namespace inlay::ui {

struct Answer {
    QMessageBox::StandardButton button = QMessageBox::Ok;
    /// Empty for the button's own.
    QString text;
};

/// Enter gives the first answer and Escape the last. The text may hold the user's names, so is never taken for markup.
QMessageBox::StandardButton ask(QWidget& over, const QString& text, const std::vector<Answer>& answers);
void showError(QWidget& over, const QString& text);

/// Runs a job that the user has to wait for. If it takes more than a moment, a dialog shows its progress and offers to
/// cancel. Throws Error with the reason if it fails.
void waitFor(BackgroundWork& work, QWidget& over, const QString& title, BackgroundWork::Job job);

/// Likewise, for a job that is given a Progress and returns a value. Empty if it was cancelled.
template <class Job>
auto awaited(BackgroundWork& work, QWidget& over, const QString& title, Job job) {
    using Result = std::optional<std::invoke_result_t<Job, const Progress&>>;
    Result result;
    waitFor(work, over, title, [&result, job = std::move(job)](const Progress& progress) -> BackgroundWork::Delivery {
        return [&result, found = std::make_shared<Result>(job(progress))] { result = std::move(*found); };
    });
    return result;
}

} // namespace inlay::ui
