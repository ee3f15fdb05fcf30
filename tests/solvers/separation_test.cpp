#include "solvers/separation.h"

#include <catch2/catch.hpp>
#include <random>

using inlay::Separation;

TEST_CASE("values that want one place spread evenly round it, and closer between walls") {
    const auto [room, expected] = GENERATE(table<Separation::Value, Separation::Value>({{10000, 1000}, {1200, 600}}));
    Separation separation;
    for (int i = 0; i < 3; ++i)
        separation.addVariable(Separation::Value{400} * (i - 1), 0);
    separation.keepApart(0, 1, {1000, 400});
    separation.keepApart(1, 2, {1000, 400});
    separation.keepAbove(0, -room / 2, {});
    separation.keepBelow(2, room / 2, {});
    const auto& values = separation.solve();
    CHECK(values[1] == 0);
    CHECK(values[0] == -values[2]);
    CHECK(values[2] <= expected);
    CHECK(values[2] >= expected * 7 / 8);
}

TEST_CASE("an exact distance holds unless the gaps forbid it") {
    const auto [distance, expected] = GENERATE(table<Separation::Value, Separation::Value>({{50, 50}, {10, 20}}));
    Separation separation;
    for (int i = 0; i < 3; ++i)
        separation.addVariable(i, 0);
    separation.keepApart(0, 1, {10, 10});
    separation.keepApart(1, 2, {10, 10});
    separation.keepAt(0, 2, distance);
    const auto& values = separation.solve();
    CHECK(values[2] - values[0] == expected);
    CHECK(values[0] == -values[2]);
}

TEST_CASE("every least gap is kept, whatever exact distances are asked for") {
    std::mt19937 random(GENERATE(range(0U, 200U)));
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    constexpr int count = 12;
    Separation separation;
    for (int i = 0; i < count; ++i)
        separation.addVariable(i, below(200));
    std::vector<std::array<int, 3>> gaps;
    for (int k = 0; k < 20; ++k) {
        const int low = below(count - 1);
        const int high = low + 1 + below(count - 1 - low);
        const int gap = below(40);
        if (k % 4 == 0) {
            separation.keepAt(low, high, gap);
        } else {
            separation.keepApart(low, high, {gap + 10, gap});
            gaps.push_back({low, high, gap});
        }
    }
    const auto& values = separation.solve();
    for (const auto& [low, high, gap] : gaps)
        CHECK(values[high] - values[low] >= gap);
}
