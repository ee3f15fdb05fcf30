#include "core/separation.h"

#include <catch2/catch.hpp>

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
