#include "tests/app/program.h"

#include <catch2/catch.hpp>

using namespace inlay;
using Catch::Contains;
using test::machine;
using test::Program;
using Texts = std::vector<std::string>;

TEST_CASE_METHOD(Program, "Export keeps a usable route, and route replaces it") {
    REQUIRE(inlay("export in.scene.json -o kept.scene.json") == 0);
    CHECK(errors().empty());
    CHECK(diagram("kept.scene.json").edge(0).route.points.size() == 2);
    CHECK(diagram("kept.scene.json").edge(1).route == diagram("in.scene.json").edge(1).route);

    REQUIRE(inlay("route in.scene.json -o fresh.scene.json --timings times") == 0);
    CHECK(diagram("fresh.scene.json").edge(1).route.points.size() == 2);
    CHECK(steps("times") == Texts{"read", "route", "write"});
}

TEST_CASE_METHOD(Program, "Layout starts from scratch, gives the same bytes every time, and can follow a sketch") {
    REQUIRE(inlay("layout in.scene.json -o first.inlay --direction left --timings times") == 0);
    CHECK(errors().empty());
    CHECK(steps("times") == Texts{"read", "layout", "write"});
    CHECK(diagram("first.inlay").sheet.settings.direction == Direction::Left);
    CHECK(diagram("first.inlay").node(3).placed != diagram("in.scene.json").node(3).placed);
    REQUIRE(inlay("layout first.inlay -o second.inlay") == 0);
    CHECK(read("second.inlay") == read("first.inlay"));

    write("ops.jsonl", R"({"op": "set", "name": "direction", "value": "left"}
        {"op": "layout"})");
    REQUIRE(inlay("edit in.scene.json --script ops.jsonl -o edited.inlay") == 0);
    CHECK(read("edited.inlay") == read("first.inlay"));

    REQUIRE(inlay("layout first.inlay --sketch in.scene.json -o back.scene.json") == 0);
    CHECK(errors().empty());
    CHECK(diagram("back.scene.json").node(3).placed == diagram("in.scene.json").node(3).placed);
    CHECK(inlay("layout first.inlay --sketch missing.inlay -o back.scene.json") == 1);
    CHECK_THAT(errors(), Contains("missing.inlay"));
}

TEST_CASE_METHOD(Program, "Layout takes a flow and a ratio, and warns of hints that contradict each other") {
    REQUIRE(inlay("layout in.scene.json -o left.inlay --flow left --ratio 3:2") == 0);
    const Diagram left = diagram("left.inlay");
    CHECK(left.sheet.settings.ratio == 1.5);
    CHECK(left.node(2).placed.value().right() < left.node(1).placed.value().x);

    write("ops.jsonl", R"({"op": "hint", "kind": "above", "nodes": ["idle", "busy"]}
        {"op": "hint", "kind": "same-row", "nodes": ["idle", "busy"]}
        {"op": "save", "path": "both.inlay"}
        {"op": "drop-hints", "node": "idle"})");
    REQUIRE(inlay("edit left.inlay --script ops.jsonl -o neither.inlay") == 0);
    CHECK(read("neither.inlay") == read("left.inlay"));
    REQUIRE(inlay("layout both.inlay -o hinted.inlay") == 0);
    CHECK_THAT(errors(), Contains("both.inlay: the hint that 'idle' is in one row with 'busy' contradicts"));
}

TEST_CASE_METHOD(Program, "Four nested packages are laid out the same in twenty processes") {
    write("packages.puml", "@startuml\npackage a {\nclass A\npackage b {\nclass B\npackage c {\nclass C\n"
                           "package d {\nclass D\nclass E\n}\n}\n}\n}\n"
                           "A <|-- D\nA <|-- C\nB --> E\nE --> A\nC --> D\nB --> C\n@enduml\n");
    std::set<std::string> drawings;
    for (int process = 0; process < 20; ++process) {
        REQUIRE(inlay("layout packages.puml -o out.inlay") == 0);
        drawings.insert(read("out.inlay"));
    }
    CHECK(drawings.size() == 1);
}

TEST_CASE_METHOD(Program, "Tidy keeps nodes near their places, unless it is to compact") {
    write("far.scene.json", R"({"nodes": [{"id": "a", "x": 0, "y": 0, "w": 80, "h": 40},
        {"id": "b", "x": 500, "y": 7, "w": 80, "h": 40}], "edges": [{"id": "e", "source": "a", "target": "b"}]})");
    const auto offset = [&] { return diagram("out.inlay").storedCorner(1) - diagram("out.inlay").storedCorner(0); };
    REQUIRE(inlay("tidy far.scene.json -o out.inlay --timings times") == 0);
    CHECK(steps("times") == Texts{"read", "route", "tidy", "write"});
    CHECK(offset() == Point{500, 0});
    REQUIRE(inlay("tidy far.scene.json -o out.inlay --compact") == 0);
    CHECK(offset() == Point{110, 0});
}

