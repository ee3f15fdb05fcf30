#include "formats/bytes.h"
#include "formats/embedding.h"
#include "formats/markup.h"
#include "tests/formats/outline.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::formats;
using namespace inlay::test;
using Catch::Contains;

namespace {

std::string vertex(const std::string& id, const std::string& value, const std::string& style, const Rect& box,
                   const std::string& parent = "1") {
    return concat({"<mxCell vertex='1' id='", id, "' parent='", parent, "' style='", style, "' value=\"",
                   escapedMarkup(value), "\"><mxGeometry x='", numberText(box.x), "' y='", numberText(box.y),
                   "' width='", numberText(box.w), "' height='", numberText(box.h), "'/></mxCell>\n"});
}

std::string edge(const std::string& attributes, const std::string& geometry = {}) {
    return concat({"<mxCell edge='1' parent='1' ", attributes, "><mxGeometry>", geometry, "</mxGeometry></mxCell>\n"});
}

std::string model(const std::string& cells) {
    return concat(
        {"<mxGraphModel><root><mxCell id='0'/><mxCell id='1' parent='0'/>\n", cells, "</root></mxGraphModel>"});
}

} // namespace

TEST_CASE("draw.io classes are read from rows and from rules, and lines from their heads") {
    const ReadResult result = readBytes(
        model(vertex("a", "«interface»\nShape", "swimlane;childLayout=stackLayout;fillColor=#dae8fc", {0, 0, 100, 80}) +
              vertex("r", "+ area(): double\n- sides", "text", {0, 26, 100, 26}, "a") +
              vertex("b", "<p><b>Circle</b></p><hr>radius&nbsp;: int<br>", "html=1", {0, 200, 100, 80}) +
              vertex("m", "0..1", "text", {55, 170, 30, 20}) + vertex("t", "Draft", "text", {400, 0, 60, 20}) +
              edge("id='e' source='r' target='b' style='startArrow=block;startFill=0;endArrow=none;dashed=1'") +
              edge("id='f' source='b'", "<mxPoint as='targetPoint' x='900' y='900'/>")),
        "a.xml");
    CHECK(nodeOutline(result.diagram) == Texts{"interface Shape #dae8fc {- sides | + area(): double}",
                                               "class Circle {radius : int}", "note Draft shape=text"});
    CHECK(lineOutline(result.diagram) == Texts{"Circle realization Shape source:0..1 target-member=area"});
    CHECK(result.warnings == Texts{"a.xml:8: left out of the diagram: lines with a loose end"});
}

TEST_CASE("draw.io shapes nest by parent and by enclosure, and keep their places and waypoints") {
    const Diagram diagram =
        readBytes(model(vertex("on", "On", "rounded=1", {100, 100, 400, 300}) +
                        vertex("g", "", "group", {120, 140, 300, 200}) + vertex("a", "A", "", {10, 10, 80, 40}, "g") +
                        vertex("b", "B", "", {200, 150, 80, 40}, "g") +
                        vertex("i", "", "ellipse;shape=startState", {0, 0, 30, 30}) +
                        edge("id='e' source='a' target='b' value='go' style='edgeStyle=orthogonalEdgeStyle'",
                             "<Array as='points'><mxPoint x='350' y='170'/></Array>") +
                        edge("id='f' source='i'", "<mxPoint as='targetPoint' x='98' y='150'/>")),
                  "a.drawio")
            .diagram;
    CHECK(nodeOutline(diagram) == Texts{"state On", "state A in On", "state B in On", "initial"});
    CHECK(lineOutline(diagram) == Texts{"A transition B center:go", "(initial) transition On"});
    CHECK(diagram.node(1).placed == Rect{30, 50, 80, 40});
    CHECK(diagram.edge(0).route.points == Polyline{{110, 70}, {250, 70}, {250, 190}});
}

TEST_CASE("draw.io pages may be compressed, and may travel in a picture") {
    // <mxGraphModel><root><mxCell id="1"/><mxCell id="a" value="Ä" vertex="1" parent="1"/></root></mxGraphModel>
    const std::string packed = "UzV2zq1wL0osyPDNT0nNUTV2VTV2LsrPL4GwciucU3NyVI0MMlNUjV1UjYwMgVgfh1wiEA"
                               "O5ZYk5pakQEVVnY1ULE6hwalFJagXCFKBQQWJRal4JhsH6CPv10RwHAA==";
    const std::string file = concat(
        {"<mxfile><diagram name='One'>", model(""), "</diagram><diagram name='Two'>", packed, "</diagram></mxfile>"});
    for (const std::string& text : {file, concat({"<svg content=\"", escapedMarkup(file), "\"/>"})}) {
        const ReadResult result = readBytes(text, "a", {.page = 2});
        CHECK(result.pages == Texts{"One", "Two"});
        CHECK(nodeOutline(result.diagram) == Texts{"box Ä"});
    }
    CHECK_THROWS_WITH(readBytes("<mxfile>\n<diagram>AAAA</diagram></mxfile>", "a"),
                      "a:2: the compressed data is damaged");
    CHECK_THROWS_WITH(readBytes("<svg/>", "a.svg"), Contains("does not carry its diagram"));
}

