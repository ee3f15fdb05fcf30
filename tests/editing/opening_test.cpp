#include "tests/editing/drawing.h"
#include <inlay/error.h>

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::test;
using Catch::Contains;

namespace {

/// Each state holds the next.
Drawing nestedStates(int levels) {
    Drawing drawing;
    for (int level = 0; level < levels; ++level) {
        const double side = 60.0 * (levels - level);
        drawing.diagram.add(Node{.id = "s" + std::to_string(level),
                                 .kind = NodeKind::State,
                                 .parent = level - 1,
                                 .placed = Rect{30, 30, side, side},
                                 .size = Size{side, side}});
    }
    return drawing;
}

} // namespace

TEST_CASE("opening makes room for a node that collides, and leaves a deliberate overlap") {
    Drawing drawing;
    drawing.node("box", {0, 0, 260, 140}).node("A", {20, 50, 80, 40}, "box").node("B", {60, 60, 80, 40}, "box");
    drawing.node("C", {160, 60, 80, 40}, "box").node("D", {290, 60, 80, 40}).line("A", "D").line("B", "C");
    CHECK_THAT(faultsOf(drawing.open()), Contains("overlap"));
    CHECK(drawing.open().openReport().warnings.empty());

    drawing.diagram.node(2).collides = true;
    const Document document = drawing.open();
    CHECK(faultsOf(document).empty());
    CHECK(document.openReport().warnings == std::vector<std::string>{"node 'B' lay on another node, so room was made"});
    CHECK(rectOf(document, "B") == Rect{60, 60, 80, 40});
    CHECK_FALSE(document.canUndo());
    CHECK(reopened(document).openReport().warnings.empty());
}

TEST_CASE("opening grows a container round a child that sticks out, with a warning") {
    const Document document = Drawing().node("box", {0, 0, 200, 140}).node("A", {180, 50, 80, 40}, "box").open();
    CHECK(faultsOf(document).empty());
    CHECK(document.openReport().warnings == std::vector<std::string>{"a container was enlarged to hold node 'A'"});
}

TEST_CASE("the deepest nesting opens, routes and folds, and one level more is refused") {
    const int levels = limits::nesting.most;
    const std::string innermost = "s" + std::to_string(levels - 1);
    Drawing drawing = nestedStates(levels);
    Document document = drawing.node("out", {-200, 0, 80, 40}).line("out", innermost).open();
    CHECK(faultsOf(document).empty());
    document.apply(edit::Fold{"s500"});
    CHECK(lineOf(document, "out>" + innermost).target == End{500});

    const auto refusal = Contains("limit on nesting, which is 1,000 levels");
    CHECK_THROWS_WITH(document.apply(edit::Add{"deeper", NodeKind::State, "", innermost}), refusal);
    CHECK_THROWS_WITH(document.apply(edit::Group{"around", NodeKind::State, "", {"s0"}}), refusal);
    CHECK_THROWS_WITH(nestedStates(levels + 1).open(), refusal);
}

TEST_CASE("no edit makes a diagram that could not be opened again") {
    Document document = Drawing().node("A", {0, 0, 80, 40}).node("B", {200, 0, 80, 40}).line("A", "B").open();
    const std::string before = geometryOf(document);
    const std::string endless(limits::textLength.most + 1, 'x');
    CHECK_THROWS_WITH(document.apply(edit::Rename{"A", endless}), Contains("limit on text length"));
    CHECK_THROWS_WITH(document.apply(edit::Rename{"A>B", endless}), Contains("limit on text length"));
    CHECK_THROWS_WITH(document.apply(edit::Move{{"B"}, {maxCoordinate - 210, 0}}), Contains("limit on coordinates"));
    CHECK(geometryOf(document) == before);

    document.apply(edit::Move{{"B"}, {maxCoordinate - 280, 0}});
    document.apply(edit::AnchorEnd{"A>B", 1, Side::Right});
    CHECK(geometryOf(reopened(document)) == geometryOf(document));
}

TEST_CASE("relative places that add up past the limit on coordinates are refused") {
    Diagram diagram;
    const Size large{0.9 * maxCoordinate, 100};
    diagram.add(Node{.id = "box", .placed = Rect::at({large.w, 0}, large), .size = large});
    diagram.add(Node{.id = "far", .parent = 0, .placed = Rect{large.w - 100, 40, 80, 40}});
    CHECK_THROWS_WITH(Drawing{diagram}.open(), Contains("limit on coordinates"));
}
