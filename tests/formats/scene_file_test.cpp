#include <inlay/formats.h>

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::formats;
using Catch::Contains;

namespace {

Diagram read(const std::string& text) {
    return readBytes(text, "a.scene.json").diagram;
}

} // namespace

TEST_CASE("Scene coordinates become relative to their containers") {
    const Diagram diagram = read(R"({"nodes": [
        {"id": "a", "parent": "on", "x": 120.004, "y": 160, "w": 80, "h": 40, "folded": true, "other": [1, {}]},
        {"id": "b", "parent": "on", "x": 300, "y": 160},
        {"id": "on", "kind": "state", "parent": null, "x": 100, "y": 100, "w": 300, "h": 140},
        {"id": 7, "w": 10, "h": 20}],
      "edges": [{"id": "e", "source": "a", "target": "b", "style": "spline", "points": [[200, 180], [300, 180]],
                 "labels": [{"text": "go", "x": 230, "y": 160, "w": 32, "h": 16}]},
                {"id": "c", "source": 7, "target": "e", "kind": "connector"}]})");
    CHECK(diagram.node(0).placed == Rect{20, 60, 80, 40});
    CHECK(diagram.node(0).size == Size{80, 40});
    CHECK(diagram.node(1).placed == Rect{200, 60, 0, 0});
    CHECK_FALSE(diagram.node(1).size);
    CHECK_FALSE(diagram.node(3).placed);
    CHECK(diagram.node(3).size == Size{10, 20});
    CHECK(diagram.sheet.view.folded == std::set{0});
    CHECK(diagram.edge(0).route == Route{LineStyle::Spline, {{100, 80}, {200, 80}}, {}, {{130, 60, 32, 16}}});
    CHECK(diagram.edge(0).style == LineStyle::Spline);
    CHECK(diagram.edge(0).labels.at(0).size == Size{32, 16});
    CHECK(diagram.edge(1).target == End{.edge = 0});
}

TEST_CASE("Children of a container without a position keep their absolute places") {
    const Diagram diagram = read(R"({"nodes": [
        {"id": "outer", "x": 100, "y": 100, "w": 400, "h": 400}, {"id": "loose", "parent": "outer"},
        {"id": "leaf", "parent": "loose", "x": 200, "y": 250, "w": 10, "h": 10}]})");
    CHECK_FALSE(diagram.node(1).placed);
    CHECK(diagram.storedCorner(2) == Point{200, 250});
}

TEST_CASE("Members may be written as text") {
    const Diagram diagram = read(R"json({"nodes": [{"id": "a",
        "attributes": ["- size: int", "RED"], "operations": [{"text": "of()", "visibility": "+", "static": true}]}]})json");
    CHECK(diagram.node(0).attributes == std::vector<Member>{{'-', "size: int"}, {0, "RED"}});
    CHECK(diagram.node(0).operations == std::vector<Member>{{'+', "of()", true}});
}

TEST_CASE("A scene that is written by hand needs little, and its mistakes are reported") {
    const ReadResult result = readBytes(R"({"nodes": [{"id": "Idle"}, {"id": "blank", "name": ""},
        {"id": "start", "kind": "initial"}, {"id": "frame", "w": 9, "h": 9, "title": {"x": 0}}],
        "edges": [{"id": "e", "source": "Idle", "target": "Idle", "labels": ["tick"], "members": ["e"]},
                  {"id": "f", "source": "start", "target": "Idle", "label": "go"}]})",
                                        "f");
    CHECK(result.diagram.node(0).name == "Idle");
    for (const NodeIndex nameless : {1, 2, 3})
        CHECK(result.diagram.node(nameless).name.empty());
    CHECK(result.diagram.edge(0).labels == std::vector<Label>{{"tick"}});
    CHECK(result.warnings == std::vector<std::string>{"f:4: the field 'label' is unknown, and is ignored"});
}

