// Editing while something is folded or hidden, and what a folded view says.

#include "notation/node_drawing.h"
#include "tests/editing/drawing.h"
#include "tests/editing/random_user.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::test;

namespace {

/// Two containers side by side, and a state below them.
Drawing twoMachines() {
    Drawing drawing;
    drawing.node("left", {0, 0, 300, 220}).node("right", {400, 0, 300, 220}).node("below", {100, 320, 100, 40});
    drawing.node("a", {20, 50, 100, 40}, "left").node("b", {180, 50, 100, 40}, "left");
    drawing.node("c", {20, 160, 100, 40}, "left").node("d", {180, 160, 100, 40}, "left");
    drawing.node("e", {420, 50, 100, 40}, "right").node("f", {580, 160, 100, 40}, "right");
    drawing.line("a", "b").line("b", "e", "go").line("d", "f", "stop").line("c", "below");
    return drawing;
}

std::vector<Rect> placesIn(Document& document, const View& view) {
    document.apply(edit::ShowView{view});
    std::vector<Rect> places;
    for (const SceneNode& node : document.scene().nodes)
        places.push_back(node.visible ? node.rect : Rect{});
    return places;
}

double farthestApart(const std::vector<Rect>& a, const std::vector<Rect>& b) {
    double farthest = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        farthest = std::max(
            {farthest, distance(a[i].corner(), b[i].corner()), std::abs(a[i].w - b[i].w), std::abs(a[i].h - b[i].h)});
    return farthest;
}

std::vector<std::string> shownNodes(const Document& document) {
    std::vector<std::string> ids;
    for (const NodeIndex node : document.diagram().nodes())
        if (document.scene().nodes[node].visible)
            ids.push_back(document.diagram().node(node).id);
    return ids;
}

std::vector<SceneEdge> shownLines(const Document& document) {
    std::vector<SceneEdge> lines;
    std::ranges::copy_if(document.scene().edges, std::back_inserter(lines), &SceneEdge::visible);
    return lines;
}

} // namespace

TEST_CASE("in any view, a move and its opposite leave every view as it was") {
    const int seed = GENERATE(range(0, 60));
    std::mt19937 random(seed);
    Drawing drawing = randomDrawing(random);
    drawing.diagram.mode = seed % 4 == 3 ? Mode::Manual : Mode::Adapt;
    Document document = drawing.open();
    RandomUser user(document, random);
    std::vector<View> views{View{}};
    for (int look = 0; look < 4; ++look) {
        document.apply(user.look());
        views.push_back(document.diagram().sheet.view);
    }
    std::vector<std::vector<Rect>> before;
    before.reserve(views.size());
    for (const View& view : views)
        before.push_back(placesIn(document, view));

    const std::vector<std::string> shown = shownNodes(document);
    if (shown.empty())
        return;
    const std::string& node = shown[randomBetween(random, 0, static_cast<int>(shown.size()) - 1)];
    const Point by{1.0 * randomBetween(random, -200, 200), 1.0 * randomBetween(random, -200, 200)};
    document.apply(edit::Move{{node}, by});
    document.apply(edit::Move{{node}, -by});
    for (std::size_t i = 0; i < views.size(); ++i) {
        CAPTURE(seed, node, i);
        CHECK(farthestApart(placesIn(document, views[i]), before[i]) < 1);
    }
}

TEST_CASE("a nudge of a fold nudges the open container, and moves nothing else") {
    Document document = twoMachines().open();
    const std::vector<Rect> before = placesIn(document, {});
    document.apply(edit::ShowDepth{1});
    const Rect folded = rectOf(document, "right");
    document.apply(edit::Move{{"right"}, {1, 0}});
    CHECK(rectOf(document, "right") == folded.moved({1, 0}));
    if (GENERATE(false, true))
        document = reopened(document);
    CHECK(farthestApart(placesIn(document, {}), before) == 1);
    CHECK(rectOf(document, "below") == Rect{100, 320, 100, 40});
}

TEST_CASE("a node that is added beside a fold stands beside the open container") {
    Document document = twoMachines().open();
    document.apply(edit::ShowDepth{1});
    const Rect fold = rectOf(document, "right");
    document.apply(edit::Add{"new", NodeKind::State, "New", {}, {fold.right() + 40, fold.y}});
    document.apply(edit::ShowView{});
    CHECK(rectOf(document, "right") == Rect{400, 0, 300, 220});
    CHECK(rectOf(document, "new").x >= 700 + document.diagram().sheet.settings.nodeGap);
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
}

TEST_CASE("a bend that was made in the open drawing survives an edit in a folded one") {
    Document document = twoMachines().open();
    document.apply(edit::Split{"a>b", 0, 0.5, {0, 45}});
    const Polyline bent = pointsOf(document, "a>b");
    document.apply(edit::ShowDepth{1});
    document.apply(edit::Move{{"below"}, {0, 30}});
    document.apply(edit::ShowView{});
    CHECK(pointsOf(document, "a>b") == bent);
}

TEST_CASE("resizing a container whose content is hidden leaves that content as it was") {
    Drawing drawing;
    drawing.node("pump", {0, 0, 300, 220}, {}, NodeKind::Object);
    drawing.node("a", {20, 50, 100, 40}, "pump").node("b", {180, 50, 100, 40}, "pump");
    drawing.node("c", {20, 160, 100, 40}, "pump").node("d", {180, 160, 100, 40}, "pump");
    Document document = drawing.open();
    const std::string before = nodePlaces(document);
    document.apply(edit::ShowAspect{Aspect::Behaviour, false});
    const Size size{rectOf(document, "pump").w + GENERATE(10, -10), rectOf(document, "pump").h};
    document.apply(edit::Resize{"pump", size});
    CHECK(rectOf(document, "pump").size() == size);
    document.apply(edit::ShowAspect{Aspect::Behaviour, true});
    CHECK(nodePlaces(document) == before);
}

