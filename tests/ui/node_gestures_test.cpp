#include "tests/ui/driver.h"

#include <QMenu>
#include <QScrollArea>
#include <QToolButton>

using namespace inlay;
using namespace inlay::test;
using Kind = ui::Handle::Kind;
using State = ui::PointerTool::State;

TEST_CASE_METHOD(Driver, "Clicks, a marquee and keys select") {
    click(centre("idle"));
    CHECK(selected() == Ids{"idle"});
    click({180, 160});
    CHECK(selected() == Ids{"on"});
    click({450, 82});
    CHECK(selected() == Ids{"stop"});
    held = Qt::ShiftModifier;
    click(centre("off"));
    click(centre("spare"));
    CHECK(selected() == Ids{"off", "spare", "stop"});
    click(centre("off"));
    CHECK(selected() == Ids{"spare", "stop"});
    held = {};
    click(freeSpace);
    CHECK(selected().empty());

    drag({700, 400}, {240, 40});
    CHECK(selected() == Ids{"busy", "off", "spare", "stop"});
    key(Qt::Key_Escape);
    CHECK(selected().empty());
    key(Qt::Key_A, Qt::ControlModifier);
    CHECK(selected().size() == 7);
    CHECK_FALSE(model().document().canUndo());
}

TEST_CASE_METHOD(Driver, "A line gives way in every frame while a node is dragged across it") {
    const std::string before = saved();
    const Route crossed = route("stop");
    const Route unrelated = route("start");
    const Point from = centre("spare");
    held = Qt::AltModifier;
    press(from);
    CHECK(window.tool().state() == State::Pressed);
    int detours = 0;
    for (int up = 20; up <= 340; up += 20) {
        moveTo(from - Point{0, 1} * up);
        REQUIRE(window.tool().state() == State::Dragging);
        CHECK(centre("spare") == from - Point{0, 1} * up);
        CHECK_THAT(faults(), Catch::Equals(Ids{}));
        CHECK(route("start") == unrelated);
        CHECK(isAtRest());
        detours += route("stop") != crossed ? 1 : 0;
    }
    release();
    CHECK(detours > 0);
    CHECK(route("stop") == crossed);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "Neighbours yield to a drag and spring back") {
    const Rect neighbour = rect("off");
    press(centre("spare"));
    moveTo(neighbour.centre() + Point{-10, 20});
    CHECK(rect("off") != neighbour);
    CHECK_THAT(faults(), Catch::Equals(Ids{}));
    moveTo({600, 300});
    CHECK(rect("off") == neighbour);
    release();
}

TEST_CASE_METHOD(Driver, "In manual mode neighbours stay") {
    const Rect neighbour = rect("off");
    trigger("manual");
    drag(centre("spare"), neighbour.centre() + Point{-10, 20});
    CHECK(rect("off") == neighbour);
    CHECK(rect("spare").overlaps(neighbour));
}

TEST_CASE_METHOD(Driver, "Escape takes back any drag") {
    const std::string before = saved();
    Point from = centre("idle");
    SECTION("of a node") {}
    SECTION("of a corner") {
        click(centre("off"));
        from = handle(Kind::Corner, {1, 1}).area.centre();
    }
    SECTION("of a new line") {
        moveTo(centre("off"));
        from = handle(Kind::Connect, {0, 1}).area.centre();
    }
    SECTION("of a segment") {
        from = {420, 80};
    }
    SECTION("of a label") {
        from = route("start").labels.at(0).centre();
    }
    SECTION("of a line's end") {
        click({420, 80});
        from = route("stop").points.back();
    }
    press(from);
    moveTo(centre("spare"));
    REQUIRE(saved() != before);
    // No shortcut may get in the way of a drag.
    key(Qt::Key_Delete);
    key(Qt::Key_Escape);
    CHECK(window.tool().state() == State::Idle);
    moveTo(freeSpace);
    release();
    CHECK(saved() == before);
    CHECK(isAtRest());
    CHECK_FALSE(model().document().canUndo());
}