TEST_CASE("Bad draw.io cells are refused with their line") {
    CHECK_THROWS_WITH(readBytes(model(vertex("a", "", "", {}, "z")), "a"), "a:2: cell 'a' has the unknown parent 'z'");
    CHECK_THROWS_WITH(readBytes(model(vertex("a", "", "", {}, "a")), "a"), "a:2: the parents of cell 'a' form a cycle");
    CHECK_THROWS_WITH(readBytes(model(vertex("a", "", "", {0, 0, -1, 1})), "a"), "a:2: cell 'a' has a negative size");
}

TEST_CASE("yEd's groups, classes, arrows and bends are read") {
    const Diagram diagram = readBytes(R"(<graphml xmlns:y="y"><graph edgedefault="directed">
      <node id="g"><data><y:Realizers active="1">
        <y:GroupNode><y:Geometry x="0" y="0" width="300" height="200"/><y:NodeLabel>Open</y:NodeLabel></y:GroupNode>
        <y:GroupNode><y:Geometry x="500" y="0" width="50" height="50"/></y:GroupNode></y:Realizers></data>
        <graph><node id="g::a"><data><y:Geometry x="20" y="40" width="80" height="40"/><y:NodeLabel>A</y:NodeLabel></data></node></graph></node>
      <node id="b"><data><y:UMLClassNode><y:Geometry x="0" y="300" width="100" height="60"/><y:Fill color="#FF0000"/><y:NodeLabel>B</y:NodeLabel>
        <y:UML stereotype="bean"><y:AttributeLabel>-n</y:AttributeLabel><y:MethodLabel>f()</y:MethodLabel></y:UML></y:UMLClassNode></data></node>
      <node id="c"><data><y:Geometry x="200" y="400" width="100" height="60"/><y:NodeLabel>C</y:NodeLabel></data></node>
      <edge source="b" target="c"><data><y:Path sx="0" sy="0" tx="0" ty="0"><y:Point x="250" y="330"/></y:Path>
        <y:Arrows source="none" target="diamond"/><y:EdgeLabel modelPosition="shead">*</y:EdgeLabel></data></edge>
      </graph></graphml>)",
                                      "a.graphml")
                                .diagram;
    CHECK(nodeOutline(diagram) == Texts{"box Open", "class B «bean» #ff0000 {- n | f()}", "box C", "box A in Open"});
    CHECK(lineOutline(diagram) == Texts{"C composition B target:*"});
    CHECK(diagram.sheet.view.folded == std::set{0});
    CHECK(diagram.node(0).size == Size{300, 200});
    CHECK(diagram.node(3).placed == Rect{20, 40, 80, 40});
    CHECK(diagram.edge(0).route.points == Polyline{{250, 400}, {250, 330}, {100, 330}});
}

TEST_CASE("Plain GraphML is named by its data") {
    const std::string start = "<graphml><key id='k' attr.name='Label'/><graph edgedefault='undirected'><node "
                              "id='a'><data key='k'>A</data></node><node id='b'/>\n";
    CHECK(lineOutline(readBytes(start + "<edge source='a' target='b'/></graph></graphml>", "a").diagram) ==
          Texts{"A line b target-head=none"});
    CHECK_THROWS_WITH(readBytes(start + "<edge source='a' target='z'/></graph></graphml>", "a"),
                      "a:2: an edge has the unknown target 'z'");
}

TEST_CASE("DOT records and tables are classes, and arrowheads give the kinds") {
    const Diagram diagram = readBytes(R"(digraph { node [shape=record]
        a [label="{<p>«interface»\nList\<T\>|+ size : int\l|get()\l}"]
        b [shape=plain label=<<table><tr><td><b>B</b></td></tr><tr><td>x &amp; y</td></tr></table>>]
        a -> b [dir=back arrowtail=empty style=dashed]
        c -> b [arrowhead=odiamond taillabel="*"]
        b -> c [style=invis] })",
                                      "a.gv")
                                .diagram;
    CHECK(nodeOutline(diagram) == Texts{"interface List<T> {+ size : int | get()}", "class B {x & y}", "box c"});
    CHECK(lineOutline(diagram) == Texts{"B realization List<T>", "B aggregation c target:*"});
}

