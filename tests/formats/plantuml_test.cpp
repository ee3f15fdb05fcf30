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
        "abstract class Order line <T> «entity» #add8e6 in The shop {- {static} count : int; -- private --; + "
        "{abstract} total(char** a, char** b) : Money; cache (lazy); + vector<Color> shades} border-colour=#ff0000 "
        "bold=Money";
    CHECK(nodeOutline(result.diagram) == Texts{"package The shop #dddddd shape=frame", described,
                                               "enum State in The shop {NEW}", "package a", "package b in a",
                                               "class Card in b", "interface Payable"});
    CHECK(lineOutline(result.diagram) == Texts{"Card generalization Order line", "Card realization Payable"});
    CHECK(result.warnings.empty());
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
        {"A ||--o{ B", "A association B source-head=one target-head=zero-or-many"},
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
                                        "state of the art connector A target:size", "free\ntext connector B"});
}

TEST_CASE("Equal names stay apart in namespaces and in packages") {
    CHECK(uml("namespace p {\nclass A\n}\nnamespace q {\nclass A\n}").diagram.nodeSlots() == 4);
    const Diagram qualified = uml("package p {\nclass A\n}\npackage q {\nclass A\n}\nq.A --> p.A").diagram;
    CHECK(std::tuple(qualified.edge(0).source.node, qualified.edge(0).target.node) == std::tuple(3, 1));
    CHECK(uml("package p {\nclass A\n}\npackage q {\nclass A\n}").diagram.nodeSlots() == 4);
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
                                        "(initial) transition B center:go", "Off transition (history) flow=down",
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
        {"start\n:work;", "a.puml:2: this is an activity diagram"},
        {"Alice -> Bob : hello [1]\nnote over Bob : hm", "a.puml:2: this is a sequence diagram"},
        {"state A {", "a.puml:2: this '{' is never closed"},
        {"class A\n}", "a.puml:3: this closes nothing"},
        {"class A\nnote left\ntext", "a.puml:3: the 'end note' that should follow this is missing"},
    }));
    CHECK_THROWS_WITH(uml(text), Catch::StartsWith(message));
}

TEST_CASE("Components, nodes and use cases have their shapes, and their names are global") {
    const ReadResult read = readBytes(R"(@startuml
        title Mill
        cloud Yard {
            node "Shed 1.0" as shed #line.dashed {
                portin gate
                [**Saw**] as saw <<loud>>
            }
        }
        database Stock [
            Timber
        ]
        :Foreman: --> (Order planks) : daily
        (Order planks) ..> saw : <<use>>
        gate -( Feed
        saw -right-> Stock
        @enduml)",
                                      "a.puml");
    CHECK(read.warnings.empty());
    CHECK(read.diagram.sheet.settings.title == "Mill");
    CHECK(nodeOutline(read.diagram) == Texts{"box Yard shape=cloud", "box Shed 1.0 in Yard shape=node dash=dashed",
                                             "port gate in Shed 1.0", "component Saw «loud» in Shed 1.0 bold=Saw",
                                             "box Timber shape=cylinder", "actor Foreman", "usecase Order planks",
                                             "actor Feed"});
    CHECK(lineOutline(read.diagram) == Texts{"Foreman line Order planks center:daily",
                                             "Order planks dependency Saw center:«use»",
                                             "gate line Feed target-head=socket", "Saw line Timber flow=right"});
}

TEST_CASE("A line keeps its heads, qualifiers and members") {
    const Diagram diagram = readBytes(R"(@startuml
        Bank [number] x--> "0..1" Account
        Account::owner +-[dotted,bold]-# Person::gone : "1" held "2"
        Account -() Payable
        class Account {
            owner
        }
        @enduml)",
                                      "a.puml")
                                .diagram;
    CHECK(lineOutline(diagram) ==
          Texts{"Bank association Account > target:0..1 source-head=cross source-qualifier=number",
                "Account association Person source:1 center:held target:2 target:gone source-head=nesting "
                "target-head=square dash=dotted thick=true source-member=owner",
                "Account association Payable"});
    CHECK(nodeOutline(diagram).back() == "box Payable shape=lollipop");
}

TEST_CASE("Dividers keep members in their order") {
    const Diagram diagram =
        readBytes("@startuml\nclass A {\nname : char(9)\nsize\n--\nload()\nflag\n== rare ==\ndrop()\n}\n@enduml",
                  "a.puml")
            .diagram;
    CHECK(nodeOutline(diagram) == Texts{"class A {name : char(9); size; --; load(); flag | -- rare --; drop()}"});
}

TEST_CASE("The last rule about an element hides or restores it") {
    const auto shown = [](const std::string& rules) {
        return nodeOutline(
            readBytes("@startuml\nclass A $old\nclass B <<x>>\nclass C\nB -- C\n" + rules + "\n@enduml", "a.puml")
                .diagram);
    };
    CHECK(shown("remove $old") == Texts{"class B «x»", "class C"});
    CHECK(shown("hide @unlinked\nremove <<x>>") == Texts{"class C"});
    CHECK(shown("remove *\nrestore $old") == Texts{"class A"});
}

TEST_CASE("Directions are turned with the page, and hidden lines become hints") {
    const Diagram diagram = readBytes("@startuml\nleft to right direction\nA <|-- B\nA -down-> C\nB -[hidden]- "
                                      "C\ntogether {\nclass D\nclass E\n}\n@enduml",
                                      "a.puml")
                                .diagram;
    CHECK(diagram.sheet.settings.direction == Direction::Left);
    CHECK(lineOutline(diagram) == Texts{"B generalization A", "A association C > flow=right"});
    CHECK(diagram.sheet.hints == std::vector<Hint>{{HintKind::LeftOf, {"B", "C"}}, {HintKind::Together, {"D", "E"}}});
}
