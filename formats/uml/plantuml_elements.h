#pragma once

#include <inlay/elements.h>

#include <span>

namespace inlay::formats::plantuml {

/// A keyword that declares an element of a component, deployment or use-case diagram.
struct Element {
    std::string_view keyword;
    NodeKind kind = NodeKind::Box;
    std::optional<NodeShape> shape;
    /// Braces after it may hold others.
    bool nests = false;
};

/// Of those that look alike, the one to write comes first.
std::span<const Element> elements();
/// Null if there is none.
const Element* elementNamed(std::string_view keyword);
/// Those of class and object diagrams, other than `interface`, `entity` and `circle`, which both kinds have.
bool isClassKeyword(std::string_view keyword);

} // namespace inlay::formats::plantuml
