#include "tests/editing/drawing.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::test;
using Catch::Equals;

namespace {

/// A row and a column as a hand leaves them.
Drawing shaky() {
    Drawing drawing;
    drawing.node("a", {0, 0, 80, 40})
        .node("b", {150, 9, 80, 40})
        .node("c", {310, -44, 80, 40})
        .node("d", {7, 130, 80, 40});
    return drawing.line("a", "b").line("b", "c").line("a", "d");
}

} // namespace

TEST_CASE("tidying aligns what was nearly aligned, and a second time changes nothing") {
    Document document = shaky().open();
    REQUIRE(measure(document.scene()).bends > 0);
    document.apply(edit::Tidy{});
    CHECK(rectOf(document, "a").y == rectOf(document, "b").y);
    CHECK(rectOf(document, "b").y == rectOf(document, "c").y);
    CHECK(rectOf(document, "a").x == rectOf(document, "d").x);
    CHECK(rectOf(document, "a").gap(rectOf(document, "b"), 0) == rectOf(document, "b").gap(rectOf(document, "c"), 0));
    CHECK(distance(rectOf(document, "a").corner(), {}) < 15);
    CHECK(measure(document.scene()).bends == 0);
    const std::uint64_t revision = document.revision();
    document.apply(edit::Tidy{});
    CHECK(document.revision() == revision);
}

TEST_CASE("locked nodes stay through adding and tidying") {
    Document document = shaky().open();
    document.apply({edit::Lock{"a"}, edit::Lock{"b"}, edit::Lock{"c"}});
    document.apply({edit::Add{"x", NodeKind::State, "X", "", {160, 20}},
                    edit::Add{"y", NodeKind::State, "Y", "", {20, 100}}, edit::Connect{"l", "x", "y"}, edit::Tidy{}});
    CHECK(rectOf(document, "a") == Rect{0, 0, 80, 40});
    CHECK(rectOf(document, "b") == Rect{150, 9, 80, 40});
    CHECK(rectOf(document, "c") == Rect{310, -44, 80, 40});
    CHECK_THAT(faultsOf(document), Equals(""));
}

TEST_CASE("a pinned segment holds through tidying") {
    Document document = shaky().open();
    document.apply(edit::Bend{"a>d", 0, {-80, 0}});
    const auto offset = [&] { return bounds(pointsOf(document, "a>d")).x - rectOf(document, "a").x; };
    const double pinned = offset();
    document.apply(edit::Tidy{});
    CHECK(offset() == Approx(pinned).margin(7));
    CHECK(lineOf(document, "a>d").pins.size() == 1);
}

TEST_CASE("keeping tidy is part of the edit's own undo step") {
    Document document = shaky().open();
    document.apply(edit::Tidy{});
    document.setMode(Mode::Tidy);
    const std::string before = geometryOf(document);
    document.preview({edit::Move{{"d"}, {12, 60}}});
    CHECK(rectOf(document, "d").x != rectOf(document, "a").x);
    CHECK_FALSE(document.commitPreview().empty());
    CHECK(rectOf(document, "d").x == rectOf(document, "a").x);
    document.undo();
    CHECK(geometryOf(document) == before);
}

TEST_CASE("tidying any drawing leaves no fault and no more crossings") {
    const int seed = GENERATE(range(0, 12));
    CAPTURE(seed);
    std::mt19937 random(seed);
    Drawing drawing = randomDrawing(random);
    // Every third has its leaves on one heap.
    for (const NodeIndex node : drawing.diagram.nodes())
        if (seed % 3 == 0 && drawing.diagram.children(node).empty())
            drawing.diagram.node(node).placed = Rect::at({30, 44}, drawing.diagram.node(node).size.value());
    Document document = drawing.open();
    const int crossings = measure(document.scene()).crossings;
    document.apply(edit::Tidy{});
    CHECK_THAT(faultsOf(document), Equals(""));
    CHECK((seed % 3 == 0 || measure(document.scene()).crossings <= crossings));
    const auto tidied = measure(document.scene());
    document.apply(edit::Tidy{.compact = true});
    CHECK_THAT(faultsOf(document), Equals(""));
    CHECK(measure(document.scene()).area < 1.5 * tidied.area);
    CHECK(measure(document.scene()).crossings <= tidied.crossings);
}

