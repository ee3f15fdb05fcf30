#include "formats/text.h"
#include "tests/support/diagrams.h"
#include "tests/support/scratch_folder.h"
#include <inlay/formats.h>

#include <catch2/catch.hpp>

#include <random>

using namespace inlay;
using namespace inlay::formats;
using Catch::Contains;

namespace {

constexpr int nodeCount = 8;
constexpr int edgeCount = 8;

/// Makes diagrams in which every field takes both its default and other values.
class Inventor {
public:
    explicit Inventor(unsigned seed) : random_(seed) {}

    Diagram diagram() {
        Diagram made;
        for (int i = 0; i < nodeCount; ++i)
            made.add(node(i));
        for (int i = 0; i < edgeCount; ++i)
            made.add(edge(i));
        made.mode = word<Mode>();
        if (coin())
            made.sheet.settings = {word<LineStyle>(), size().w, 1 + size().w, size().w,
                                   4.0 + below(90),   coin(),   coin(),       word<Theme>()};
        made.sheet.view = view();
        made.sheet.editedView = maybe(view());
        while (coin())
            made.sheet.namedViews[text()] = view();
        return made;
    }

private:
    int below(int limit) { return static_cast<int>(random_() % limit); }
    bool coin() { return below(2) == 0; }
    double fraction() { return below(8) / 7.0; }
    double number() { return coin() ? 0 : (below(200'000) - 100'000) / (coin() ? 100.0 : 101.0); }
    Point point() { return {number(), number()}; }
    Size size() { return {std::abs(number()), std::abs(number())}; }
    Rect rect() { return Rect::at(point(), size()); }
    std::string colour() { return coin() ? "" : "#12aB5f"; }

    template <class Enum>
    Enum word() {
        return static_cast<Enum>(below(Words<Enum>::all.size()));
    }
    template <class Value>
    std::optional<Value> maybe(Value value) {
        return coin() ? std::optional(value) : std::nullopt;
    }
    template <class Value>
    std::vector<Value> some(Value (Inventor::*make)()) {
        std::vector<Value> values;
        while (coin())
            values.push_back((this->*make)());
        return values;
    }

    std::string text() {
        const std::vector<std::string> pieces{"a",  " ",    "+",     "-",  "\"",   "\\",
                                              "\n", "\x01", "größe", "漢", {'\0'}, "//"};
        std::string made;
        while (below(3) > 0)
            made += pieces[below(static_cast<int>(pieces.size()))];
        return made;
    }
    Member member() { return {"\0+-#~"[below(5)], text(), below(4) == 0, below(4) == 0}; }
    Label label() { return {text(), word<LabelPlace>(), maybe(size()), maybe(point())}; }
    Pin pin() { return {word<PinKind>(), below(nodeCount), {fraction(), fraction()}, point(), coin()}; }
    Anchor anchor() { return {below(nodeCount + 1) - 1, word<Side>(), maybe(fraction())}; }
    Route route(std::size_t labels) {
        return {word<LineStyle>(), some(&Inventor::point), some(&Inventor::point),
                std::vector(coin() ? labels : 0, rect()), coin()};
    }
    View view() {
        View made;
        while (coin())
            made.folded.insert(below(nodeCount));
        while (coin())
            made.hidden.insert(word<Aspect>());
        return made;
    }

    /// Parents come later than their children, and nodes and lines share ids.
    Node node(int index) {
        const int parent = index + 1 + below(nodeCount);
        return {std::to_string(index) + (coin() ? "" : "." + text()),
                text(),
                word<NodeKind>(),
                parent < nodeCount ? parent : none,
                maybe(rect()),
                maybe(size()),
                point(),
                coin(),
                false,
                text(),
                text(),
                coin(),
                some(&Inventor::member),
                some(&Inventor::member),
                some(&Inventor::text),
                colour()};
    }
    Edge edge(int index) {
        const bool onLine = index < 2;
        const std::vector<Label> labels = some(&Inventor::label);
        return {std::to_string(index),
                End{below(nodeCount)},
                onLine ? End{.edge = 2 + below(edgeCount - 2)} : End{below(nodeCount)},
                onLine ? EdgeKind::Connector : word<EdgeKind>(),
                labels,
                coin(),
                coin(),
                coin(),
                maybe(word<LineStyle>()),
                colour(),
                some(&Inventor::pin),
                {maybe(anchor()), maybe(anchor())},
                coin() ? route(labels.size()) : Route{},
                maybe(coin() ? route(labels.size()) : Route{})};
    }

    std::mt19937 random_;
};

std::string saved(const Diagram& diagram) {
    return write(diagram, {}, Format::Inlay).bytes;
}

void checkSame(const Diagram& a, const Diagram& b) {
    CHECK_THAT(test::firstDifference(a, b), Catch::Equals(""));
}

/// With the nodes `a` and `b` in line 1, and more from line 2 on.
ReadResult opened(const std::string& rest) {
    return readBytes(R"({"inlay": 1, "nodes": [{"id": "a"}, {"id": "b"})" + ("\n" + rest), "f.inlay");
}

} // namespace

TEST_CASE("The native format holds everything exactly") {
    for (unsigned seed = 0; seed < 300; ++seed) {
        CAPTURE(seed);
        const Diagram diagram = Inventor(seed).diagram();
        const ReadResult again = readBytes(saved(diagram), "a.inlay");
        checkSame(diagram, again.diagram);
        CHECK(again.warnings.empty());
    }
}

TEST_CASE("Empty slots, and references to them, are left out") {
    Diagram diagram;
    const NodeIndex gone = diagram.add(Node{.id = "gone"});
    const NodeIndex kept = diagram.add(Node{.id = "kept"});
    diagram.add(Edge{.id = "e", .source = {kept}, .target = {kept}, .anchors = {Anchor{gone}, Anchor{kept}}});
    diagram.sheet.view = diagram.sheet.namedViews["both"] = View{{gone, kept}};
    diagram.exchange(gone, std::optional<Node>());

    Diagram expected;
    expected.add(Node{.id = "kept"});
    expected.add(Edge{.id = "e", .source = {0}, .target = {0}, .anchors = {std::nullopt, Anchor{0}}});
    expected.sheet.view = expected.sheet.namedViews["both"] = View{{0}};
    checkSame(readBytes(saved(diagram), "a.inlay").diagram, expected);
}

TEST_CASE("Git merges changes to neighbouring elements") {
    for (unsigned seed = 0; seed < 10; ++seed) {
        CAPTURE(seed);
        const Diagram base = Inventor(seed).diagram();
        const auto change = [](Diagram diagram, int index) {
            diagram.node(index).name = "changed";
            diagram.node(index).placed = Rect{1e5 * index, 2, 3, 4};
            diagram.sheet.view.folded.insert(index);
            diagram.edge(index).route.points = {{1, 2}, {3, 4}};
            return diagram;
        };
        const test::ScratchFolder folder;
        folder.write("base", saved(base));
        folder.write("ours", saved(change(base, 3)));
        folder.write("theirs", saved(change(base, 4)));
        REQUIRE(folder.run("git merge-file ours base theirs") == 0);
        checkSame(readFile(folder.path("ours")).diagram, change(change(base, 3), 4));
    }
}

TEST_CASE("Defaults are not written") {
    Diagram diagram;
    diagram.add(Node{.id = "a"});
    CHECK(saved(diagram) ==
          "{\n  \"inlay\": 1,\n  \"nodes\": [\n    {\n      \"id\": \"a\"\n    }\n  ],\n  \"edges\": []\n}\n");
}

TEST_CASE("A version that the reader does not know is refused") {
    CHECK_THROWS_WITH(readBytes("{\n\"inlay\": 2, \"nodes\": 5}", "a.inlay"),
                      Contains("a.inlay:2: the file has format version 2, which is newer"));
    CHECK_THROWS_WITH(readBytes(R"({"nodes": []})", "a.inlay"), Contains("'inlay' is missing"));
}

TEST_CASE("An unknown field is reported, and follows its member when others come and go") {
    ReadResult read = opened(R"(, {"id": "c", "attributes": ["x", {"text": "y", "glow": [ 1.0,
        /* why */ {"deep":null} ]}]}]})");
    CHECK(read.warnings == Texts{"f.inlay:2: the field 'glow' is unknown; it is kept as it is"});
    read.diagram.node(2).attributes = {{'+', "y"}, {0, "z"}};
    CHECK_THAT(saved(read.diagram), Contains(R"({"visibility": "+", "text": "y", "glow": [1.0, {"deep": null}]},)"));
}

