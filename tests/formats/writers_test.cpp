#include "tests/formats/outline.h"
#include "tests/support/diagrams.h"

#include <catch2/catch.hpp>

#include <random>

using namespace inlay;
using namespace inlay::formats;
using namespace inlay::test;
using Catch::Contains;

namespace {

/// Random diagrams of what every format that takes their kind can hold, with awkward text.
class Generator {
public:
    explicit Generator(unsigned seed) : random_(seed) {}

    Diagram classes() {
        for (int i = 0; i < 8; ++i) {
            Node& node =
                add(pick({NodeKind::Class, NodeKind::Class, NodeKind::Interface, NodeKind::Enum}), NodeKind::Package);
            node.isAbstract = node.kind == NodeKind::Class && chance();
            node.generics = chance() ? "K, V" : "";
            node.stereotype = chance() ? "entity" : "";
            for (int k = below(3); k > 0; --k) {
                node.attributes.push_back({pick({'\0', '+', '-', '#', '~'}), concat({"a ", text()}), chance()});
                node.operations.push_back({'+', "get(List<T> all) : int", false, chance()});
            }
        }
        for (int i = 0; i < 10; ++i) {
            using enum EdgeKind;
            Edge& edge =
                connect(pick({Association, Aggregation, Composition, Dependency, Generalization, Realization}));
            edge.targetArrow = (edge.kind == Association || edge.kind == Composition) && chance();
            for (const LabelPlace place : {LabelPlace::Source, LabelPlace::Center, LabelPlace::Target})
                if (chance())
                    edge.labels.push_back({text(), place});
        }
        return diagram_;
    }

    Diagram states() {
        for (int i = 0; i < 8; ++i) {
            Node& node = add(pick({NodeKind::State, NodeKind::State, NodeKind::State, NodeKind::Choice, NodeKind::Fork,
                                   NodeKind::Final}),
                             pick({NodeKind::State, NodeKind::Parallel}));
            if (node.kind != NodeKind::State)
                node.name.clear();
            else if (chance())
                node.activities = {concat({"entry / ", text()}), text()};
        }
        for (int i = 0; i < 10; ++i)
            if (Edge& edge = connect(EdgeKind::Transition); chance())
                edge.labels.push_back({chance() ? text() : "go [n < 3] / n = n + 1"});
        const NodeIndex start = diagram_.add(Node{.id = "start",
                                                  .kind = NodeKind::Initial,
                                                  .parent = diagram_.node(leaves_[0]).parent,
                                                  .placed = Rect{1, 2, 20, 20}});
        diagram_.add(Edge{"first", {start}, {leaves_[0]}, EdgeKind::Transition});
        return diagram_;
    }

    /// Of the shapes and heads that all the formats have.
    Diagram boxes() {
        using enum NodeShape;
        for (int i = 0; i < 8; ++i) {
            Node& node = add(NodeKind::Box, NodeKind::Box);
            node.shape =
                chance() ? std::nullopt : std::optional(pick({Rounded, Stadium, Hexagon, Cylinder, Queue, Cloud}));
            node.isThick = chance();
            node.dash = chance() ? std::optional(pick({Dash::Dashed, Dash::Dotted})) : std::nullopt;
            node.textColour = chance() ? "#aa0000" : "";
        }
        for (int i = 0; i < 10; ++i) {
            Edge& edge = connect(EdgeKind::Line);
            setHeads(edge, pick<std::array<Head, 2>>(
                               {{Head::None, Head::Dart}, {}, {Head::Dart, Head::Dart}, {Head::None, Head::Dot}}));
            edge.isThick = chance();
            if (chance())
                edge.labels.push_back({text()});
        }
        return diagram_;
    }

    Diagram entities() {
        for (int i = 0; i < 6; ++i) {
            Node& node = diagram_.node(leaves_.emplace_back(addPlaced(NodeKind::Entity, none)));
            for (int k = below(3); k > 0; --k)
                node.attributes.push_back(
                    {.text = pick({"id | int | PK", "owner | char(9) | FK, UK", "tags | text[]"})});
        }
        for (int i = 0; i < 8; ++i) {
            const auto head = [&] { return pick({Head::One, Head::ZeroOrOne, Head::OneOrMany, Head::ZeroOrMany}); };
            Edge& edge = connect(EdgeKind::Association);
            setHeads(edge, {head(), head()});
            edge.dash = chance() ? std::optional(Dash::Dashed) : std::nullopt;
            if (chance())
                edge.labels.push_back({text()});
        }
        return diagram_;
    }

private:
    int below(std::size_t limit) { return static_cast<int>(random_() % limit); }
    bool chance() { return below(3) == 0; }
    template <class Value>
    Value pick(std::initializer_list<Value> values) {
        return values.begin()[below(values.size())];
    }

