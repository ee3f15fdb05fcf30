#include "tests/editing/drawing.h"
#include <inlay/error.h>

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::test;
using Catch::Contains;
using Catch::Equals;

namespace {

/// Three nodes in a row in a container, and one beside it.
Drawing row() {
    Drawing drawing;
    drawing.node("P", {0, 0, 360, 110}).node("out", {420, 50, 80, 40});
    drawing.node("a", {20, 50, 80, 40}, "P").node("b", {140, 50, 80, 40}, "P").node("c", {260, 50, 80, 40}, "P");
    return drawing.line("a", "out").line("c", "out").line("a", "b");
}

} // namespace

TEST_CASE("an added node stays where it was put, and its neighbours make room") {
    Document document = row().open();
    document.apply(edit::Add{"new", NodeKind::State, "New", "P", {200, 50}});
    CHECK(rectOf(document, "new").corner() == Point{200, 50});
    CHECK_THAT(faultsOf(document), Equals(""));
}

TEST_CASE("a locked node does not yield") {
    Document document = row().open();
    document.apply(
        {edit::Lock{"b"}, edit::Add{"new", NodeKind::State, "New", "P", {150, 60}}, edit::Move{{"a"}, {100, 0}}});
    CHECK(rectOf(document, "b") == Rect{140, 50, 80, 40});
    CHECK_THAT(faultsOf(document), Equals(""));
}

TEST_CASE("a removal closes the gap and keeps the margins") {
    Document document = row().open();
    document.apply(edit::Remove{"b"});
    const Rect frame = rectOf(document, "P");
    CHECK(frame.w < 270);
    CHECK(rectOf(document, "a").x - frame.x == 20);
    CHECK(frame.right() - rectOf(document, "c").right() == 20);
    CHECK(rectOf(document, "out").x - frame.right() < 100);
    CHECK(document.diagram().findEdge("a>b") == none);
}

TEST_CASE("a container is never resized to less than its children need") {
    Document document = row().open();
    document.apply(edit::Resize{"P", {100, 300}});
    CHECK(rectOf(document, "P") == Rect{0, 0, 360, 300});
}

TEST_CASE("nodes are reparented and grouped in place") {
    Document document = row().open();
    document.apply(edit::Reparent{"c", "", {260, 200}});
    CHECK(rectOf(document, "c") == Rect{260, 200, 80, 40});
    CHECK(nodeOf(document, "c").parent == none);
    document.apply(edit::Group{"G", NodeKind::State, "Group", {"a", "b"}});
    CHECK(rectOf(document, "a") == Rect{20, 50, 80, 40});
    CHECK(nodeOf(document, "b").parent == document.diagram().findNode("G"));
    CHECK_THAT(faultsOf(document), Equals(""));
}

TEST_CASE("an entry point stays on its container's border") {
    Document document = row().open();
    document.apply({edit::Add{"in", NodeKind::Entry, "", "P", {200, 90}}, edit::Move{{"b"}, {0, 80}}});
    CHECK(rectOf(document, "in").centre().y == Approx(rectOf(document, "P").bottom()));
    CHECK_THAT(faultsOf(document), Equals(""));
}

TEST_CASE("in manual mode nothing moves that the user did not move") {
    Document document = row().open();
    document.setMode(Mode::Manual);
    for (const Edit& edit :
         std::vector<Edit>{edit::Move{{"b"}, {-100, 0}}, edit::Fold{"P"}, edit::Fold{"P", false}, edit::Remove{"c"}}) {
        document.apply(edit);
        CHECK(rectOf(document, "out") == Rect{420, 50, 80, 40});
    }
    CHECK(rectOf(document, "a") == Rect{20, 50, 80, 40});
    CHECK(pointsOf(document, "a>b").size() >= 2);
}

TEST_CASE("lines that folding makes parallel are one, and part again") {
    Document document = row().open();
    document.apply(edit::Fold{"P"});
    CHECK(lineOf(document, "a>out").members.size() == 2);
    CHECK_FALSE(lineOf(document, "c>out").visible);
    CHECK_FALSE(lineOf(document, "a>b").visible);
    document.apply(edit::Fold{"P", false});
    CHECK(lineOf(document, "a>out").members.empty());
    CHECK(lineOf(document, "c>out").visible);
}

TEST_CASE("what is edited while folded unfolds without a fault") {
    Document document = row().open();
    document.apply({edit::Fold{"P"}, edit::Move{{"out"}, {-20, 0}}, edit::Add{"d", NodeKind::State, "D", "P"}});
    document.apply(edit::Fold{"P", false});
    CHECK(nodeOf(document, "d").visible);
    CHECK(rectOf(document, "out").x > rectOf(document, "P").right());
    CHECK_THAT(faultsOf(document), Equals(""));
}

