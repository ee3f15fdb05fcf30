#pragma once

#include "formats/uml/scanner.h"
#include <inlay/kinds.h>

#include <span>

/// The words and signs of Mermaid's flowcharts.
namespace inlay::formats::mermaid {

struct FlowShape {
    NodeShape shape = NodeShape::Card;
    /// Round a node's text; empty if it has only names.
    std::array<std::string_view, 2> brackets;
    /// For `@{ shape: … }`, with blanks between them; the first is the one to write.
    std::string_view names;
    /// A symbol's, which shows no text.
    NodeKind kind = NodeKind::Box;
};

/// Longer brackets come before those that they start with.
std::span<const FlowShape> flowShapes();
/// Null for a name that is unknown, or whose shape Inlay lacks.
const FlowShape* flowShapeNamed(std::string_view name);

struct FlowLink {
    std::array<Head, 2> heads{};
    bool isDotted = false;
    bool isThick = false;
    bool isInvisible = false;
    std::string id;
    /// With its markup.
    std::string text;
};

/// Such as `-->`, `o-.-o`, `== text ==>` or `e1@-->|text|`.
std::optional<FlowLink> takeLink(uml::Scanner& scanner);
std::string takeNodeId(uml::Scanner& scanner);
/// What stands before the closing sign, which may be in quotes to hold that sign.
std::optional<std::string> takeTextUpTo(uml::Scanner& scanner, std::string_view closing);
/// One statement a line: a semicolon ends one, and brackets, quotes and links go on over line breaks.
Lines statementsOf(const Lines& lines);

} // namespace inlay::formats::mermaid