    std::string text() {
        std::string made;
        for (int k = 1 + below(3); k > 0; --k)
            made +=
                pick({"Idle",    "two words", "\"",   "'",     "[x]",    "{y}",  "(z)",     "<script>", "-->", "a\nb",
                      "List<T>", "&amp;",     "#59;", "größe", "\u00A0", "日本", "**b**",   "<b>",      "\\n", "%%",
                      ": ",      ";",         "~",    "/'",    "<<s>>",  "note", "end",     "$",        "*",   "]]>",
                      "@enduml", "!x",        "--",   ",",     "[",      "]",    "end note"});
        return made;
    }

    NodeIndex addPlaced(NodeKind kind, NodeIndex parent) {
        const Rect box{static_cast<double>(below(500)), static_cast<double>(below(500)), 24, 24};
        return diagram_.add(Node{.id = std::to_string(diagram_.nodeSlots()),
                                 .name = text(),
                                 .kind = kind,
                                 .parent = parent,
                                 .placed = box,
                                 .colour = kind != NodeKind::Package && chance() ? "#ff8800" : ""});
    }

    Node& add(NodeKind kind, NodeKind container) {
        NodeIndex parent = leaves_.empty() ? none : diagram_.node(leaves_[below(leaves_.size())]).parent;
        if (chance())
            parent = addPlaced(container, parent);
        leaves_.push_back(addPlaced(kind, parent));
        return diagram_.node(leaves_.back());
    }

    Edge& connect(EdgeKind kind) {
        const NodeIndex source = leaves_[below(leaves_.size())];
        const NodeIndex target = leaves_[below(leaves_.size())];
        return diagram_.edge(diagram_.add(Edge{std::to_string(diagram_.edgeSlots()), {source}, {target}, kind}));
    }

    std::mt19937 random_;
    Diagram diagram_;
    std::vector<NodeIndex> leaves_;
};

/// What only one of them has, in any order.
std::string differences(Texts a, Texts b) {
    std::sort(a.begin(), a.end());
    std::sort(b.begin(), b.end());
    Texts found;
    std::set_symmetric_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(found));
    return joined(found, " / ");
}

Texts placesOf(const Diagram& diagram) {
    Texts places;
    for (const NodeIndex index : diagram.nodes())
        places.push_back(concat({diagram.node(index).name, numberText(diagram.storedCorner(index).x), ",",
                                 numberText(diagram.storedCorner(index).y)}));
    return places;
}

std::string rewritten(const ReadResult& read) {
    return write(read.diagram, storedScene(read.diagram), Format::Scxml, read.original).bytes;
}

constexpr const char* chart = R"(<?xml version='1.0' encoding='utf-8'?>
<!-- A door. -->
<scxml xmlns="http://www.w3.org/2005/07/scxml" xmlns:qt="q" xmlns:my='m'
       version="1.0" initial='shut' >
  <qt:editorinfo initialGeometry="0;0;-20;-20;40;40"/>
  <datamodel><data id="n" expr="1 &lt; 2"/></datamodel>
  <state id="shut" my:note='a &amp; b'>
    <qt:editorinfo geometry="100;100;-60;-50;120;100"/>
    <invoke src="lock"><param name="p"/></invoke>
    <transition event="z" cond="n>1" target="open"><script><![CDATA[ a < b ]]></script></transition>
    <!-- second -->
    <transition event="a" target="past"/>
  </state>
  <state id="open"><?editor hint?>
    <qt:editorinfo geometry="400;100;-60;-50;300;200" initialGeometry="0;0;-20;-20;40;40"/>
    <history id="past"><qt:editorinfo geometry="50;0;-20;-20;40;40"/></history>
    <state id="ajar">
      <qt:editorinfo geometry="100;80;-60;-50;120;100"/>
    </state>
  </state>
</scxml>
<!-- End. -->
)";

} // namespace

TEST_CASE("Writing and then reading gives the same model") {
    const auto [format, isChart] = GENERATE(table<Format, bool>({{Format::PlantUml, false},
                                                                 {Format::PlantUml, true},
                                                                 {Format::Mermaid, false},
                                                                 {Format::Mermaid, true},
                                                                 {Format::Drawio, false},
                                                                 {Format::Drawio, true},
                                                                 {Format::Scxml, true}}));
    for (unsigned seed = 0; seed < 150; ++seed) {
        const Diagram diagram = isChart ? Generator(seed).states() : Generator(seed).classes();
        const std::string text = write(diagram, storedScene(diagram), format).bytes;
        CAPTURE(seed, text);
        const ReadResult read = readBytes(text, "a");
        REQUIRE(read.format == format);
        REQUIRE_THAT(read.warnings, Catch::Equals(Texts{}));
        REQUIRE_THAT(differences(nodeOutline(read.diagram), nodeOutline(diagram)), Catch::Equals(""));
        REQUIRE_THAT(differences(lineOutline(read.diagram), lineOutline(diagram)), Catch::Equals(""));
        if (!isTextSource(format))
            REQUIRE_THAT(differences(placesOf(read.diagram), placesOf(diagram)), Catch::Equals(""));
    }
}