TEST_CASE("hiding an aspect contracts the diagram, and a named view brings it back") {
    Drawing drawing;
    drawing.node("O", {0, 0, 400, 200}, "", NodeKind::Object).node("part", {20, 80, 100, 40}, "O", NodeKind::Object);
    Document document = drawing.node("on", {200, 50, 160, 120}, "O").open();
    const std::string before = geometryOf(document);
    document.apply({edit::NameView{"all"}, edit::ShowAspect{Aspect::Behaviour, false}});
    CHECK_FALSE(nodeOf(document, "on").visible);
    CHECK(rectOf(document, "O").w < 200);
    document.apply(edit::ShowNamedView{"all"});
    CHECK(geometryOf(document) == before);
}

TEST_CASE("folding something small at the rim moves nothing else") {
    Document document = row().node("key", {380, 200, 120, 70}).node("dot", {390, 240, 20, 20}, "key").open();
    const Rect far = rectOf(document, "P");
    const Rect near = rectOf(document, "out");
    document.apply(edit::Fold{"key"});
    CHECK(rectOf(document, "P") == far);
    CHECK(rectOf(document, "out") == near);
}

TEST_CASE("a growing node leaves a labelled line its room") {
    Document document =
        Drawing().node("A", {0, 0, 80, 40}).node("B", {200, 0, 80, 40}).line("A", "B", "power [ok]").open();
    document.apply(edit::Resize{"A", {190, 40}});
    CHECK(rectOf(document, "B").x - 190 > lineOf(document, "A>B").labels.at(0).size.w);
}

TEST_CASE("a node grows with its text") {
    Document document = row().open();
    document.apply(edit::Add{"K", NodeKind::Class, "K", "", {0, 200}});
    const Size before = rectOf(document, "K").size();
    document.apply({edit::Rename{"K", "AConsiderablyLongerName"}, edit::Set{"attributes", "+ a\n- b\n# c", "K"}});
    CHECK(rectOf(document, "K").w > before.w);
    CHECK(rectOf(document, "K").h > before.h);
    CHECK(document.diagram().node(document.diagram().findNode("K")).attributes.at(1).visibility == '-');
}

TEST_CASE("a bad edit is refused whole, with its cause") {
    Document document = row().open();
    const std::string before = geometryOf(document);
    const auto [bad, cause] = GENERATE(table<Edit, std::string>({
        {edit::Move{{"nobody"}, {1, 1}}, "'nobody'"},
        {edit::Add{"a"}, "already"},
        {edit::Reparent{"P", "a"}, "inside itself"},
        {edit::Resize{"a", {-1, 5}}, "node 'a'"},
        {edit::Move{{"out"}, {maxCoordinate, 0}}, "node 'out'"},
        {edit::Set{"style", "wavy"}, "rectilinear"},
        {edit::Set{"node-gap", "wide"}, "a number"},
        {edit::Set{"weight", "1", "a"}, "no setting 'weight'"},
        {edit::ShowNamedView{"none"}, "no view"},
    }));
    CHECK_THROWS_WITH(document.apply({edit::Remove{"b"}, edit::Connect{"x", "a", "c"}, bad}), Contains(cause));
    CHECK(geometryOf(document) == before);
    CHECK_FALSE(document.canUndo());
}

TEST_CASE("an edit that changes nothing is no step, and undo returns to the old revision") {
    Document document = row().open();
    document.apply({edit::Move{{"a"}, {}}, edit::Fold{"a"}, edit::Rename{"a", "a"}, edit::RouteAll{}});
    CHECK_FALSE(document.canUndo());
    const std::uint64_t saved = document.revision();
    document.apply(edit::Lock{"a"});
    CHECK(document.revision() != saved);
    document.undo();
    CHECK(document.revision() == saved);
    CHECK(document.undo().empty());
}

TEST_CASE("previews use the same slots again") {
    Document document = row().open();
    for (int frame = 0; frame < 5; ++frame)
        document.preview(
            {edit::Add{"new", NodeKind::State, "", "", {10.0 * frame, 300}}, edit::Connect{"l", "a", "new"}});
    document.commitPreview();
    CHECK(document.diagram().nodeSlots() == 6);
    CHECK(document.diagram().edgeSlots() == 4);
    CHECK(document.canUndo());
}

TEST_CASE("a saved route that does not fit is replaced, with a warning") {
    Drawing drawing = row();
    drawing.diagram.edge(0).route.points = {{100, 70}, {420, 70}};
    const Document document = drawing.open();
    CHECK_THAT(document.openReport().warnings.at(0), Contains("'a>out'"));
    CHECK_THAT(faultsOf(document), Equals(""));
}

TEST_CASE("a container that grows yields to the node that was just taken out of it") {
    Drawing drawing;
    drawing.node("P", {0, 0, 140, 120}).node("only", {30, 50, 80, 40}, "P");
    Document document = drawing.open();
    document.apply(edit::Reparent{"only", "", {10, 10}});
    CHECK(rectOf(document, "only").corner() == Point{10, 10});
    CHECK(faultsOf(document).empty());
}

TEST_CASE("an entry point cannot be made larger than a container's margins") {
    Document document = row().node("entry", {-8, 60, 16, 16}, "P", NodeKind::Entry).open();
    document.apply(edit::Resize{"entry", {200, 24}});
    CHECK(rectOf(document, "entry").size() == Size{30, 24});
}
