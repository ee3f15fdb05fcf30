// What users of other diagram tools run into when they drag and fold.

#include "tests/editing/drawing.h"

#include <catch2/catch.hpp>
#include <numbers>

using namespace inlay;
using namespace inlay::test;
using Catch::Equals;

namespace {

bool isOnBorder(const Rect& rect, Point point) {
    return rect.grown(0.01).contains(point) && !rect.grown(-0.01).contains(point);
}

Drawing twoContainersAmongFour() {
    Drawing drawing;
    drawing.node("P", {200, 100, 260, 180}).node("p1", {220, 140, 80, 40}, "P").node("p2", {350, 210, 80, 40}, "P");
    drawing.node("Q", {520, 120, 240, 200}).node("q1", {545, 165, 80, 40}, "Q").node("q2", {650, 250, 80, 40}, "Q");
    drawing.node("west", {40, 170, 90, 40}).node("east", {830, 200, 90, 40});
    drawing.node("north", {430, 0, 90, 40}).node("south", {430, 390, 90, 40});
    drawing.line("west", "p1", "in")
        .line("p1", "p2")
        .line("p2", "q1", "over")
        .line("q2", "east")
        .line("north", "south");
    return drawing;
}

} // namespace

TEST_CASE("two containers fold, and unfold in either order to where they were") {
    Document document = twoContainersAmongFour().open();
    const std::string before = geometryOf(document);
    const std::string first = GENERATE("P", "Q");
    for (const Edit& edit : std::vector<Edit>{edit::Fold{"P"}, edit::Fold{"Q"}, edit::Fold{first, false},
                                              edit::Fold{first == "P" ? "Q" : "P", false}}) {
        CHECK_FALSE(document.apply(edit).empty());
        CHECK_THAT(faultsOf(document), Equals(""));
    }
    CHECK(geometryOf(document) == before);
}

TEST_CASE("a child dragged against its border grows its ancestors, and outsiders yield") {
    Drawing drawing;
    drawing.node("A", {0, 0, 260, 200}).node("B", {20, 40, 220, 140}, "A").node("C", {40, 80, 180, 80}, "B");
    drawing.node("leaf", {120, 110, 80, 30}, "C").node("outsider", {300, 80, 80, 60}).node("far", {0, 600, 80, 60});
    Document document = drawing.line("leaf", "outsider").open();
    const std::string before = geometryOf(document);
    document.apply(edit::Move{{"leaf"}, {100, 0}});
    CHECK(rectOf(document, "leaf") == Rect{220, 110, 80, 30});
    CHECK(rectOf(document, "C") == Rect{40, 80, 280, 80});
    CHECK(rectOf(document, "A") == Rect{0, 0, 360, 200});
    CHECK(rectOf(document, "outsider") == Rect{390, 80, 80, 60});
    CHECK(rectOf(document, "far") == Rect{0, 600, 80, 60});
    CHECK_THAT(faultsOf(document), Equals(""));
    document.undo();
    CHECK(geometryOf(document) == before);
    CHECK_FALSE(document.canUndo());
}

TEST_CASE("a large fold closes the gap, takes bends along, and comes back after reopening") {
    Drawing drawing;
    drawing.node("big", {200, 0, 800, 600}).node("in", {300, 200, 100, 50}, "big");
    drawing.node("left", {0, 275, 100, 50}).node("right", {1100, 275, 100, 50}).node("below", {1300, 500, 100, 50});
    Document document = drawing.line("left", "in").line("right", "below").open();
    document.apply({edit::AnchorEnd{"right>below", 0, Side::Right, 0.5},
                    edit::AnchorEnd{"right>below", 1, Side::Left, 0.5}, edit::Bend{"right>below", 1, {-20, 0}}});
    const auto bendOffset = [&] {
        return pointsOf(document, "right>below").at(1).x - rectOf(document, "right").right();
    };
    const double offset = bendOffset();
    const std::string before = geometryOf(document);

    document.apply(edit::Fold{"big"});
    CHECK(rectOf(document, "right").x - rectOf(document, "left").right() < 400);
    CHECK(rectOf(document, "right").centre().y == rectOf(document, "left").centre().y);
    CHECK(bendOffset() == Approx(offset));
    document = reopened(document);
    document.apply(edit::Fold{"big", false});
    CHECK(geometryOf(document) == before);
}

TEST_CASE("a fold inside a fold survives reopening") {
    Drawing drawing;
    drawing.node("parent", {0, 0, 340, 220}).node("child", {30, 50, 200, 140}, "parent");
    drawing.node("leaf", {60, 100, 80, 40}, "child").node("other", {450, 80, 80, 40});
    Document document = drawing.line("other", "leaf").open();
    document.apply({edit::Fold{"child"}, edit::Fold{"parent"}});
    document = reopened(document);
    document.apply(edit::Fold{"parent", false});
    CHECK(nodeOf(document, "child").folded);
    CHECK_FALSE(nodeOf(document, "leaf").visible);
    CHECK(lineOf(document, "other>leaf").target.node == document.diagram().findNode("child"));
    CHECK(isOnBorder(rectOf(document, "child"), pointsOf(document, "other>leaf").back()));
}

