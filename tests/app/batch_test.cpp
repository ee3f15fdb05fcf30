#include "tests/app/program.h"

#include <catch2/catch.hpp>

using Catch::Contains;
using inlay::test::Program;

TEST_CASE_METHOD(Program, "Several inputs are exported into a folder, each as it would be alone") {
    write("v1.2.puml", "@startuml\nclass A\nA --> B\n@enduml\n");
    REQUIRE(inlay("export in.scene.json v1.2.puml -o new/pictures") == 0);
    REQUIRE(inlay("export v1.2.puml -o alone.svg") == 0);
    CHECK(read("new/pictures/v1.2.svg") == read("alone.svg"));
    CHECK_THAT(read("new/pictures/in.svg"), Contains("Busy"));

    REQUIRE(inlay("layout in.scene.json -o new --to inlay") == 0);
    CHECK(diagram("new/in.inlay").nodeSlots() == 4);
}

TEST_CASE_METHOD(Program, "One bad input does not stop the others") {
    write("broken.scxml", "<scxml>");
    CHECK(inlay("export broken.scxml in.scene.json -o out/ --to png") == 1);
    CHECK_THAT(errors(), Catch::StartsWith("inlay: broken.scxml:1: "));
    CHECK_THAT(read("out/in.png"), Catch::StartsWith("\x89PNG"));
}

TEST_CASE_METHOD(Program, "Several inputs never share a result") {
    const auto [arguments, cause] = GENERATE(table<std::string, std::string>({
        {"export a.puml b.puml -o one.svg", "need a folder"},
        {"export a.puml b.puml -o - --to svg", "need a folder"},
        {"export a.puml old/a.mmd -o out/", "a.puml and old/a.mmd would both become out/a.svg"},
        {"export a.puml - -o out/", "standard input has no name"},
        {"export a.puml b.puml -o out/ --timings times", "a single input"},
        {"edit a.puml b.puml --script ops -o out/", "one input"},
    }));
    CAPTURE(arguments);
    CHECK(inlay(arguments) == 2);
    CHECK_THAT(errors(), Contains(cause));
    CHECK(names() == std::vector<std::string>{"errors", "in.scene.json"});
}