TEST_CASE_METHOD(test::ScratchFolder, "Unknown fields in the arrangement of a text source are kept") {
    write("a.puml.inlay", R"({"inlay": 1, "x-root": 1, "nodes": [{"id": "A", "x-node": 2}, {"id": "B"}], "edges": [
        {"id": "A->B", "source": "A", "target": "B", "x-edge": 3, "labels": [{"text": "old", "x-label": 4}]}]})");
    const std::string text = saved(readFile(write("a.puml", "class A\nA --> B : new")).diagram);
    for (const char* field : {R"("x-root": 1)", R"("x-node": 2)", R"("x-edge": 3)", R"("new", "x-label": 4)"})
        CHECK_THAT(text, Contains(field));
}

TEST_CASE("What a merge leaves stale is repaired, with a warning") {
    const std::string line = R"(], "edges": [{"id": "e", "source": "a", "target": "b")";
    const auto [stale, repaired, warning] = GENERATE_REF(table<std::string, std::string, std::string>({
        {line + R"(, "pins": [{"kind": "bend", "node": "z", "x": 1}]}]})", line + "}]}",
         "line 'e' has a pin on the unknown node 'z'; that is released"},
        {line + R"(, "target-anchor": {"node": "z", "side": "top"}}]})", line + "}]}",
         "line 'e' has an anchor on the unknown node 'z'; that is released"},
        {line + R"(, "route": {"labels": [[0, 0, 1, 1]]}}]})", line + "}]}",
         "the label boxes of line 'e' do not match its labels; those are placed anew"},
        {R"(], "views": {"v": {"folded": ["z", "a"]}}})", R"(], "views": {"v": {"folded": ["a"]}}})",
         "a view folds the unknown node 'z'; that fold is dropped"},
        {R"(], "edited-view": {"folded": ["z"]}})", R"(], "edited-view": {}})",
         "a view folds the unknown node 'z'; that fold is dropped"},
        {R"(, {"id": "c", "name": "Old", "name": "New"}]})", R"(, {"id": "c", "name": "New"}]})",
         R"('name' is given again further on, so "Old" is dropped)"},
        {R"(], "views": {"v": {"folded": ["a"]}, "v": {}}})", R"(], "views": {"v": {}}})",
         R"('v' is given again further on, so {"folded": ["a"]} is dropped)"},
        {line + R"(}, {"id": "f", "source": "a", "target": "e"}]})", line + "}]}",
         "line 'f' has the unknown target 'e'; the line is left out"},
        {R"(, {"id": "c", "parent": "z", "placed": [1, 2, 3, 4]}]})", R"(, {"id": "c"}]})",
         "node 'c' has the unknown parent 'z'; it is put at the top level"},
        {R"(, {"id": "c", "parent": "d"}, {"id": "d", "parent": "c"}]})",
         R"(, {"id": "c"}, {"id": "d", "parent": "c"}]})",
         "node 'c' is its own ancestor: its parents form a cycle; it is put at the top level"},
    }));
    const ReadResult read = opened(stale);
    CHECK(read.warnings == Texts{"f.inlay:2: " + warning});
    checkSame(read.diagram, opened(repaired).diagram);
}

