#include "app/script.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::app;
using Catch::Contains;
using Texts = std::vector<std::string>;

namespace {

template <class Kind>
Kind parsed(const std::string& line) {
    const Script script = parseScript(line, "s");
    CHECK(script.warnings.empty());
    return std::get<Kind>(std::get<Edit>(script.steps.at(0).action));
}

} // namespace

TEST_CASE("Ops on nodes carry their fields") {
    const auto add = parsed<edit::Add>(R"({"op":"add","id":"a","kind":"class","name":"A","parent":null,"x":1,"y":2})");
    CHECK(std::tie(add.id, add.kind, add.name, add.parent, add.corner) ==
          std::tuple("a", NodeKind::Class, "A", "", Point{1, 2}));
    CHECK(parsed<edit::Move>(R"({"op":"move","node":"a","dx":1,"dy":-2})").by == Point{1, -2});
    CHECK(parsed<edit::Move>(R"({"op":"move","nodes":["a","b"],"dx":0,"dy":0})").nodes == Texts{"a", "b"});
    CHECK(parsed<edit::Resize>(R"({"op":"resize","node":"a","w":3,"h":4})").size == Size{3, 4});
    CHECK(parsed<edit::Reparent>(R"({"op":"reparent","node":"a","parent":"p","x":0,"y":0})").parent == "p");
    CHECK(parsed<edit::Rename>(R"({"op":"rename","id":"a","name":"B"})").name == "B");
    const auto align = parsed<edit::Align>(R"({"op":"align","nodes":["a","b"],"side":"middle"})");
    CHECK(std::tie(align.nodes, align.axis, align.share) == std::tuple(Texts{"a", "b"}, 1, 0.5));
    CHECK(parsed<edit::Distribute>(R"({"op":"distribute","nodes":["a","b","c"],"axis":"vertical"})").axis == 1);
    CHECK(parsed<edit::Remove>(R"({"op":"remove","id":"a"})").id == "a");
    CHECK_FALSE(parsed<edit::Lock>(R"({"op":"lock","node":"a","value":false})").value);
}

TEST_CASE("Ops on views carry their fields") {
    CHECK(parsed<edit::Fold>(R"({"op":"fold","node":"a"})").folded);
    CHECK_FALSE(parsed<edit::Fold>(R"({"op":"unfold","node":"a"})").folded);
    CHECK(parsed<edit::Focus>(R"({"op":"focus","node":"a"})").nodes == Texts{"a"});
    CHECK(parsed<edit::ShowDepth>(R"({"op":"depth","value":2})").depth == 2);
    CHECK(parsed<edit::ShowAspect>(R"({"op":"aspect","name":"notes","visible":false})").aspect == Aspect::Notes);
    CHECK(parsed<edit::ShowNamedView>(R"({"op":"view","name":"v"})").name == "v");
    CHECK_FALSE(parsed<edit::NameView>(R"({"op":"name-view","name":"v","keep":false})").keep);
}

TEST_CASE("Ops on lines carry their fields") {
    const auto connect = parsed<edit::Connect>(R"({"op":"connect","id":"e","source":"a","target":"b","label":"go"})");
    CHECK(Texts{connect.id, connect.source, connect.target, connect.label} == Texts{"e", "a", "b", "go"});
    CHECK_FALSE(connect.kind);
    const auto anchor = parsed<edit::AnchorEnd>(R"({"op":"anchor","edge":"e","end":"target","side":"left","at":0.25})");
    CHECK(std::tie(anchor.end, anchor.side, anchor.at) == std::tuple(1, Side::Left, 0.25));
    CHECK(parsed<edit::Bend>(R"({"op":"bend","edge":"e","segment":2,"dx":1,"dy":0})").segment == 2);
    CHECK(parsed<edit::Split>(R"({"op":"split","edge":"e","segment":0,"at":0.75,"dx":1,"dy":0})").at == 0.75);
    CHECK(parsed<edit::MoveLabel>(R"({"op":"label","edge":"e","index":1,"dx":1,"dy":0})").index == 1);
    CHECK(parsed<edit::Alternative>(R"({"op":"alternative","edge":"e"})").edge == "e");
    CHECK(parsed<edit::Release>(R"({"op":"release","edge":"e","pin":3})").pin == 3);
    CHECK(parsed<edit::Release>(R"({"op":"release","edge":"e","end":"source"})").end == 0);
}

