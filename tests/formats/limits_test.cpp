#include "formats/bytes.h"
#include "formats/embedding.h"
#include "formats/limits.h"
#include "tests/formats/outline.h"
#include "tests/support/diagrams.h"
#include "tests/support/scratch_folder.h"

#include <catch2/catch.hpp>

#include <filesystem>

using namespace inlay;
using namespace inlay::formats;
using Catch::Contains;

namespace {

/// With its number for each `@`, and the next number for each `^`.
std::string times(std::size_t count, std::string_view piece) {
    const bool isNumbered = contains(piece, "@");
    std::string text;
    for (std::size_t i = 0; i < count; ++i)
        text += isNumbered ? replaced(replaced(piece, "@", std::to_string(i)), "^", std::to_string(i + 1)) : piece;
    return text;
}

/// A file of a head, some pieces, a middle, as many closers, and a tail.
struct Pattern {
    std::string name;
    std::string head;
    std::string piece;
    std::string middle;
    std::string closer;
    std::string tail;

    ReadResult read(std::size_t count) const {
        return readBytes(concat({head, times(count, piece), middle, times(closer.empty() ? 0 : count, closer), tail}),
                         name);
    }
};

auto refuses(const std::string& name, const Limit& limit) {
    const std::string phrase = concat({"is past the limit on ", limit.name, ", which is "});
    return Catch::Predicate<std::string>(
        [=](const std::string& message) {
            return message.starts_with(name + ":") && contains(message, phrase) && message.ends_with(limit.unit);
        },
        phrase);
}

const std::string cells = "<mxGraphModel><root><mxCell id='n0'/>";
const std::string cellsEnd = "</root></mxGraphModel>";

} // namespace

TEST_CASE("Every reader takes the deepest nesting, and refuses any deeper") {
    const Pattern pattern = GENERATE(values<Pattern>({
        {"a.inlay", R"({"inlay": 1, "nodes": [)", R"({"id": "^", "parent": "@"},)", R"({"id": "0"}]})"},
        {"a.scxml", "<scxml>", "<state>", "<state/>", "</state>", "</scxml>"},
        {"a.puml", "", "package p@ {\n", "class A\n", "}\n"},
        {"a.mmd", "stateDiagram\n", "state s@ {\n", "A\n", "}\n"},
        {"a.drawio", cells, "<mxCell id='n^' parent='n@' vertex='1'/>", "<mxCell parent='n999' vertex='1'/>", "",
         cellsEnd},
        {"a.graphml", "<graphml><graph>", "<node id='@'><graph>", "<node id='a'/>", "</graph></node>",
         "</graph></graphml>"},
        {"a.gv", "graph {", "subgraph cluster@ {", "a", "}", "}"},
    }));
    CAPTURE(pattern.name);
    const Diagram deepest = pattern.read(limits::nesting.most - 1).diagram;
    CHECK(deepest.depth(deepest.subtree(none).back()) == 999);
    for (const std::size_t count : {1'001, 20'000})
        CHECK_THROWS_WITH(pattern.read(count), refuses(pattern.name, limits::nesting));
}

TEST_CASE("Every writer takes the deepest nesting") {
    const Diagram deepest = Pattern{"a.mmd", "stateDiagram\n", "state s@ {\n", "A --> B\n", "}\n"}.read(999).diagram;
    const Format format =
        GENERATE(Format::Inlay, Format::Scene, Format::Scxml, Format::PlantUml, Format::Mermaid, Format::Drawio);
    const Diagram again = readBytes(write(deepest, test::storedScene(deepest), format).bytes, "a", {format}).diagram;
    CHECK(test::nodeOutline(again) == test::nodeOutline(deepest));
}

