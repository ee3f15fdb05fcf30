#pragma once

#include "formats/codec.h"
#include "formats/markup.h"
#include "formats/plantuml/creole.h"

/// How texts, looks and arrows are written.
namespace inlay::formats::plantuml {

/// With the element's emphasis, and without the forbidden characters.
template <class Element>
std::string spelled(const Element& element, const std::string& text, std::string_view forbidden = {}) {
    return withEmphasisTags(text, element.bold, element.italic,
                            [&](const std::string& piece) { return markedText(piece, forbidden); });
}
/// Without the blank, PlantUML takes a last `<U+…>` for generics, or for the end of a stereotype.
std::string padded(const std::string& marked);
template <class Element>
std::string quoted(const Element& element, const std::string& text) {
    // Angle brackets at the end of a class's name would be its generics.
    return concat({"\"", padded(spelled(element, text, text.ends_with('>') ? "\"<" : "\"")), "\""});
}

/// What follows a node's name: its link and its colours.
std::string decorationOf(const Node& node);
/// The middle of an arrow, with its style and its way. `isReversed`: it is written from the target to the source.
std::string shaftOf(const Edge& edge, const Settings& settings, bool isReversed);

/// The statements of a class or description diagram; with `hasClasses`, of the first, whatever it holds.
std::string writeStructure(Output& output, bool hasClasses);

} // namespace inlay::formats::plantuml
