// Chapter 6: the shape that a fidelity pays for, and what a newer version brings into a drawing.

#include "layout/live_scene.h"
#include "layout/tidy/reshaping.h"
#include "tests/editing/graph.h"

#include <numbers>

using namespace inlay;
using namespace inlay::test;

namespace {

/// Nodes in a rough circle, each with a line to the next.
Diagram roughRing(int nodes, std::mt19937& random) {
    Drawing drawing;
    for (int k = 0; k < nodes; ++k) {
        const double angle = 2 * std::numbers::pi * k / nodes;
        const double radius = randomBetween(random, 300, 500);
        drawing.node(named(k), {std::round(radius * std::cos(angle)), std::round(radius * std::sin(angle)), 60, 40});
    }
    for (int k = 0; k < nodes; ++k)
        drawing.line(named(k), named((k + 1) % nodes));
    return drawing.open().diagram();
}

Document followedBy(const Graph& older, const Graph& newer) {
    Document document = older.open();
    document.apply(edit::Reconcile{newer.diagram});
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
    return document;
}

} // namespace

TEST_CASE("At full fidelity a shape is the sketch's, at none it has the fewest bends, and between they only fall") {
    int tried = 0;
    for (int seed = 0; seed < 40; ++seed) {
        std::mt19937 random(seed);
        const int nodes = 3 + seed % 6;
        const Diagram diagram = roughRing(nodes, random);
        LiveScene live(diagram, metrics);
        live.refresh(diagram.nodes(), diagram.edges());
        live.settle(LiveScene::Occasion::Open);
        const tidy::SiblingGraph graph = tidy::siblingGraphsOf(live.router().obstacleMap(), diagram.nodes()).at(0);
        // The Kandinsky model cannot keep two straight lines on one side.
        const auto sharesSide = [&](int line) {
            return routing::headingFrom(graph.lines[line].path, 1) ==
                   routing::headingFrom(graph.lines[(line + 1) % nodes].path, 0);
        };
        bool isPlain = measure(live.scene()).crossings == 0;
        for (int line = 0; line < nodes; ++line)
            isPlain = isPlain && !sharesSide(line);
        if (!isPlain)
            continue;
        ++tried;
        CAPTURE(seed);
        int last = measure(live.scene()).bends;
        for (const double fidelity : {1.0, 0.8, 0.6, 0.4, 0.2, 0.1, 0.0}) {
            const tidy::Reshaped shape = tidy::reshaped(graph, fidelity).value();
            int bends = 0;
            for (int line = 0; line < nodes; ++line) {
                bends += shape.bendsOf(line);
                const routing::Path& path = graph.lines[line].path;
                if (fidelity == 1)
                    for (const int end : {0, 1})
                        CHECK(routing::Heading::outOf(shape.sidesOf(line)[end]) == routing::headingFrom(path, end));
            }
            CHECK(bends <= std::exchange(last, bends));
        }
        CHECK(last == std::max(0, 4 - nodes));
    }
    CHECK(tried >= 20);
}

TEST_CASE("Tidying realises the shape: a line that turns once becomes straight, unless the fidelity is full") {
    Drawing drawing;
    drawing.node("a", {0, 0, 80, 40}).node("b", {200, 120, 80, 40}).line("a", "b");
    Document document = drawing.open();
    REQUIRE(measure(document.scene()).bends == 1);
    const auto [fidelity, bends] = GENERATE(table<std::string, int>({{"1", 1}, {"0", 0}}));
    document.apply({edit::Set{"fidelity", fidelity}, edit::Tidy{}});
    CHECK(measure(document.scene()).bends == bends);
}

TEST_CASE("Tidying any drawing a second time changes nothing") {
    const int seed = GENERATE(range(0, 12));
    CAPTURE(seed);
    std::mt19937 random(seed);
    Document document = randomDrawing(random).open();
    document.apply(edit::Tidy{});
    const std::string once = geometryOf(document);
    document.apply(edit::Tidy{});
    CHECK(geometryOf(document) == once);
}

TEST_CASE("Tidying gives a label room inside a container") {
    Drawing drawing;
    drawing.node("P", {0, 0, 230, 100}).node("a", {20, 40, 80, 40}, "P").node("b", {130, 40, 80, 40}, "P");
    Document document = drawing.line("a", "b", "a long event").open();
    document.apply(edit::Tidy{});
    const Rect label = document.scene().edges[0].route.labels.at(0);
    CHECK(label.x >= rectOf(document, "a").right());
    CHECK(label.right() <= rectOf(document, "b").x);
    CHECK(label.size() == document.scene().edges[0].labels[0].size);
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
}

TEST_CASE("Tidying keeps a node inside the container that it is flush with") {
    Drawing drawing;
    drawing.node("P", {0, 0, 400, 200}).node("a", {0, 60, 80, 40}, "P").node("Q", {250, 50, 150, 150}, "P");
    Document document = drawing.node("b", {320, 160, 80, 40}, "Q").line("a", "b").open();
    document.apply(edit::Tidy{.compact = GENERATE(false, true)});
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
}