TEST_CASE("A file past a limit is refused by its name and the limit's") {
    using namespace limits;
    const std::string longName(100'000, 'x');
    const std::string hundred = times(100, "a@ ");
    const auto [limit, count, pattern] = GENERATE_REF(table<Limit, std::size_t, Pattern>({
        {nesting, 100'000, {"a.inlay", R"({"inlay": 1, "x": )", "[", "", "]", "}"}},
        {nesting, 100'000, {"a.svg", "<svg>", "<g>", "", "</g>", "</svg>"}},
        {nesting, 100'000, {"a.gv", "graph {", "{", "", "}", "}"}},
        {nesting, 2'000, {"a.puml", "", "!define m@ m^\n", "m0"}},
        {nodeCount, 100'000, {"a.scene.json", R"({"nodes": [)", "{},", "{}]}"}},
        {nodeCount, 100'001, {"a.scxml", "<scxml>", "<final/>", "</scxml>"}},
        {nodeCount, 100'001, {"a.mmd", "stateDiagram\n", "s@\n"}},
        {nodeCount, 100'001, {"a.graphml", "<graphml><graph>", "<node/>", "</graph></graphml>"}},
        {nodeCount, 100'001, {"a.gv", "graph {", "@ ", "}"}},
        {lineCount, 100'000, {"a.inlay", R"({"inlay": 1, "nodes": [], "edges": [)", "{},", "{}]}"}},
        {lineCount, 100'001, {"a.scxml", "<scxml><state id='a'><transition target='", "a ", "'/></state></scxml>"}},
        {lineCount, 1'001, {"a.gv", "digraph { {" + hundred + "} -> {", "b@ ", "} }"}},
        {lineCount, 11, {"a.gv", "digraph { subgraph s {" + hundred + "}", "-> subgraph s {}", "}"}},
        {textLength, 3, {"a.inlay", R"({"inlay": 1, "nodes": [{"id": "a", "name": ")", longName, "\"}]}"}},
        {textLength, 3, {"a.puml", "class A {\n", longName + "\n", "}"}},
        {textLength, 3, {"a.mmd", "classDiagram\nclass ", longName}},
        {textLength, 1, {"a.gv", "graph { ", longName, "}"}},
        {textLength, 1, {"a.gv", "graph { //", longName, "\n}"}},
        {textLength, 30, {"a.gv", "graph { " + longName.substr(0, 16'381) + " [label=\"", "\\N", "\"] }"}},
        {textLength,
         3,
         {"a.drawio", cells + "<object placeholders='1' n='" + longName + "' label='", "%n%", "'/>" + cellsEnd}},
        {textLength, 9, {"a.puml", "!define m0 " + hundred + "\n", "!define m^ m@ m@ m@ m@ m@ m@\n", "m9"}},
        {decompressedSize,
         9,
         {"a.puml", "!define m0\n", "!define m^ m@.m@.m@.m@.m@.m@\n!define e^ m^\n", times(999, "e6\n")}},
        {decompressedSize,
         700,
         {"a.scxml", "<scxml><state id='a'/><state id='" + longName + "'>", "<transition target='a'/>",
          "</state></scxml>"}},
        {coordinates, 7, {"a.inlay", R"({"inlay": 1, "nodes": [{"id": "a", "view-shift": [0, )", "9", "]}]}"}},
        {coordinates,
         7,
         {"a.drawio", cells + "<mxCell parent='n0' vertex='1'><mxGeometry x='", "9", "'/></mxCell>" + cellsEnd}},
        {coordinates,
         7,
         {"a.graphml", "<graphml><graph><node id='a'><Geometry x='", "9", "'/></node></graph></graphml>"}},
        {coordinates, 7, {"a.scxml", "<scxml><state xywh='0 0 1 ", "9", "'/></scxml>"}},
        {coordinates, 7, {"a.gv", "graph { bb=1 a [width=1 height=1 pos=\"0,", "9", "\"] }"}},
        {jsonValues, 10'000, {"a.scene.json", "{\"x\": [", times(1000, "1,"), "1]}"}},
        {xmlMarkup, 5'000, {"a.scxml", "<scxml>", times(1000, "<a/>"), "</scxml>"}},
        {drawioCells, 250, {"a.drawio", cells, times(1000, "<a/>"), cellsEnd}},
        {textLines, 1'001, {"a.puml", "", times(1000, "a\n")}},
        {dotParts, 4'000, {"a.gv", "graph {", "n@ [a@=1]", "}"}},
    }));
    CAPTURE(pattern.head.substr(0, 100), pattern.piece.substr(0, 100));
    CHECK_THROWS_WITH(pattern.read(count), refuses(pattern.name, limit));
}

TEST_CASE_METHOD(test::ScratchFolder, "The limit on file size holds for devices, included files and arrangements") {
    CHECK_THROWS_WITH(readFile("/dev/zero"), refuses("/dev/zero", limits::fileSize));
    std::filesystem::resize_file(write("a.puml.inlay", ""), limits::fileSize.most + 1);
    CHECK_THROWS_WITH(readFile(write("a.puml", "class A")), refuses(path("a.puml.inlay"), limits::fileSize));
    CHECK_THROWS_WITH(readFile(write("b.puml", "!include a.puml.inlay")), refuses(path("b.puml"), limits::fileSize));
}

TEST_CASE("Compressed data is held to its limit") {
    const std::string png = fromBase64("iVBORw0KGgoAAAAASUVORK5CYII=");
    CHECK_THROWS_WITH(readBytes(embeddedInPng(png, std::string(limits::decompressedSize.most + 1, ' ')), "a.png"),
                      refuses("a.png", limits::decompressedSize));
}

TEST_CASE("An XML entity is not expanded") {
    const std::string text = "<!DOCTYPE scxml [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]><scxml><final id='&b;'/></scxml>";
    CHECK(readBytes(text, "a.scxml").diagram.node(1).id == "&b;");
}

TEST_CASE("A message stays short, whatever it quotes") {
    const std::string warning = readBytes("class A\n?" + times(50'000, "ä"), "a.puml").warnings.at(0);
    CHECK_THAT(warning, Contains("ä…ä") && Catch::EndsWith("ä' is not understood, and is left out"));
    CHECK(warning.size() < 500);
}

TEST_CASE("No .inlay file is written that would be refused for its size") {
    Diagram diagram;
    const std::string name(190'000, 'x');
    for (int i = 0; i < 335; ++i)
        diagram.add(Node{std::to_string(i), name});
    diagram.add(Edge{.id = "e", .source = {0}, .target = {1}, .route = {.points = Polyline(50'000, {1000, 1000})}});
    const Written unrouted = write(diagram, {}, Format::Inlay);
    CHECK_THAT(unrouted.loss, Contains("the routes"));
    CHECK(unrouted.bytes.size() <= limits::fileSize.most);

    for (const char* id : {"a", "b"})
        diagram.add(Node{id, name});
    CHECK_THROWS_WITH(write(diagram, {}, Format::Inlay), Contains("is past the limit on file size"));
}
