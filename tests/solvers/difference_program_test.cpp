#include "solvers/difference_program.h"

#include <catch2/catch.hpp>

using inlay::DifferenceProgram;

TEST_CASE("A difference program weighs preferences within its bounds") {
    DifferenceProgram program;
    const int origin = program.addVariable();
    const int a = program.addVariable();
    const int b = program.addVariable();
    program.require(a, b, 10);
    program.prefer(origin, a, 5, 3);
    program.prefer(origin, b, 7, 2);
    CHECK(program.solve() == std::vector{0, 5, 15});
    program.require(b, a, -9);
    CHECK_FALSE(program.solve());
}