TEST_CASE_METHOD(Driver, "A dragged node snaps to a neighbour's centre line, or else the grid, unless Alt is down") {
    model().apply({edit::Move{{"off"}, {4, 0}}});
    drag(centre("spare"), {601, 253});
    CHECK(centre("spare") == Point{604, 250});
    held = Qt::AltModifier;
    drag(centre("spare"), {601, 263});
    CHECK(centre("spare") == Point{601, 263});
    held = {};
    drag(centre("spare"), {502, 263});
    CHECK(centre("spare") == Point{500, 263});
}

TEST_CASE_METHOD(Driver, "Ctrl+G puts a container around the selection, which stays in place") {
    const std::string before = saved();
    const Rect off = rect("off");
    drag({700, 400}, {400, 20});
    key(Qt::Key_G, Qt::ControlModifier);
    key(Qt::Key_Escape);
    const std::string id = selected().at(0);
    CHECK(node(id).kind == NodeKind::State);
    CHECK(model().idsOf(diagram().children(nodeIndex(id))) == Ids{"off", "spare"});
    CHECK(rect("off") == off);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "Selected nodes move together, and arrow keys nudge them") {
    const std::string before = saved();
    drag({700, 400}, {400, 20});
    drag(centre("off"), centre("off") + Point{40, 90});
    CHECK(rect("off").corner() == Point{600, 150});
    CHECK(rect("spare").corner() == Point{480, 390});
    checkOneStepFrom(before);
    key(Qt::Key_Right);
    key(Qt::Key_Up, Qt::ShiftModifier);
    CHECK(rect("spare").corner() == Point{481, 380});
}

TEST_CASE_METHOD(Driver, "Dropping changes a node's container") {
    const std::string before = saved();
    SECTION("into an open one") {
        drag(centre("spare"), {180, 150});
        CHECK(node("spare").parent == nodeIndex("on"));
        CHECK(centre("spare") == Point{180, 150});
        CHECK(rect("on") == Rect{0, 0, 360, 200});
    }
    SECTION("out of it") {
        drag(centre("idle"), freeSpace);
        CHECK(node("idle").parent == none);
        CHECK(centre("idle") == freeSpace);
    }
    SECTION("into a leaf, with Shift") {
        press(centre("spare"));
        held = Qt::ShiftModifier;
        moveTo(centre("off"));
        release();
        CHECK(node("spare").parent == nodeIndex("off"));
    }
    SECTION("but not with Ctrl, which stretches it") {
        held = Qt::ControlModifier;
        drag(centre("idle"), freeSpace);
        CHECK(node("idle").parent == nodeIndex("on"));
        CHECK(rect("on").contains(freeSpace));
    }
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "Resizing moves the dragged corner and no other") {
    const std::string id = GENERATE("spare", "on");
    const Point toward = GENERATE(Point{1, 1}, Point{-1, -1}, Point{-1, 1});
    const double growth = GENERATE(20, -6);
    CAPTURE(id, toward, growth);
    model().apply({edit::Move{{"idle"}, {10, 0}}, edit::Move{{"busy"}, {-10, 0}}});
    const std::string before = saved();
    const Rect box = rect(id);
    const Rect child = rect("idle");
    click(box.corner() + Point{30, 15});
    const Point corner = handle(Kind::Corner, toward).area.centre();
    drag(corner, corner + toward * growth);
    CHECK(rect(id) == Rect::spanning(corner + toward * growth, box.centre() * 2 - corner));
    CHECK(rect("idle") == child);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "A shrinking container stops at its children") {
    const Rect child = rect("idle");
    click({180, 160});
    drag(handle(Kind::Corner, {-1, -1}).area.centre(), {200, 150});
    drag(handle(Kind::Corner, {1, 1}).area.centre(), {100, 50});
    CHECK(rect("on") == Rect{0, 28, 360, 92});
    CHECK(rect("idle") == child);
    CHECK_THAT(faults(), Catch::Equals(Ids{}));
}

