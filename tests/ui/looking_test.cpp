#include "notation/node_drawing.h"
#include "tests/ui/driver.h"
#include "ui/painting/qt_types.h"
#include "ui/panels/hint_label.h"
#include "ui/panels/zoom_button.h"

#include <QApplication>
#include <QGraphicsItem>
#include <QMenu>
#include <QScopeGuard>

using namespace inlay;
using namespace inlay::test;

namespace {

constexpr const char* nested = R"({"nodes": [
    {"id": "a", "name": "A", "kind": "object", "x": 0, "y": 0, "w": 400, "h": 260},
    {"id": "b", "name": "B", "kind": "object", "parent": "a", "x": 140, "y": 60, "w": 240, "h": 180},
    {"id": "c", "name": "C", "kind": "state", "parent": "b", "x": 280, "y": 180, "w": 80, "h": 40},
    {"id": "d", "name": "D", "kind": "object", "x": 480, "y": 0, "w": 200, "h": 120},
    {"id": "e", "name": "E", "kind": "actor", "parent": "d", "x": 560, "y": 40, "w": 40, "h": 60}],
  "edges": [{"id": "ce", "source": "c", "target": "e"}]})";

Ids folded(Driver& driver) {
    const std::set<NodeIndex>& nodes = driver.diagram().sheet.view.folded;
    return driver.model().idsOf({nodes.begin(), nodes.end()});
}

class LayoutCounter : public QObject {
public:
    bool eventFilter(QObject*, QEvent* event) override {
        count += event->type() == QEvent::LayoutRequest ? 1 : 0;
        return false;
    }

    int count = 0;
};

} // namespace

TEST_CASE_METHOD(Driver, "The canvas pans, and the diagram stays as it is") {
    const Point before = canvas.toScreen({});
    const Point from = centre("idle");
    SECTION("with the middle button") {
        drag(from, from + Point{30, -72}, Qt::MiddleButton);
    }
    SECTION("with the right button") {
        drag(from, from + Point{30, -72}, Qt::RightButton);
    }
    SECTION("with Space") {
        keyDown(Qt::Key_Space);
        drag(from, from + Point{30, -72});
        keyUp(Qt::Key_Space);
    }
    CHECK(canvas.toScreen({}) == before + Point{30, -72});
    wheel(from, 1);
    CHECK(canvas.toScreen({}) == before + Point{30, 0});
    CHECK(selected().empty());
    CHECK_FALSE(model().document().canUndo());
}

TEST_CASE_METHOD(Driver, "The zoom and the hint follow the pointer without a new layout of the window") {
    auto& zoom = widget<ui::ZoomButton>();
    auto& hint = widget<ui::HintLabel>();
    moveTo(freeSpace);
    const QImage overPaper = hint.grab().toImage();
    QCoreApplication::processEvents();
    LayoutCounter layouts;
    window.installEventFilter(&layouts);

    moveTo(centre("off"));
    CHECK(hint.grab().toImage() != overPaper);
    held = Qt::ControlModifier;
    wheel(centre("off"), 1);
    held = {};
    CHECK(zoom.text() == "120%");
    QCoreApplication::processEvents();
    CHECK(layouts.count == 0);

    click(zoom);
    CHECK(canvas.zoom() == 1);
    CHECK(zoom.text() == "100%");
}

TEST_CASE_METHOD(Driver, "Zooming keeps the point under the pointer, and Shift+1 shows everything") {
    const Point before = canvas.toScreen(centre("off"));
    held = Qt::ControlModifier;
    wheel(centre("off"), 6);
    CHECK(canvas.zoom() > 2);
    CHECK(distance(canvas.toScreen(centre("off")), before) < 1);
    CHECK_FALSE(canvas.visibleArea().contains(bounds(scene())));
    held = {};
    click(centre("off"));
    CHECK(selected() == Ids{"off"});
    key(Qt::Key_1, Qt::ShiftModifier);
    CHECK(canvas.visibleArea().contains(bounds(scene())));
}

