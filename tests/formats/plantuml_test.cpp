#include "tests/formats/outline.h"
#include "tests/support/scratch_folder.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::formats;
using namespace inlay::test;
using Catch::Contains;

namespace {

ReadResult uml(const std::string& body) {
    return readBytes("@startuml\n" + body + "\n@enduml\n", "a.puml");
}

} // namespace

TEST_CASE("PlantUML classes have their members, generics, stereotypes and packages") {
    const ReadResult result = uml(R"(package "The shop" as shop <<Frame>> #DDD {
        ABSTRACT CLASS "Order line" as Line<T> << (S,#FF7700) entity >> #back:lightblue;line:red
        {
            - count : int {static}
            -- private --
            {abstract} + total(char** a, char** b) : <b>Money</b>
            {field} cache (lazy)
        }
        together { 
        enum State { 
          NEW,
        }
        }
      }
      class a.b.Card extends Line implements Payable
      Line : +vector<Color> shades)");
    const std::string described =
        "abstract class Order line <T> «entity» #add8e6 in The shop {- {static} count : int; cache (lazy); + "
        "vector<Color> shades | + {abstract} total(char** a, char** b) : Money}";
    CHECK(nodeOutline(result.diagram) == Texts{"package The shop #dddddd", described, "enum State in The shop {NEW}",
                                               "package a.b", "class Card in a.b", "interface Payable"});
    CHECK(lineOutline(result.diagram) == Texts{"Card generalization Order line", "Card realization Payable"});
    CHECK(result.warnings == Texts{"a.puml:6: left out of the diagram: headings between members"});
}

TEST_CASE("A PlantUML arrow means the same whichever way it is written") {
    const auto [text, line] = GENERATE(table<std::string, std::string>({
        {"A <|-- B", "B generalization A"},
        {"B -up-|> A", "B generalization A"},
        {"A<|..B", "B realization A"},
        {R"(A "1" *--> "0..*" B : has >)", "A composition B > source:1 center:has target:0..*"},
        {R"(B "*" --o "1" A)", "A aggregation B source:1 target:*"},
        {"A <. B : <<use>>", "B dependency A center:«use»"},
        {"A -[#red,dashed]-> B", "A dependency B #ff0000"},
        {"A <--> B", "A association B < >"},
        {R"("A" -- "B")", "A association B"},
        {"A ||--o{ B", "A association B source:1 target:0..*"},
        {"A --> order", "A association order >"},
    }));
    CHECK(lineOutline(uml("class A\n" + text).diagram) == Texts{line});
}

TEST_CASE("PlantUML notes and association classes are tied to what they are about") {
    const Diagram diagram = uml(R"(A -- B
        note on link : why
        (B, A) .. C
        note left of A::size
          state of **the** art
        end note
        note "free\ntext" as N
        N .. B)")
                                .diagram;
    CHECK(lineOutline(diagram) == Texts{"A association B", "why connector (line)", "C connector (line)",
                                        "state of the art connector A", "free\ntext connector B"});
}

TEST_CASE("Equal names stay apart in namespaces, and in packages if the file qualifies them") {
    CHECK(uml("namespace p {\nclass A\n}\nnamespace q {\nclass A\n}").diagram.nodeSlots() == 4);
    const Diagram qualified = uml("package p {\nclass A\n}\npackage q {\nclass A\n}\nq.A --> p.A").diagram;
    CHECK(std::tuple(qualified.edge(0).source.node, qualified.edge(0).target.node) == std::tuple(3, 1));
    CHECK_THAT(uml("package p {\nclass A\n}\npackage q {\nclass A\n}").warnings.at(0), Contains("two packages"));
}

