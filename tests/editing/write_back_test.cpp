#include "formats/patching/agreement.h"
#include "formats/patching/line_endings.h"
#include "formats/patching/write_back.h"
#include "formats/text.h"
#include "tests/support/fixed_metrics.h"
#include <inlay/document.h>

#include <catch2/catch.hpp>

#include <random>

using namespace inlay;
using formats::concat;
using formats::Format;
using formats::SourceText;

namespace {

/// A document that is kept as a text.
struct KeptAsText {
    explicit KeptAsText(const std::string& text)
        : source{text, formats::contains(text, "@startuml") ? Format::PlantUml : Format::Mermaid, "a"},
          document(source.read().diagram, metrics) {}

    /// A refused edit is taken back.
    void apply(const Edit& edit) {
        const Diagram before = document.diagram();
        document.apply(edit);
        try {
            source.text = formats::writeBack(source, before, document.diagram());
        } catch (const Error&) {
            document.undo();
            throw;
        }
    }

    test::FixedMetrics metrics;
    SourceText source;
    Document document;
};

std::string plantUml(const std::string& body) {
    return concat({"@startuml\n", body, "\n@enduml\n"});
}

std::string generatedSource(int dialect, std::mt19937& random) {
    const auto pick = [&](formats::WordList choices) {
        return std::string(*(choices.begin() + random() % choices.size()));
    };
    const bool isPlantUml = dialect < 2;
    const bool hasStates = dialect % 2 == 1;
    const bool isFlowchart = dialect == 4;
    std::string text = std::array{"@startuml\nclass Seed\n", "@startuml\nstate Seed\n", "classDiagram\n",
                                  "stateDiagram-v2\n", "flowchart LR\n"}
                           .at(dialect);
    int remarks = 0;
    const auto add = [&](const std::string& line) {
        text += concat({pick({"", "  ", "\t", "     "}), line, pick({"", "", " "}), "\n"});
    };
    const auto remark = [&] { add(concat({isPlantUml ? "' remark " : "%% remark ", std::to_string(++remarks)})); };
    const auto name = [&](unsigned number) { return concat({"N", std::to_string(number)}); };
    for (unsigned number = 0; number < 6; ++number) {
        remark();
        if (number == 4)
            add(isFlowchart  ? "subgraph Box"
                : hasStates  ? "state Box {"
                : isPlantUml ? "package Box {"
                             : "namespace Box {");
        add(isFlowchart ? concat({name(number), pick({"", "[Step]", "{Choice}"})})
            : hasStates
                ? concat({"state", pick({" ", "  "}), name(number)})
                : concat({"class", pick({" ", "  "}), name(number), pick({"", " {\n  +size : int\n  grow()\n}"})}));
        if (number == 4)
            add(concat({isFlowchart ? ""
                        : hasStates ? "state "
                                    : "class ",
                        name(++number), isFlowchart ? "\nend" : "\n}"}));
    }
    for (int count = 0; count < 6; ++count) {
        remark();
        add(concat({name(random() % 7), pick({" ", "  "}),
                    hasStates || isFlowchart ? "-->" : pick({"-->", "*--", "..>"}), " ", name(random() % 7),
                    isFlowchart ? "" : pick({"", " : go", ": N1 goes"})}));
    }
    return formats::replaced(text + (isPlantUml ? "@enduml" : ""), "\n", pick({"\n", "\r\n"}));
}

Edit randomEdit(const Diagram& diagram, int dialect, int step, std::mt19937& random) {
    std::vector<NodeIndex> leaves = diagram.nodes();
    std::erase_if(leaves, [&](NodeIndex node) {
        return !diagram.children(node).empty() || diagram.node(node).kind == NodeKind::Package;
    });
    const auto leaf = [&]() -> const Node& { return diagram.node(leaves[random() % leaves.size()]); };
    const std::vector<EdgeIndex> lines = diagram.edges();
    const std::string fresh = concat({"fresh", std::to_string(step)});
    const Node& node = leaf();
    const std::string outer = node.parent == none ? "" : diagram.node(node.parent).id;
    const bool hasClasses = dialect == 0 || dialect == 2;
    const std::string line = lines.empty() ? "" : diagram.edge(lines[random() % lines.size()]).id;
    switch (leaves.size() < 4 ? 0 : lines.empty() ? 1 : random() % 14) {
    case 0:
        return edit::Add{fresh, node.kind, fresh, outer, {}};
    case 1:
        return edit::Connect{fresh, node.id, leaf().id, {}, step % 2 == 0 ? "when: ready" : ""};
    case 2:
        return edit::Rename{node.id, concat({step % 2 == 0 ? "Two " : "One", fresh})};
    case 3:
        return edit::Remove{node.id};
    case 4:
        return edit::Remove{line, true};
    case 5:
        return edit::Reverse{line};
    case 6:
        return edit::Reconnect{line, step % 2, node.id};
    case 7:
        return edit::Set{"label", step % 2 == 0 ? fresh : "", line, true};
    case 8:
        return edit::Set{"colour", step % 3 == 0 ? "" : "#ffcc00", node.id};
    case 9:
        return edit::Group{fresh, hasClasses ? NodeKind::Package : node.kind, fresh, {node.id}};
    case 10:
        return outer.empty() ? Edit(edit::Move{{node.id}, {30, 0}}) : edit::Ungroup{outer};
    case 11:
        return edit::Reparent{node.id, outer.empty() && diagram.findNode("Box") != none ? "Box" : "", {}};
    case 12:
        return hasClasses ? edit::Set{"kind", step % 2 == 0 ? "interface" : "class", node.id}
                          : edit::Set{"title", fresh};
    default:
        return dialect == 4 ? edit::Set{"shape", "stadium", node.id}
                            : edit::Set{hasClasses ? "attributes" : "activities", concat({fresh, "\nlast"}), node.id};
    }
}

} // namespace

