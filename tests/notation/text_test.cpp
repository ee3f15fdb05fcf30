#include "core/member_text.h"
#include "notation/node_text.h"
#include "notation/sizing.h"
#include "tests/support/fixed_metrics.h"

#include <catch2/catch.hpp>

using namespace inlay;

namespace {

using Lines = std::vector<std::string>;
const test::FixedMetrics metrics;

Node richNode(NodeKind kind) {
    Node node{.id = "n", .name = "A rather long name that has to wrap somewhere", .kind = kind};
    node.stereotype = "entity";
    node.generics = "K, V";
    node.attributes = {{'-', "size: int"}, {'+', "instances: Map<String, Registry>", true}};
    node.operations = {{'#', "find(key: K, fallback: V, options: SearchOptions, limit: int): V", false, true}};
    node.activities = {"entry / start"};
    return node;
}

std::string lettersOf(const NodeText& text) {
    std::string all;
    for (const TextLine& line : text.lines)
        all += line.text;
    std::erase(all, ' ');
    return all;
}

} // namespace

TEST_CASE("text breaks at words, then inside identifiers, then anywhere") {
    CHECK(wrappedWithin("one two three\nfour", 56, {}, metrics).lines == Lines{"one two", "three", "four"});
    CHECK(wrappedWithin("mediaTrack_list", 49, {}, metrics).lines == Lines{"media", "Track_", "list"});
    CHECK(wrappedWithin("abcdefgh", 28, {}, metrics).lines == Lines{"abcd", "efgh"});
    CHECK(wrappedWithin("", 28, {}, metrics).lines.empty());
}

TEST_CASE("wrapping fills each line, and measures a long text only a few times over, however wide its box") {
    struct CountingMetrics : TextMetrics {
        double width(std::string_view line, const Font&) const override {
            measured += line.size();
            return static_cast<double>(line.size());
        }
        double lineHeight(const Font&) const override { return 1; }

        mutable std::size_t measured = 0;
    } counting;
    const std::size_t width = GENERATE(1, 40, 1000, 150'000);
    const std::string text(200'000, 'x');
    const TextBlock block = wrapped(text, static_cast<double>(width), Breaks::Anywhere, {}, counting);
    CHECK(block.lines.size() == (text.size() + width - 1) / width);
    CHECK(block.lines.front().size() == width);
    CHECK(counting.measured < 40 * text.size());
}

TEST_CASE("no break or ellipsis splits a character") {
    CHECK(wrappedWithin("äöü", 21, {}, metrics).lines == Lines{"ä", "ö", "ü"});
    CHECK(wrappedWithin("ae\u0301b", 21, {}, metrics).lines == Lines{"a", "e\u0301", "b"});
    CHECK(elided("äöüäöü", 42, {}, metrics) == "ä…");
    CHECK(elided("short", 35, {}, metrics) == "short");
    CHECK(elided("short", 10, {}, metrics).empty());
}

TEST_CASE("a node of its natural size shows all its text") {
    const NodeKind kind = GENERATE(NodeKind::Class, NodeKind::State, NodeKind::ObjectSet, NodeKind::Scenario,
                                   NodeKind::Actor, NodeKind::Note);
    const Node node = richNode(kind);
    const auto textIn = [&](Size size, NodeFace face) {
        return lettersOf(arrangeText(node, face, Rect::at({}, size), metrics));
    };
    const NodeFace face = NodeFace::LeafWithMembers;
    CHECK(textIn(naturalSize(node, true, metrics), face) == textIn({5000, 5000}, face));
    CHECK(textIn(foldedSize(node, metrics), NodeFace::Folded) == "«entity»Aratherlongnamethathastowrapsomewhere<K,V>");
}

TEST_CASE("a state that is too small for its activities shows that it has some") {
    const Node node{.name = "On", .kind = NodeKind::State, .activities = {"do / hum", "exit / click"}};
    CHECK(lettersOf(arrangeText(node, NodeFace::LeafWithMembers, {0, 0, 100, 40}, metrics)) == "Ondo/hum…");
    CHECK(lettersOf(arrangeText(node, NodeFace::Leaf, {0, 0, 100, 40}, metrics)) == "On");
    CHECK(lettersOf(arrangeText(node, NodeFace::TitleWithMembers, {0, 0, 100, 16}, metrics)) == "On…");
}

TEST_CASE("text never leaves its box") {
    const NodeKind kind = GENERATE(NodeKind::Class, NodeKind::Scenario, NodeKind::Actor);
    const NodeFace face = GENERATE(NodeFace::LeafWithMembers, NodeFace::Folded, NodeFace::TitleWithMembers);
    for (int w = 0; w < 400; w += 23) {
        for (int h = 0; h < 260; h += 11) {
            const Rect box{10, 20, static_cast<double>(w), static_cast<double>(h)};
            const auto lines = arrangeText(richNode(kind), face, box, metrics).lines;
            CAPTURE(wordFor(kind), face, w, h);
            REQUIRE(std::all_of(lines.begin(), lines.end(),
                                [&](const TextLine& line) { return box.grown(0.05).contains(line.box); }));
        }
    }
}

TEST_CASE("sizes follow the notation and the text") {
    CHECK(naturalSize({.name = "ignored", .kind = NodeKind::Initial}, true, metrics) == Size{20, 20});
    CHECK(naturalSize({.name = "Idle", .kind = NodeKind::State}, true, metrics) == Size{80, 44});
    const Node type = richNode(NodeKind::Class);
    CHECK(naturalSize(type, false, metrics).h < naturalSize(type, true, metrics).h);
    CHECK(titleBox({.name = "On"}, 300, true, metrics) == Rect{12, 6, 14, 16});
    CHECK(titleBox({}, 300, true, metrics) == Rect{});
    CHECK(titleBox(type, 100, true, metrics).right() <= 100 - foldIconRoom);
    CHECK(labelSize("go", metrics) == Size{18, 16});
    CHECK(labelSize("a long event [with a guard] / and an action", metrics).h == 48);
}

TEST_CASE("a member survives being typed") {
    CHECK(parseMember("{static} -count: int") == Member{'-', "count: int", true});
    CHECK(parseMember("+ ~Shape()") == Member{'+', "~Shape()"});
    for (const Member& member : {Member{0, "RED"}, Member{'#', "area(): double", true, true}})
        CHECK(parseMember(memberText(member)) == member);
}
