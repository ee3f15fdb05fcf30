#include "app/status_line.h"

#include <cstdlib>
#include <iostream>
#include <utility>

#include <sys/ioctl.h>
#include <unistd.h>

namespace inlay::app {

namespace {

using namespace std::chrono_literals;

constexpr auto patience = 500ms;
constexpr auto redrawInterval = 100ms;
/// The cursor rests at the start of the status line, so this erases all of it.
constexpr const char* eraseLine = "\033[K";

bool isTerminal() {
    const char* type = std::getenv("TERM");
    return ::isatty(STDERR_FILENO) != 0 && (type == nullptr || std::string_view(type) != "dumb");
}

/// The end of the text, since a line that wraps could not be erased.
std::string fitted(const std::string& text) {
    winsize size{};
    const std::size_t columns = ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
    std::size_t start = text.size() - std::min(text.size(), columns - 1);
    while ((text[start] & 0xC0) == 0x80)
        ++start;
    return text.substr(start);
}

} // namespace

StatusLine::StatusLine() {
    if (!isTerminal())
        return;
    ticker_ = std::jthread([this](const std::stop_token& token) {
        std::unique_lock lock(mutex_);
        for (auto wait = patience; !pause_.wait_for(lock, token, wait, [&] { return token.stop_requested(); });
             wait = redrawInterval)
            redraw();
    });
}

void StatusLine::show(std::string activity) {
    const std::lock_guard lock(mutex_);
    activity_ = std::move(activity);
    share_ = 0;
}

void StatusLine::setShare(double share) {
    const std::lock_guard lock(mutex_);
    share_ = share;
}

void StatusLine::erase() {
    const std::lock_guard lock(mutex_);
    activity_.clear();
    if (std::exchange(isDrawn_, false))
        std::cerr << eraseLine;
}

void StatusLine::redraw() {
    if (activity_.empty())
        return;
    std::string text = activity_;
    if (share_ > 0 && share_ < 1)
        text.append(" ").append(std::to_string(static_cast<int>(share_ * 100))).append("%");
    text.append(" (").append(std::to_string((std::chrono::steady_clock::now() - start_) / 1s)).append(" s)");
    std::cerr << eraseLine + fitted(text) + '\r';
    isDrawn_ = true;
}

void printMessage(const std::string& message) {
    std::cerr << (isTerminal() ? eraseLine : "") + ("inlay: " + message) + '\n';
}

} // namespace inlay::app