TEST_CASE("An edit changes only the statements concerned, in the text's own manner") {
    const auto [before, change, after] = GENERATE(table<std::string, Edit, std::string>({
        {plantUml("class A\n\tA ---> B: uses\nA *- C\n' end"),
         edit::Connect{"e", "C", "B", EdgeKind::Composition, "has"},
         plantUml("class A\n\tA ---> B: uses\nA *- C\nC *- B: has\n' end")},
        {plantUml("class A <<(S,red) x>>\nA --> AB : tell A\nhide A methods"), edit::Rename{"A", "Z"},
         plantUml("class Z <<(S,red) x>>\nZ --> AB : tell A\nhide Z methods")},
        {plantUml("class A $tag\nA --> B"), edit::Rename{"A", "An a"}, plantUml("class \"An a\" as A $tag\nA --> B")},
        {plantUml("class A\nA --> B\nA --> C\nC -- D"), edit::Remove{"A"}, plantUml("class B\nC -- D")},
        {plantUml("class A extends B, C {\n}"), edit::Remove{"B"}, plantUml("class A extends C {\n}")},
        {plantUml("class A {\n    - x : int\n    ' why\n    run()\n}"),
         edit::Set{"attributes", "- x : int\n- y : int", "A"},
         plantUml("class A {\n    - x : int\n    - y : int\n    ' why\n    run()\n}")},
        {plantUml("class A #red {\n}"), edit::Set{"colour", "#00ff00", "A"}, plantUml("class A #00ff00 {\n}")},
        {plantUml("class A\nclass B\nA -- B"), edit::Group{"g", NodeKind::Package, "core", {"B"}},
         plantUml("class A\npackage core {\n  class B\n}\nA -- B")},
        {plantUml("state P {\n  ' kept\n  state A\n  A -r-> B\n}"), edit::Ungroup{"P"},
         plantUml("' kept\nstate A\nA -r-> B")},
        {plantUml("[*] --> A\nA -> B : go"), edit::Reverse{"A->B"}, plantUml("[*] --> A\nB -> A : go")},
        {plantUml("actor A\nA --> (Pay)"), edit::Remove{"Pay"}, plantUml("top to bottom direction\nactor A")},
        {"erDiagram\n  A ||--o{ B : has", edit::Set{"label", "is in", "A->B", true},
         "erDiagram\n  A ||--o{ B : \"is in\""},
        {plantUml("[Web] --> [Data base]"), edit::Rename{"Web", "Web shop"}, plantUml("[Web shop] --> [Data base]")},
        {"graph TD\r\n  a[One] --> b --> c\r\n  linkStyle 1 stroke:red", edit::Remove{"a->b", true},
         "graph TD\r\n  a[One]\r\n  b --> c\r\n  linkStyle 0 stroke:red"},
        {"graph TD\n  classDef default fill:#eee\n  a", edit::Add{"n", NodeKind::Box, "Next", "", {}},
         "graph TD\n  classDef default fill:#eee\n  a\n  Next"},
        {"# A\n```mermaid\nclassDiagram\n  A --> B\n  style B fill:#eee\n```\nB\n", edit::Rename{"B", "C"},
         "# A\n```mermaid\nclassDiagram\n  A --> C\n  style C fill:#eee\n```\nB\n"},
        {"erDiagram\n  A {\n    int id PK\n  }", edit::Set{"attributes", "id | int | PK\nname | text", "A"},
         "erDiagram\n  A {\n    int id PK\n    text name\n  }"},
    }));
    KeptAsText kept(before);
    kept.apply(change);
    CHECK(kept.source.text == after);
}

