#include "core/properties.h"
#include <inlay/error.h>

#include <catch2/catch.hpp>

using namespace inlay;

namespace {

/// A text that spells another value than the default.
template <class Owner>
std::string otherValue(const Property<Owner>& property) {
    const std::string usual = property.textOf({});
    return std::visit(
        Overloaded{[&](bool Owner::*) {
                       const auto words =
                           property.words[0].empty() ? decltype(property.words){"false", "true"} : property.words;
                       return std::string(words[usual == words[0] ? 1 : 0]);
                   },
                   [&](double Owner::*) { return std::to_string(static_cast<int>(property.range[1])); },
                   [&](field::Word<Owner> word) { return std::string(word.words[usual == word.words[0] ? 1 : 0]); },
                   [](auto) { return std::string("text"); }},
        property.field);
}

} // namespace

TEMPLATE_TEST_CASE("each property is set, spelled and copied on its own", "", Node, Edge, Settings) {
    for (const Property<TestType>& property : propertiesOf<TestType>()) {
        CAPTURE(property.name);
        TestType owner;
        const std::string text = otherValue(property);
        property.set(owner, text);
        CHECK(property.textOf(owner) == text);
        for (const Property<TestType>& other : propertiesOf<TestType>())
            CHECK(other.isDefault(owner) == (&other != &property));
        TestType copy;
        property.copy(owner, copy);
        CHECK(copy == owner);
        CHECK(&propertyNamed<TestType>(property.name, "it") == &property);
    }
    CHECK_THROWS_WITH(propertyNamed<TestType>("weight", "it"),
                      Catch::StartsWith("it has no setting 'weight'; it has "));
}

TEMPLATE_TEST_CASE("each kind has one row, and a word of its own", "", NodeKind, EdgeKind) {
    for (std::size_t value = 0; value < Words<TestType>::all.size(); ++value) {
        const auto kind = static_cast<TestType>(value);
        CHECK(kind_table::rowOf(kind).kind == kind);
        CHECK(parseWord<TestType>(wordFor(kind)) == kind);
    }
}
