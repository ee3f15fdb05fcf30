#include "layout/automatic/thread_pool.h"

#include <inlay/error.h>

#include <algorithm>
#include <future>
#include <vector>

namespace inlay::automatic {

ThreadPool::ThreadPool(int threads, Progress progress)
    : threads_(threads > 0 ? threads : static_cast<int>(std::thread::hardware_concurrency())),
      progress_(std::move(progress)) {}

void ThreadPool::report() {
    if (progress_ && !cancelled_ && !progress_(std::min(1.0, done_.load())))
        cancelled_ = true;
}

void ThreadPool::checkIn() {
    if (std::this_thread::get_id() == caller_)
        report();
    if (cancelled_)
        throw Cancelled();
}

void ThreadPool::run(int count, double share, bool light, const std::function<void(int)>& task) {
    if (count == 0)
        advance(share);
    std::atomic<int> next = 0;
    std::vector<std::exception_ptr> failures(count);
    const auto work = [&] {
        for (int index = next++; index < count; index = next++) {
            try {
                checkIn();
                task(index);
                advance(share / count);
            } catch (...) {
                failures[index] = std::current_exception();
                next = count;
            }
        }
    };
    std::vector<std::future<void>> others;
    for (int thread = 1; !light && thread < std::min(threads_, count); ++thread)
        others.push_back(std::async(std::launch::async, work));
    work();
    // Only this thread may ask whether to go on, so it must not sleep through the others' tasks.
    for (const std::future<void>& other : others)
        while (other.wait_for(std::chrono::milliseconds(20)) == std::future_status::timeout)
            report();
    for (const std::exception_ptr& failure : failures)
        if (failure)
            std::rethrow_exception(failure);
}

} // namespace inlay::automatic
