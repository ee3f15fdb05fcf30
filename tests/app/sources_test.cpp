#include "formats/text.h"
#include "tests/app/program.h"

#include <catch2/catch.hpp>

using namespace inlay;
using Catch::Contains;
using test::Program;

namespace {

constexpr const char* door = "@startuml\n[*] --> Shut\nShut --> Open : push\nOpen --> Locked : turn\n@enduml\n";
constexpr const char* arrange = R"({"op": "move", "node": "Locked", "dx": 400, "dy": 300}
    {"op": "move", "node": "Open", "dx": 300, "dy": 0}
    {"op": "split", "edge": "Shut->Open", "segment": 0, "at": 0.5, "dx": 25, "dy": 25})";

Rect boxOf(const Diagram& diagram, const std::string& id) {
    const NodeIndex index = diagram.findNode(id);
    return Rect::at(diagram.storedCorner(index), diagram.node(index).placed.value().size());
}

} // namespace

TEST_CASE_METHOD(Program, "A text source is drawn with the arrangement beside it, also after it has changed") {
    write("door.puml", door);
    write("ops.jsonl", arrange);
    REQUIRE(inlay("edit door.puml --script ops.jsonl -o door.puml.inlay") == 0);
    REQUIRE(inlay("export door.puml.inlay -o before.scene.json") == 0);
    write("door.puml",
          formats::replaced(formats::replaced(door, "push", "shove"), "@enduml", "Locked --> Broken\n@enduml"));
    REQUIRE(inlay("export door.puml -o after.scene.json") == 0);

    const Diagram before = diagram("before.scene.json");
    const Diagram after = diagram("after.scene.json");
    for (const NodeIndex index : before.nodes()) {
        CHECK(boxOf(after, before.node(index).id) == boxOf(before, before.node(index).id));
        CHECK_FALSE(boxOf(after, "Broken").overlaps(boxOf(before, before.node(index).id)));
    }
    CHECK(after.edge(1).route.points == before.edge(1).route.points);
    CHECK(after.edge(1).labels.at(0).text == "shove");

    CHECK(inlay("export door.puml -o door.puml") == 1);
    CHECK_THAT(errors(), Contains("holds less than the input"));
}

TEST_CASE_METHOD(Program, "A state that is added to SCXML from outside gets free space, and the rest stays") {
    write("door.puml", door);
    REQUIRE(inlay("export door.puml -o door.scxml") == 0);
    REQUIRE(inlay("export door.scxml -o before.scene.json") == 0);
    write("door.scxml", formats::replaced(read("door.scxml"), "</scxml>",
                                          "<state id='Broken'><transition target='Open'/></state></scxml>"));
    REQUIRE(inlay("export door.scxml -o door.scxml") == 0);

    const Diagram before = diagram("before.scene.json");
    const Diagram after = diagram("door.scxml");
    for (const NodeIndex index : before.nodes()) {
        CHECK(boxOf(after, before.node(index).id) == boxOf(before, before.node(index).id));
        CHECK_FALSE(boxOf(after, "Broken").overlaps(boxOf(before, before.node(index).id)));
    }
}

TEST_CASE_METHOD(Program, "A picture that is exported with its diagram opens again, folded content and all") {
    const std::string name = GENERATE("a.svg", "a.png");
    REQUIRE(inlay("export in.scene.json --fold on -o direct.inlay") == 0);
    REQUIRE(inlay("export in.scene.json --fold on --embed -o " + name) == 0);
    REQUIRE(inlay("export " + name + " -o again.inlay") == 0);
    CHECK(read("again.inlay") == read("direct.inlay"));
}

TEST_CASE_METHOD(Program, "SCXML and draw.io get all of a folded diagram") {
    REQUIRE(inlay("export in.scene.json --fold on -o a.scxml") == 0);
    CHECK(boxOf(diagram("a.scxml"), "Busy") == Rect{200, 60, 80, 40});
    REQUIRE(inlay("export in.scene.json --fold on --hide labels -o a.drawio") == 0);
    CHECK(diagram("a.drawio").sheet.view.folded == std::set{0});
    CHECK(diagram("a.drawio").node(2).placed == Rect{200, 60, 80, 40});
}

TEST_CASE_METHOD(Program, "A file's other pages are mentioned") {
    write("two.puml", std::string(door) + "@startuml\nclass A\n@enduml");
    REQUIRE(inlay("export two.puml -o a.inlay") == 0);
    CHECK(errors() == "inlay: warning: two.puml: this is page 1 of 2; --page chooses another\n");
    REQUIRE(inlay("export two.puml --page 2 -o a.inlay") == 0);
    CHECK(errors().empty());
    CHECK(diagram("a.inlay").nodeSlots() == 1);
}