TEST_CASE("moves of one node that follow each other are one gesture for its neighbours") {
    Document document = twoMachines().open();
    const std::string before = nodePlaces(document);
    for (int step = 0; step < 5; ++step)
        document.apply(edit::Move{{"a"}, {60, 0}});
    CHECK(rectOf(document, "left").w > 300);
    document.apply(edit::Move{{"a"}, {-300, 0}});
    CHECK(nodePlaces(document) == before);
    document.undo();
    CHECK(rectOf(document, "a").x == 320);
}

TEST_CASE("fitting takes back the room that a container does not need") {
    Document document = twoMachines().open();
    document.apply(edit::Resize{"left", {380, 280}});
    document.apply(edit::Fit{{"left"}});
    CHECK(rectOf(document, "a") == Rect{20, 50, 100, 40});
    CHECK(rectOf(document, "left").right() == 300);
    CHECK(rectOf(document, "left").bottom() == 220);
}

TEST_CASE("Keep Tidy closes the row that a removal empties") {
    Drawing drawing;
    drawing.node("top", {0, 0, 100, 40}).node("middle", {0, 100, 100, 40}).node("bottom", {0, 200, 100, 40});
    drawing.node("beside", {200, 0, 100, 40});
    drawing.diagram.mode = Mode::Tidy;
    Document document = drawing.open();
    document.apply(edit::Move{{"middle"}, {400, -100}});
    CHECK(rectOf(document, "bottom").y - rectOf(document, "top").bottom() <= 60);
}

TEST_CASE("a line at a fold says whether it goes on inside, and what it stands for") {
    Drawing drawing = twoMachines();
    Document document = drawing.line("below", "right").open();
    document.apply(edit::ShowDepth{1});
    CHECK(lineOf(document, "c>below").continues == std::array{true, false});
    CHECK(lineOf(document, "below>right").continues == std::array{false, false});
    const SceneEdge& merged = lineOf(document, "b>e");
    CHECK(merged.members.size() == 2);
    CHECK(merged.continues == std::array{true, true});
    CHECK_THAT(merged.labels.at(0).text, Catch::Contains("go") && Catch::Contains("stop"));
    CHECK(nodeOf(document, "left").unseen == 4);
    CHECK(nodeOf(document, "right").unseen == 2);
}

TEST_CASE("lines between folds merge by kind and direction, or by direction alone") {
    Drawing drawing;
    drawing.node("p", {0, 0, 300, 120}, {}, NodeKind::Package).node("q", {0, 300, 300, 120}, {}, NodeKind::Package);
    drawing.node("a", {20, 50, 100, 40}, "p", NodeKind::Class).node("b", {180, 50, 100, 40}, "p", NodeKind::Class);
    drawing.node("c", {20, 350, 100, 40}, "q", NodeKind::Class).node("d", {180, 350, 100, 40}, "q", NodeKind::Class);

    SECTION("those without a direction merge however they were written") {
        drawing.line("a", "c", {}, EdgeKind::Association).line("d", "b", {}, EdgeKind::Association);
        Document document = drawing.open();
        document.apply(edit::ShowDepth{1});
        const std::vector<SceneEdge> lines = shownLines(document);
        REQUIRE(lines.size() == 1);
        CHECK(lines[0].members.size() == 2);
        for (const Point point : lines[0].route.points)
            CHECK_FALSE(tabOf(nodeOf(document, "q")).value().grown(-0.5).contains(point));
    }
    SECTION("kinds that differ become a dependency") {
        drawing.line("c", "a", {}, EdgeKind::Generalization).line("d", "b", {}, EdgeKind::Realization);
        drawing.line("a", "d", {}, EdgeKind::Dependency);
        Document document = drawing.open();
        document.apply(edit::ShowDepth{1});
        CHECK(shownLines(document).size() == 3);
        document.apply(edit::Set{"merge", "all"});
        CHECK(shownLines(document).size() == 2);
        CHECK(lineOf(document, "c>a").kind == EdgeKind::Dependency);
        CHECK(lineOf(document, "c>a").labels.at(0).text == "×2");
    }
}

TEST_CASE("Around shows a node with its neighbours, and is a view like any other") {
    using Ids = std::vector<std::string>;
    Document document = twoMachines().open();
    const std::string whole = geometryOf(document);
    document.apply(edit::Around{{"e"}});
    CHECK_THAT(shownNodes(document),
               Catch::Contains(Ids{"left", "right", "b", "e"}) && !Catch::VectorContains<std::string>("a"));
    CHECK(nodeOf(document, "left").unseen == 3);
    CHECK(nodeOf(document, "right").unseen == 1);
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
    const std::string around = geometryOf(document);
    CHECK(geometryOf(reopened(document)) == around);
    document.apply(edit::NameView{"near"});

    document.apply(edit::Around{{"e"}, 2});
    CHECK(nodeOf(document, "a").visible);
    document.apply(edit::ShowView{});
    CHECK(geometryOf(document) == whole);
    document.apply(edit::ShowNamedView{"near"});
    CHECK(geometryOf(document) == around);
}