TEST_CASE_METHOD(Driver, "A double click on free space adds a node, ready to be named") {
    const std::string before = saved();
    const Point at = GENERATE(Point{freeSpace}, Point{180, 150});
    doubleClick(at);
    const std::string id = selected().at(0);
    CHECK(node(id).kind == NodeKind::State);
    CHECK(node(id).parent == (at == freeSpace ? none : nodeIndex("on")));
    CHECK(centre(id) == at);
    const std::string unnamed = saved();
    type("Warm\n");
    CHECK(node(id).name == "Warm");
    checkOneStepFrom(unnamed);
    trigger("undo");
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "A new node falls into line with a sibling") {
    doubleClick({250, 326});
    CHECK(centre(selected().at(0)) == Point{250, 320});
}

TEST_CASE_METHOD(Driver, "Every kind of node can be placed from the palette") {
    for (const std::string_view word : Words<NodeKind>::all) {
        CAPTURE(word);
        load();
        const std::string before = saved();
        auto* button = &widget<QToolButton>(std::string(word).c_str());
        for (QWidget* around = button; around != nullptr; around = around->parentWidget())
            if (auto* area = qobject_cast<QScrollArea*>(around))
                area->ensureWidgetVisible(button);
        click(*button);
        click(Point{180, 150});
        const Node added = node(selected().at(0));
        CHECK(wordFor(added.kind) == word);
        CHECK(added.parent == nodeIndex("on"));
        CHECK_FALSE(window.tool().armedKind());
        key(Qt::Key_Escape);
        checkOneStepFrom(before);
    }
}

TEST_CASE_METHOD(Driver, "Ctrl and an arrow add a connected neighbour") {
    const std::string before = saved();
    click(centre("spare"));
    key(Qt::Key_Left, Qt::ControlModifier);
    key(Qt::Key_Escape);
    const std::string id = selected().at(0);
    CHECK(centre(id).y == centre("spare").y);
    CHECK(rect(id).right() < rect("spare").x);
    CHECK(diagram().edgesAt({nodeIndex(id)}) == diagram().edgesAt({nodeIndex("spare")}));
    CHECK(diagram().edges().size() == 3);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "Names are edited in place") {
    const std::string before = saved();
    click(centre("off"));
    SECTION("after F2") {
        key(Qt::Key_F2);
    }
    SECTION("after Enter") {
        key(Qt::Key_Return);
    }
    SECTION("after a double click") {
        doubleClick(centre("off"));
    }
    // Each of these is a shortcut on the canvas.
    type("far 1");
    key(Qt::Key_Backspace);
    type("2\n");
    CHECK(node("off").name == "far 2");
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "Escape discards what was typed, and a click elsewhere keeps it") {
    doubleClick(centre("off"));
    type("lost");
    key(Qt::Key_Escape);
    CHECK_FALSE(model().document().canUndo());
    doubleClick(centre("off"));
    type("kept");
    click(freeSpace);
    CHECK(node("off").name == "kept");
}

TEST_CASE_METHOD(Driver, "Delete removes the selection in one step") {
    const std::string before = saved();
    SECTION("a container, with its content and lines") {
        click({180, 160});
        key(Qt::Key_Delete);
        CHECK(model().idsOf(diagram().nodes()) == Ids{"off", "spare"});
    }
    SECTION("everything") {
        key(Qt::Key_A, Qt::ControlModifier);
        key(Qt::Key_Backspace);
        CHECK(diagram().nodes().empty());
    }
    CHECK(diagram().edges().empty());
    CHECK(selected().empty());
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "A right click offers what can be done to the element under it") {
    click({180, 160}, Qt::RightButton);
    auto& menu = widget<QMenu>();
    Ids offered;
    for (const QAction* action : menu.actions())
        offered.push_back(action->objectName().toStdString());
    menu.close();
    CHECK(selected() == Ids{"on"});
    CHECK_THAT(offered, Catch::Contains(Ids{"rename", "fold", "delete"}));
    CHECK_THAT(offered, !Catch::Contains(Ids{"unfold"}));
}