TEST_CASE("A route comes back from draw.io") {
    const Diagram diagram =
        readBytes(
            R"({"nodes": [{"id": "a", "x": 0, "y": 0, "w": 70, "h": 30}, {"id": "b", "x": 200, "y": 99, "w": 70, "h": 30}],
        "edges": [{"id": "e", "source": "a", "target": "b", "points": [[70, 10], [150, 10], [150, 110], [200, 110]]}]})",
            "a")
            .diagram;
    CHECK(readBytes(write(diagram, storedScene(diagram), Format::Drawio).bytes, "a").diagram.edge(0) ==
          diagram.edge(0));
}

TEST_CASE("What a format has no place for is told") {
    const Diagram noted =
        readBytes(
            R"({"nodes": [{"id": "a", "kind": "state", "x": 0, "y": 0}, {"id": "n", "kind": "note", "x": 0, "y": 0}]})",
            "a")
            .diagram;
    CHECK(write(noted, storedScene(noted), Format::Scxml).loss == "a .scxml file has no place for: notes");
    const Diagram classes = Generator(0).classes();
    CHECK_THROWS_WITH(write(classes, storedScene(classes), Format::Scxml), Contains("this is a class diagram"));
}

TEST_CASE("Saving SCXML after a move changes only that state's geometry") {
    const std::string text = GENERATE(std::string(chart), replaced(chart, "\n", "\r\n"));
    ReadResult read = readBytes(text, "a.scxml");
    CHECK(rewritten(read) == text);
    read.diagram.node(read.diagram.findNode("open")).placed->x += 25;
    CHECK(
        rewritten(read) ==
        replaced(
            text, R"("400;100;-60;-50;300;200" initialGeometry="0;0;-20;-20;40;40")",
            R"("425;100;-60;-50;300;200" initialGeometry="0;0;-20;-20;40;40" scenegeometry="425;100;365;50;300;200")"));
}

TEST_CASE("Saving SCXML after edits changes only what they concern") {
    ReadResult read = readBytes(chart, "a.scxml");
    Diagram& diagram = read.diagram;
    diagram.node(diagram.findNode("shut")).name = "closed";
    Label& label = diagram.edge(diagram.findEdge("shut->open")).labels.at(0);
    label.text = replaced(label.text, "z [", "push [");
    diagram.exchange(diagram.findEdge("shut->past"), std::optional<Edge>());
    diagram.add(Edge{"new", {diagram.findNode("ajar")}, {diagram.findNode("shut")}, EdgeKind::Transition, {{"pull"}}});

    std::string expected =
        replaced(replaced(chart, "initial='shut'", "initial=\"closed\""), "id=\"shut\"", "id=\"closed\"");
    expected = replaced(replaced(expected, "event=\"z\"", "event=\"push\""),
                        "\n    <transition event=\"a\" target=\"past\"/>", "");
    CHECK(rewritten(read) == replaced(expected, "/>\n    </state>",
                                      "/>\n      <transition event=\"pull\" target=\"closed\"/>\n    </state>"));
}

TEST_CASE("Flowcharts and entities come back from each format as they were") {
    const Format format = GENERATE(Format::PlantUml, Format::Mermaid, Format::Drawio);
    for (unsigned seed = 0; seed < 60; ++seed) {
        const Diagram diagram = seed % 2 == 0 ? Generator(seed).boxes() : Generator(seed).entities();
        const Written written = write(diagram, storedScene(diagram), format);
        CAPTURE(seed, written.bytes);
        const ReadResult read = readBytes(written.bytes, "written", {format});
        REQUIRE_THAT(written.loss, Catch::Equals(""));
        REQUIRE(read.warnings.empty());
        REQUIRE_THAT(differences(nodeOutline(read.diagram), nodeOutline(diagram)), Catch::Equals(""));
        REQUIRE_THAT(differences(lineOutline(read.diagram), lineOutline(diagram)), Catch::Equals(""));
    }
}

TEST_CASE("What PlantUML and Mermaid would refuse or misread is written another way") {
    const auto [source, format, piece] = GENERATE(table<std::string, Format, std::string>({
        {"entity A {\n}", Format::PlantUml, "entity A {\n}"},
        {"state A ##008000 {\nstate B\n}", Format::PlantUml, "state A ##008000 {"},
        {"class A #line.bold", Format::Mermaid, "style A opacity:1,stroke-width:3px"},
        {"entity A {\n<<odd>> name : int\n}", Format::Mermaid, "int _odd__name"},
        {"state A\nnote left of A : first\\n- second", Format::Mermaid, "first<br>#45; second"},
    }));
    const Diagram diagram = readBytes(concat({"@startuml\n", source, "\n@enduml"}), "a.puml").diagram;
    CHECK_THAT(write(diagram, {}, format).bytes, Catch::Contains(piece));
}