TEST_CASE("PlantUML states nest, with their regions and pseudostates") {
    const Diagram diagram = uml(R"(skinparam state {
          BackgroundColor<<x>> red
        }
        [*] -> Off
        state "Is on" as On #pink {
          [*] --> A
          --
          B <-- [*] : go
        }
        state pick <<choice>>
        Off : entry / rest
        state Off <<x>>
        Off -down-> On[H]
        pick --> [*])")
                                .diagram;
    CHECK(nodeOutline(diagram) == Texts{"initial", "state Off #ff0000 {entry / rest}", "parallel Is on #ffc0cb",
                                        "initial in (region)", "state A in (region)", "region in Is on",
                                        "region in Is on", "state B in (region)", "initial in (region)", "choice",
                                        "history in Is on", "final"});
    CHECK(lineOutline(diagram) == Texts{"(initial) transition Off", "(initial) transition A",
                                        "(initial) transition B center:go", "Off transition (history)",
                                        "(choice) transition (final)"});
}

TEST_CASE("PlantUML's comments, macros, conditions and hiding are followed") {
    const ReadResult result = uml(R"(!define TABLE(name) class name <<table>>
        !$shade = "#red"
        /' class Gone
           '/
        !ifdef TABLE
        TABLE(A) $shade
        !else
        class Never
        !endif
        class B {
          size
          run()
        }
        class C
        hide methods
        hide C
        A --> C
        gibberish here)");
    CHECK(nodeOutline(result.diagram) == Texts{"class A «table» #ff0000", "class B {size}"});
    CHECK(result.diagram.edges().empty());
    CHECK(result.warnings == Texts{"a.puml:16: left out of the diagram: hidden operations, hidden elements (line 17)",
                                   "a.puml:19: 'gibberish here' is not understood, and is left out"});
}

TEST_CASE_METHOD(ScratchFolder, "A PlantUML file includes only what is in or below its folder") {
    REQUIRE(run("mkdir -p docs/parts && ln -s ../outside.puml docs/link.puml") == 0);
    write("outside.puml", "class Outside");
    write("docs/parts/b.puml", "@startuml\nclass B\n!include c.iuml\n@enduml");
    write("docs/parts/c.iuml", "class C");
    const std::string source =
        "@startuml\n!include parts/b.puml\n!include ../outside.puml\n!include link.puml\n!include " +
        path("outside.puml") + "\n!include <C4/C4>\n@enduml";
    const ReadResult result = readFile(write("docs/a.puml", source));
    CHECK(nodeOutline(result.diagram) == Texts{"class B", "class C"});
    CHECK(result.warnings.size() == 4);
    CHECK(readBytes(source, path("docs/a.puml")).diagram.nodes().empty());
    CHECK_THROWS_WITH(readFile(write("loop.puml", "!include loop.puml")), Contains("includes itself"));
}

TEST_CASE("Each PlantUML block is a page") {
    const std::string text = "@startuml one\nclass A\n@enduml\n@startuml\n[*] --> B\n@enduml";
    CHECK(readBytes(text, "a.puml").pages == Texts{"one", ""});
    CHECK(readBytes(text, "a.puml", {.page = 2}).diagram.findNode("B") != none);
    CHECK_THROWS_WITH(readBytes(text, "a.puml", {.page = 3}), "a.puml: there is no page 3; the file has 2 pages");
}

TEST_CASE("PlantUML that Inlay cannot draw is refused with its line and cause") {
    const auto [text, message] = GENERATE(table<std::string, std::string>({
        {"Alice -> Bob : hello", "a.puml:2: this is a sequence diagram"},
        {"start\n:work;", "a.puml:3: this is an activity diagram"},
        {"package p {\ncomponent c\n}", "a.puml:3: this is a component diagram"},
        {"[Web] --> [Db]", "a.puml:2: this is a component diagram"},
        {"actor User\nUser --> (Log in)", "a.puml:3: this is a use case diagram"},
        {"Alice -> Bob : hello [1]\nnote over Bob : hm", "a.puml:2: this is a sequence diagram"},
        {"state A {", "a.puml:2: this '{' is never closed"},
        {"class A\n}", "a.puml:3: this closes nothing"},
        {"class A\nnote left\ntext", "a.puml:3: the 'end note' that should follow this is missing"},
    }));
    CHECK_THROWS_WITH(uml(text), Catch::StartsWith(message));
}
