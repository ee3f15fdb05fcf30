#include "tests/ui/driver.h"
#include "ui/painting/qt_types.h"
#include "ui/panels/breadcrumbs.h"
#include "ui/panels/minimap.h"
#include "ui/panels/outline.h"

#include <QAbstractButton>
#include <QTest>

using namespace inlay;
using namespace inlay::test;

TEST_CASE_METHOD(Driver, "A search unfolds to its hit, and brings it into view") {
    model().apply({edit::Set{"activities", "do / grind", "busy"}, edit::Fold{"on"}});
    trigger("behaviour");
    canvas.panBy({5000, 0});
    const auto [typed, id] =
        GENERATE(std::pair("IDL", "idle"), std::pair("grind", "busy"), std::pair("start", "start"));
    key(Qt::Key_F, Qt::ControlModifier);
    type(typed);
    key(Qt::Key_Return);
    CHECK(selected() == Ids{id});
    CHECK(shown("on").open);
    CHECK(canvas.visibleArea().contains(rect("on")));
    CHECK(canvas.hasFocus());
}

TEST_CASE_METHOD(Driver, "A search with no hit, or that is left with Escape, changes nothing") {
    click(centre("off"));
    key(Qt::Key_F, Qt::ControlModifier);
    type("xyz\n");
    key(Qt::Key_Right);
    key(Qt::Key_Escape);
    CHECK(canvas.hasFocus());
    CHECK(selected() == Ids{"off"});
    CHECK_FALSE(model().document().canUndo());
}

TEST_CASE_METHOD(Driver, "A diagram can be drawn with the keyboard alone") {
    key(Qt::Key_N, Qt::ControlModifier);
    key(Qt::Key_K, Qt::ControlModifier);
    type("add class\nOrder\n");
    key(Qt::Key_Right, Qt::ControlModifier);
    type("Item\ncord\n");
    key(Qt::Key_K, Qt::ControlModifier);
    type("spline\n");
    REQUIRE(diagram().nodes().size() == 2);
    REQUIRE(diagram().edges().size() == 2);
    const Edge& back = edge(selected().at(0));
    CHECK(diagram().node(back.source.node).name == "Item");
    CHECK(diagram().node(back.target.node).name == "Order");
    CHECK(diagram().node(back.target.node).kind == NodeKind::Class);
    CHECK(diagram().sheet.settings.style == LineStyle::Spline);
}

TEST_CASE_METHOD(Driver, "The outline keeps in step with the canvas, both ways") {
    widget<QTabWidget>("sideTabs").setCurrentIndex(1);
    auto& tree = widget<ui::OutlineTree>();
    const auto item = [&](const char* name) { return tree.findItems(name, Qt::MatchRecursive).value(0); };
    click(centre("busy"));
    CHECK(tree.selectedItems() == QList{item("Busy")});
    QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, tree.visualItemRect(item("On")).center());
    CHECK(selected() == Ids{"on"});
    QTest::keyClick(&tree, Qt::Key_Minus);
    CHECK(shown("on").folded);
    trigger("undo");
    CHECK(item("On")->isExpanded());
    drag(centre("spare"), {180, 150});
    model().apply({edit::Rename{"spare", "Extra"}, edit::Remove{"off"}});
    REQUIRE(item("Extra") != nullptr);
    CHECK(item("Extra")->parent() == item("On"));
    CHECK(item("Off") == nullptr);
}

TEST_CASE_METHOD(Driver, "Breadcrumbs name the containers of the selection, as text, and select them") {
    model().apply({edit::Rename{"on", "<b>On"}});
    click(centre("idle"));
    auto& crumbs = widget<ui::Breadcrumbs>();
    CHECK_THAT(crumbs.text().toStdString(), Catch::Contains("&lt;b&gt;On</a> › Idle"));
    QCoreApplication::processEvents();
    QTest::mouseClick(&crumbs, Qt::LeftButton, {}, {20, crumbs.height() / 2});
    CHECK(selected() == Ids{"on"});
}

TEST_CASE_METHOD(Driver, "The minimap shows while part of the diagram is out of sight, and moves the camera") {
    auto& map = *window.findChild<ui::Minimap*>();
    CHECK_FALSE(map.isVisible());
    canvas.zoomTo(4);
    REQUIRE(map.isVisible());
    click(map);
    CHECK(canvas.visibleArea().contains(Point{0, 170}));
    CHECK(selected().empty());
    SECTION("until it is switched off") {
        trigger("minimap");
    }
    SECTION("unless it would hide the selected node") {
        moveTo(canvas.visibleArea().centre());
        canvas.panBy(ui::fromQt(QPointF(map.geometry().center())) - canvas.toScreen(centre("spare")));
        REQUIRE(map.isVisible());
        model().select({.nodes = {nodeIndex("spare")}});
    }
    CHECK_FALSE(map.isVisible());
}

TEST_CASE_METHOD(Driver, "Pointing at a node lights up its lines and no others") {
    const auto inkAt = [&](Point at) { return canvas.grab().toImage().pixel(ui::toQt(canvas.toScreen(at)).toPoint()); };
    const QRgb own = inkAt({420, 80});
    const QRgb other = inkAt({130, 80});
    moveTo(centre("off"));
    CHECK(inkAt({420, 80}) != own);
    CHECK(inkAt({130, 80}) == other);
}

TEST_CASE_METHOD(Driver, "From far away a large diagram is painted as an overview, and can still be edited") {
    std::string nodes = R"({"id": "big", "x": -3000, "y": 0, "w": 2000, "h": 1000})";
    for (int i = 0; i < 700; ++i)
        nodes += R"(, {"id": "n)" + std::to_string(i) + R"(", "x": )" + std::to_string(i % 30 * 150) + R"(, "y": )" +
                 std::to_string(i / 30 * 100) + "}";
    load(R"({"nodes": [)" + nodes + "]}");
    canvas.showAll();
    REQUIRE(canvas.isFarOut());
    const auto isBlank = [&](Point at) {
        return canvas.grab().toImage().pixelColor(ui::toQt(canvas.toScreen(at)).toPoint()) == Qt::white;
    };
    CHECK(isBlank({-2010, 1810}));
    drag(centre("big"), {-2000, 1800});
    CHECK_FALSE(isBlank({-2010, 1810}));
    CHECK(isBlank({-2010, 510}));
}

TEST_CASE_METHOD(Driver, "No two commands have the same keys, and every control has a name") {
    std::set<QKeySequence> taken;
    for (const QAction* action : window.findChildren<QAction*>()) {
        CAPTURE(action->text().toStdString());
        for (const QKeySequence& keys : action->shortcuts())
            CHECK(taken.insert(keys).second);
    }
    click(centre("off"));
    for (const QWidget* control : window.findChildren<QWidget*>()) {
        const auto* button = qobject_cast<const QAbstractButton*>(control);
        CAPTURE(control->metaObject()->className(), control->objectName().toStdString());
        if (control->isVisible() &&
            (button != nullptr || control->inherits("QLineEdit") || control->inherits("QComboBox")))
            CHECK_FALSE((control->accessibleName() + (button != nullptr ? button->text() : QString())).isEmpty());
    }
}
