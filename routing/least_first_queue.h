#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace inlay::routing {

/// A priority queue for A*, which mostly goes on with a key that it has just pushed. So the least of the new keys
/// waits beside the heap, where it costs neither a push nor a pop.
class LeastFirstQueue {
public:
    using Key = std::uint64_t;

    bool empty() const { return waiting_ == noKey && heap_.empty(); }
    void clear() {
        waiting_ = noKey;
        heap_.clear();
    }

    /// Any key but the greatest.
    void push(Key key) {
        if (key < waiting_)
            std::swap(key, waiting_);
        if (key == noKey)
            return;
        heap_.push_back(key);
        std::push_heap(heap_.begin(), heap_.end(), std::greater{});
    }

    Key pop() {
        Key key = std::exchange(waiting_, noKey);
        if (heap_.empty() || key < heap_.front())
            return key;
        const Key least = heap_.front();
        if (key == noKey) {
            key = heap_.back();
            heap_.pop_back();
        }
        if (!heap_.empty())
            replaceTop(key);
        return least;
    }

    /// Gives every key a new value.
    template <class Rekey>
    void rekey(Rekey rekey) {
        if (waiting_ != noKey)
            heap_.push_back(std::exchange(waiting_, noKey));
        std::ranges::transform(heap_, heap_.begin(), rekey);
        std::ranges::make_heap(heap_, std::greater{});
    }

private:
    static constexpr Key noKey = std::numeric_limits<Key>::max();

    void replaceTop(Key key) {
        const std::size_t last = heap_.size() - 1;
        std::size_t hole = 0;
        for (std::size_t child = 1; child <= last; child = 2 * hole + 1) {
            child += heap_[std::min(child + 1, last)] < heap_[child] ? 1 : 0;
            if (key <= heap_[child])
                break;
            heap_[hole] = heap_[child];
            hole = child;
        }
        heap_[hole] = key;
    }

    Key waiting_ = noKey;
    std::vector<Key> heap_;
};

} // namespace inlay::routing
