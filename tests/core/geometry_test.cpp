#include <inlay/geometry.h>

#include <catch2/catch.hpp>

using namespace inlay;

TEST_CASE("A segment along a border is not inside the box") {
    const Rect box{0, 0, 10, 10};
    CHECK_FALSE(clip({-5, 0}, {15, 0}, box));
    CHECK(clip({-5, 5}, {15, 5}, box) == std::pair(0.25, 0.75));
}

TEST_CASE("Simplifying keeps corners and turn-backs only") {
    CHECK(simplified({{0, 0}, {0, 0}, {5, 0}, {9, 0}, {9, 4}}) == Polyline{{0, 0}, {9, 0}, {9, 4}});
    CHECK(simplified({{0, 0}, {9, 0}, {5, 0}}).size() == 3);
}

TEST_CASE("Segments have a gap only where they run side by side") {
    CHECK(parallelGap({0, 0}, {10, 0}, {5, 3}, {20, 3}) == 3);
    CHECK(std::isinf(parallelGap({0, 0}, {10, 0}, {9, 3}, {20, 3})));
    CHECK(std::isinf(parallelGap({0, 0}, {10, 0}, {5, -3}, {5, 3})));
}

TEST_CASE("Snapped sums do not drift") {
    double x = 0;
    for (int i = 0; i < 1000; ++i)
        x = snapped(x - 0.07);
    CHECK(x == -70);
}