TEST_CASE("Grouping and reconnecting carry their fields") {
    const auto group = parsed<edit::Group>(R"({"op":"group","id":"g","kind":"state","name":"G","nodes":["a","b"]})");
    CHECK(std::tie(group.id, group.kind, group.name, group.nodes) ==
          std::tuple("g", NodeKind::State, "G", Texts{"a", "b"}));
    const auto reconnect = parsed<edit::Reconnect>(R"({"op":"reconnect","edge":"e","end":"target","node":"a"})");
    CHECK(std::tie(reconnect.edge, reconnect.end, reconnect.node) == std::tuple("e", 1, "a"));
}

TEST_CASE("Ungrouping, reversing, moving each and tidying carry their fields") {
    CHECK(parsed<edit::Ungroup>(R"({"op":"ungroup","node":"g"})").node == "g");
    CHECK(parsed<edit::Reverse>(R"({"op":"reverse","edge":"e"})").edge == "e");
    CHECK(parsed<edit::MoveEach>(R"({"op":"move-each","moves":[{"node":"a","dx":1,"dy":2}]})").offsets.at(0) ==
          std::pair<std::string, Point>("a", {1, 2}));
    const auto tidy = parsed<edit::Tidy>(R"({"op":"tidy","nodes":["a"],"compact":true})");
    CHECK(std::tie(tidy.nodes, tidy.compact) == std::tuple(Texts{"a"}, true));
}

TEST_CASE("A script is held to the limits") {
    CHECK_THROWS_WITH(parseScript(std::string(2000, '['), "s"), Contains("s:1: the JSON is past the limit on nesting"));
    CHECK_THROWS_WITH(parseScript(R"({"op":"rename","id":"a","name":")" + std::string(200'001, 'x') + "\"}", "s"),
                      Contains("s:1: a text is past the limit on text length"));
}

TEST_CASE("A line can be told from a node with the same id") {
    CHECK_FALSE(parsed<edit::Remove>(R"({"op":"remove","id":"1"})").isLine);
    const auto removed = parsed<edit::Remove>(R"({"op":"remove","id":{"line":"1"}})");
    CHECK(std::tie(removed.id, removed.isLine) == std::tuple("1", true));
    CHECK(parsed<edit::Rename>(R"({"op":"rename","id":{"line":"1"},"name":"go"})").isLine);
    CHECK(parsed<edit::Set>(R"({"op":"set","id":{"line":"1"},"name":"trunk","value":true})").isLine);
    CHECK(parsed<edit::Connect>(R"({"op":"connect","id":"c","source":"n","target":{"line":"1"}})").targetIsLine);
}

TEST_CASE("A setting's value may have any simple type") {
    CHECK(parsed<edit::Set>(R"({"op":"set","name":"node-gap","value":12.5})").value == "12.5");
    CHECK(parsed<edit::Set>(R"({"op":"set","name":"hops","value":true})").value == "true");
    CHECK(parsed<edit::Set>(R"({"op":"set","id":"a","name":"attributes","value":["x","y"]})").value == "x\ny");
}

TEST_CASE("Steps know their lines, and a mistyped field is reported") {
    const Script script = parseScript("\xEF\xBB\xBF\r\n {\"op\":\"undo\"}\r\n\r\n{\"op\":\"redo\",\"tims\":2}", "s");
    REQUIRE(script.steps.size() == 2);
    CHECK(script.steps[0].line == 2);
    CHECK(std::holds_alternative<Redo>(script.steps[1].action));
    CHECK(script.warnings == Texts{"s:4: the field 'tims' of 'redo' is ignored"});
}

TEST_CASE("A bad line is refused with its number and cause") {
    const auto [line, cause] = GENERATE(table<std::string, std::string>({
        {R"({"op":"undo")", "broken JSON"},
        {R"(["undo"])", "expected an object"},
        {R"({"op":"jump"})", "there is no op 'jump'"},
        {R"({"op":"move","node":"a","dx":1})", "'dy' is missing"},
        {R"({"op":"move","node":"a","dx":1e300,"dy":0})", "the edit is past the limit on coordinates"},
        {R"({"op":"resize","node":"a","w":-1,"h":1})", "the edit has a negative size"},
        {R"({"op":"bend","edge":"e","segment":0.5,"dx":0,"dy":0})", "'segment' must be a whole number"},
        {R"({"op":"anchor","edge":"e","end":"source","side":"top","at":2})", "'at' must be from 0 to 1"},
        {R"({"op":"save","path":"a.doc"})", "a.doc: Inlay cannot write this format"},
    }));
    CHECK_THROWS_WITH(parseScript("{\"op\":\"undo\"}\n" + line, "s"), Contains("s:2: " + cause));
}
