#include "tests/ui/driver.h"

using namespace inlay;
using namespace inlay::test;
using ui::Handle;
using Kind = Handle::Kind;

namespace {

constexpr Point onStop{420, 80};

double distanceTo(const Polyline& line, Point at) {
    return distance(at, pointAlong(line, positionAlong(line, at)));
}

bool isPinned(const Handle& handle) {
    return handle.isPinned;
}

} // namespace

TEST_CASE_METHOD(Driver, "A drag from a hovered node's handle connects it") {
    const std::string before = saved();
    const auto [target, at] = GENERATE(std::pair("off", Point{600, 80}), std::pair("idle", Point{60, 80}),
                                       std::pair("spare", Point{470, 320}));
    moveTo(centre("spare"));
    drag(handle(Kind::Connect, {0, -1}).area.centre(), at);
    const Edge added = edge(selected().at(0));
    CHECK(added.source.node == nodeIndex("spare"));
    CHECK(added.target.node == nodeIndex(target));
    CHECK(added.kind == EdgeKind::Transition);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "A line dropped on free space makes its target") {
    const std::string before = saved();
    moveTo(centre("spare"));
    drag(handle(Kind::Connect, {-1, 0}).area.centre(), {200, 324});
    key(Qt::Key_Escape);
    const std::string id = selected().at(0);
    CHECK(centre(id) == Point{200, 320});
    CHECK(diagram().edge(diagram().edgesAt({nodeIndex("spare")}).at(0)).target.node == nodeIndex(id));
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "A note is attached to a line by dropping a connector on it") {
    model().apply({edit::Set{"kind", "note", "spare"}});
    const std::string before = saved();
    moveTo(centre("spare"));
    drag(handle(Kind::Connect, {0, -1}).area.centre(), onStop);
    const Edge added = edge(selected().at(0));
    CHECK(added.kind == EdgeKind::Connector);
    CHECK(added.target.edge == edgeIndex("stop"));
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "A dragged line follows the pointer and stays, until a double click on its pin") {
    const std::string style = GENERATE("rectilinear", "polyline", "spline", "octilinear");
    CAPTURE(style);
    trigger(style.c_str());
    CHECK(wordFor(route("stop").style) == style);
    const std::string before = saved();
    const Route free = route("stop");
    const Point from = pointAlong(free.points, length(free.points) / 2);
    const Point to = from + Point{0, 70};
    drag(from, to);
    CHECK(distanceTo(route("stop").points, to) < 8);
    CHECK_FALSE(edge("stop").pins.empty());
    checkOneStepFrom(before);

    const Point pin = handle(isPinned).area.centre();
    drag(pin, pin + Point{0, 20});
    CHECK(distanceTo(route("stop").points, to + Point{0, 20}) < 8);

    drag(centre("off"), centre("off") + Point{20, 0});
    CHECK(distanceTo(route("stop").points, to + Point{0, 20}) < 20);
    trigger("undo");
    click(pin + Point{0, 20});
    doubleClick(handle(isPinned).area.centre());
    CHECK(edge("stop").pins.empty());
    CHECK(route("stop") == free);
}

TEST_CASE_METHOD(Driver, "A split handle adds a detour, which R releases") {
    const std::string before = saved();
    const Route free = route("stop");
    click(onStop);
    const Point from =
        handle([](const Handle& one) { return one.kind == Kind::Split && one.area.x > 450; }).area.centre();
    drag(from, from + Point{0, 80});
    CHECK(distanceTo(route("stop").points, from + Point{0, 80}) < 1);
    checkOneStepFrom(before);
    key(Qt::Key_R);
    CHECK(route("stop") == free);
}

TEST_CASE_METHOD(Driver, "An end slides to another side, until a double click on it") {
    const std::string before = saved();
    const Route free = route("stop");
    click(onStop);
    drag(free.points.back(), {620, 104});
    CHECK(route("stop").points.back() == Point{620, 100});
    checkOneStepFrom(before);
    doubleClick({620, 100});
    CHECK(route("stop") == free);
}

TEST_CASE_METHOD(Driver, "An end that is dropped on another node connects the line to that") {
    const std::string before = saved();
    click(onStop);
    SECTION("the target") {
        drag(route("stop").points.back(), centre("spare"));
        CHECK(edge("stop").target.node == nodeIndex("spare"));
    }
    SECTION("the source, to the container around it") {
        drag(route("stop").points.front(), {200, 10});
        CHECK(edge("stop").source.node == nodeIndex("on"));
    }
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "A steps through the ways around an obstacle") {
    drag(centre("spare"), {470, 80});
    const std::string before = saved();
    const auto passesAbove = [&] { return bounds(route("stop").points).y < rect("spare").y; };
    const bool wasAbove = passesAbove();
    click(pointAlong(route("stop").points, 50));
    REQUIRE(selected() == Ids{"stop"});
    key(Qt::Key_A);
    CHECK(passesAbove() != wasAbove);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "A dragged label stays where it is dropped") {
    const std::string before = saved();
    const Rect label = route("start").labels.at(0);
    drag(label.centre(), label.centre() + Point{25, 60});
    CHECK(route("start").labels.at(0) == label.moved({25, 60}));
    checkOneStepFrom(before);
    trigger("release-all");
    CHECK_FALSE(edge("start").labels.at(0).dragged);
}

TEST_CASE_METHOD(Driver, "A double click labels a line, or edits its label") {
    doubleClick(onStop + Point{10, 0});
    type("halt [idle] / log\n");
    CHECK(edge("stop").labels.at(0).text == "halt [idle] / log");
    doubleClick(route("start").labels.at(0).centre());
    key(Qt::Key_Backspace);
    key(Qt::Key_Return);
    CHECK(edge("start").labels.empty());
    CHECK_THAT(faults(), Catch::Equals(Ids{}));
}

TEST_CASE_METHOD(Driver, "Each of three loops on a state can be selected by its label") {
    for (const char* id : {"one", "two", "three"})
        model().apply({edit::Connect{id, "spare", "spare", {}, id}});
    for (const char* id : {"one", "two", "three"}) {
        click(route(id).labels.at(0).centre());
        CHECK(selected() == Ids{id});
    }
}

TEST_CASE_METHOD(Driver, "Editing a line leaves a node with the same id alone") {
    load(R"({"nodes": [{"id": "1", "name": "a", "x": 0, "y": 0, "w": 80, "h": 40},
                       {"id": "2", "name": "b", "x": 300, "y": 0, "w": 80, "h": 40}],
             "edges": [{"id": "1", "source": "1", "target": "2"}]})");
    doubleClick({150, 20});
    type("go\n");
    CHECK(edge("1").labels.size() == 1);
    key(Qt::Key_Delete);
    CHECK(diagram().edges().empty());
    CHECK(node("1").name == "a");
}
