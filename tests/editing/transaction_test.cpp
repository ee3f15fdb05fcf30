#include "tests/editing/drawing.h"
#include "tests/editing/random_user.h"
#include "tests/support/diagrams.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::test;

namespace {

void applySome(Document& document, RandomUser& user, int count) {
    for (; count > 0; --count) {
        try {
            document.apply(user.any());
        } catch (const Error&) {
            continue;
        }
    }
}

std::string labelOf(const Document& document, const std::string& id) {
    return document.diagram().edge(document.diagram().findEdge(id)).labels.at(0).text;
}

} // namespace

TEST_CASE("an edit that is cancelled at any moment leaves no trace, nor does what it set off") {
    const int seed = GENERATE(range(0, 16));
    std::mt19937 random(seed);
    Drawing drawing = randomDrawing(random);
    drawing.diagram.mode = Mode::Tidy;
    Document document = drawing.open();
    const Diagram before = document.diagram();
    const std::string geometry = geometryOf(document);
    const std::vector<Edit> edits{std::array<Edit, 4>{edit::RouteAll{}, edit::Tidy{.compact = true}, edit::LayOut{},
                                                      edit::Move{{"n0"}, {-63, -41}}}[seed % 4]};
    int asked = 0;
    Document(before, metrics).apply(edits, [&](double) { return ++asked > 0; });
    REQUIRE(asked > 0);
    // Layout's threads make the count vary.
    int patience = randomBetween(random, 0, seed % 4 == 2 ? 1 : asked - 1);
    CAPTURE(seed, patience);
    CHECK_THROWS_AS(document.apply(edits, [&](double) { return patience-- > 0; }), Cancelled);
    CHECK(firstDifference(document.diagram(), before).empty());
    CHECK(geometryOf(document) == geometry);
    CHECK_FALSE(document.canUndo());
    document.apply(edits);
    CHECK(faultsOf(document).empty());
    CHECK(document.tilesAreCurrent());
}

TEST_CASE("what was saved is what opens, also where the user has let nodes overlap") {
    const int seed = GENERATE(range(0, 30));
    std::mt19937 random(seed);
    Drawing drawing = randomDrawing(random);
    drawing.diagram.mode = Mode::Manual;
    Document document = drawing.open();
    for (int step = 0; step < 6; ++step) {
        const std::string id = document.diagram().node(randomBetween(random, 0, drawing.diagram.nodeSlots() - 1)).id;
        document.apply(
            edit::Move{{id}, {1.0 * randomBetween(random, -150, 150), 1.0 * randomBetween(random, -150, 150)}});
        CAPTURE(seed, step);
        const Document again = reopened(document);
        REQUIRE_THAT(again.openReport().warnings, Catch::Equals(std::vector<std::string>{}));
        REQUIRE(geometryOf(again) == geometryOf(document));
    }
}

TEST_CASE("taking over another version is one step, with the history before it") {
    const int seed = GENERATE(range(0, 16));
    const bool keepsDrawing = seed % 2 == 0;
    CAPTURE(seed);
    std::mt19937 random(seed);
    Document document = randomDrawing(random).open();
    const std::string first = geometryOf(document);
    Document other = reopened(document);
    RandomUser user(other, random);
    applySome(other, user, 10);
    other.apply(edit::Add{"extra", NodeKind::State, "Extra", "", {-300, 0}});
    other = reopened(other);

    document.apply(edit::Move{{"n0"}, {-40, 0}});
    const std::string second = geometryOf(document);
    CHECK(document.contentRevision() == 0);
    document.apply(edit::Reconcile{other.diagram(), keepsDrawing});
    CHECK(document.contentRevision() == document.revision());
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
    CHECK(document.tilesAreCurrent());
    REQUIRE(document.diagram().nodes().size() == other.diagram().nodes().size());
    for (const NodeIndex index : other.diagram().nodes())
        if (const std::string& id = other.diagram().node(index).id; !keepsDrawing && other.scene().nodes[index].visible)
            CHECK(rectOf(document, id).size() == rectOf(other, id).size());

    const std::string third = geometryOf(document);
    document.undo();
    CHECK(geometryOf(document) == second);
    document.undo();
    CHECK(geometryOf(document) == first);
    document.redo();
    document.redo();
    CHECK(geometryOf(document) == third);
}

