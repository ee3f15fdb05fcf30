#include "tests/ui/driver.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>
#include <QPointer>
#include <QProgressBar>
#include <QStatusBar>

using namespace inlay;
using namespace inlay::test;

namespace {

constexpr Point inOn{180, 160};

/// Three subclasses in a heap above their superclass, and a bystander far from them.
constexpr const char* heap = R"({"nodes": [
    {"id": "base", "kind": "class", "x": 40, "y": 300, "w": 100, "h": 40},
    {"id": "a", "kind": "class", "x": 0, "y": 0, "w": 100, "h": 40},
    {"id": "b", "kind": "class", "x": 150, "y": 90, "w": 60, "h": 40},
    {"id": "c", "kind": "class", "x": 400, "y": 20, "w": 100, "h": 60},
    {"id": "far", "kind": "class", "x": 700, "y": 500, "w": 100, "h": 40}],
  "edges": [{"id": "1", "source": "a", "target": "base", "kind": "generalization"},
            {"id": "2", "source": "b", "target": "base", "kind": "generalization"},
            {"id": "3", "source": "c", "target": "base", "kind": "generalization"}]})";

} // namespace

TEST_CASE_METHOD(Driver, "Nodes are aligned and distributed, and never end up on each other") {
    load(heap);
    const std::string before = saved();
    drag({-20, -20}, {520, 150});
    SECTION("at the top") {
        trigger("align-top");
        CHECK(std::vector{rect("a").corner(), rect("b").corner(), rect("c").corner()} ==
              Polyline{{0, 0}, {150, 0}, {400, 0}});
    }
    SECTION("at the right") {
        trigger("align-right");
        CHECK(std::vector{rect("a").right(), rect("b").right(), rect("c").right()} == std::vector(3, 500.0));
    }
    SECTION("with equal gaps") {
        trigger("distribute-across");
        CHECK(std::vector{rect("a").x, rect("b").x, rect("c").x} == std::vector{0.0, 220.0, 400.0});
    }
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "Ungrouping leaves the children and their lines where they are") {
    const std::string before = saved();
    const Rect child = rect("busy");
    click(inOn);
    key(Qt::Key_G, Qt::ControlModifier | Qt::ShiftModifier);
    CHECK(diagram().findNode("on") == none);
    CHECK(selected() == Ids{"idle", "busy"});
    CHECK(rect("busy") == child);
    CHECK(diagram().edges().size() == 2);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "V reverses a line, and its end labels stay with their nodes") {
    model().apply({edit::Set{"target-labels", "1", "stop"}});
    const std::string before = saved();
    click({420, 80});
    key(Qt::Key_V);
    CHECK(edge("stop").source.node == nodeIndex("off"));
    CHECK(route("stop").points.front().x == rect("off").x);
    CHECK(route("stop").labels.at(0).x > 500);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "A copy has its inner lines, and is pasted under the pointer") {
    const std::string before = saved();
    click(inOn);
    key(Qt::Key_C, Qt::ControlModifier);
    moveTo({180, 400});
    key(Qt::Key_V, Qt::ControlModifier);
    CHECK(selected() == Ids{"on-2"});
    CHECK(rect("on-2") == Rect{0, 300, 360, 200});
    CHECK(route("start-2") == moved(route("start"), {0, 300}));
    CHECK(diagram().edges().size() == 3);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "What is cut can be pasted into a container, another tab or another program") {
    click(centre("spare"));
    key(Qt::Key_X, Qt::ControlModifier);
    CHECK(diagram().findNode("spare") == none);
    const QMimeData& data = *QGuiApplication::clipboard()->mimeData();
    CHECK_THAT(data.data("image/svg+xml").toStdString(), Catch::Contains(">Spare<") && !Catch::Contains(">Off<"));
    CHECK(QImage::fromData(data.data("image/png")).size() == QSize(60 + 40, 40 + 40) * 2);
    moveTo(inOn);
    key(Qt::Key_V, Qt::ControlModifier);
    CHECK(node("spare").parent == nodeIndex("on"));
    key(Qt::Key_N, Qt::ControlModifier);
    key(Qt::Key_V, Qt::ControlModifier);
    CHECK(model().idsOf(diagram().nodes()) == Ids{"spare"});
}

TEST_CASE_METHOD(Driver, "A duplicate of a fold is folded, and opens") {
    click(inOn);
    trigger("fold");
    const std::string before = saved();
    key(Qt::Key_D, Qt::ControlModifier);
    CHECK(shown("on-2").folded);
    checkOneStepFrom(before);
    trigger("unfold-all");
    CHECK(rect("on-2").size() == rect("on").size());
    CHECK_THAT(faults(), Catch::Equals(Ids{}));
}

