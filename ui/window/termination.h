#pragma once

#include <QSocketNotifier>

namespace inlay::ui {

/// While it exists, SIGTERM, SIGHUP and SIGINT have the event loop run a function before they end the program. The
/// same signal a second time ends it at once. There can only be one.
class TerminationWatch {
public:
    explicit TerminationWatch(std::function<void()> lastStep);
    TerminationWatch(const TerminationWatch&) = delete;
    TerminationWatch& operator=(const TerminationWatch&) = delete;
    ~TerminationWatch();

private:
    QSocketNotifier notifier_{QSocketNotifier::Read};
    std::vector<int> handled_;
};

} // namespace inlay::ui