TEST_CASE_METHOD(Program, "View and style options are saved with a native output") {
    REQUIRE(inlay("export --fold on --hide labels in.scene.json --style spline --theme dark -o a.inlay") == 0);
    const Sheet sheet = diagram("a.inlay").sheet;
    CHECK(sheet.view == View{{0}, {Aspect::Labels}});
    CHECK(sheet.settings == Settings{.style = LineStyle::Spline, .theme = Theme::Dark});

    for (const std::string option : {"--depth 2", "--focus idle", "--focus Idle"}) {
        REQUIRE(inlay("export a.inlay -o b.scene.json " + option) == 0);
        CHECK(diagram("b.scene.json").nodeSlots() == 4);
    }
}

TEST_CASE_METHOD(Program, "A script edits, saves on the way, names a view and is timed") {
    write("ops.jsonl", R"({"op": "undo"}
        {"op": "move", "node": "off", "dx": 50, "dy": 0}
        {"op": "save", "path": "moved.scene.json"}
        {"op": "undo"}
        {"op": "fold", "node": "on"}
        {"op": "name-view", "name": "brief"}
        {"op": "unfold", "node": "on"})");
    REQUIRE(inlay("edit in.scene.json --script ops.jsonl --hide notes -o out.inlay --timings times") == 0);
    CHECK(diagram("moved.scene.json").storedCorner(3) == Point{450, 60});
    CHECK(diagram("out.inlay").storedCorner(3) == Point{400, 60});
    CHECK(diagram("out.inlay").sheet.view == View{{}, {Aspect::Notes}});
    CHECK(steps("times") ==
          Texts{"read", "route", "view", "undo", "move", "save", "undo", "fold", "name-view", "unfold", "write"});

    REQUIRE(inlay("export out.inlay --view brief -o brief.scene.json") == 0);
    CHECK(diagram("brief.scene.json").nodeSlots() == 2);
}

TEST_CASE_METHOD(Program, "Standard streams work, and warnings keep out of the output") {
    write("chart", "<scxml><datamodel/><state id='only'/></scxml>");
    REQUIRE(inlay("export - -o - --to scene.json <chart >out") == 0);
    CHECK(diagram("out").findNode("only") != none);
    CHECK(errors() == "inlay: warning: standard input:1: left out of the diagram: <datamodel>\n");
}

TEST_CASE_METHOD(Program, "Pictures are the same whatever the desktop's settings") {
    const std::string name = GENERATE("a.svg", "a.pdf", "a.png");
    REQUIRE(inlay("export in.scene.json -o " + name) == 0);
    const std::string plain = read(name);
    REQUIRE(inlay("export in.scene.json -o " + name, "QT_QPA_PLATFORM=xcb QT_SCALE_FACTOR=2 QT_FONT_DPI=200") == 0);
    CHECK(errors().empty());
    CHECK((read(name) == plain));
    REQUIRE(inlay("export in.scene.json --transparent --scale 2 -o " + name) == 0);
    CHECK((read(name) != plain));
}

TEST_CASE_METHOD(Program, "Bad input exits with 1, names the file and the cause, and changes no file") {
    write("broken.scene.json", "{\"nodes\": [\n{");
    write("broken.scxml", "<scxml>\n<state></scxml>");
    write("unknown.scene.json", R"({"nodes": [{"id": "a"}], "edges": [{"id": "e", "source": "a", "target": "b"}]})");
    write("cycle.scene.json", R"({"nodes": [{"id": "a", "parent": "b"}, {"id": "b", "parent": "a"}]})");
    write("negative.scene.json", R"({"nodes": [{"id": "a", "w": -5, "h": 5}]})");
    write("infinite.inlay", R"({"inlay": 1, "nodes": [{"id": "a", "size": [1e999, 5]}]})");
    write("twins.scene.json", R"({"nodes": [{"id": "a", "name": "Twin"}, {"id": "b", "name": "Twin"}]})");
    write("newer.inlay", R"({"inlay": 99})");
    write("id.jsonl", "{\"op\": \"save\", \"path\": \"early.svg\"}\n{\"op\": \"fold\", \"node\": \"nobody\"}");
    write("path.jsonl", "{\"op\": \"save\", \"path\": \"early.svg\"}\n{\"op\": \"save\", \"path\": \"no/b.svg\"}");
    write("out.svg", "old");
    write("errors", "");
    const Texts before = names();

    const auto [arguments, file, cause] = GENERATE(table<std::string, std::string, std::string>({
        {"export absent.inlay", "absent.inlay: ", "No such file"},
        {"export broken.scene.json", "broken.scene.json:2: ", "broken JSON"},
        {"route broken.scxml", "broken.scxml:2: ", "broken XML"},
        {"export unknown.scene.json", "unknown.scene.json:1: ", "unknown target 'b'"},
        {"export cycle.scene.json", "cycle.scene.json:1: ", "cycle"},
        {"export negative.scene.json", "negative.scene.json:1: ", "negative size"},
        {"export infinite.inlay", "infinite.inlay:1: ", "not finite"},
        {"export newer.inlay", "newer.inlay:1: ", "newer"},
        {"export in.scene.json --fold nobody", "in.scene.json: ", "'nobody'"},
        {"export twins.scene.json --fold Twin", "twins.scene.json: ", "such as 'a' or 'b'"},
        {"export in.scene.json --view unsaved", "in.scene.json: ", "'unsaved'"},
        {"export in.scene.json --page 2", "in.scene.json: ", "no page 2"},
        {"export in.scene.json --timings no/times", "no/times: ", "cannot be written"},
        {"edit in.scene.json --script absent.jsonl", "absent.jsonl: ", "No such file"},
        {"edit in.scene.json --script id.jsonl", "id.jsonl:2: ", "'nobody'"},
        {"edit in.scene.json --script path.jsonl", "path.jsonl:2: ", "cannot be written"},
    }));
    CAPTURE(arguments);
    CHECK(inlay(arguments + " -o out.svg") == 1);
    CHECK_THAT(errors(), Catch::StartsWith("inlay: " + file) && Contains(cause));
    CHECK(read("out.svg") == "old");
    CHECK(names() == before);
}