TEST_CASE("A start that gets its line is written as [*]") {
    KeptAsText kept(plantUml("state A"));
    kept.apply(edit::Add{"start", NodeKind::Initial, "", "", {}});
    kept.apply(edit::Connect{"e", "start", "A"});
    CHECK(kept.source.text == plantUml("state A\n[*] --> A"));
}

TEST_CASE("A node that is added and then named leaves no trace of its first name") {
    KeptAsText kept(plantUml("class A"));
    kept.apply(edit::Add{"n", NodeKind::Class, "Class", "", {}});
    kept.apply(edit::Connect{"e", "A", "n"});
    kept.apply(edit::Rename{"n", "Bed"});
    CHECK(kept.source.text == plantUml("class A\nclass Bed\nA -- Bed"));
}

TEST_CASE("What a text cannot say, or says through a macro, is refused with the line") {
    KeptAsText kept(plantUml("!define TABLE(x) class x\nTABLE(A)\nclass B"));
    CHECK_THROWS_WITH(kept.apply(edit::Remove{"A"}), Catch::StartsWith("a:3: this comes from a macro"));
    CHECK_THROWS(KeptAsText("classDiagram\nclass a-b").apply(edit::Set{"colour", "#ff0000", "a-b"}));
    CHECK_THROWS_WITH(KeptAsText("stateDiagram-v2\nA --> B").apply(edit::Set{"stereotype", "odd", "B"}),
                      Catch::StartsWith("a:2: Inlay knows no way"));
}

TEST_CASE("After random edits a text reads back as the model, and has its remarks") {
    const int dialect = GENERATE(range(0, 5));
    int refusals = 0;
    constexpr int seeds = 4;
    constexpr int steps = 15;
    for (int seed = 0; seed < seeds; ++seed) {
        std::mt19937 random(seed);
        KeptAsText kept(generatedSource(dialect, random));
        const std::string first = kept.source.text;
        for (int step = 0; step < steps; ++step) {
            CAPTURE(dialect, seed, step, kept.source.text);
            try {
                kept.apply(randomEdit(kept.document.diagram(), dialect, step, random));
            } catch (const Error& error) {
                ++refusals;
                UNSCOPED_INFO(error.what());
            }
            REQUIRE(formats::patching::agreement(kept.source.read().diagram, kept.document.diagram()));
            for (const formats::NumberedLine& line : formats::linesOf(first))
                if (formats::contains(line.text, "remark"))
                    REQUIRE_THAT(kept.source.text, Catch::Contains(line.text));
            REQUIRE((formats::withLineFeeds(first) == first) == !formats::contains(kept.source.text, "\r"));
        }
    }
    CAPTURE(dialect);
    CHECK(refusals <= seeds * steps / 20);
}

TEST_CASE("Typing keeps the line endings of the lines that it does not touch") {
    CHECK(formats::withEndingsOf("a\r\nb\nc\rd", "a\nb\nnew\nc\nd") == "a\r\nb\nnew\r\nc\rd");
    CHECK(formats::withEndingsOf("a\r\n\r\n", "a\n") == "a\r\n");
}
