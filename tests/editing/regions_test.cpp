// Regions that tile their state, as it is folded and edited.

#include "notation/node_drawing.h"
#include "tests/editing/drawing.h"
#include "tests/editing/random_user.h"
#include <inlay/error.h>

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::test;

namespace {

Drawing keyboard() {
    Drawing drawing;
    drawing.node("keys", {0, 0, 560, 240}, {}, NodeKind::Parallel).node("off", {660, 100, 100, 40});
    drawing.node("num", {20, 40, 140, 180}, "keys", NodeKind::Region).node("n", {40, 80, 100, 40}, "num");
    drawing.node("caps", {160, 40, 240, 180}, "keys", NodeKind::Region).node("held", {180, 70, 200, 130}, "caps");
    drawing.node("h", {230, 130, 100, 40}, "held");
    drawing.node("scroll", {400, 40, 140, 180}, "keys", NodeKind::Region).node("s", {420, 80, 100, 40}, "scroll");
    drawing.line("s", "off");
    return drawing;
}

void checkTiled(const Document& document, const std::vector<std::string>& regions) {
    for (std::size_t i = 1; i < regions.size(); ++i) {
        const Rect& before = rectOf(document, regions[i - 1]);
        const Rect& rect = rectOf(document, regions[i]);
        CAPTURE(regions[i]);
        CHECK(rect.x == Approx(before.right()).margin(0.01));
        CHECK(rect.y == before.y);
        CHECK(rect.h == before.h);
    }
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
}

std::ptrdiff_t strokesOf(const Document& document, const std::string& id) {
    const DisplayList drawing =
        drawNode(document.diagram(), document.diagram().findNode(id), nodeOf(document, id), metrics);
    return std::ranges::count_if(drawing.shapes, [](const Primitive& shape) { return shape.stroke.paints(); });
}

} // namespace

TEST_CASE("regions have one divider between them, and a frame only for a line to end on") {
    Document document = keyboard().open();
    CHECK(strokesOf(document, "num") == 0);
    CHECK(strokesOf(document, "caps") == 1);
    document.apply(edit::Connect{"enter", "off", "num"});
    CHECK(strokesOf(document, "num") == 1);
    document.undo();
    CHECK(strokesOf(document, "num") == 0);
}

TEST_CASE("regions stay tiled") {
    Document document = keyboard().open();
    std::vector<std::string> order{"num", "caps", "scroll"};
    SECTION("when something in one is folded") {
        document.apply(edit::Fold{GENERATE("held", "caps")});
        CHECK(rectOf(document, "keys").w < 560);
    }
    SECTION("when a state pushes a region's wall") {
        document.apply(edit::Move{{"n"}, GENERATE(Point{80, 0}, Point{-80, 0}, Point{0, 200}, Point{0, -90})});
        CHECK(rectOf(document, "keys").w * rectOf(document, "keys").h > 560 * 240);
    }
    SECTION("when a divider is moved") {
        document.apply(edit::Resize{"num", {190, 180}});
        CHECK(rectOf(document, "caps").x == 210);
    }
    SECTION("when one is dragged past another") {
        document.apply(edit::Move{{"num"}, {250, 15}});
        order = {"caps", "num", "scroll"};
        CHECK(rectOf(document, "keys") == Rect{0, 0, 560, 240});
    }
    SECTION("when one is added") {
        document.apply(edit::Add{"shift", NodeKind::Region, "Shift", "keys", {500, 100}});
        order.emplace_back("shift");
    }
    SECTION("when one is removed") {
        document.apply(edit::Remove{"caps"});
        order = {"num", "scroll"};
    }
    checkTiled(document, order);
    CHECK(geometryOf(reopened(document)) == geometryOf(document));
}

TEST_CASE("regions of a file that does not say they tile adapt like other nodes") {
    Drawing drawing = keyboard();
    for (const NodeIndex node : drawing.diagram.nodes())
        drawing.diagram.node(node).tiles = false;
    Document document = reopened(drawing.open());
    document.apply(edit::Fold{"caps"});
    CHECK(rectOf(document, "caps").h < rectOf(document, "num").h);
}

TEST_CASE("no sequence of edits leaves a fault in a state with regions") {
    const int seed = GENERATE(range(0, 30));
    std::mt19937 random(seed);
    Drawing drawing = keyboard();
    drawing.diagram.mode = seed % 3 == 2 ? Mode::Tidy : Mode::Adapt;
    Document document = drawing.open();
    RandomUser user(document, random);
    for (int step = 0; step < 15; ++step) {
        const Edit edit = user.any();
        CAPTURE(seed, step, edit.index());
        try {
            document.apply(edit);
        } catch (const Error&) {
            continue;
        }
        REQUIRE_THAT(faultsOf(document), Catch::Equals(""));
        REQUIRE(geometryOf(reopened(document)) == geometryOf(document));
    }
}
