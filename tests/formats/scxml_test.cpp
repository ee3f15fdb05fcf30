#include <inlay/formats.h>

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::formats;
using Catch::Contains;
using Texts = std::vector<std::string>;

namespace {

ReadResult readChart(const std::string& content, const std::string& attributes = "") {
    return readBytes("<scxml xmlns='http://www.w3.org/2005/07/scxml' version='1.0' " + attributes + ">\n" + content +
                         "</scxml>",
                     "a.scxml");
}

const Node& nodeOf(const Diagram& diagram, const std::string& id) {
    REQUIRE(diagram.findNode(id) != none);
    return diagram.node(diagram.findNode(id));
}

Texts nodesOf(const Diagram& diagram) {
    Texts all;
    for (const NodeIndex index : diagram.nodes()) {
        const Node& node = diagram.node(index);
        all.push_back(std::string(wordFor(node.kind)) + " " + node.id +
                      (node.parent == none ? "" : " in " + diagram.node(node.parent).id));
    }
    return all;
}

Texts edgesOf(const Diagram& diagram) {
    Texts all;
    for (const EdgeIndex index : diagram.edges()) {
        const Edge& edge = diagram.edge(index);
        all.push_back(diagram.idOf(edge.source) + " > " + diagram.idOf(edge.target) +
                      (edge.labels.empty() ? "" : ": " + edge.labels[0].text));
    }
    return all;
}

} // namespace

TEST_CASE("SCXML's state structure is read whole") {
    const ReadResult result = readChart(R"(
        <state id="off"><transition event="go" target="a2 b1"/><transition event="again" target="a2"/></state>
        <parallel id="on">
          <state id="a"><history id="h" type="deep"><transition target="a2"/></history><state/><state id="a2"/></state>
          <state id="b"><initial><transition target="b1"><raise event="x"/></transition></initial>
            <final id="b0"/><state id="b1"/></state>
          <state id="c"/>
        </parallel>)",
                                        "initial='on'");
    CHECK(nodesOf(result.diagram) == Texts{"initial #initial", "state off", "parallel on", "region a in on",
                                           "initial a#initial in a", "deep-history h in a", "state state#1 in a",
                                           "state a2 in a", "region b in on", "initial b#initial in b", "final b0 in b",
                                           "state b1 in b", "state c in on"});
    CHECK(edgesOf(result.diagram) == Texts{"#initial > on", "off > a2: go", "off > b1: go", "off > a2: again",
                                           "a#initial > state#1", "h > a2", "b#initial > b1: / raise x"});
    CHECK(result.diagram.edge(3).id == "off->a2#2");
    CHECK(result.warnings.empty());
}

TEST_CASE("Executable content becomes activities and labels") {
    const ReadResult result = readChart(R"(<state id="a">
        <onentry><assign location="n" expr="0"/><send event="tick" delay="1s"/></onentry>
        <invoke src="pump"/>
        <transition event="tick tock" cond="n &lt;
            3"><script>count();</script></transition>
        <transition event="stop" cond="done" target="a"><log expr="'bye'"/></transition>
        <onexit><cancel sendid="t"/></onexit></state>)");
    CHECK(nodeOf(result.diagram, "a").activities ==
          Texts{"entry / n = 0; send tick after 1s", "do / pump", "tick, tock [n < 3] / count()", "exit / cancel t"});
    CHECK(edgesOf(result.diagram).back() == "a > a: stop [done] / log 'bye'");
    CHECK(result.warnings.empty());
}

TEST_CASE("What a diagram cannot hold is reported") {
    const ReadResult result = readChart("<datamodel/>\n<transition target='a'/>\n<state id='a' src='more.scxml'>\n"
                                        "<!-- why --><transition target='elsewhere'/></state>");
    CHECK(result.warnings ==
          Texts{"a.scxml:2: left out of the diagram: <datamodel>, comments (line 5)",
                "a.scxml:3: a transition directly in <scxml> has no source state, and is left out",
                "a.scxml:4: the included file 'more.scxml' is not read",
                "a.scxml:5: the state 'elsewhere' is not in this file; the transition to it is left out"});
}

TEST_CASE("A prefix on SCXML's elements changes nothing, and other vocabularies' states are not ours") {
    const ReadResult result =
        readBytes("<s:scxml xmlns:s='http://www.w3.org/2005/07/scxml'><s:state id='a'/><x:state/></s:scxml>", "a.xml");
    CHECK(nodesOf(result.diagram) == Texts{"initial #initial", "state a"});
}

TEST_CASE("The forms of the standard's drafts are read") {
    const ReadResult result = readChart(R"(<state id="done" final="true"/>
        <state id="a"><transition event="e"><target next="done"/></transition><transition next="a"/></state>)",
                                        "initialstate='a'");
    CHECK(nodesOf(result.diagram) == Texts{"initial #initial", "final done", "state a"});
    for (const char* id : {"#initial->a", "a->done", "a->a"})
        CHECK(result.diagram.findEdge(id) != none);
    CHECK(result.diagram.edge(result.diagram.findEdge("a->done")).labels == std::vector<Label>{{"e"}});
    CHECK(result.warnings.empty());
}

