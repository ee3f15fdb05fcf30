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

TEST_CASE_METHOD(Program, "Renaming a package or a class in the text moves nothing") {
    const std::string text = "@startuml\npackage billing {\nclass Invoice\nclass Payment\nclass Payer\n}\nclass Order\n"
                             "Invoice *-- Payment\nPayment --> Payer\nInvoice --> Order\n@enduml\n";
    const auto [from, to] = GENERATE(table<std::string, std::string>({{"billing", "finance"}, {"Payer", "Debtor"}}));
    write("a.puml", text);
    write("ops.jsonl", R"({"op": "move", "node": "Payer", "dx": 300, "dy": 200})");
    REQUIRE(inlay("edit a.puml --script ops.jsonl -o a.puml.inlay") == 0);
    write("a.puml", formats::replaced(text, from, to));
    REQUIRE(inlay("export a.puml -o after.inlay") == 0);
    CHECK(errors().empty());
    const Diagram before = diagram("a.puml.inlay");
    const Diagram after = diagram("after.inlay");
    for (const NodeIndex index : before.nodes())
        CHECK(after.node(index).placed == before.node(index).placed);
    for (const EdgeIndex index : before.edges())
        CHECK(after.edge(index).route == before.edge(index).route);
}

TEST_CASE_METHOD(Program, "A package that is moved into another keeps its inside") {
    const std::string inner = "package inner {\nclass A\nclass B\n}\n";
    write("a.puml", "@startuml\npackage outer {\nclass C\n}\n" + inner + "A --> B\nB --> C\n@enduml");
    write("ops.jsonl", R"({"op": "move", "node": "B", "dx": 150, "dy": 100})");
    REQUIRE(inlay("edit a.puml --script ops.jsonl -o a.puml.inlay") == 0);
    const std::string moved = GENERATE_COPY("package outer {\nclass C\n" + inner + "}\n",
                                            "package outer {\nclass C\n}\npackage fresh {\n" + inner + "}\n");
    write("a.puml", "@startuml\n" + moved + "A --> B\nB --> C\n@enduml");
    REQUIRE(inlay("export a.puml -o after.inlay") == 0);
    for (const char* id : {"A", "B"})
        CHECK(diagram("after.inlay").node(diagram("after.inlay").findNode(id)).placed ==
              diagram("a.puml.inlay").node(diagram("a.puml.inlay").findNode(id)).placed);
    CHECK(inlay("check a.puml >report") == 0);
}

TEST_CASE_METHOD(Program, "A class or a title that gains text in its source shows it all, and passes the check") {
    const std::string text =
        "@startuml\npackage p {\nclass Patient {\nid: int\n}\n}\nPatient --> Ward\nBed --> Patient\n@enduml";
    write("a.puml", text);
    write("ops.jsonl", R"({"op": "resize", "node": "Patient", "w": 130, "h": 75})");
    REQUIRE(inlay("edit a.puml --script ops.jsonl -o a.puml.inlay") == 0);
    write("a.puml",
          formats::replaced(formats::replaced(text, "id: int", "id: int\npreferredLanguage: Locale\nborn: Date"), " p ",
                            " the_records_of_all_former_patients "));
    REQUIRE(inlay(GENERATE("export", "layout") + std::string(" a.puml -o a.svg")) == 0);
    CHECK_THAT(read("a.svg"), Contains(R"(font-size="12")") && Contains(">preferredLanguage: Locale<") &&
                                  Contains(">born: Date<") && Contains(">the_records_of_all_former_patients<") &&
                                  !Contains("…"));
    CHECK(inlay("check a.puml >report") == 0);
}