TEST_CASE_METHOD(Driver, "Pasted text becomes a diagram, or is refused with the reason") {
    const std::string before = saved();
    QGuiApplication::clipboard()->setText("shopping list");
    key(Qt::Key_V, Qt::ControlModifier);
    CHECK(window.statusBar()->currentMessage().startsWith("clipboard"));
    CHECK(saved() == before);
    QGuiApplication::clipboard()->setText(
        GENERATE(as<const char*>(), R"(<scxml><state id="p"><transition target="q"/></state><state id="q"/></scxml>)",
                 "@startuml\np <|-- q\n@enduml", "stateDiagram-v2\np --> q"));
    moveTo({150, 400});
    key(Qt::Key_V, Qt::ControlModifier);
    CHECK_THAT(selected(), Catch::Contains(Ids{"p", "q"}));
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "The history names each step, and goes to any") {
    const std::string before = saved();
    drag(centre("spare"), {300, 320});
    trigger("depth-1");
    const std::string folded = saved();
    key(Qt::Key_Delete);
    CHECK(window.findChild<QAction*>("undo")->text() == "&Undo Delete");
    auto* menu = window.findChild<QMenu*>("history");
    Q_EMIT menu->aboutToShow();
    QStringList names;
    for (const QAction* action : menu->actions())
        names << action->text();
    REQUIRE(names.join(", ").toStdString() == "Delete, Change View, Move, The Beginning");
    menu->actions().at(3)->trigger();
    CHECK(saved() == before);
    menu->actions().at(1)->trigger();
    CHECK(saved() == folded);
    CHECK(isAtRest());
    trigger("theme");
    CHECK(model().steps().join(", ").toStdString() == "Move, Change View, Change theme");
}

TEST_CASE_METHOD(Driver, "What is nearly in line is put in line: by Tidy, or at once in the mode that keeps tidy") {
    std::string before;
    held = Qt::AltModifier;
    SECTION("by command") {
        drag(centre("busy"), centre("busy") + Point{-20, 6});
        REQUIRE(centre("busy").y != centre("idle").y);
        before = saved();
        key(Qt::Key_Escape);
        key(Qt::Key_T, Qt::ControlModifier);
        finishWork();
    }
    SECTION("when the drag ends") {
        trigger("tidy");
        before = saved();
        drag(centre("busy"), centre("busy") + Point{-20, 6});
    }
    CHECK(centre("busy").y == centre("idle").y);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "Layout runs in the background, glides to its result, and is one step") {
    load(heap);
    canvas.setAnimated(true);
    const std::string before = saved();
    trigger("layout");
    CHECK(widget<QProgressBar>().isVisible());
    CHECK(saved() == before);
    bool glides = false;
    QObject listener;
    QObject::connect(&model(), &ui::DocumentModel::settled, &listener, [&] { glides = !isAtRest(); });
    waitUntil([&] { return !window.work().isRunning(); });
    CHECK(glides);
    canvas.finishAnimation();
    canvas.setAnimated(false);
    CHECK(rect("base").bottom() < std::min({rect("a").y, rect("b").y, rect("c").y}));
    CHECK(canvas.visibleArea().contains(bounds(scene())));
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "What is done in the background comes out as it does from an edit script") {
    const auto [command, same] = GENERATE(table<const char*, Edit>({{"tidy-up", edit::Tidy{}},
                                                                    {"compact", edit::Tidy{.compact = true}},
                                                                    {"reroute", edit::RouteAll{}},
                                                                    {"layout", edit::LayOut{}}}));
    CAPTURE(command);
    window.files().openExample("library");
    const std::string first = diagram().node(diagram().children(none).front()).id;
    REQUIRE(model().apply({edit::Move{{first}, {70, 45}}, edit::ShowAspect{Aspect::Notes, false}}));
    const std::string before = saved();
    REQUIRE(model().apply({same}));
    const Scene wanted = scene();
    model().goToStep(1);
    trigger(command);
    CHECK(saved() == before);
    finishWork();
    CHECK((scene().nodes == wanted.nodes && scene().edges == wanted.edges));
    model().goToStep(1);
    CHECK(saved() == before);
}

TEST_CASE_METHOD(Driver, "A hint takes the selected nodes in the order that they stand in, and layout follows it") {
    load(heap);
    drag({-20, -20}, {520, 150});
    trigger("hint-above");
    CHECK(diagram().sheet.hints == std::vector<Hint>{{HintKind::Above, {"a", "c", "b"}}});
    trigger("layout");
    finishWork();
    CHECK(rect("a").bottom() < rect("c").y);
    CHECK(rect("c").bottom() < rect("b").y);
    trigger("drop-hints");
    CHECK(diagram().sheet.hints.empty());
}

TEST_CASE_METHOD(Driver, "A tab can be closed while it is being laid out") {
    trigger("library");
    trigger("layout");
    const QPointer<ui::MainWindow> closed = workspace.current();
    trigger("close");
    CHECK(workspace.count() == 2);
    waitUntil([&] { return closed.isNull(); });
}

TEST_CASE_METHOD(Driver, "Layout leaves alone what is not selected, or is locked") {
    load(heap);
    const Rect far = rect("far");
    const char* command = GENERATE("layout-selection", "layout");
    if (command == std::string("layout")) {
        click(far.centre());
        key(Qt::Key_L);
    } else {
        drag({-20, -20}, {520, 360});
    }
    const std::string before = saved();
    trigger(command);
    finishWork();
    CHECK(rect("base").bottom() < rect("a").y);
    CHECK(rect("far") == far);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "A cancelled layout changes nothing, even if its result is already on the way") {
    load(heap);
    const Rect base = rect("base");
    trigger("layout");
    SECTION("by command") {
        trigger("cancel-layout");
    }
    SECTION("by an edit") {
        model().apply({edit::Rename{"far", "Far"}});
    }
    CHECK_FALSE(window.work().isRunning());
    waitUntil([&] { return window.work().isIdle(); });
    CHECK(rect("base") == base);
}