TEST_CASE_METHOD(Program, "The input is replaced only by a file that holds all of it") {
    for (const std::string loss : {"--fold on", "--hide labels", "--to svg"}) {
        CAPTURE(loss);
        CHECK(inlay("export in.scene.json -o ./in.scene.json " + loss) == 1);
        CHECK_THAT(errors(), Contains("holds less than the input"));
        CHECK(read("in.scene.json") == machine);
    }
    CHECK(inlay("route in.scene.json -o in.scene.json") == 0);
    CHECK(diagram("in.scene.json").edge(1).route.points.size() == 2);
    CHECK(inlay("export in.scene.json -o a.inlay") == 0);
    CHECK(inlay("export a.inlay -o a.inlay --fold on") == 0);
}

TEST_CASE_METHOD(Program, "A script whose result goes nowhere gets a warning") {
    write("ops.jsonl", R"({"op": "fold", "node": "on"})");
    CHECK(inlay("edit in.scene.json --script ops.jsonl") == 0);
    CHECK_THAT(errors(), Contains("nothing was written"));
}

TEST_CASE_METHOD(Program, "An editor that cannot open its display says so") {
    CHECK(inlay("in.scene.json", "QT_QPA_PLATFORM=absent") == 2);
    CHECK_THAT(errors(), Contains("cannot open the display") && !Contains("Reinstalling"));
}

TEST_CASE_METHOD(Program, "A failed write exits with 1") {
    CHECK(inlay("export in.scene.json -o - --to svg >/dev/full") == 1);
    CHECK_THAT(errors(), Contains("standard output: cannot be written: No space left"));
}

TEST_CASE_METHOD(Program, "Bad usage exits with 2 and says what is wrong") {
    const auto [arguments, cause] = GENERATE(table<std::string, std::string>({
        {"export in.scene.json", "--output is required"},
        {"edit in.scene.json", "--script is required"},
        {"export in.scene.json -o a.svg --glow", "--glow"},
        {"export in.scene.json -o a.svg --style wavy", "'wavy' is not one of rectilinear, "},
        {"layout in.scene.json -o a.svg --flow sideways", "'sideways' is not one of auto, "},
        {"layout in.scene.json -o a.svg --ratio 16:0", "'16:0' is no ratio"},
        {"layout in.scene.json -o a.svg --ratio 1.5", "'1.5' is no ratio"},
        {"export in.scene.json -o a.svg --depth 0", "at least 1"},
        {"export in.scene.json -o a.png --scale nan", "--scale"},
        {"export in.scene.json -o a.png --scale 1000", "at most 100"},
        {"export in.scene.json -o '' --to svg", "the path is empty"},
        {"export in.scene.json -o a.svg --from pdf", "'pdf' is not one of inlay, scene, scxml, "},
        {"export in.scene.json -o a.svg --timings ./in.scene.json", "a file of its own"},
        {"export in.scene.json -o a.svg --timings ./a.svg", "a file of its own"},
        {"export in.scene.json -o - --to svg --timings -", "a file of its own"},
        {"edit a.inlay --script in.scene.json -o ./in.scene.json", "would replace the script"},
        {"export in.scene.json -o a.graphml", "cannot write this format"},
        {"export in.scene.json -o README.md", "cannot write this format"},
        {"export in.scene.json -o a.pdf --embed", "--embed is for"},
        {"export in.scene.json -o -", "--to"},
        {"export in.scene.json -o a.svg --timings in.scene.json", "a file of its own"},
        {"edit - --script -", "both"},
        {"exprot in.scene.json -o a.svg", "no file 'exprot', and the commands are export, "},
        {"in.scene.json", "needs a display"},
    }));
    CAPTURE(arguments);
    CHECK(inlay(arguments) == 2);
    CHECK_THAT(errors(), Contains(cause));
    CHECK(names() == Texts{"errors", "in.scene.json"});
}

TEST_CASE_METHOD(Program, "Help goes to standard output") {
    CHECK(inlay("export --help >help") == 0);
    CHECK_THAT(read("help"), Contains("--fold NODE"));
    CHECK(inlay("help >help") == 0);
    CHECK_THAT(read("help"), Contains("Examples:"));
}
