#include "notation/node_drawing.h"
#include "tests/ui/driver.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSlider>
#include <QStatusBar>
#include <QToolButton>

using namespace inlay;
using namespace inlay::test;

namespace {

constexpr const char* classes = R"json({"nodes": [
    {"id": "order", "name": "Order", "kind": "class", "x": 0, "y": 0,
     "attributes": ["- total: Money", "- paid: bool"], "operations": ["+ pay()"]},
    {"id": "item", "name": "Item", "kind": "class", "x": 400, "y": 0}],
  "edges": [{"id": "has", "source": "order", "target": "item", "kind": "association"}]})json";

Point placeOfText(Driver& driver, const std::string& id, const std::string& text) {
    const NodeText all = textOf(driver.diagram(), driver.nodeIndex(id), driver.shown(id), driver.metrics);
    const auto found = std::ranges::find(all.lines, text, &TextLine::text);
    REQUIRE(found != all.lines.end());
    return found->box.centre();
}

} // namespace

TEST_CASE_METHOD(Driver, "Members are typed into the inspector, and the class grows") {
    load(classes);
    const std::string before = saved();
    const Rect small = rect("item");
    click(centre("item"));
    click(widget<QPlainTextEdit>("operations"));
    type("+ {static} make(a rather long list of arguments): Item\n# {abstract} price()");
    click(Point{200, 250});
    CHECK(node("item").operations == std::vector<Member>{{'+', "make(a rather long list of arguments): Item", true},
                                                         {'#', "price()", false, true}});
    CHECK(rect("item").w > small.w);
    CHECK(rect("item").h > small.h);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "A double click on a member edits its list in place") {
    load(classes);
    const std::string before = saved();
    doubleClick(placeOfText(*this, "order", "total: Money"));
    type(" = 0\n- due: Date");
    key(Qt::Key_Return, Qt::ControlModifier);
    CHECK(node("order").attributes ==
          std::vector<Member>{{'-', "total: Money = 0"}, {'-', "due: Date"}, {'-', "paid: bool"}});
    checkOneStepFrom(before);
    // Enter on an empty last line ends the list.
    doubleClick(placeOfText(*this, "order", "pay()"));
    type("\n+ cancel()\n\n");
    CHECK(node("order").operations == std::vector<Member>{{'+', "pay()"}, {'+', "cancel()"}});
    CHECK(node("order").name == "Order");
}

TEST_CASE_METHOD(Driver, "Keys add members in place, also the first") {
    load(classes);
    const std::string id = GENERATE("item", "order");
    const std::string before = saved();
    std::vector<Member> wanted = node(id).operations;
    wanted.push_back({'+', "sum()"});
    click(centre(id));
    key(Qt::Key_O);
    type("+ sum()\n\n");
    CHECK(node(id).operations == wanted);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "The activities of a composite state are edited in its title") {
    click(Point{180, 160});
    click(widget<QPlainTextEdit>("activities"));
    type("entry / hum");
    key(Qt::Key_Return, Qt::ControlModifier);
    doubleClick(placeOfText(*this, "on", "entry / hum"));
    type("\nexit / click\n\n");
    CHECK(node("on").activities == Ids{"entry / hum", "exit / click"});
    CHECK_THAT(faults(), Catch::Equals(Ids{}));
}

TEST_CASE_METHOD(Driver, "The inspector sets a line's kind, arrows and end labels") {
    load(classes);
    click(pointAlong(route("has").points, 100));
    click(widget<QCheckBox>("target-arrow"));
    click(widget<QPlainTextEdit>("target-labels"));
    type("items\n1..*");
    widget<QComboBox>("kind").setFocus();
    type("c");
    CHECK(edge("has").targetArrow);
    CHECK(edge("has").kind == EdgeKind::Composition);
    CHECK(edge("has").labels == std::vector<Label>{{"items", LabelPlace::Target}, {"1..*", LabelPlace::Target}});
    CHECK_THAT(faults(), Catch::Equals(Ids{}));
}

TEST_CASE_METHOD(Driver, "The inspector sets the flow of the diagram, a container and a line") {
    const auto choose = [&](const char* initial) {
        QCoreApplication::processEvents();
        widget<QComboBox>("flow").setFocus();
        type(initial);
    };
    choose("r");
    click(Point{180, 160});
    choose("d");
    click(Point{420, 80});
    choose("l");
    CHECK(diagram().sheet.settings.flow == FlowDirection::Right);
    CHECK(node("on").flow == FlowDirection::Down);
    CHECK(edge("stop").flow == FlowDirection::Left);
}

TEST_CASE_METHOD(Driver, "A colour goes to all selected elements in one step") {
    const std::string before = saved();
    drag({700, 400}, {240, 40});
    click(widget<QToolButton>("#3ba55d"));
    CHECK(Ids{node("off").colour, node("spare").colour, edge("stop").colour} == Ids(3, "#3ba55d"));
    CHECK(node("on").colour.empty());
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "Several elements are edited at once, in what they have in common") {
    load(classes);
    const std::string before = saved();
    held = Qt::ShiftModifier;
    click(centre("order"));
    click(centre("item"));
    QCoreApplication::processEvents();
    click(widget<QCheckBox>("abstract"));
    CHECK((node("order").isAbstract && node("item").isAbstract));
    CHECK(node("order").name == "Order");
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "The fidelity's slider shows what tidying gives while it is held, and is one step") {
    window.model().apply({edit::Move{{"spare"}, {0, 1}}, edit::Add{"x", NodeKind::State, "X", "", {900, 0}},
                          edit::Add{"y", NodeKind::State, "Y", "", {1100, 90}}, edit::Connect{"xy", "x", "y"}});
    window.model().select({});
    QCoreApplication::processEvents();
    const std::string before = saved();
    const auto points = [&] { return scene().edges[diagram().findEdge("xy")].route.points.size(); };
    auto& slider = widget<QSlider>("fidelity");
    slider.setSliderDown(true);
    slider.setValue(0);
    CHECK(points() == 2);
    slider.setValue(10);
    CHECK(points() > 2);
    slider.setValue(2);
    slider.setSliderDown(false);
    CHECK(points() == 2);
    CHECK(diagram().sheet.settings.fidelity == 0.2);
    checkOneStepFrom(before);
}

TEST_CASE_METHOD(Driver, "With nothing selected the inspector has the diagram's settings, and refuses a bad one") {
    click(widget<QCheckBox>("hops"));
    CHECK(diagram().sheet.settings.hops);
    auto& cost = widget<QLineEdit>("crossing-cost");
    for (const char* text : {"75\n", "plenty\n"}) {
        click(cost);
        key(Qt::Key_A, Qt::ControlModifier);
        type(text);
        CHECK(diagram().sheet.settings.crossingCost == 75);
        CHECK(cost.text() == "75");
    }
    CHECK(window.statusBar()->currentMessage().contains("plenty"));
}
