#include "tests/formats/outline.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::formats;
using namespace inlay::test;

TEST_CASE("Mermaid classes have their members, generics, annotations and namespaces") {
    const ReadResult result = readBytes(R"(%%{init: {'theme': 'dark'}}%%
        classDiagram
        direction LR
        namespace Shop {
            class Bag~T~["Shopping bag"]:::hot {
                <<interface>>
                +List~List~T~~ items %% comment
                #count$
                +total(x) Money*
            }
        }
        <<service>> pay-desk
        pay-desk : -open()$
        Bag~T~<|..pay-desk
        Bag "1" o-- "*" `An item` : holds#59;
        note for Bag "two<br/>lines"
        classDef hot fill:#f00)",
                                        "a.mmd");
    const std::string described = "interface Shopping bag <T> #ff0000 in Shop {+ List<List<T>> items; # "
                                  "{static} count | + {abstract} total(x) : Money}";
    CHECK(nodeOutline(result.diagram) == Texts{"package Shop", described,
                                               "class pay-desk «service» {- {static} open()}", "class An item",
                                               "note two\nlines in Shop"});
    CHECK(lineOutline(result.diagram) == Texts{"pay-desk realization Shopping bag",
                                               "Shopping bag aggregation An item source:1 center:holds; target:*",
                                               "two\nlines connector Shopping bag"});
    CHECK(result.warnings.empty());
}

TEST_CASE("A Mermaid state belongs to the innermost composite that mentions it") {
    const Diagram diagram = readBytes(R"(stateDiagram-v2
        [*] --> A
        state "Is on" as On {
            A --> B: go
            --
            C
        }
        state split <<fork>>
        B : Busy
        B : entry / start
        note right of C
            idle
        end note)",
                                      "a.mmd")
                                .diagram;
    CHECK(nodeOutline(diagram) == Texts{"initial", "state A in (region)", "parallel Is on",
                                        "state Busy in (region) {entry / start}", "region in Is on", "region in Is on",
                                        "state C in (region)", "fork", "note idle in (region)"});
    CHECK(lineOutline(diagram) == Texts{"(initial) transition A", "A transition Busy center:go", "idle connector C"});
}

TEST_CASE("In Markdown, each class or state block is a page") {
    const std::string text =
        "# Doc\n```mermaid\ngraph TD\nA-->B\n```\n````md\n```mermaid\nclassDiagram\n```\n````\n"
        "```mermaid\nclassDiagram\nclass A\n?\n```\n~~~ mermaid\n---\ntitle: Life\n---\nstateDiagram\nB\n~~~\n";
    const ReadResult first = readBytes(text, "a.md");
    CHECK(first.pages == Texts{"", "Life"});
    CHECK(first.warnings == Texts{"a.md:14: '?' is not understood, and is left out"});
    CHECK(nodeOutline(readBytes(text, "a.md", {.page = 2}).diagram) == Texts{"state B"});
}

TEST_CASE("Other Mermaid diagrams are refused by name") {
    CHECK_THROWS_WITH(readBytes("\nflowchart LR\nA-->B", "a.mmd"),
                      "a.mmd:2: this is a flowchart; Inlay reads class and state diagrams");
    CHECK_THROWS_WITH(readBytes("sequenceDiagram", "a.txt"), Catch::Contains("a sequence diagram"));
    CHECK_THROWS_WITH(readBytes("# Only prose", "a.md"), Catch::Contains("there is no Mermaid classDiagram"));
}

TEST_CASE("A Mermaid type argument is not taken for formatting, and a label may end in a bracket") {
    const Diagram diagram = readBytes("classDiagram\nclass A[\"A[\"] {\nBox~b~ lid\n}", "a.mmd").diagram;
    CHECK(diagram.node(0).name == "A[");
    CHECK(diagram.node(0).attributes.at(0).text == "Box<b> lid");
}
