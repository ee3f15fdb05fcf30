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

TEST_CASE("A Mermaid state belongs to the last composite that mentions it") {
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

TEST_CASE("In Markdown, each block is a page, those of classes and states first") {
    const std::string text =
        "# Doc\n```mermaid\ngraph TD\nA-->B\n```\n````md\n```mermaid\nclassDiagram\n```\n````\n"
        "```mermaid\nclassDiagram\nclass A\n?\n```\n~~~ mermaid\n---\ntitle: Life\n---\nstateDiagram\nB\n~~~\n";
    const ReadResult first = readBytes(text, "a.md");
    CHECK(first.pages == Texts{"", "Life", ""});
    CHECK(first.warnings == Texts{"a.md:14: '?' is not understood, and is left out"});
    CHECK(nodeOutline(readBytes(text, "a.md", {.page = 2}).diagram) == Texts{"state B"});
    CHECK(nodeOutline(readBytes(text, "a.md", {.page = 3}).diagram) == Texts{"box A", "box B"});
}

TEST_CASE("Other Mermaid diagrams are refused by name") {
    CHECK_THROWS_WITH(readBytes("\ngantt\ntitle Plan", "a.mmd"),
                      Catch::StartsWith("a.mmd:2: this is a gantt diagram; Inlay reads class, "));
    CHECK_THROWS_WITH(readBytes("sequenceDiagram", "a.txt"), Catch::Contains("a sequence diagram"));
    CHECK_THROWS_WITH(readBytes("# Only prose", "a.md"), Catch::Contains("there is no Mermaid diagram"));
}

TEST_CASE("A Mermaid type argument is not taken for formatting, and a label may end in a bracket") {
    const Diagram diagram = readBytes("classDiagram\nclass A[\"A[\"] {\nBox~b~ lid\n}", "a.mmd").diagram;
    CHECK(diagram.node(0).name == "A[");
    CHECK(diagram.node(0).attributes.at(0).text == "Box<b> lid");
}

TEST_CASE("Dotted namespaces nest, and tildes pair from the outside in") {
    const Diagram diagram =
        readBytes(
            "classDiagram\nnamespace a.b {\nclass C {\nList~Set~*T~~ all\nput(Map~K, V~ m, List~T~ l) Set~?~\n}\n}",
            "a.mmd")
            .diagram;
    CHECK(nodeOutline(diagram) == Texts{"package a", "package b in a",
                                        "class C in b {List<Set<*T>> all | put(Map<K, V> m, List<T> l) : Set<?>}"});
}

TEST_CASE("A flowchart has its shapes, links, subgraphs and styles") {
    const ReadResult read = readBytes(R"(graph LR; in>Letter] --> sort{Urgent?}
        sort -- yes --> fast[/Courier\] & log[(Log)]
        sort -.->|"no; later"| slow@{ shape: doc, label: "Pile" }
        subgraph office [Back office]
            direction TB
            subgraph Inner room
                slow === note["`**Stamp**
                it`"]
            end
            log o--o slow
        end
        office <--> in
        in ~~~ fast
        classDef late fill:#f96,stroke-dasharray:5 5
        class slow late
        linkStyle 0 stroke:red
        click log "https://example.org/log")",
                                      "a.mmd");
    CHECK(read.warnings.empty());
    CHECK(read.diagram.sheet.settings.flow == FlowDirection::Right);
    CHECK(read.diagram.sheet.hints == std::vector<Hint>{{HintKind::InvisibleLine, {"in", "fast"}}});
    CHECK(nodeOutline(read.diagram) ==
          Texts{"box Letter shape=flag", "box Urgent? shape=diamond", "box Courier shape=trapezoid",
                "box Log in Back office shape=cylinder link=https://example.org/log",
                "box Pile #ff9966 in Inner room shape=document dash=dashed", "box Back office flow=down",
                "box Inner room in Back office", "box Stamp\nit in Inner room bold=Stamp"});
    CHECK(lineOutline(read.diagram) ==
          Texts{"Letter line Urgent? #ff0000", "Urgent? line Courier center:yes", "Urgent? line Log center:yes",
                "Urgent? line Pile center:no; later dash=dashed", "Pile line Stamp\nit target-head=none thick=true",
                "Log line Pile source-head=dot target-head=dot", "Back office line Letter source-head=arrow"});
}

TEST_CASE("What a flowchart cannot mean is named") {
    CHECK_THROWS_WITH(readBytes("flowchart\nsubgraph a\nb", "a.mmd"), "a.mmd:2: this 'subgraph' is never closed");
    CHECK(readBytes("flowchart\na[open --> b\nc@{ shape: bolt }", "a.mmd").warnings ==
          Texts{"a.mmd:2: 'a[open --> b' is not understood, and is left out",
                "a.mmd:3: left out of the diagram: the shape bolt"});
}

TEST_CASE("Entities have tables, and their relationships crow's feet") {
    const Diagram diagram = readBytes(R"(erDiagram
        s["Shelf unit"] { int id PK, FK "from 1"
            text[] tags }
        s ||..o{ BOOK : holds
        BOOK one or more to zero or one "Loan" : "")",
                                      "a.mmd")
                                .diagram;
    CHECK(nodeOutline(diagram) ==
          Texts{"entity Shelf unit {id | int | PK, FK | from 1; tags | text[]}", "entity BOOK", "entity Loan"});
    CHECK(lineOutline(diagram) ==
          Texts{"Shelf unit association BOOK center:holds source-head=one target-head=zero-or-many dash=dashed",
                "BOOK association Loan source-head=one-or-many target-head=zero-or-one"});
}
