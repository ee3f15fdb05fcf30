#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace inlay::app {

/// Tells on standard error, if that is a terminal, what a job is doing once it has taken long enough to wonder.
class StatusLine {
public:
    StatusLine();
    StatusLine(const StatusLine&) = delete;
    StatusLine& operator=(const StatusLine&) = delete;
    ~StatusLine() { erase(); }

    void show(std::string activity);
    /// From 0 to 1, of the activity that is shown.
    void setShare(double share);
    /// Until the next show().
    void erase();

private:
    void redraw();

    const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::mutex mutex_;
    std::condition_variable_any pause_;
    std::string activity_;
    double share_ = 0;
    bool isDrawn_ = false;
    std::jthread ticker_;
};

/// Writes a line to standard error, over any status line.
void printMessage(const std::string& message);

} // namespace inlay::app