TEST_CASE("Half a position is reported") {
    const ReadResult result = readBytes("{\"nodes\": [\n{\"id\": \"a\", \"x\": 1},\n{\"id\": \"b\", \"y\": 1}]}", "f");
    CHECK(result.warnings ==
          std::vector<std::string>{"f:2: 'x' and 'y' count only together; one alone is ignored (2 times)"});
}

TEST_CASE("A bad scene is refused with its line and cause") {
    const auto [second, message] = GENERATE(table<std::string, std::string>({
        {R"({"id": "b",}]})", ":2: broken JSON: a comma follows the last item"},
        {R"({"id": "b")", ":2: broken JSON: unexpected end of input"},
        {R"({"name": "b"}]})", ":2: 'id' is missing"},
        {R"({"id": "a"}]})", ":2: there already is a node with the id 'a'"},
        {R"({"id": "b", "parent": "c"}]})", ":2: node 'b' has the unknown parent 'c'"},
        {R"({"id": "b", "parent": "b"}]})", ":2: node 'b' is its own ancestor"},
        {R"({"id": "b", "w": -1, "h": 1}]})", ":2: node 'b' has a negative size"},
        {R"({"id": "b", "w": 1e999, "h": 1}]})", ":2: 'w' is not finite"},
        {R"({"id": "b", "w": NaN, "h": 1}]})", ":2: 'w' is not finite"},
        {R"({"id": "b", "x": 1e30, "y": 1}]})", ":2: node 'b' is past the limit on coordinates"},
        {R"({"id": "b", "x": "1", "y": 1}]})", ":2: 'x' must be a number"},
        {R"({"id": "b", "kind": "blob"}]})", ":2: 'kind' must be one of box, note,"},
        {R"({"id": "b"}], "edges": [{"id": "e", "source": "a", "target": "z"}]})",
         ":2: line 'e' has the unknown target 'z'"},
        {R"({"id": "b"}], "edges": [{"id": "e", "source": "a", "target": "e", "kind": "connector"}]})",
         ":2: line 'e' ends on a line that itself ends on a line"},
        {R"({"id": "b"}], "edges": [{"id": "e", "source": "a", "target": "b", "points": [[1]]}]})",
         ":2: expected numbers of the form [x, y]"},
    }));
    CHECK_THROWS_WITH(read("{\"nodes\": [{\"id\": \"a\"},\n" + second), Contains("a.scene.json" + message));
}

TEST_CASE("A scene is written as it is shown, to two decimals") {
    const Diagram diagram = read(R"({"nodes": [{"id": "fold", "name": "a \"b\"\n"}, {"id": "in", "parent": "fold"},
        {"id": "out"}], "edges": [{"id": "e", "source": "in", "target": "out"}, {"id": "f", "source": "in", "target": "out"}]})");
    const Scene scene{{{.visible = true, .rect = {0, -0.001, 10, 10.126}, .folded = true},
                       {},
                       {.visible = true, .rect = {50, 0, 10, 10}}},
                      {{.visible = true,
                        .source = {0},
                        .target = {2},
                        .members = {0, 1},
                        .labels = {{.text = "2"}},
                        .route = {.points = {{10, 1.0 / 3}, {50, 1.0 / 3}}, .labels = {{20, 5, 7, 16}}}},
                       {}}};
    CHECK(
        write(diagram, scene, Format::Scene).bytes ==
        "{\n  \"nodes\": [\n"
        R"(    {"id": "fold", "name": "a \"b\"\n", "kind": "box", "x": 0, "y": 0, "w": 10, "h": 10.13, "folded": true},)"
        "\n"
        R"(    {"id": "out", "name": "out", "kind": "box", "x": 50, "y": 0, "w": 10, "h": 10})"
        "\n  ],\n  \"edges\": [\n"
        R"(    {"id": "e", "source": "fold", "target": "out", "kind": "line", "members": ["e", "f"], )"
        R"("points": [[10, 0.33], [50, 0.33]], "labels": [{"text": "2", "at": "center", "x": 20, "y": 5, "w": 7, "h": 16}]})"
        "\n  ]\n}\n");
}
