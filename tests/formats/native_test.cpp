#include "formats/formats.h"
#include "tests/support/scratch_folder.h"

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
    Route route() {
        return {word<LineStyle>(), some(&Inventor::point), some(&Inventor::point), some(&Inventor::rect), coin()};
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
        return {std::to_string(index),
                End{below(nodeCount)},
                onLine ? End{.edge = 2 + below(edgeCount - 2)} : End{below(nodeCount)},
                onLine ? EdgeKind::Connector : word<EdgeKind>(),
                some(&Inventor::label),
                coin(),
                coin(),
                coin(),
                maybe(word<LineStyle>()),
                colour(),
                some(&Inventor::pin),
                {maybe(anchor()), maybe(anchor())},
                coin() ? route() : Route{},
                maybe(coin() ? route() : Route{})};
    }

    std::mt19937 random_;
};

std::string saved(const Diagram& diagram) {
    return write(diagram, {}, Format::Inlay).bytes;
}

void checkSame(const Diagram& a, const Diagram& b) {
    CHECK(a.sheet == b.sheet);
    CHECK(a.mode == b.mode);
    REQUIRE(a.nodes() == b.nodes());
    REQUIRE(a.edges() == b.edges());
    for (const NodeIndex index : a.nodes())
        CHECK(a.node(index) == b.node(index));
    for (const EdgeIndex index : a.edges())
        CHECK(a.edge(index) == b.edge(index));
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
            diagram.node(index).placed = Rect{1, 2, 3, 4};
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

TEST_CASE("What the native reader does not know is refused or reported") {
    CHECK_THROWS_WITH(readBytes("{\n\"inlay\": 2, \"nodes\": 5}", "a.inlay"),
                      Contains("a.inlay:2: the file has format version 2, which is newer"));
    CHECK_THROWS_WITH(readBytes(R"({"nodes": []})", "a.inlay"), Contains("'inlay' is missing"));
    CHECK_THROWS_WITH(readBytes("{\n<<<<<<< ours\n", "a.inlay"), Contains(":2: the file holds an unresolved merge"));
    CHECK(readBytes(R"({"inlay": 1, "nodes": [{"id": "a", "glow": {"deep": 1}}]})", "a.inlay").warnings ==
          std::vector<std::string>{"a.inlay:1: the field 'glow' is unknown or repeated, and will not be saved"});
}