TEST_CASE_METHOD(Program,
                 "An arrangement stays with its block of a Markdown file, and is never written over by another's") {
    const std::string block = "```mermaid\nclassDiagram\nOrder *-- Line\nLine --> Product\n```\n";
    const std::string other = "```mermaid\nclassDiagram\nUser --> Role\n```\n";
    write("a.md", block);
    write("ops.jsonl", R"({"op": "move", "node": "Product", "dx": 300, "dy": 200})");
    REQUIRE(inlay("edit a.md --script ops.jsonl -o a.md.inlay") == 0);
    const std::string arranged = read("a.md.inlay");

    SECTION("when one comes before it") {
        write("a.md", other + block);
        REQUIRE(inlay("export a.md --page 2 -o second.inlay") == 0);
        CHECK(read("second.inlay") == arranged);
        REQUIRE(inlay("export a.md -o ./a.md.inlay") == 0);
        CHECK_THAT(errors(), Contains("is kept as a.md.2.inlay"));
        CHECK(read("a.md.2.inlay") == arranged);
    }
    SECTION("when it is cut out and pasted back") {
        write("a.md", other);
        REQUIRE(inlay("export a.md -o a.md.inlay") == 0);
        CHECK_THAT(errors(), Contains("matches nothing"));
        write("a.md", block + other);
        REQUIRE(inlay("export a.md --page 1 -o a.md.inlay") == 0);
        CHECK(read("a.md.inlay") == arranged);
        REQUIRE(inlay("export a.md --page 2 -o a.md.2.inlay") == 0);
        CHECK(run("test $(ls a.md.*inlay | wc -l) = 2") == 0);
    }
}

TEST_CASE_METHOD(Program, "Long code is abbreviated in the picture, and whole in every other output") {
    const std::string code = "start(theFirstMotor); start(theSecondMotor); start(theThirdMotor); theEnd()";
    write("a.scxml", "<scxml><state id='a'><onentry><script>" + code +
                         "</script></onentry><transition target='a'><script>" + code +
                         "</script></transition></state></scxml>");
    REQUIRE(inlay("export a.scxml -o a.svg") == 0);
    CHECK_THAT(read("a.svg"), Contains("…</text>") && !Contains("theEnd()</text>") && Contains("theEnd()</title>"));
    const std::string name = GENERATE("a.inlay", "a.scene.json", "a.puml", "a.drawio");
    REQUIRE(inlay("export a.scxml -o " + name) == 0);
    CHECK_THAT(read(name), Contains("theEnd()") && !Contains("…"));
}

TEST_CASE_METHOD(Program, "--in-place patches a text in its encoding, and keeps the arrangement beside it") {
    write("a.puml", "@startuml\r\nclass Gr\xf6\xdf"
                    "e\r\nclass B\r\n@enduml");
    write("ops.jsonl", R"({"op": "rename", "id": "B", "name": "Tür"}
        {"op": "remove", "id": "Größe"}
        {"op": "undo"}
        {"op": "move", "node": "B", "dx": 300, "dy": 300}
        {"op": "save", "path": "edited.svg"})");
    REQUIRE(inlay("edit a.puml --script ops.jsonl --in-place") == 0);
    CHECK(read("a.puml") == "@startuml\r\nclass Gr\xf6\xdf"
                            "e\r\nclass T\xfcr\r\n@enduml");
    REQUIRE(inlay("export a.puml -o a.svg") == 0);
    CHECK(formats::replaced(read("a.svg"), "node-T.c3.bcr", "node-B") == read("edited.svg"));

    write("ops.jsonl", R"({"op": "rename", "id": "Tür", "name": "門"})");
    CHECK(inlay("edit a.puml --script ops.jsonl --in-place") == 1);
    CHECK_THAT(read("a.puml"), Contains("T\xfcr"));
}

TEST_CASE_METHOD(Program, "An arrangement with merge conflicts opens, with the nodes of both sides in their places") {
    write("a.puml", "@startuml\nclass A\nclass B\nclass C\n@enduml");
    write("a.puml.inlay", R"({"inlay": 1, "nodes": [
{"id": "A", "name": "A", "kind": "class", "placed": [0, 0, 100, 50]},
<<<<<<< ours
{"id": "B", "name": "B", "kind": "class", "placed": [500, 0, 100, 50]}
=======
{"id": "C", "name": "C", "kind": "class", "placed": [0, 700, 100, 50]}
>>>>>>> theirs
]})");
    REQUIRE(inlay("export a.puml -o out.inlay") == 0);
    CHECK_THAT(read("out.inlay"), Contains("[500, 0, ") && Contains("[0, 700, "));
    CHECK(inlay("check out.inlay >report") == 0);
}
