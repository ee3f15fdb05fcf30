#include "formats/files.h"
#include "tests/formats/outline.h"
#include <inlay/formats.h>

#include <catch2/catch.hpp>

// The samples are what version 1 of the format is. Every release must open them whole, so they never change.

using namespace inlay;
using namespace inlay::formats;
using namespace inlay::test;

namespace {

std::string pathOf(const std::string& name) {
    return concat({INLAY_SAMPLES "/v1/", name, ".inlay"});
}

Diagram sample(const std::string& name) {
    ReadResult read = readFile(pathOf(name));
    CHECK(read.warnings.empty());
    return std::move(read.diagram);
}

} // namespace

TEST_CASE("Each sample of version 1 is saved again byte for byte") {
    const std::string path =
        pathOf(GENERATE("classes", "states", "extended", "abbreviated", "hinted", "views", "styled"));
    CHECK(write(readFile(path).diagram, {}, Format::Inlay).bytes == readWhole(path));
}

TEST_CASE("The class diagram of version 1 means what it meant") {
    const Diagram diagram = sample("classes");
    CHECK(diagram.sheet.settings == Settings{LineStyle::Polygonal, 250, 40, 25, 12, false, true, Theme::Dark,
                                             Direction::Left, Hierarchy::Aggregation, false, 0.75});
    CHECK(diagram.mode == Mode::Manual);
    const std::string bag = "abstract class Bag <T> «entity» #3366cc in Shop {- items: List<T>; # {static} count: int; "
                            "~ {static} {abstract}  größe | + {abstract} total(): Money}";
    CHECK(nodeOutline(diagram) ==
          Texts{"package Shop", bag, "interface Item in Shop", "note In the order\nof arrival", "box Draft"});
    CHECK(lineOutline(diagram) == Texts{"Bag association Item < > #cc3300 source:1 center:holds target:*",
                                        "In the order\nof arrival connector (line)"});
    CHECK(diagram.node(1).locked);
    CHECK(diagram.node(1).size == Size{180, 140});
    CHECK_FALSE(diagram.node(4).collides);

    const Edge& holds = diagram.edge(0);
    CHECK(holds.trunk);
    CHECK(holds.style == LineStyle::Spline);
    CHECK(holds.labels.at(1) == Label{"holds", LabelPlace::Center, Size{40, 16}, Point{-20, -22}});
    const Polyline straight{{200, 130}, {400, 130}};
    CHECK(holds.route ==
          Route{LineStyle::Spline, straight, straight, {{214, 110, 8, 16}, {280, 108, 40, 16}, {378, 110, 8, 16}}});
    CHECK(diagram.edge(1).route.forced);
}

TEST_CASE("The state diagram of version 1 means what it meant") {
    const Diagram diagram = sample("states");
    CHECK(nodeOutline(diagram) == Texts{"state On", "state Busy in On {entry / start}", "final"});
    CHECK(diagram.sheet.view == View{{0}, {Aspect::Notes}});
    CHECK(diagram.sheet.editedView == View{{}, {Aspect::Members}});
    CHECK(diagram.sheet.namedViews.at("Overview") == View{{0}, {Aspect::Labels}});
    CHECK(diagram.node(1).placed == Rect{20, 40, 120, 60});
    CHECK(diagram.node(2).viewShift == Point{-10.5, 0});

    const Edge& stop = diagram.edge(0);
    CHECK(stop.pins == std::vector<Pin>{{PinKind::Vertical, 1, {1, 0.5}, {80, 0}, true}});
    CHECK(stop.anchors[0] == Anchor{1, Side::Right, 0.5});
    CHECK(stop.anchors[1] == Anchor{2, Side::Left});
    CHECK(stop.route.points.front() == Point{140, 70});
    CHECK(stop.viewRoute.value().points.front() == Point{120, 60});
}
