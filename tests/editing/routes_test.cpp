#include "tests/editing/drawing.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::test;
using Catch::Equals;

TEST_CASE("nodes that face each other get a straight line") {
    const Document document = Drawing().node("A", {0, 0, 80, 60}).node("B", {200, 30, 80, 60}).line("A", "B").open();
    CHECK(pointsOf(document, "A>B") == Polyline{{80, 45}, {200, 45}});
}

TEST_CASE("parallel lines are centred and evenly spread") {
    Drawing drawing;
    drawing.node("A", {0, 0, 80, 100}).node("B", {200, 0, 80, 100}).line("A", "B").line("A", "B").line("B", "A");
    const Document document = drawing.open();
    std::set<double> levels;
    for (const SceneEdge& line : document.scene().edges)
        levels.insert(line.route.points.front().y);
    CHECK(levels == std::set<double>{30, 50, 70});
}

TEST_CASE("the crossing cost decides between a crossing and a detour") {
    Drawing drawing;
    drawing.node("w", {0, 70, 40, 40})
        .node("e", {180, 70, 40, 40})
        .node("n", {90, 0, 40, 40})
        .node("s", {90, 140, 40, 40});
    Document document = drawing.line("w", "e").line("n", "s").open();
    document.apply(edit::Set{"crossing-cost", "10"});
    CHECK(measure(document.scene()).crossings == 1);
    document.apply(edit::Set{"crossing-cost", "2000"});
    CHECK(measure(document.scene()).crossings == 0);
}

TEST_CASE("inheritance lines of one kind join in a trunk, also after a move") {
    using enum EdgeKind;
    Drawing drawing;
    drawing.node("Base", {200, 0, 160, 60}, "", NodeKind::Class).node("User", {520, 0, 100, 60}, "", NodeKind::Class);
    for (int i = 0; i < 4; ++i)
        drawing.node("Sub" + std::to_string(i), {150.0 * i, 180, 100, 60}, "", NodeKind::Class)
            .line("Sub" + std::to_string(i), "Base", "", i < 3 ? Generalization : Realization);
    Document document = drawing.line("User", "Base", "", Association).open();
    for (int round = 0; round < 3; ++round) {
        const Point tip = pointsOf(document, "Sub0>Base").back();
        CHECK(tip.y == 60);
        CHECK(std::abs(tip.x - rectOf(document, "Base").centre().x) < 27);
        CHECK(pointsOf(document, "Sub1>Base").back() == tip);
        CHECK(pointsOf(document, "Sub2>Base").back() == tip);
        std::set<double> crossbars;
        for (const std::string id : {"Sub0>Base", "Sub1>Base", "Sub2>Base"})
            if (const Polyline& line = pointsOf(document, id); line.size() > 2)
                crossbars.insert(line[1].y);
        CHECK(crossbars.size() == 1);
        CHECK(distance(pointsOf(document, "Sub3>Base").back(), tip) >= 10);
        CHECK_THAT(faultsOf(document), Equals(""));
        document.apply(round == 0 ? edit::Move{{"Sub0"}, {-60, 30}} : edit::Move{{"Base"}, {-25, 0}});
    }
}

TEST_CASE("a line takes a bend rather than hug a node") {
    Drawing drawing;
    drawing.node("A", {0, 0, 100, 40}).node("B", {0, 300, 100, 40}).node("between", {12, 100, 140, 140});
    const Polyline line = pointsOf(drawing.line("A", "B").open(), "A>B");
    for (std::size_t i = 1; i < line.size(); ++i)
        CHECK_FALSE(clip(line[i - 1], line[i], Rect{12, 100, 140, 140}.grown(9)));
}

TEST_CASE("lines take a diamond's tips, one each, and a fork's long sides") {
    Drawing drawing;
    drawing.node("if", {190, 100, 30, 30}, "", NodeKind::Choice).node("fork", {500, 111, 80, 8}, "", NodeKind::Fork);
    drawing.node("a", {60, 220, 200, 40}).node("b", {150, 330, 200, 40});
    const Document document = drawing.line("if", "a").line("if", "b").line("if", "fork").open();
    std::set<std::pair<double, double>> tips;
    for (const SceneEdge& line : document.scene().edges) {
        CHECK(distance(line.route.points.front(), {205, 115}) == Approx(15).margin(0.1));
        tips.emplace(line.route.points.front().x, line.route.points.front().y);
    }
    CHECK(tips.size() == 3);
    CHECK(std::abs(pointsOf(document, "if>fork").back().y - 115) == 4);
}

