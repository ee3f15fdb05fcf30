// Diagrams from text, as they are drawn: the author's hints, shapes, and what lines end in.

#include "core/silhouette.h"
#include "notation/node_drawing.h"
#include "tests/editing/graph.h"
#include <inlay/formats.h>
#include <inlay/svg.h>

using namespace inlay;
using namespace inlay::test;
using Catch::Contains;

namespace {

Document openedText(const std::string& text) {
    Document document(formats::readBytes(text, "text").diagram, metrics);
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
    return document;
}

std::string svgOf(const Document& document) {
    return writeSvg(document.diagram(), document.scene(), metrics);
}

bool liesBefore(const Document& document, const std::string& first, const std::string& second, int axis) {
    return rectOf(document, first).high(axis) <= rectOf(document, second).low(axis);
}

} // namespace

TEST_CASE("Every arrow leads the way that the author has asked for") {
    const Document document = openedText(GENERATE(
        as<std::string>(), "graph LR\na --> b & c & d\nd --> e", "digraph { rankdir=LR; a -> {b c d}; d -> e }",
        "@startuml\nleft to right direction\nclass a\na -- b\na -- c\na -- d\nd -- e\n@enduml"));
    for (const auto& [first, second] : {std::pair("a", "b"), {"a", "c"}, {"a", "d"}, {"d", "e"}})
        CHECK(liesBefore(document, first, second, 0));
}

TEST_CASE("Nodes of one rank stand in a row, or across the flow in a column") {
    const int axis = GENERATE(0, 1);
    const Document document = openedText(std::string("digraph { rankdir=") + (axis == 0 ? "LR" : "TB") +
                                         "; top -> a -> b; {rank=same; a; b} }");
    CHECK(liesBefore(document, "top", "a", axis));
    CHECK(rectOf(document, "a").centre()[axis] == Approx(rectOf(document, "b").centre()[axis]).margin(1));
}

TEST_CASE("Lines end on the outline of every shape, after a layout, a move and saving") {
    for (std::size_t value = 0; value < Words<NodeShape>::all.size(); ++value) {
        const auto shape = static_cast<NodeShape>(value);
        CAPTURE(wordFor(shape));
        Graph graph;
        Node& hub = graph.node("hub", NodeKind::Box);
        hub.shape = shape;
        for (const char* name : {"a", "b", "c"}) {
            graph.node(name, NodeKind::Box);
            graph.line("hub", name, EdgeKind::Line);
        }
        Document document = graph.open();
        for (int step = 0; step < 2; ++step) {
            const Polyline outline = flattened(silhouetteOf(shape, rectOf(document, "hub")));
            for (const SceneEdge& edge : document.scene().edges) {
                const Point tip = edge.route.points.front();
                const bool missesFigure =
                    kind_table::rowOf(shape).figure > 0 && !rectOf(document, "hub").grown(-0.1).contains(tip);
                CHECK((missesFigure || distance(tip, pointAlong(outline, positionAlong(outline, tip))) < 0.5));
            }
            CHECK(geometryOf(reopened(document)) == geometryOf(document));
            CHECK_THAT(faultsOf(document), Catch::Equals(""));
            CHECK_THAT(svgOf(document), Contains(">hub<"));
            document.apply(edit::Move{{"hub"}, {170, 35}});
        }
    }
}

TEST_CASE("A line ends beside its member's row, and follows it") {
    Document document =
        openedText("@startuml\nclass Trip {\nfrom\nto\n}\nTrip::to --> City\nTrip::from --> Port\n@enduml");
    for (int step = 0; step < 2; ++step) {
        for (const auto& [line, member] : {std::pair("Trip->City", "to"), {"Trip->Port", "from"}}) {
            const Rect row = rowOf(document.diagram(), document.diagram().findNode("Trip"), nodeOf(document, "Trip"),
                                   member, metrics)
                                 .value();
            CHECK(pointsOf(document, line).front().y == Approx(row.centre().y).margin(1));
        }
        document.apply({edit::Move{{"City"}, {-600, 0}}, edit::Set{"attributes", "id\nfrom\nto", "Trip"}});
    }
}

TEST_CASE("A picture has the title, qualifiers and emphasis, and only safe links") {
    Document document = openedText("@startuml\ntitle Plan\nlegend\nKey\nend legend\nclass A "
                                   "[[https://example.org/a?x&y]]\nclass B [[JavaScript:go()]]\n"
                                   "A [number] --> B : is **very** near\n@enduml");
    CHECK_THAT(svgOf(document), Contains(">Plan<") && Contains(">Key<") && Contains(">number<") &&
                                    Contains("font-weight=\"bold\">very<") &&
                                    Contains("href=\"https://example.org/a?x&amp;y\"") && !Contains("JavaScript"));
    for (const char* link :
         {" javascript:go()", "java\tscript:go()", "data:text/html,x", "file:///etc", "//example.org"}) {
        document.apply(edit::Set{"link", link, "A"});
        CHECK_THAT(svgOf(document), !Contains("href"));
    }
    document.apply(edit::Set{"link", "../a.html#b:c", "A"});
    CHECK_THAT(svgOf(document), Contains("href=\"../a.html#b:c\""));
}

TEST_CASE("The print theme has no colour") {
    Document document =
        openedText("graph\nsubgraph s\na{A} -->|x| b[(B)]\nend\nstyle a fill:#f00,color:#00f\nlinkStyle 0 stroke:#0f0");
    document.apply(edit::Set{"theme", "print"});
    const std::string svg = svgOf(document);
    for (std::size_t at = svg.find("\"#"); at != std::string::npos; at = svg.find("\"#", at + 1))
        CHECK(svg.substr(at + 2, 4) == svg.substr(at + 4, 4));
}

TEST_CASE("A label is not wrapped inside its guard or its call") {
    const Document document =
        openedText("stateDiagram\nA --> B : overheated [level > limit and armed] / shut(main valve, at once)");
    CHECK_THAT(svgOf(document), Contains("[level &gt; limit and armed]") && Contains("/ shut(main valve, at once)"));
}

TEST_CASE("An arrangement holds when packages appear round those that it has") {
    Graph older;
    for (const char* package : {"org.a", "org.b"}) {
        older.node(package, NodeKind::Package);
        older.node(package + std::string(".C"), NodeKind::Class, package);
    }
    older.line("org.a.C", "org.b.C");
    Document document = older.open();
    document.apply(edit::Move{{"org.b"}, {333, 111}});
    const Point apart = rectOf(document, "org.b.C").corner() - rectOf(document, "org.a.C").corner();
    document.apply(edit::Reconcile{formats::readBytes("@startuml\norg.a.C -- org.b.C\n@enduml", "a.puml").diagram});
    CHECK(rectOf(document, "org.b.C").corner() - rectOf(document, "org.a.C").corner() == apart);
    CHECK(rectOf(document, "org").contains(rectOf(document, "org.b")));
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
}
