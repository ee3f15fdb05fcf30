#include "layout/automatic/crew.h"

#include <algorithm>
#include <vector>

namespace inlay::automatic {

Crew::Crew(int threads, std::function<bool(double)> progress)
    : threads_(threads > 0 ? threads : static_cast<int>(std::thread::hardware_concurrency())),
      progress_(std::move(progress)) {}

void Crew::checkIn() {
    if (progress_ && !cancelled_ && std::this_thread::get_id() == caller_ && !progress_(std::min(1.0, done_.load())))
        cancelled_ = true;
    if (cancelled_)
        throw Cancelled{};
}

void Crew::run(int count, double share, bool light, const std::function<void(int)>& task) {
    if (count == 0)
        done_ += share;
    std::atomic<int> next = 0;
    std::vector<std::exception_ptr> failures(count);
    const auto work = [&] {
        for (int index = next++; index < count; index = next++) {
            try {
                checkIn();
                task(index);
                done_ += share / count;
            } catch (...) {
                failures[index] = std::current_exception();
                next = count;
            }
        }
    };
    {
        std::vector<std::jthread> others;
        for (int thread = 1; !light && thread < std::min(threads_, count); ++thread)
            others.emplace_back(work);
        work();
    }
    for (const std::exception_ptr& failure : failures)
        if (failure)
            std::rethrow_exception(failure);
}

} // namespace inlay::automatic