TEST_CASE("lines leave a join on the other side than they come in") {
    const double x = GENERATE(-200, 330);
    Drawing drawing;
    drawing.node("a", {0, 0, 80, 40}).node("b", {130, 0, 80, 40}).node("join", {50, 120, 110, 8}, "", NodeKind::Join);
    drawing.node("next", {x, 60, 80, 40});
    const Document document = drawing.line("a", "join").line("b", "join").line("join", "next").open();
    CHECK(pointsOf(document, "a>join").back().y == 120);
    CHECK(pointsOf(document, "b>join").back().y == 120);
    CHECK(pointsOf(document, "join>next").front().y == 128);
}

TEST_CASE("a line that must start toward a wide node steps round it in one jog") {
    Drawing drawing;
    drawing.node("in", {157, 40, 80, 44}).node("fork", {157, 153, 80, 8}, "", NodeKind::Fork);
    drawing.node("wide", {0, 191, 310, 170}).node("behind", {170, 441, 80, 44});
    const Document document = drawing.line("in", "fork").line("fork", "behind").open();
    CHECK(pointsOf(document, "fork>behind").front().y == 161);
    CHECK(pointsOf(document, "fork>behind").size() == 5);
}

TEST_CASE("a new line does not lie on a polyline that came as it was drawn") {
    Drawing drawing;
    drawing.node("A", {0, 200, 100, 40}).node("B", {400, 0, 100, 100}).line("A", "B");
    Edge& drawn = drawing.diagram.edge(0);
    drawn.style = drawn.route.style = LineStyle::Polygonal;
    drawn.route.points = {{100, 220}, {380, 220}, {410, 100}};
    Document document = drawing.open();
    REQUIRE(pointsOf(document, "A>B") == drawn.route.points);
    document.apply(edit::Connect{"new", "A", "B"});
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
    document.undo();
    CHECK(pointsOf(document, "A>B") == drawn.route.points);
}

TEST_CASE("a label is wrapped narrower where its line is short") {
    Drawing drawing;
    drawing.node("A", {0, 0, 100, 300}).node("B", {170, 0, 100, 300}).line("A", "B", "door was shut");
    const Document document = drawing.open();
    CHECK(lineOf(document, "A>B").route.labels.at(0).w < 70);
    CHECK(measure(document.scene()).labelsFar == 0);
    CHECK(geometryOf(reopened(document)) == geometryOf(document));
}

TEST_CASE("a node that is walled in gets the least bad line, and a clean one once the wall opens") {
    Drawing drawing;
    drawing.node("in", {100, 100, 60, 40}).node("out", {500, 100, 60, 40});
    drawing.node("n", {0, 0, 260, 60})
        .node("s", {0, 180, 260, 60})
        .node("w", {0, 60, 60, 120})
        .node("e", {200, 60, 60, 120});
    Document document = drawing.line("in", "out").open();
    CHECK(lineOf(document, "in>out").route.forced);
    CHECK(pointsOf(document, "in>out").size() == 2);
    document.apply(edit::Remove{"e"});
    CHECK_THAT(faultsOf(document), Equals(""));
}

TEST_CASE("each style keeps to its own geometry") {
    const int seed = GENERATE(range(0, 6));
    CAPTURE(seed);
    std::mt19937 random(seed);
    Document document = randomDrawing(random).open();
    const double rectilinear = measure(document.scene()).length;
    for (const std::string style : {"polyline", "spline", "octilinear"}) {
        document.apply(edit::Set{"style", style});
        CHECK(measure(document.scene()).length < rectilinear);
        CHECK_THAT(faultsOf(document), Equals(""));
        for (const SceneEdge& edge : document.scene().edges) {
            const Polyline& line = edge.route.points;
            for (std::size_t i = 1; i < line.size(); ++i) {
                const Point step = line[i] - line[i - 1];
                if (style == "octilinear")
                    REQUIRE(std::min({std::abs(step.x), std::abs(step.y),
                                      std::abs(std::abs(step.x) - std::abs(step.y))}) < 0.05);
                if (style == "spline" && i > 1)
                    REQUIRE(dot(direction(line[i - 2], line[i - 1]), direction({}, step)) > 0.85);
            }
        }
    }
}

TEST_CASE("a line becomes straight as soon as its nodes face each other") {
    Document document = Drawing().node("A", {0, 0, 80, 40}).node("B", {200, 50, 80, 40}).line("A", "B").open();
    for (int step = 0; step < 24; ++step)
        document.apply(edit::Move{{"B"}, {0, -1}});
    CHECK(pointsOf(document, "A>B").size() == 2);
}

