#include "tests/app/program.h"

#include <catch2/catch.hpp>

using Catch::Contains;
using inlay::test::Program;

TEST_CASE_METHOD(Program, "Check lists the figures of a sound drawing") {
    REQUIRE(inlay("check in.scene.json >report") == 0);
    CHECK(errors().empty());
    CHECK_THAT(read("report"), Catch::StartsWith("in.scene.json: faults 0, nodes 4, lines 2, crossings 0, bends 2, "));
    REQUIRE(inlay("check in.scene.json --fold on --json >report") == 0);
    CHECK_THAT(read("report"), Catch::StartsWith(R"({"file": "in.scene.json", "faults": [], "nodes": 2, "lines": 1,)"));
}

TEST_CASE_METHOD(Program, "Check finds the faults that a file has, also those that opening would mend") {
    write("bad.scene.json", R"({"nodes": [{"id": "a", "x": 0, "y": 0, "w": 80, "h": 40},
        {"id": "b", "x": 150, "y": 0, "w": 80, "h": 40}, {"id": "c", "x": 300, "y": 0, "w": 80, "h": 40},
        {"id": "d", "x": 340, "y": 20, "w": 80, "h": 40}],
        "edges": [{"id": "e", "source": "a", "target": "c", "points": [[80, 10], [300, 10]]}]})");
    CHECK(inlay("check bad.scene.json absent.inlay in.scene.json >report") == 1);
    CHECK_THAT(read("report"), Contains("bad.scene.json: overlap: node 'c' overlaps node 'd'\n") &&
                                   Contains("bad.scene.json: through: line 'e' passes through node 'b'\n") &&
                                   Contains("bad.scene.json: faults 2,") && Contains("in.scene.json: faults 0,"));
    CHECK_THAT(errors(), Contains("bad.scene.json: the drawing has 2 faults") && Contains("absent.inlay: cannot be"));

    REQUIRE(inlay("tidy bad.scene.json -o good.inlay") == 0);
    CHECK(inlay("check good.inlay >report") == 0);
}
