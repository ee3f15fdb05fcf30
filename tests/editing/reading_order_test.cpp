// What automatic layout does for the reader: flow, hints, rows and the page's shape.

#include "layout/automatic/flow.h"
#include "tests/editing/graph.h"
#include <inlay/error.h>

using namespace inlay;
using namespace inlay::test;

namespace {

/// Whether the second lies wholly that way from the first.
bool liesBeyond(const Document& document, const std::string& first, const std::string& second, FlowDirection way) {
    const int axis = way == FlowDirection::Down || way == FlowDirection::Up ? 1 : 0;
    const Rect& a = rectOf(document, first);
    const Rect& b = rectOf(document, second);
    return way == FlowDirection::Down || way == FlowDirection::Right ? a.high(axis) <= b.low(axis)
                                                                     : b.high(axis) <= a.low(axis);
}

Graph ringOf(int nodes) {
    Graph graph;
    for (int k = 0; k < nodes; ++k)
        graph.line(named(k), named((k + 1) % nodes));
    return graph;
}

} // namespace

TEST_CASE("The onward arrows form no cycle, and include every arrow that is in none") {
    constexpr int vertices = 8;
    using Reach = std::array<std::array<bool, vertices>, vertices>;
    const auto closed = [](Reach reach) {
        for (int via = 0; via < vertices; ++via)
            for (auto& from : reach)
                for (int to = 0; to < vertices; ++to)
                    from[to] = from[to] || (from[via] && reach[via][to]);
        return reach;
    };
    for (int seed = 0; seed < 200; ++seed) {
        std::mt19937 random(seed);
        std::vector<std::array<int, 2>> arrows(seed % 16);
        for (std::array<int, 2>& arrow : arrows)
            arrow = {randomBetween(random, 0, vertices - 1), randomBetween(random, 0, vertices - 1)};
        const std::vector<bool> onward = automatic::findOnward(vertices, arrows, std::vector(seed % 2, 0));
        Reach byAll{};
        Reach byOnward{};
        for (std::size_t k = 0; k < arrows.size(); ++k) {
            byAll[arrows[k][0]][arrows[k][1]] = true;
            byOnward[arrows[k][0]][arrows[k][1]] = onward[k];
        }
        byAll = closed(byAll);
        byOnward = closed(byOnward);
        for (std::size_t k = 0; k < arrows.size(); ++k) {
            const auto [source, target] = arrows[k];
            REQUIRE((onward[k] ? !byOnward[target][source] : byAll[target][source]));
        }
    }
}

TEST_CASE("A chart reads the way that its flow is set") {
    const auto way = GENERATE(FlowDirection::Down, FlowDirection::Right, FlowDirection::Up, FlowDirection::Left);
    Graph graph;
    graph.diagram.sheet.settings.flow = way;
    graph.node("start", NodeKind::Initial).name.clear();
    graph.node("end", NodeKind::Final).name.clear();
    graph.chain({"start", "A", "B", "C", "end"});
    graph.chain({"B", "A"});
    const Document document = graph.open();
    for (const auto& [first, second] : {std::pair("start", "A"), {"A", "B"}, {"B", "C"}, {"C", "end"}})
        CHECK(liesBeyond(document, first, second, way));
    CHECK(measure(document.scene()).bends == 0);
}

TEST_CASE("A container and a line have their own flow") {
    Graph graph;
    graph.diagram.sheet.settings.flow = FlowDirection::Down;
    graph.node("Inner", NodeKind::State).flow = FlowDirection::Right;
    graph.chain({"A", "B", "C"}, "Inner");
    graph.chain({"First", "Inner", "Last"});
    graph.line("Last", "Aside", EdgeKind::Transition).flow = FlowDirection::Left;
    const Document document = graph.open();
    CHECK(liesBeyond(document, "First", "Inner", FlowDirection::Down));
    CHECK(liesBeyond(document, "A", "B", FlowDirection::Right));
    CHECK(liesBeyond(document, "B", "C", FlowDirection::Right));
    CHECK(liesBeyond(document, "Last", "Aside", FlowDirection::Left));
}

TEST_CASE("Any hints that some drawing meets are honoured") {
    constexpr int nodes = 6;
    for (int seed = 0; seed < 20; ++seed) {
        std::mt19937 random(seed);
        Graph graph = ringOf(nodes);
        graph.diagram.sheet.settings.direction = static_cast<Direction>(seed % 4);
        std::vector<std::string> ids;
        for (int k = 0; k < nodes; ++k)
            ids.insert(ids.begin() + randomBetween(random, 0, k), named(k));
        graph.diagram.sheet.hints = {{HintKind::LeftOf, {ids[0], ids[1], ids[2]}},
                                     {HintKind::Above, {ids[2], ids[3]}},
                                     {HintKind::SameRow, {ids[3], ids[4]}}};
        INFO("seed " << seed);
        const Document document = graph.open();
        CHECK(liesBeyond(document, ids[0], ids[1], FlowDirection::Right));
        CHECK(liesBeyond(document, ids[1], ids[2], FlowDirection::Right));
        CHECK(liesBeyond(document, ids[2], ids[3], FlowDirection::Down));
        CHECK(rectOf(document, ids[3]).centre().y == Approx(rectOf(document, ids[4]).centre().y).margin(1));
    }
}