TEST_CASE("a line avoids a node dragged across it, returns, and leaves other lines alone") {
    Drawing drawing;
    drawing.node("A", {0, 200, 80, 40}).node("B", {500, 200, 80, 40}).node("C", {250, 40, 80, 80});
    drawing.node("X", {0, 600, 80, 40}).node("Y", {500, 700, 80, 40});
    Document document = drawing.line("A", "B").line("X", "Y", "still").open();
    const Route unrelated = lineOf(document, "X>Y").route;
    const bool previewing = GENERATE(false, true);
    std::size_t mostPoints = 0;
    for (int frame = 1; frame <= 60; ++frame) {
        if (previewing)
            document.preview({edit::Move{{"C"}, {0, 5.0 * frame}}});
        else
            document.apply(edit::Move{{"C"}, {0, 5}});
        REQUIRE_THAT(faultsOf(document), Equals(""));
        REQUIRE((lineOf(document, "X>Y").route == unrelated));
        mostPoints = std::max(mostPoints, pointsOf(document, "A>B").size());
    }
    CHECK(mostPoints > 2);
    CHECK(pointsOf(document, "A>B").size() == 2);
}

TEST_CASE("all inside a moved composite shifts equally") {
    Document document = twoContainersAmongFour().line("p2", "p1", "back").line("p2", "p2", "again").open();
    const Scene before = document.scene();
    document.apply(edit::Move{{"P"}, {200, 100}});
    for (const std::string id : {"p1>p2", "p2>p1", "p2>p2"}) {
        CAPTURE(id);
        CHECK((lineOf(document, id).route == moved(before.edges[document.diagram().findEdge(id)].route, {200, 100})));
    }
    CHECK_THAT(faultsOf(document), Equals(""));
}

TEST_CASE("ends change sides and stay square while one node circles another") {
    Document document = Drawing().node("A", {0, 0, 100, 50}).node("B", {250, 0, 100, 50}).line("A", "B").open();
    std::set<std::pair<double, double>> headings;
    for (int step = 1; step <= 72; ++step) {
        const double angle = step * std::numbers::pi / 36;
        const Point place{std::round(250 * std::cos(angle)), std::round(250 * std::sin(angle))};
        document.apply(edit::Move{{"B"}, place - rectOf(document, "B").corner()});
        REQUIRE_THAT(faultsOf(document), Equals(""));
        const Polyline& line = pointsOf(document, "A>B");
        const Point heading = direction(line[line.size() - 2], line.back());
        REQUIRE(rectOf(document, "B").grown(-1).contains(line.back() + heading * 5));
        REQUIRE(line.size() <= 4);
        headings.emplace(std::round(heading.x), std::round(heading.y));
    }
    CHECK(headings.size() == 4);
}

TEST_CASE("three labelled loops on one state stay apart") {
    Drawing drawing;
    drawing.diagram.sheet.settings.style = static_cast<LineStyle>(GENERATE(0, 1, 2, 3));
    const Document document =
        drawing.node("S", {0, 0, 100, 50}).line("S", "S", "tick").line("S", "S", "tock").line("S", "S", "reset").open();
    CHECK_THAT(faultsOf(document), Equals(""));
    const Figures figures = measure(document.scene());
    CHECK(figures.crossings + figures.tight + figures.labelsCut + figures.labelsFar == 0);
    for (const SceneEdge& loop : document.scene().edges) {
        CHECK(loop.route.labels.size() == 1);
        CHECK(std::min(bounds(loop.route.points).w, bounds(loop.route.points).h) >= 14);
    }
}

TEST_CASE("a line out of a container and a loop on it show folded and unfolded") {
    Document document =
        Drawing().node("A", {0, 40, 80, 40}).node("B", {160, 0, 200, 130}).node("C", {220, 55, 80, 40}, "B").open();
    document.apply({edit::Connect{"out", "C", "A"}, edit::Connect{"loop", "B", "B"}});
    for (const bool folded : {true, false}) {
        document.apply(edit::Fold{"B", folded});
        CHECK(isOnBorder(rectOf(document, folded ? "B" : "C"), pointsOf(document, "out").at(0)));
        CHECK(isOnBorder(rectOf(document, "B"), pointsOf(document, "loop").at(0)));
        CHECK_THAT(faultsOf(document), Equals(""));
    }
}

TEST_CASE("lines between a container and its child meet the inner border") {
    Drawing drawing;
    drawing.node("P", {0, 0, 400, 300}).node("child", {160, 130, 80, 40}, "P");
    drawing.node("n", {140, 50, 120, 40}, "P").node("s", {140, 210, 120, 40}, "P");
    drawing.node("w", {30, 110, 80, 80}, "P").node("e", {290, 110, 80, 80}, "P");
    Document document = drawing.open();
    document.apply({edit::Connect{"down", "P", "child"}, edit::Connect{"up", "child", "P"}});
    CHECK(isOnBorder(rectOf(document, "P"), pointsOf(document, "down").at(0)));
    CHECK(isOnBorder(rectOf(document, "P"), pointsOf(document, "up").back()));
    for (const std::string id : {"down", "up"})
        CHECK(rectOf(document, "P").contains(bounds(pointsOf(document, id))));
    CHECK_THAT(faultsOf(document), Equals(""));
}