TEST_CASE("renaming a state updates what refers to it, in the same step") {
    Drawing drawing;
    drawing.node("old", {0, 0, 80, 40}).node("older", {400, 0, 80, 40});
    drawing.line("old", "older",
                 R"(done.state.old, done.state.older [In('old') && !In( "old" ) || In(old) || Min('old')] / old)");
    drawing.diagram.node(1).activities = {"tick [In('old') || In('older')] / old()"};
    Document document = drawing.open();
    const std::string before = labelOf(document, "old>older");
    document.apply(edit::Rename{"old", "it's"});
    CHECK(labelOf(document, "old>older") ==
          R"(done.state.it's, done.state.older [In('it\'s') && !In( "it's" ) || In('it\'s') || Min('old')] / old)");
    CHECK(document.diagram().node(1).activities.at(0) == R"(tick [In('it\'s') || In('older')] / old())");
    document.undo();
    CHECK(labelOf(document, "old>older") == before);
    CHECK_FALSE(document.canUndo());

    SECTION("but renaming a copy of it does not") {
        document.apply({edit::Add{"old-2", NodeKind::State, "old", "", {0, 200}}, edit::Rename{"old-2", "copy"}});
        CHECK(labelOf(document, "old>older") == before);
    }
}

TEST_CASE("renaming a class updates the types of members, and not their names") {
    Drawing drawing;
    drawing.node("Item", {0, 0, 100, 44}, "", NodeKind::Class).node("Cart", {300, 0, 100, 44}, "", NodeKind::Class);
    drawing.diagram.node(0).operations = {{'+', "Item(name)"}};
    drawing.diagram.node(1).attributes = {{'-', "Item: Item"}, {'-', "List<Item> Items"}, {'-', "Item"}};
    drawing.diagram.node(1).operations = {{'+', "Item(i: Item): other.Item"}};
    Document document = drawing.open();
    document.apply(edit::Rename{"Item", "Article"});
    CHECK(document.diagram().node(0).operations == std::vector<Member>{{'+', "Article(name)"}});
    CHECK(document.diagram().node(1).attributes ==
          std::vector<Member>{{'-', "Item: Article"}, {'-', "List<Article> Items"}, {'-', "Item"}});
    CHECK(document.diagram().node(1).operations == std::vector<Member>{{'+', "Item(i: Article): other.Item"}});
}

TEST_CASE("a resized node grows with its name as with its members, and never shrinks") {
    Document document = Drawing().node("a", {0, 0, 120, 90}, "", NodeKind::Class).open();
    document.apply(edit::Rename{"a", "AVeryLongNameForAClass"});
    CHECK(rectOf(document, "a").size() == Size{190, 90});
    document.apply({edit::Rename{"a", "A"}, edit::Set{"attributes", "a\nb\nc\nd\ne", "a"}});
    CHECK(rectOf(document, "a").size() == Size{190, 132});
}

TEST_CASE("nodes are lined up and spaced evenly") {
    Document document =
        Drawing().node("a", {0, 0, 80, 40}).node("b", {130, 70, 60, 60}).node("c", {400, 20, 80, 40}).open();
    document.apply({edit::Align{{"a", "b", "c"}, 1, 1}, edit::Distribute{{"a", "b", "c"}, 0}});
    CHECK(rectOf(document, "a") == Rect{0, 90, 80, 40});
    CHECK(rectOf(document, "b") == Rect{210, 70, 60, 60});
    CHECK(rectOf(document, "c") == Rect{400, 90, 80, 40});
}
