#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace inlay::planarize {

/// SplitMix64. The standard distributions differ between libraries, and so would the drawings.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    /// From 0 to limit - 1.
    int below(std::size_t limit) {
        std::uint64_t z = state_ += 0x9e3779b97f4a7c15;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
        z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
        return static_cast<int>(((z >> 32) * limit) >> 32);
    }

    template <class Item>
    void shuffle(std::vector<Item>& items) {
        for (std::size_t i = items.size(); i > 1; --i)
            std::swap(items[i - 1], items[below(i)]);
    }

    /// The numbers below `count` in a random order.
    std::vector<int> order(std::size_t count) {
        std::vector<int> numbers(count);
        for (std::size_t i = 0; i < count; ++i)
            numbers[i] = static_cast<int>(i);
        shuffle(numbers);
        return numbers;
    }

private:
    std::uint64_t state_;
};

} // namespace inlay::planarize
