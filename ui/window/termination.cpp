#include "ui/window/termination.h"

#include <array>
#include <csignal>

#include <fcntl.h>
#include <unistd.h>

namespace inlay::ui {

namespace {

/// A signal handler can safely do little more than write to a pipe.
std::array<int, 2> pipeEnds{-1, -1};

void passOn(int signal) {
    const int interrupted = errno;
    [[maybe_unused]] const ssize_t count = ::write(pipeEnds[1], &signal, sizeof signal);
    errno = interrupted;
}

} // namespace

TerminationWatch::TerminationWatch(std::function<void()> lastStep) {
    if (::pipe2(pipeEnds.data(), O_CLOEXEC | O_NONBLOCK) != 0)
        return;
    notifier_.setSocket(pipeEnds[0]);
    notifier_.setEnabled(true);
    QObject::connect(&notifier_, &QSocketNotifier::activated, &notifier_, [lastStep = std::move(lastStep)] {
        if (int signal = 0; ::read(pipeEnds[0], &signal, sizeof signal) > 0) {
            lastStep();
            std::raise(signal);
        }
    });
    for (const int signal : {SIGTERM, SIGHUP, SIGINT}) {
        struct sigaction action {};
        // One that was ignored, as by nohup, stays so.
        if (::sigaction(signal, nullptr, &action) != 0 || action.sa_handler == SIG_IGN)
            continue;
        action.sa_handler = passOn;
        action.sa_flags = SA_RESETHAND | SA_RESTART;
        ::sigaction(signal, &action, nullptr);
        handled_.push_back(signal);
    }
}

TerminationWatch::~TerminationWatch() {
    for (const int signal : handled_)
        std::signal(signal, SIG_DFL);
    notifier_.setEnabled(false);
    for (int& end : pipeEnds)
        ::close(std::exchange(end, -1));
}

} // namespace inlay::ui