TEST_CASE("a connector follows the line that it ends on") {
    Drawing drawing;
    drawing.node("A", {0, 0, 80, 40}).node("B", {300, 0, 80, 40}).node("note", {150, 120, 80, 40}, "", NodeKind::Note);
    Document document = drawing.line("A", "B").open();
    document.apply({edit::Connect{"tie", "note", "A>B"}, edit::Move{{"A", "B"}, {0, -50}}});
    CHECK(pointsOf(document, "tie").back().y == pointsOf(document, "A>B").front().y);
    document.apply(edit::Remove{"A>B"});
    CHECK(document.diagram().edges().empty());
}

TEST_CASE("lines avoid an entry point after its container has been put into another") {
    Drawing drawing;
    drawing.node("P", {200, 0, 200, 140}).node("in", {260, 50, 80, 40}, "P").node("out", {0, 55, 80, 30});
    Document document = drawing.node("entry", {192, 62, 16, 16}, "P", NodeKind::Entry).open();
    document.apply(edit::Group{"around", NodeKind::State, "", {"P", "out"}});
    document.apply(edit::Connect{"line", "out", "P"});
    CHECK(faultsOf(document).empty());
}

TEST_CASE("a line between two close entry points keeps off their border") {
    Drawing drawing;
    drawing.node("P", {0, 0, 200, 140}).node("in", {60, 50, 80, 40}, "P");
    drawing.node("a", {40, 132, 16, 16}, "P", NodeKind::Entry).node("b", {62, 132, 16, 16}, "P", NodeKind::Exit);
    CHECK(faultsOf(drawing.line("a", "b").open()).empty());
}

TEST_CASE("lines that a node has no room for still run from border to border") {
    Drawing drawing;
    drawing.node("a", {0, 0, 10, 10}).node("b", {200, 0, 10, 10});
    for (int line = 0; line < 80; ++line)
        drawing.line("a", "b");
    const Document document = drawing.open();
    CHECK(document.scene().edges.back().route.forced);
    CHECK_THAT(faultsOf(document), !Catch::Contains("unrouted") && !Catch::Contains("loose"));
}

TEST_CASE("a line that a node comes to lie on slides clear, and keeps its turns") {
    Drawing drawing;
    drawing.node("from", {0, 0, 100, 40}).node("to", {0, 300, 100, 40}).node("between", {-100, 150, 210, 40});
    Document document = drawing.line("from", "to").open();
    document.apply(edit::Move{{"between"}, {-1, 0}});
    const Polyline before = pointsOf(document, "from>to");
    REQUIRE(bounds(before).right() > 109);
    document.apply(edit::Move{{"between"}, {25, 0}});
    CHECK(pointsOf(document, "from>to").size() == before.size());
    CHECK(bounds(pointsOf(document, "from>to")).right() > 134);
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
}

TEST_CASE("the other branches of a large trunk stay when one has to find a new way") {
    Drawing drawing;
    drawing.node("base", {420, 0, 100, 40}, {}, NodeKind::Class);
    for (int k = 0; k < 7; ++k) {
        const std::string id = std::string("sub").append(std::to_string(k));
        drawing.node(id, {140.0 * k, 200, 100, 40}, {}, NodeKind::Class).line(id, "base", {}, EdgeKind::Generalization);
        drawing.diagram.edge(k).trunk = true;
    }
    Document document = drawing.open();
    const Scene before = document.scene();
    document.apply(edit::Move{{"sub0"}, {-100, -300}});
    CHECK(pointsOf(document, "sub0>base").back() == pointsOf(document, "sub1>base").back());
    for (int k = 1; k < 7; ++k)
        CHECK(document.scene().edges[k].route == before.edges[k].route);
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
}

TEST_CASE("a line between two containers turns in the free space between them, whichever way it leads") {
    Drawing drawing;
    drawing.node("west", {0, 0, 140, 240}).node("east", {250, 0, 140, 240});
    drawing.node("a", {20, 50, 100, 44}, "west").node("b", {20, 170, 100, 44}, "west").line("a", "b");
    drawing.node("c", {270, 50, 100, 44}, "east").node("d", {270, 170, 100, 44}, "east").line("c", "d");
    const auto [from, to] = GENERATE(table<std::string, std::string>({{"b", "c"}, {"c", "b"}, {"a", "d"}}));
    const Document document = drawing.line(from, to).open();
    const Polyline& points = pointsOf(document, from + ">" + to);
    REQUIRE(points.size() == 4);
    CHECK(points[1].x == 195);
}
