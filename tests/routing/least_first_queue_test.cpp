#include "routing/least_first_queue.h"

#include <catch2/catch.hpp>
#include <random>
#include <set>

TEST_CASE("the queue gives its keys least first, however pushes and pops alternate") {
    const int seed = GENERATE(range(0, 10));
    std::mt19937 random(seed);
    inlay::routing::LeastFirstQueue queue;
    std::multiset<std::uint64_t> keys;
    for (int step = 0; step < 500 || !keys.empty(); ++step) {
        if (keys.empty() || (step < 500 && random() % 5 < 3))
            queue.push(*keys.insert(random() % 100));
        else
            REQUIRE(queue.pop() == keys.extract(keys.begin()).value());
        REQUIRE(queue.empty() == keys.empty());
    }
}
