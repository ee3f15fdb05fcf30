#include "formats/decoding.h"
#include "formats/text.h"
#include <inlay/formats.h>

#include <catch2/catch.hpp>

using namespace inlay::formats;
using Catch::Contains;

namespace {

/// For text within Latin-1.
std::string widened(const std::string& latin1, std::size_t width, bool bigEndian) {
    const std::string zeros(width - 1, '\0');
    std::string bytes;
    for (const char letter : latin1)
        bytes += bigEndian ? zeros + letter : letter + zeros;
    return bytes;
}

std::string decoded(const std::string& bytes) {
    Warnings warnings;
    return decodeText(bytes, warnings);
}

} // namespace

TEST_CASE("Wide encodings are known by their mark or their zeros") {
    const std::string latin1 = "{\"gr\xF6\xDF"
                               "e\"}";
    for (const std::size_t width : {2, 4}) {
        for (const bool bigEndian : {false, true}) {
            const std::string zeros(width - 2, '\0');
            const std::string mark = bigEndian ? zeros + "\xFE\xFF" : "\xFF\xFE" + zeros;
            CHECK(decoded(mark + widened(latin1, width, bigEndian)) == "{\"größe\"}");
            CHECK(decoded(widened(latin1, width, bigEndian)) == "{\"größe\"}");
        }
    }
    CHECK(decoded("\xEF\xBB\xBF{}") == "{}");
}

TEST_CASE("A declared encoding is followed, unless the bytes contradict it") {
    const auto decodedAs = [](const std::string& encoding, const std::string& bytes, const std::string& mark = "") {
        const std::string text = decoded(mark + "<?xml version='1.0' encoding='" + encoding + "'?>" + bytes);
        return text.substr(text.find('>') + 1);
    };
    CHECK(decodedAs("iso-8859-1", "\xE6\x93") == "æ“");
    CHECK(decodedAs("windows-1251", "\xC6") == "Ж");
    CHECK(decodedAs("UTF-16", "æ") == "æ");
    CHECK(decodedAs("ISO-8859-1", "æ", "\xEF\xBB\xBF") == "æ");
    CHECK_THROWS_WITH(decodedAs("klingon", ""), Contains("'KLINGON' is unknown"));
}

TEST_CASE("Western text in Windows-1252 is read with a warning, and no other code page is guessed") {
    const ReadResult western = readBytes("{\r\n\"nodes\": [{\"id\": \"Gr\xF6\xDF\"}]}", "a.json");
    CHECK(western.diagram.node(0).id == "Größ");
    CHECK(western.warnings == Texts{"a.json:2: the text is not UTF-8, and is read as Windows-1252"});
    for (const std::string name : {"\xCF\xF0\xE8\xE2\xE5\xF2", "\xC3\xA4 \xE6"})
        CHECK_THROWS_WITH(readBytes("{\r\n\"nodes\": [{\"id\": \"" + name + "\"}]}", "a.json"),
                          "a.json:2: the text is not valid UTF-8; save the file as UTF-8");
}

TEST_CASE("Only what is a character counts as UTF-8") {
    for (const std::string bytes : {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xF8\x88\x80\x80\x80", "\xE2\x82"})
        CHECK(wellFormedLength("aä€😀" + bytes) == 10);
}

TEST_CASE("The format follows the name, else the content") {
    CHECK(formatOfName("dir.svg/A.Scene.JSON") == Format::Scene);
    CHECK_FALSE(formatOfName("a.json"));
    CHECK(readBytes(R"({"nodes": [{"id": "inlay"}]})", "a.json").format == Format::Scene);
    CHECK(readBytes(R"({"nodes": [], "inlay" : 1})", "a.txt").format == Format::Inlay);
    CHECK(readBytes(R"({"nodes": []})", "a.inlay", {Format::Scene}).format == Format::Scene);
    CHECK_THROWS_WITH(readBytes("hello", "a.txt"), Contains("a.txt: the format is unknown; Inlay reads .inlay, "));
    CHECK_THROWS_WITH(readBytes(" \n", "a.inlay"), "a.inlay: the file is empty");
    CHECK_THROWS_WITH(readBytes("%PDF-1.4", "a.pdf"), Contains(".pdf files cannot be opened"));
    CHECK_THROWS_WITH(write({}, {}, Format::Dot), Contains("writing .dot files is not supported"));
}

TEST_CASE("A file with another format's ending is read by its content, with a warning") {
    const ReadResult native =
        readBytes(R"({"inlay": 1, "nodes": [{"id": "a", "placed": [1, 2, 3, 4]}]})", "a.scene.json");
    CHECK(native.diagram.node(0).placed == inlay::Rect{1, 2, 3, 4});
    CHECK(native.warnings ==
          std::vector<std::string>{"a.scene.json:1: despite its name, this is read as a .inlay file"});
    CHECK(readBytes("<scxml><state id='a'/></scxml>", "a.inlay").format == Format::Scxml);
    CHECK(readBytes(R"({"nodes": []})", "a.scxml").format == Format::Scene);
    CHECK_THROWS_WITH(readBytes(R"({"nodes": []})", "a.inlay"), Contains("the version field 'inlay' is missing"));
}

TEST_CASE("A trailing comma is named, on its own line") {
    CHECK_THROWS_WITH(readBytes("{\"nodes\": [\n{\"id\": \"a\"},\n\n]}", "a.json"),
                      "a.json:2: broken JSON: a comma follows the last item");
}

TEST_CASE("Every format is known by its content") {
    const auto [text, format] = GENERATE(table<std::string, Format>({
        {"' comment\n@startuml\nclass A\n@enduml", Format::PlantUml},
        {"---\ntitle: T\n---\n%% comment\nclassDiagram\nclass A", Format::Mermaid},
        {"# Title\n```mermaid\nstateDiagram\nA\n```", Format::Mermaid},
        {"/* comment */\nstrict digraph \"G\"\n{ a }", Format::Dot},
        {"<?xml version='1.0'?><!-- <scxml> --><mxGraphModel/>", Format::Drawio},
        {"<graphml><graph/></graphml>", Format::GraphMl},
    }));
    CHECK(readBytes(text, "pasted").format == format);
}
