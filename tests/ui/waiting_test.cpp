#include "tests/ui/driver.h"
#include "ui/panels/dialogs.h"
#include <inlay/error.h>

#include <QApplication>
#include <QProgressBar>
#include <QPushButton>

#include <thread>

using namespace inlay;
using namespace inlay::test;

TEST_CASE_METHOD(Driver, "A long wait shows its progress in a window that stays alive, and can be cancelled") {
    const bool cancels = GENERATE(false, true);
    const auto mayEnd = std::make_shared<std::atomic<bool>>(false);
    QTimer user;
    user.callOnTimeout([&] {
        const QWidget* dialog = QApplication::activeModalWidget();
        if (dialog == nullptr || dialog->findChild<QProgressBar*>()->value() != 40)
            return;
        if (cancels)
            dialog->findChild<QPushButton*>()->click();
        else
            *mayEnd = true;
    });
    user.start(1);
    const auto result = ui::awaited(window.work(), window, "Working", [mayEnd](const Progress& progress) {
        while (progress(0.4) && !*mayEnd)
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        return 7;
    });
    CHECK(result == (cancels ? std::nullopt : std::optional(7)));
    waitUntil([&] { return window.work().isIdle(); });
}

TEST_CASE_METHOD(Driver, "What a job throws reaches whoever waits for it") {
    const auto job = [](const Progress&) -> int { throw Error("no luck"); };
    CHECK_THROWS_WITH(ui::awaited(window.work(), window, "Working", job), "no luck");
}
