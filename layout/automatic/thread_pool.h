#pragma once

#include <inlay/progress.h>

#include <atomic>
#include <thread>

namespace inlay::automatic {

/// Runs one layout's tasks on threads, reports their progress, and stops them.
class ThreadPool {
public:
    ThreadPool(int threads, Progress progress);

    /// Runs task(0) to task(count - 1), which together are that share of all the work. Rethrows the exception of the
    /// first that failed. Light tasks, which take less than starting a thread, stay on this one.
    void run(int count, double share, bool light, const std::function<void(int)>& task);
    /// Counts a share of the work as done.
    void advance(double share) { done_ += share; }
    /// For a long task to call often. Throws Cancelled once the progress function has returned false.
    void checkIn();

private:
    void report();

    int threads_;
    Progress progress_;
    std::thread::id caller_ = std::this_thread::get_id();
    std::atomic<double> done_ = 0;
    std::atomic<bool> cancelled_ = false;
};

} // namespace inlay::automatic