TEST_CASE("Nodes that are kept together, or joined by an invisible line, are neighbours") {
    Graph graph = ringOf(10);
    graph.node("Loner");
    graph.diagram.sheet.hints = {{GENERATE(HintKind::Together, HintKind::InvisibleLine), {named(4), "Loner"}}};
    const Document document = graph.open();
    const Rect& loner = rectOf(document, "Loner");
    CHECK(std::max(loner.gap(rectOf(document, named(4)), 0), loner.gap(rectOf(document, named(4)), 1)) <= 45);
}

TEST_CASE("A hint that contradicts earlier ones is left out, with a warning") {
    Document document = ringOf(3).open();
    document.apply(edit::AddHint{{HintKind::Above, {"N0", "N1", "N2"}}});
    document.apply(edit::AddHint{{HintKind::SameRow, {"N2", "N0"}}});
    document.apply(edit::LayOut{});
    REQUIRE(document.warnings().size() == 1);
    CHECK_THAT(document.warnings()[0], Catch::Contains("'N2' is in one row with 'N0' contradicts"));
    CHECK(liesBeyond(document, "N0", "N1", FlowDirection::Down));
    CHECK(liesBeyond(document, "N1", "N2", FlowDirection::Down));
}

TEST_CASE("Hints are saved and undone, and follow their nodes") {
    Document document = ringOf(4).open();
    const auto hints = [&] { return document.diagram().sheet.hints; };
    const std::vector<Hint> both{{HintKind::LeftOf, {"N0", "N1", "N2"}}, {HintKind::Together, {"N2", "N3"}}};
    document.apply({edit::AddHint{both[0]}, edit::AddHint{both[1]}});
    CHECK(reopened(document).diagram().sheet.hints == both);
    CHECK_THROWS_AS(document.apply(edit::AddHint{{HintKind::Above, {"N0", "N0"}}}), Error);

    document.apply(edit::Reconcile{ringOf(3).diagram});
    CHECK(hints() == std::vector{both[0]});
    document.undo();
    document.apply(edit::Remove{{"N2"}});
    CHECK(hints() == std::vector<Hint>{{HintKind::LeftOf, {"N0", "N1"}}});
    document.undo();
    document.apply(edit::DropHints{{"N0"}});
    CHECK(hints() == std::vector{both[1]});
}

TEST_CASE("Like siblings stand in one row, in their order and with one size, under their centred parent") {
    Graph graph;
    const std::vector<std::string> twins{"Rectangle", "Triangle", "Trapezoid", "Pentagon"};
    for (const std::string& twin : twins)
        graph.line(twin, "Shape", EdgeKind::Generalization);
    const Document document = graph.open();
    for (std::size_t k = 1; k < twins.size(); ++k) {
        CHECK(liesBeyond(document, twins[k - 1], twins[k], FlowDirection::Right));
        CHECK(rectOf(document, twins[k]).y == rectOf(document, twins[0]).y);
        CHECK(rectOf(document, twins[k]).size() == rectOf(document, twins[0]).size());
    }
    CHECK(rectOf(document, "Shape").centre().x ==
          Approx(rectOf(document, twins.front()).united(rectOf(document, twins.back())).centre().x).margin(2));
}

TEST_CASE("Each generation of a small tree stands in one row") {
    Graph graph;
    for (int k = 1; k < 15; ++k)
        graph.line(named(k), named((k - 1) / 2), EdgeKind::Generalization);
    const Document document = graph.open();
    for (const int first : {1, 3, 7})
        for (int k = first; k <= 2 * first; ++k)
            CHECK(rectOf(document, named(k)).y == rectOf(document, named(first)).y);
}

TEST_CASE("A drawing comes near the ratio that is asked for") {
    const double ratio = GENERATE(0.4, 1.0, 4.0);
    Graph graph;
    graph.diagram.sheet.settings.ratio = ratio;
    for (int k = 1; k < 24; ++k)
        graph.line(named(k), named((k - 1) / 2));
    const Rect all = bounds(graph.open().scene());
    CHECK(std::abs(std::log(all.w / all.h / ratio)) < std::log(1.4));
}
