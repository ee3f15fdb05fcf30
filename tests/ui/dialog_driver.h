#pragma once

#include "tests/support/scratch_folder.h"
#include "tests/ui/driver.h"

#include <QMessageBox>

#include <deque>

namespace inlay::test {

/// Has a folder for files, and answers the dialogs that the window opens in the order given. One that was not expected
/// is dismissed, and one that only shows progress is left alone.
class DialogDriver : public Driver {
public:
    DialogDriver();

    /// Writes the file, and opens it in the first tab.
    void open(const std::string& name, const std::string& text);
    void will(std::function<void(QDialog&)> answer) { answers_.push_back(std::move(answer)); }
    void willChoose(const std::string& name);
    void willPress(QMessageBox::StandardButton button);
    /// Whether the banner is shown, with that in its text.
    bool warns(const char* part);

    ScratchFolder folder;
    /// The texts of the message boxes so far.
    std::string messages;

private:
    void answer();

    QTimer timer_;
    std::deque<std::function<void(QDialog&)>> answers_;
};

} // namespace inlay::test