TEST_CASE("A new state in a chain goes between its neighbours, and the gap closes when it goes") {
    Graph shorter;
    Graph longer;
    shorter.diagram.sheet.settings.flow = longer.diagram.sheet.settings.flow = FlowDirection::Down;
    shorter.chain({"A", "B", "C", "D"});
    longer.chain({"A", "B", "New", "C", "D"});
    const Document grown = followedBy(shorter, longer);
    CHECK(rectOf(grown, "B").bottom() < rectOf(grown, "New").y);
    CHECK(rectOf(grown, "New").bottom() < rectOf(grown, "C").y);
    CHECK(measure(grown.scene()).bends == 0);

    const Document shrunk = followedBy(longer, shorter);
    CHECK(rectOf(shrunk, "B").gap(rectOf(shrunk, "C"), 1) < rectOf(shrunk, "B").h + 30);
}

TEST_CASE("A new supertype goes above its subtypes, in a container that opens for it") {
    Graph older;
    older.node("P", NodeKind::Package);
    for (const char* name : {"A", "B"})
        older.node(name, NodeKind::Class, "P");
    older.line("User", "A");
    Graph newer = older;
    newer.node("Base", NodeKind::Class, "P");
    for (const char* name : {"A", "B"})
        newer.line(name, "Base", EdgeKind::Generalization);
    const Document document = followedBy(older, newer);
    CHECK(rises(pointsOf(document, "A>Base")));
    CHECK(rises(pointsOf(document, "B>Base")));
}

TEST_CASE("Where neighbours stay put, a newer version moves no node") {
    Graph older;
    older.chain({"A", "B", "C"});
    older.diagram.mode = Mode::Manual;
    Graph newer;
    newer.chain({"A", "New", "B", "C"});
    const Document before = older.open();
    const Document after = followedBy(older, newer);
    for (const char* id : {"A", "B", "C"})
        CHECK(rectOf(after, id) == rectOf(before, id));
}

TEST_CASE("A neighbour whose place is taken joins the column that is there") {
    Drawing drawing;
    drawing.node("a", {0, 0, 80, 44}).node("b", {170, 0, 80, 44}).node("c", {340, 0, 80, 44});
    Document document = drawing.line("a", "b").line("b", "c").open();
    const std::string before = geometryOf(document);
    document.apply({edit::Add{"new", NodeKind::State, "N", "", {170, 0}, "a"}, edit::Connect{"l", "a", "new"}});
    CHECK(rectOf(document, "new").x > rectOf(document, "a").right());
    CHECK(rectOf(document, "new").gap(rectOf(document, "b"), 0) < 0);
    CHECK(pointsOf(document, "a>b").size() == 2);
    CHECK(pointsOf(document, "b>c").size() == 2);
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
    document.undo();
    CHECK(geometryOf(document) == before);
}

TEST_CASE("Wherever a neighbour is added or a part is pasted, the drawing stays sound and one undo restores it") {
    const int seed = GENERATE(range(0, 16));
    CAPTURE(seed);
    std::mt19937 random(seed);
    Document document = randomDrawing(random).open();
    const std::string before = geometryOf(document);
    std::vector<NodeIndex> nodes = document.diagram().nodes();
    std::erase_if(nodes, [&](NodeIndex node) { return isSymbol(document.diagram().node(node).kind); });
    const Node from = document.diagram().node(nodes[random() % nodes.size()]);
    const std::string parent = from.parent == none ? "" : document.diagram().node(from.parent).id;
    const Rect rect = rectOf(document, from.id);
    if (seed % 2 == 0) {
        document.apply({edit::Add{"new", NodeKind::State, "N", parent, {rect.right() + 90, rect.y}, from.id},
                        edit::Connect{"l", from.id, "new"}});
        CHECK(rectOf(document, "new").x >= rectOf(document, from.id).right());
    } else {
        Drawing part;
        part.node("p", {0, 0, 80, 40}).node("q", {140, 0, 80, 40}).line("p", "q");
        document.apply(edit::Insert{part.diagram, parent, rect.corner()});
        CHECK(rectOf(document, "q").corner() - rectOf(document, "p").corner() == Point{140, 0});
    }
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
    document.undo();
    CHECK(geometryOf(document) == before);
}

TEST_CASE("Lines that tidying has moved end up in their style") {
    Drawing drawing;
    drawing.diagram.sheet.settings.style = LineStyle::Polygonal;
    drawing.diagram.mode = Mode::Tidy;
    drawing.node("a", {0, 0, 80, 40}).node("b", {300, 0, 80, 40}).node("c", {600, 300, 80, 40});
    Document document = drawing.line("a", "b").line("b", "c").open();
    document.apply(edit::Move{{"b"}, {0, 15}});
    const Polyline& points = pointsOf(document, "b>c");
    CHECK(points.size() == 2);
    CHECK(points.front().x != points.back().x);
    CHECK(points.front().y != points.back().y);
}
