#include "tests/editing/drawing.h"
#include <inlay/error.h>

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::test;
using Catch::Equals;

namespace {

/// A line from A's right side, down, and into B's left side.
Document stepDown() {
    Document document = Drawing().node("A", {0, 0, 80, 40}).node("B", {400, 200, 80, 40}).line("A", "B", "go").open();
    document.apply({edit::AnchorEnd{"A>B", 0, Side::Right, 0.5}, edit::AnchorEnd{"A>B", 1, Side::Left, 0.5}});
    return document;
}

Document besideObstacle(LineStyle style = LineStyle::Rectilinear) {
    Drawing drawing;
    drawing.diagram.sheet.settings.style = style;
    drawing.node("A", {0, 100, 80, 40}).node("wall", {200, 60, 60, 140}).node("B", {400, 100, 80, 40});
    return drawing.line("A", "B").open();
}

double distanceTo(const Polyline& line, Point point) {
    return distance(point, pointAlong(line, positionAlong(line, point)));
}

} // namespace

TEST_CASE("a pin holds, yields without a spur, and is released") {
    Document document = stepDown();
    REQUIRE(pointsOf(document, "A>B").size() == 4);
    document.apply(edit::Bend{"A>B", 1, {200 - pointsOf(document, "A>B")[1].x, 0}});
    for (const Edit& edit : std::vector<Edit>{edit::Move{{"B"}, {20, 0}}, edit::RouteAll{}}) {
        document.apply(edit);
        CHECK(pointsOf(document, "A>B") == Polyline{{80, 20}, {200, 20}, {200, 220}, {420, 220}});
    }
    CHECK(pointsOf(reopened(document), "A>B")[1].x == 200);

    document.apply(edit::Move{{"B"}, {-270, 0}});
    CHECK(bounds(pointsOf(document, "A>B")).right() == 150);
    document.apply(edit::Move{{"B"}, {270, 0}});
    CHECK(pointsOf(document, "A>B")[1].x == 200);

    document.apply(edit::Release{"A>B"});
    CHECK(lineOf(document, "A>B").pins.empty());
    CHECK(pointsOf(document, "A>B").size() == 3);
}

TEST_CASE("dragging a pinned segment again replaces its pin") {
    Document document = stepDown();
    const double x = pointsOf(document, "A>B")[1].x;
    document.apply({edit::Bend{"A>B", 1, {30, 0}}, edit::Bend{"A>B", 1, {-50, 0}}});
    CHECK(lineOf(document, "A>B").pins.size() == 1);
    CHECK(pointsOf(document, "A>B")[1].x == x - 20);
}

TEST_CASE("an anchored end stays on its side and share") {
    Document document = stepDown();
    document.apply({edit::AnchorEnd{"A>B", 1, Side::Bottom, 0.25}, edit::Move{{"B"}, {40, -300}}});
    CHECK(pointsOf(document, "A>B").back() == Point{460, -60});
    document.apply(edit::Release{"A>B", std::nullopt, 1});
    CHECK_FALSE(lineOf(document, "A>B").anchors[1]);
    CHECK(lineOf(document, "A>B").anchors[0]);
}

TEST_CASE("a segment dragged onto a node stays beside it") {
    Document document = besideObstacle();
    document.apply(edit::Bend{"A>B", 1, {0, 185 - pointsOf(document, "A>B")[1].y}});
    CHECK(pointsOf(document, "A>B").size() == 4);
    CHECK(pointsOf(document, "A>B")[1].y == 210);
}

TEST_CASE("a split adds a detour that survives rerouting") {
    Document document = Drawing().node("A", {0, 0, 80, 40}).node("B", {400, 0, 80, 40}).line("A", "B").open();
    document.apply(edit::Split{"A>B", 0, 0.5, {0, 50}});
    CHECK(pointsOf(document, "A>B") == Polyline{{80, 20}, {220, 20}, {220, 70}, {260, 70}, {260, 20}, {400, 20}});
    document.apply(edit::RouteAll{});
    CHECK(distanceTo(pointsOf(document, "A>B"), {240, 70}) < 0.01);
    document.apply(edit::Move{{"B"}, {-280, 0}});
    CHECK(bounds(pointsOf(document, "A>B")).right() <= 200);
}

TEST_CASE("in the other styles a line passes through a dragged point") {
    Document document = besideObstacle(GENERATE(LineStyle::Polygonal, LineStyle::Spline, LineStyle::Octilinear));
    const Polyline line = pointsOf(document, "A>B");
    const Point wanted{150, -40};
    document.apply(edit::Split{"A>B", 0, 1, wanted - line[1]});
    CHECK(distanceTo(pointsOf(document, "A>B"), wanted) < 0.1);
    document.apply(edit::Move{{"B"}, {30, 30}});
    CHECK(distanceTo(pointsOf(document, "A>B"), wanted) < 0.1);
    CHECK_THAT(faultsOf(document), Equals(""));
}

TEST_CASE("alternatives lead round the other side of an obstacle, and stay") {
    Document document = besideObstacle(GENERATE(LineStyle::Rectilinear, LineStyle::Polygonal));
    const auto goesBelow = [&] { return bounds(pointsOf(document, "A>B")).bottom() > 200; };
    REQUIRE_FALSE(goesBelow());
    for (int step = 0; step < 8 && !goesBelow(); ++step)
        document.apply(edit::Alternative{"A>B"});
    CHECK(goesBelow());
    document.apply(edit::RouteAll{});
    CHECK(goesBelow());
}

TEST_CASE("a dragged label stays where it was put, and goes along with its line") {
    Document document = stepDown();
    const Rect wanted = lineOf(document, "A>B").route.labels.at(0).moved({45, -60});
    document.apply({edit::MoveLabel{"A>B", 0, {45, -60}}, edit::RouteAll{}});
    CHECK(lineOf(document, "A>B").route.labels.at(0) == wanted);
    document.apply(edit::Move{{"A", "B"}, {100, 10}});
    CHECK(lineOf(document, "A>B").route.labels.at(0) == wanted.moved({100, 10}));
}

TEST_CASE("shaping what a line does not have is refused") {
    Document document = stepDown();
    CHECK_THROWS_WITH(document.apply(edit::Bend{"A>B", 3}), Catch::Contains("no segment 3"));
    CHECK_THROWS_WITH(document.apply(edit::MoveLabel{"A>B", 1}), Catch::Contains("no label 1"));
    CHECK_THROWS_WITH(document.apply(edit::AnchorEnd{"A>B", 0, Side::Top, 2}), Catch::Contains("0 to 1"));
    CHECK_THROWS_WITH(document.apply(edit::Alternative{"A"}), Catch::Contains("no line"));
}
