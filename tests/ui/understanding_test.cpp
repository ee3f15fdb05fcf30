// What the window tells of a folded view.

#include "tests/ui/driver.h"
#include "ui/canvas/tooltip.h"
#include "ui/panels/relations.h"

#include <QApplication>

using namespace inlay;
using namespace inlay::test;

namespace {

constexpr const char* packages = R"({"nodes": [
    {"id": "shop", "name": "Shop", "kind": "package", "x": 0, "y": 0, "w": 260, "h": 120},
    {"id": "cart", "name": "Cart", "kind": "class", "parent": "shop", "x": 20, "y": 50, "w": 100, "h": 40},
    {"id": "till", "name": "<b>Till", "kind": "class", "parent": "shop", "x": 140, "y": 50, "w": 100, "h": 40},
    {"id": "bank", "name": "Bank", "kind": "package", "x": 0, "y": 260, "w": 260, "h": 120},
    {"id": "card", "name": "Card", "kind": "class", "parent": "bank", "x": 20, "y": 310, "w": 100, "h": 40},
    {"id": "safe", "name": "Safe", "kind": "class", "parent": "bank", "x": 140, "y": 310, "w": 100, "h": 40}],
  "edges": [{"id": "pays", "source": "cart", "target": "card", "kind": "dependency"},
    {"id": "is", "source": "till", "target": "safe", "kind": "generalization"},
    {"id": "uses", "source": "cart", "target": "till", "kind": "dependency"}]})";

constexpr const char* twoRegions = R"({"nodes": [
    {"id": "both", "name": "Both", "kind": "parallel", "x": 0, "y": 0, "w": 360, "h": 220},
    {"id": "one", "kind": "region", "parent": "both", "x": 20, "y": 40, "w": 160, "h": 160},
    {"id": "a", "name": "A", "kind": "state", "parent": "one", "x": 40, "y": 70, "w": 80, "h": 40},
    {"id": "two", "kind": "region", "parent": "both", "x": 180, "y": 40, "w": 160, "h": 160},
    {"id": "b", "name": "B", "kind": "state", "parent": "two", "x": 240, "y": 70, "w": 80, "h": 40}], "edges": []})";

} // namespace

TEST_CASE_METHOD(Driver, "A merged line names its members, and each can be followed to its ends") {
    load(packages);
    trigger("depth-1");
    trigger("merge");
    canvas.finishAnimation();
    const Polyline points = route("pays").points;
    const Point middle = pointAlong(points, length(points) * 0.3);
    const std::string tooltip = ui::tooltipFor(model(), scene(), canvas.hitAt(middle), true).toStdString();
    CHECK_THAT(tooltip, Catch::Contains("Cart") && Catch::Contains("&lt;b&gt;Till") && Catch::Contains("Safe"));

    click(middle);
    auto& relations = widget<ui::Relations>();
    CHECK_THAT(relations.text().toStdString(), Catch::Contains("2 lines") && Catch::Contains("&lt;b&gt;Till"));
    Q_EMIT relations.linkActivated(QStringLiteral("%1:-1").arg(nodeIndex("safe")));
    QApplication::processEvents();
    CHECK(selected() == Ids{"safe"});
    CHECK(shown("bank").open);
    CHECK_THAT(widget<ui::Relations>().text().toStdString(), Catch::Contains("Relations (1)"));
}

TEST_CASE_METHOD(Driver, "Around goes one step further each time") {
    load(packages);
    click(centre("card"));
    key(Qt::Key_N);
    CHECK(shown("cart").visible);
    CHECK_FALSE(shown("till").visible);
    key(Qt::Key_N);
    CHECK(shown("till").visible);
    CHECK_FALSE(shown("safe").visible);
    canvas.finishAnimation();
    CHECK(canvas.visibleArea().contains(bounds(scene())));
}

TEST_CASE_METHOD(Driver, "A divider between regions is dragged from either side") {
    load(twoRegions);
    const std::string before = saved();
    const Point grabbed{GENERATE(179.0, 181.0), 160};
    drag(grabbed, grabbed + Point{50, 0});
    CHECK(rect("one").right() == 230);
    CHECK(rect("two").x == 230);
    checkOneStepFrom(before);
}