TEST_CASE_METHOD(Driver, "The canvas scrolls while a node is held at its edge") {
    const Rect before = canvas.visibleArea();
    press(centre("spare"));
    moveTo({before.right() - 3, 320});
    waitUntil([&] { return rect("spare").x > before.right(); });
    release();
    CHECK(canvas.visibleArea().contains(rect("spare").corner()));
    CHECK(canvas.visibleArea().y == before.y);
}

TEST_CASE_METHOD(Driver, "The fold icon folds, stays under the pointer, and unfolds exactly") {
    const std::string before = saved();
    const Scene open = scene();
    const Point pixel = canvas.toScreen(foldIconBox(shown("on")).centre());
    click(canvas.toScene(pixel));
    CHECK(shown("on").folded);
    CHECK_FALSE(shown("idle").visible);
    checkOneStepFrom(before);
    click(canvas.toScene(pixel));
    CHECK(scene().nodes == open.nodes);
    CHECK(scene().edges == open.edges);
}

TEST_CASE_METHOD(Driver, "Keys fold, unfold, focus and show a depth") {
    load(nested);
    click(centre("c"));
    key(Qt::Key_Left, Qt::AltModifier);
    CHECK(folded(*this) == Ids{"b"});
    CHECK(selected() == Ids{"b"});
    key(Qt::Key_Right, Qt::AltModifier);
    CHECK(folded(*this).empty());
    key(Qt::Key_F);
    CHECK(folded(*this) == Ids{"d"});
    key(Qt::Key_1);
    CHECK((shown("a").folded && shown("d").folded));
    key(Qt::Key_2);
    CHECK(folded(*this) == Ids{"b"});
    key(Qt::Key_0);
    CHECK(folded(*this).empty());
}

TEST_CASE_METHOD(Driver, "Semantic zoom closes and opens what is under the pointer, which stays there") {
    load(nested);
    const Scene open = scene();
    const Point pixel = canvas.toScreen(centre("c"));
    const auto turn = [&](int notches) {
        wheel(canvas.toScene(pixel), notches);
        return diagram().node(canvas.hitAt(canvas.toScene(pixel)).node).id;
    };
    held = GENERATE(Qt::KeyboardModifiers(Qt::AltModifier), Qt::ControlModifier | Qt::ShiftModifier);
    CHECK(turn(-1) == "b");
    CHECK(turn(-1) == "a");
    CHECK(folded(*this) == Ids{"a", "b"});
    CHECK(turn(1) == "b");
    CHECK(turn(1) == "c");
    CHECK(scene().nodes == open.nodes);
}

TEST_CASE_METHOD(Driver, "With the pointer away, the selected node stays in its place on screen") {
    load(nested);
    model().select({.nodes = {nodeIndex("d")}});
    const Point pixel = canvas.toScreen(centre("d"));
    trigger("focus");
    CHECK(shown("a").folded);
    CHECK(distance(canvas.toScreen(centre("d")), pixel) < 1.5);
}

TEST_CASE_METHOD(Driver, "Back and forward go through views, and leave edits alone") {
    load(nested);
    trigger("depth-2");
    trigger("user");
    CHECK_FALSE(shown("e").visible);
    model().apply({edit::Rename{"a", "Renamed"}});
    key(Qt::Key_BracketLeft, Qt::ControlModifier);
    CHECK(shown("e").visible);
    CHECK(shown("b").folded);
    click(canvas.visibleArea().centre(), Qt::BackButton);
    CHECK(diagram().sheet.view == View{});
    CHECK_FALSE(model().canGoBack());
    key(Qt::Key_BracketRight, Qt::ControlModifier);
    CHECK(shown("b").folded);
    CHECK(node("a").name == "Renamed");
    trigger("depth-1");
    CHECK_FALSE(model().canGoForward());
}

TEST_CASE_METHOD(Driver, "A named view is listed, and shown again") {
    trigger("depth-1");
    model().apply({edit::NameView{"R&D"}});
    trigger("unfold-all");
    auto* menu = window.findChild<QMenu*>("views");
    Q_EMIT menu->aboutToShow();
    QAction* first = menu->actions().at(0);
    CHECK(first->text() == "R&&D");
    CHECK_FALSE(first->isChecked());
    first->trigger();
    CHECK(shown("on").folded);
}