TEST_CASE("A target may have a blank or a hash, or be an initial state") {
    const Diagram diagram = readChart(R"(<state id="Door open"><transition target="#p"/><transition target="i"/></state>
        <state id="p"><initial id="i"><transition target="q"/></initial>
        <state id="q"><transition target=" Door open "/></state></state>)")
                                .diagram;
    for (const char* id : {"#initial->Door open", "Door open->p", "Door open->p#initial", "q->Door open"})
        CHECK(diagram.findEdge(id) != none);
}

TEST_CASE("Each editor's positions are read") {
    const std::string content = GENERATE(
        R"(<state id="p"><qt:editorinfo geometry="200;150;-100;-100;300;200"/>
           <state id="c"><qt:editorinfo geometry="-20;-10;-60;-50;120;100" scenegeometry="0;0;0;0;1;1"/></state></state>)",
        R"(<state id="p"><qt:editorinfo scenegeometry="200;150;100;50;300;200"/>
           <state id="c"><qt:editorinfo geometry="-20;-10;-60;-50;120;100"/></state></state>)",
        R"(<state id="p" viz:xywh="100 50 300 200"><state id="c" viz:xywh="120 90 120 100"/></state>)",
        R"(<state id="p"><!-- node-size-and-position x=100 y=50 w=300 h=200 -->
           <state id="c"><!-- node-size-and-position x=20 y=40 w=120 h=100 --></state></state>)");
    const ReadResult result = readChart(content);
    CHECK(nodeOf(result.diagram, "p").placed == Rect{100, 50, 300, 200});
    CHECK(nodeOf(result.diagram, "c").placed == Rect{20, 40, 120, 100});
    CHECK(nodeOf(result.diagram, "c").size == Size{120, 100});
    CHECK_FALSE(nodeOf(result.diagram, "p#initial").placed);
    CHECK(result.warnings.empty());
}

TEST_CASE("Qt Creator's initial state and colour are read, and a damaged position is reported") {
    const ReadResult result = readChart(R"(<qt:editorinfo initialGeometry="50;60;-20;-20;40;40"/>
        <state id="a"><qt:editorinfo stateColor="#aabbcc" geometry="1,5;2;3;4;5;6"/></state>)");
    CHECK(nodeOf(result.diagram, "#initial").placed == Rect{40, 50, 20, 20});
    CHECK(nodeOf(result.diagram, "a").colour == "#aabbcc");
    CHECK_FALSE(nodeOf(result.diagram, "a").placed);
    CHECK(result.warnings == Texts{"a.scxml:3: a saved position cannot be read, and is ignored"});
}

TEST_CASE("ScxmlEditor's positions are read from its form") {
    // A canvas with one shape: Style = [b], Lines = ('x'), X0 = -10, X1 = 300, Y1 = 50, Id = 'a'.
    const std::string form = "VFBGMAFUAADyAgEBUwFzBVN0eWxlCwFiAAVMaW5lcwEGAXgAAlgwAvYCWDEDLAECWTECMgJJZAYBYQAAAA==";
    const std::string start = "<scxml><state id='a'/></scxml><!--";
    CHECK(nodeOf(readBytes(start + form + "-->", "a.scxml").diagram, "a").placed == Rect{-10, 0, 310, 50});
    for (std::size_t length = 8; length + 4 < form.size(); ++length)
        CHECK_THAT(readBytes(start + form.substr(0, length) + "-->", "a.scxml").warnings.at(0), Contains("damaged"));
}

TEST_CASE("Bad SCXML is refused with its line and cause") {
    CHECK_THROWS_WITH(readChart("<state id='a'>\n</stat>"), "a.scxml:3: broken XML: start-end tags mismatch");
    CHECK_THROWS_WITH(readChart("<state id='a'/>\n<final id='a'/>"),
                      "a.scxml:3: the id 'a' is already taken in line 2");
    CHECK_THROWS_WITH(readChart("<state><transition target='z'/></state>"),
                      "a.scxml:2: the target state 'z' is unknown");
    CHECK_THROWS_WITH(readChart("<state id='a' viz:xywh='0 0 -1 5'/>"), "a.scxml:2: state 'a' has a negative size");
    CHECK_THROWS_WITH(readChart("<state id='a' viz:xywh='0 0 inf 5'/>"), Contains("size that is not finite"));
    CHECK_THROWS_WITH(readBytes("<html/>", "a.scxml"), Contains("its root element is <html>"));
}

TEST_CASE("A character reference that is cut in two is joined, and one to no character is replaced") {
    CHECK(readChart("<state id='&#55357;&#56832;&#55357;a&#x110000;'/>").diagram.node(1).id == "😀?a?");
}