TEST_CASE("tidying copes with a line between the insides of containers that touch") {
    Drawing drawing;
    drawing.node("P", {0, 0, 200, 120}).node("Q", {200, 0, 200, 120});
    drawing.node("a", {20, 40, 60, 30}, "P").node("b", {300, 80, 60, 30}, "Q");
    Document document = drawing.line("a", "b").open();
    document.apply(edit::Tidy{.compact = GENERATE(false, true)});
    CHECK_THAT(faultsOf(document), Equals(""));
}

TEST_CASE("compacting keeps the arrangement, with the shortest lines") {
    Drawing drawing;
    drawing.node("a", {0, 0, 80, 40})
        .node("b", {600, 10, 80, 40})
        .node("c", {590, 500, 80, 40})
        .node("d", {10, 510, 80, 40});
    Document document = drawing.line("a", "b").line("b", "c").line("c", "d").line("d", "a").open();
    document.apply(edit::Tidy{.compact = true});
    const Rect a = rectOf(document, "a");
    CHECK(rectOf(document, "b") == a.moved({110, 0}));
    CHECK(rectOf(document, "c") == a.moved({110, 70}));
    CHECK(rectOf(document, "d") == a.moved({0, 70}));
    CHECK(measure(document.scene()).bends == 0);
}

TEST_CASE("compacting closes a container round children that only outside lines reach") {
    Drawing drawing;
    drawing.node("P", {0, 200, 1500, 900}).node("hub", {700, 0, 80, 40});
    drawing.node("a", {100, 600, 80, 40}, "P").node("b", {700, 600, 80, 40}, "P").node("c", {1300, 900, 80, 40}, "P");
    Document document = drawing.line("hub", "a").line("hub", "b").line("hub", "c").open();
    document.apply(edit::Tidy{.compact = true});
    CHECK(rectOf(document, "P").w < 400);
    CHECK(rectOf(document, "P").h < 220);
    CHECK(rectOf(document, "a").right() < rectOf(document, "b").x);
    CHECK(rectOf(document, "b").right() < rectOf(document, "c").x);
    CHECK(measure(document.scene()).crossings == 0);
}

TEST_CASE("compacting keeps parallel lines straight") {
    Drawing drawing;
    drawing.node("a", {0, 0, 120, 80}).node("b", {500, 0, 120, 80}).node("c", {500, 250, 120, 40});
    Document document = drawing.line("b", "a").line("b", "a").line("b", "a").line("c", "a").line("c", "b").open();
    const auto before = measure(document.scene());
    document.apply(edit::Tidy{.compact = true});
    CHECK(measure(document.scene()).bends <= before.bends);
    CHECK(measure(document.scene()).length < before.length / 2);
}

TEST_CASE("compacting adds no bend to a transition and its way back") {
    Drawing drawing;
    drawing.node("a", {0, 0, 80, 44}).node("b", {300, 0, 80, 44});
    Document document = drawing.line("a", "b", "done").line("b", "a", "retry").open();
    document.apply(edit::Tidy{.compact = true});
    CHECK(measure(document.scene()).bends == 0);
    CHECK(rectOf(document, "a").gap(rectOf(document, "b"), 0) < 120);
    CHECK(rectOf(document, "b").size() == Size{80, 44});
}

TEST_CASE("fidelity runs from the drawing as it is to the fewest bends") {
    Drawing drawing;
    drawing.node("a", {0, 0, 80, 40}).node("b", {300, 300, 80, 40}).node("c", {600, 600, 80, 40});
    Document document = drawing.line("a", "b").line("b", "c").open();
    const auto [fidelity, bends] = GENERATE(table<std::string, int>({{"1", 2}, {"0", 0}}));
    document.apply({edit::Set{"fidelity", fidelity}, edit::Tidy{.compact = true}});
    CHECK(measure(document.scene()).bends == bends);
}