TEST_CASE("DOT clusters nest, and a point makes the graph a state diagram") {
    const Diagram diagram = readBytes(R"(digraph { start [shape=point]
        subgraph cluster_on { label="On"; hook [style=invis]; subgraph cluster_in { label="Inner"; a } }
        start -> hook [lhead=cluster_on]; a -> a [label="tick\n\N"] })",
                                      "a.dot")
                                .diagram;
    CHECK(nodeOutline(diagram) == Texts{"initial", "state a in Inner", "state On", "state Inner in On"});
    CHECK(lineOutline(diagram) == Texts{"(initial) transition On", "a transition a center:tick\na->a"});
}

TEST_CASE("DOT warnings name their lines") {
    const ReadResult result = readBytes(R"(digraph { /* {
        */ a [label="b"]
        label="Title"
        "b" [style=invis]
        {a c} -> a [arrowhead=sparkle]
        })",
                                        "a.gv");
    CHECK(result.warnings == Texts{"a.gv:4: left out of the diagram: invisible nodes, the arrowhead sparkle (line 5)"});
}

TEST_CASE("Broken DOT is refused with its line, and leaves no trace in the next file") {
    CHECK_THROWS_WITH(readBytes("digraph {\na -> ;\nb }", "a.dot"),
                      Catch::StartsWith("a.dot:2: broken DOT: syntax error"));
    CHECK_THROWS_WITH(readBytes("digraph {\na [label=\"open", "a.dot"), Contains("broken DOT"));
    CHECK_THROWS_WITH(readBytes("digraph {}\n/* open", "a.dot"), "a.dot:2: broken DOT: this comment is never closed");
    const ReadResult result = readBytes("graph one { a -- b } graph two { c }", "a.dot");
    CHECK(result.pages == Texts{"one", "two"});
    CHECK(lineOutline(result.diagram) == Texts{"a line b target-head=none"});
}

TEST_CASE("A picture gives back the diagram that was put into it") {
    const std::string native = R"({"inlay": 1, "nodes": [{"id": "a", "name": "]]> &amp; </metadata>"}]})";
    const std::string png = fromBase64("iVBORw0KGgoAAAAASUVORK5CYII=");
    for (const std::string& picture : {embeddedInSvg("<svg></svg>", native), embeddedInPng(png, native)})
        CHECK(nodeOutline(readBytes(picture, "a").diagram) == Texts{"box ]]> &amp; </metadata>"});
    CHECK_THROWS_WITH(readBytes(embeddedInPng(png, native).substr(0, 40), "a.png"), Contains("cut short"));
}

TEST_CASE("DOT's shapes, ports, clusters and title are kept") {
    const Diagram diagram = readBytes(R"(digraph { label=Works; compound=true
        subgraph cluster_k { label=Keep; Store [shape=cylinder, style=filled, fillcolor=gray50] }
        Ask [shape=diamond, URL="ask.html"]; Tap [shape=record, label="<a>|Tap|<h> hot"]
        Ask -> Store [lhead=cluster_k, arrowhead=odot, style=bold]; Tap:h -> Ask })",
                                      "a.dot")
                                .diagram;
    CHECK(diagram.sheet.settings.title == "Works");
    CHECK(nodeOutline(diagram) == Texts{"box Store #808080 in Keep shape=cylinder",
                                        "box Ask shape=diamond link=ask.html", "class Tap {hot}", "box Keep"});
    CHECK(lineOutline(diagram) ==
          Texts{"Ask line Keep target-head=ring thick=true", "Tap association Ask > source-member=hot"});
}

TEST_CASE("draw.io's tables are entities, and its flowchart symbols shapes") {
    const auto cell = [](const std::string& id, const std::string& parent, const std::string& value,
                         const std::string& style, int x = 0) {
        return concat({"<mxCell vertex='1' id='", id, "' parent='", parent, "' value='", value, "' style='", style,
                       "'><mxGeometry x='", std::to_string(x), "' width='90' height='60' as='geometry'/></mxCell>"});
    };
    const std::string text =
        concat({"<mxGraphModel><root><mxCell id='0'/><mxCell id='1' parent='0'/>",
                cell("t", "1", "Order", "shape=table"), cell("r", "t", "", "shape=tableRow"),
                cell("k", "r", "PK", "shape=partialRectangle"), cell("n", "r", "id int", "shape=partialRectangle"),
                cell("d", "1", "Store", "shape=mxgraph.flowchart.database", 200),
                "<mxCell edge='1' id='e' parent='1' source='r' target='d' ",
                "style='startArrow=ERone;endArrow=ERzeroToMany'/></root></mxGraphModel>"});
    const Diagram diagram = readBytes(text, "a.drawio").diagram;
    CHECK(nodeOutline(diagram) == Texts{"entity Order {id | int | PK}", "box Store shape=cylinder"});
    CHECK(lineOutline(diagram) ==
          Texts{"Order association Store source-head=one target-head=zero-or-many source-member=id"});
}