TEST_CASE_METHOD(Driver, "The fold icon of a node that is fading out cannot be grabbed") {
    load(nested);
    canvas.setAnimated(true);
    const Point icon = foldIconBox(shown("b")).centre();
    model().apply({edit::Fold{"a"}});
    REQUIRE(canvas.hitAt(icon).node == nodeIndex("b"));
    press(icon);
    CHECK(isAtRest());
    moveTo(icon + Point{30, 30});
    release();
    CHECK(folded(*this) == Ids{"a"});
}

TEST_CASE_METHOD(Driver, "The index of items spans the diagram as it grows") {
    model().apply({edit::Move{{"on"}, {40'000, -30'000}}});
    const QRectF indexed = canvas.scene()->sceneRect();
    const Rect all = bounds(model().scene());
    CHECK(indexed.contains(ui::toQt(all.grown(500))));
    CHECK(indexed.width() < 2 * all.w);
}

TEST_CASE_METHOD(Driver, "A fold is animated") {
    canvas.setAnimated(true);
    const Rect open = rect("on");
    const auto drawn = [&] { return canvas.items().displayed().nodes[nodeIndex("on")].rect; };
    const QGraphicsItem& child = *canvas.items().nodeItem(nodeIndex("idle"));
    model().apply({edit::Fold{"on"}});
    CHECK(drawn() == open);
    animate(0.5);
    const Rect halfway = drawn();
    CHECK(halfway.w == Approx((open.w + rect("on").w) / 2));
    CHECK(child.opacity() < 1);

    SECTION("to its end") {
        stoppedClock.uninstall();
        waitUntil([&] { return isAtRest(); });
        CHECK_FALSE(child.isVisible());
    }
    SECTION("and can be turned round on the way") {
        model().apply({edit::Fold{"on", false}});
        CHECK(drawn() == halfway);
        animate(1);
        CHECK(drawn() == open);
        CHECK(child.opacity() == 1);
        CHECK(child.transform().isIdentity());
    }
    SECTION("and a click ends it at once") {
        click(freeSpace);
    }
    SECTION("and so does an edit") {
        model().apply({edit::Remove{"on"}});
    }
    CHECK(isAtRest());
}

TEST_CASE_METHOD(Driver, "Animation can be switched off, and stays off in the next window") {
    trigger("animate");
    {
        ui::Workspace other(metrics);
        ui::MainWindow& next = *other.openExample("media-player");
        next.model().apply({edit::ShowDepth{1}});
        CHECK(next.canvas().items().displayed().nodes == next.model().scene().nodes);
    }
    trigger("animate");
    trigger("depth-1");
    CHECK_FALSE(isAtRest());
}

TEST_CASE_METHOD(Driver, "The theme colours the canvas and the panels") {
    const auto lightness = [&] {
        const QImage image = window.grab().toImage();
        return std::array{image.pixelColor(701, 801).lightness(), image.pixelColor(1400, 801).lightness()};
    };
    CHECK(std::ranges::min(lightness()) > 200);
    SECTION("the diagram's") {
        trigger("theme");
        CHECK(std::ranges::max(lightness()) < 80);
    }
    SECTION("the desktop's, which is followed as it changes, and which new diagrams take") {
        const QPalette light = QApplication::palette();
        const auto restore = qScopeGuard([&] { QApplication::setPalette(light); });
        QApplication::setPalette(QPalette(QColor(0x303030)));
        waitUntil([&] { return lightness()[1] < 80; });
        CHECK(lightness()[0] > 200);
        CHECK_FALSE(workspace.isWindowModified());
        trigger("new-state");
        CHECK(diagram().sheet.settings.theme == Theme::Dark);
        workspace.setCurrentWidget(&window);
        QApplication::setPalette(light);
        waitUntil([&] { return lightness()[1] > 200; });
    }
}
