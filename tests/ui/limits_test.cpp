#include "tests/ui/driver.h"
#include <inlay/limits.h>

#include <QLineEdit>

using namespace inlay;
using namespace inlay::test;

TEST_CASE_METHOD(Driver, "The deepest nesting can be shown, outlined, searched and drawn") {
    Diagram deep;
    NodeIndex parent = none;
    for (std::size_t level = 0; level < limits::nesting.most; ++level) {
        const double side = 60.0 * static_cast<double>(limits::nesting.most - level);
        const std::string id = "n" + std::to_string(level);
        parent = deep.add(Node{id, id, NodeKind::State, parent, Rect{30, 30, side, side}, Size{side, side}});
    }
    const std::string innermost = deep.node(parent).id;
    model().replace(Document(std::move(deep), metrics));
    widget<QTabWidget>("sideTabs").setCurrentIndex(1);
    trigger("depth-1");
    key(Qt::Key_F, Qt::ControlModifier);
    type(innermost + "\n");
    CHECK(selected() == Ids{innermost});
    CHECK(canvas.visibleArea().contains(rect(innermost)));
    CHECK_FALSE(workspace.grab().isNull());
    CHECK_THAT(ui::renderPicture(diagram(), scene(), ui::PictureFormat::Svg, {}, metrics),
               Catch::Contains(">" + innermost + "<"));
}

TEST_CASE_METHOD(Driver, "A very long name loses nothing when it is edited in the panel") {
    std::string name;
    while (name.size() < 40'000)
        name += "word" + std::to_string(name.size()) + " ";
    REQUIRE(model().apply({edit::Rename{"spare", name + "end"}}));
    model().select({.nodes = {nodeIndex("spare")}});
    widget<QLineEdit>("name").setFocus();
    key(Qt::Key_End);
    type("s\n");
    CHECK((node("spare").name == name + "ends"));
}