TEST_CASE("A connector goes with its line, and the lines after them keep their drawing") {
    const ReadResult read = opened(R"(], "edges": [{"id": "c", "source": "a", "target": "e", "kind": "connector"},
        {"id": "e", "source": "z", "target": "b"}, {"id": "d", "source": "a", "target": "f", "kind": "connector"},
        {"id": "f", "source": "a", "target": "b", "route": {"points": [[1, 2], [3, 2]]}}]})");
    CHECK(read.warnings == Texts{"f.inlay:2: line 'c' ends on a line that is left out; it goes with that",
                                 "f.inlay:3: line 'e' has the unknown source 'z'; the line is left out"});
    CHECK(read.diagram.edge(0).target == End{.edge = 1});
    CHECK(read.diagram.edge(1).route.points == Polyline{{1, 2}, {3, 2}});
}

TEST_CASE("An overlap that was saved is told from one that a merge made") {
    Diagram diagram = opened(R"(, {"id": "c", "placed": [0, 0, 9, 9]}, {"id": "d", "placed": [5, 5, 9, 9]}]})").diagram;
    CHECK_FALSE(diagram.node(2).collides);
    CHECK(std::exchange(diagram.node(3).collides, false));
    CHECK_THAT(saved(diagram), Contains("\"id\": \"d\",\n      \"overlaps\": true"));
    CHECK_FALSE(readBytes(saved(diagram), "f.inlay").diagram.node(3).collides);
}

TEST_CASE("A merge that only the user can mend is refused with its line") {
    CHECK_THROWS_WITH(opened(R"(, {"id": "c", "id": "d"}]})"), Contains(":2: there is a second 'id' here; if these"));
    CHECK_THROWS_WITH(opened(R"(], "nodes": []})"), Contains(":2: there is a second 'nodes' here"));
    CHECK_THROWS_WITH(opened(R"(, {"id": "a"}]})"), Contains(":2: there already is a node with the id 'a'"));
    const auto [name, start] = GENERATE(table<std::string, std::string>({{"a.inlay", "{\r"},
                                                                         {"a.scxml", "<scxml>"},
                                                                         {"a.puml", "class A {"},
                                                                         {"a.mmd", "classDiagram"},
                                                                         {"a.gv", "graph {"}}));
    CHECK_THROWS_WITH(readBytes(start + "\n<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs\n}", name),
                      Contains(name + ":2: the file holds an unresolved merge conflict"));
}
