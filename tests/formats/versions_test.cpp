#include "core/versions/differences.h"
#include "formats/text.h"
#include <inlay/formats.h>

#include <catch2/catch.hpp>

#include <random>

using namespace inlay;
using namespace inlay::formats;

namespace {

Diagram plantUml(const std::string& text) {
    return readBytes("@startuml\n" + text + "\n@enduml", "a.puml").diagram;
}

/// Of the nodes alone.
Texts changesFrom(const std::string& before, const std::string& after) {
    const Diagram earlier = plantUml(before);
    const Diagram newer = plantUml(after);
    const Match pairs = match(newer, earlier);
    Texts texts;
    for (const auto& [kind, element] : differences(newer, earlier, pairs)) {
        if (element.node == none)
            continue;
        const std::string& name = (kind == Difference::Kind::Removed ? earlier : newer).node(element.node).name;
        std::string text = Texts{"added ", "removed ", "renamed ", "moved ", "changed "}[static_cast<int>(kind)];
        if (kind == Difference::Kind::Renamed)
            text.append(earlier.node(pairs.oldNodes[element.node]).name).append(" to ");
        texts.push_back(text + name);
    }
    return texts;
}

const std::string shop = R"(package billing {
class Invoice {
total: Money
}
class Payment
class Payer
}
package sales {
class Order
class Spare
}
Invoice *-- Payment
Payment --> Payer
Invoice --> Order
note "first of all" as N1
note right of Order : checked nightly)";

} // namespace

TEST_CASE("A new name or container is no removal and addition") {
    const auto [from, to, expected] = GENERATE(table<std::string, std::string, Texts>({
        {"billing", "billing", {}},
        {"billing", "finance", {"renamed billing to finance"}},
        {"Payer", "Debtor", {"renamed Payer to Debtor"}},
        {"Spare", "Reserve", {"renamed Spare to Reserve"}},
        {"Order", "Purchase", {"renamed Order to Purchase"}},
        {"Pay", "Settle", {"renamed Payment to Settlement", "renamed Payer to Settleer"}},
        {"class Payer\n}\npackage sales {", "}\npackage sales {\nclass Payer", {"moved Payer"}},
        {"total", "sum", {"changed Invoice"}},
        {"nightly", "every night", {"renamed checked nightly to checked every night"}},
        {"note right", "note left of Order : new\nnote right", {"added new"}},
    }));
    CHECK(changesFrom(shop, replaced(shop, from, to)) == expected);
}

TEST_CASE("Classes of one name stay apart when their packages are renamed") {
    const std::string text = "namespace a {\nclass Item\nclass Cart\n}\nnamespace b {\nclass Item\nclass Shelf\n}";
    CHECK(changesFrom(text, replaced(replaced(text, " a ", " y "), " b ", " x ")) ==
          Texts{"renamed a to y", "renamed b to x"});
}

TEST_CASE("A class that has nothing in common with one that has gone is another") {
    CHECK(changesFrom("class A\nclass Old {\nx\n}", "class A\nclass New {\ny\n}") == Texts{"added New", "removed Old"});
}

TEST_CASE("Regions are known by what they hold, not by their order") {
    const std::string before = "state P {\nstate A\n--\nstate B\n}";
    CHECK(changesFrom(before, replaced(before, "{", "{\nstate C\n--")) == Texts{"added C", "added "});
}

TEST_CASE("The order of statements makes no difference") {
    std::mt19937 random(GENERATE(range(0U, 20U)));
    Texts lines;
    for (int k = 0; k < 15; ++k)
        lines.push_back(concat({"C", std::to_string(random() % 8), " --> C", std::to_string(random() % 8), " : l",
                                std::to_string(random() % 3)}));
    const Diagram earlier = plantUml("class C0\n" + joined(lines, "\n"));
    std::ranges::shuffle(lines, random);
    const Diagram newer = plantUml("class C0\n" + joined(lines, "\n"));
    CHECK(differences(newer, earlier, match(newer, earlier)).empty());
}
