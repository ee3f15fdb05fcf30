#include "formats/plantuml/spelling.h"

#include "formats/draft.h"
#include "formats/writing.h"

namespace inlay::formats::plantuml {

std::string padded(const std::string& marked) {
    return concat(
        {marked,
         marked.empty() || (marked.ends_with('>') && (contains(marked, "<U+") || contains(marked, "</"))) ? " " : ""});
}

std::string decorationOf(const Node& node) {
    const auto part = [](std::string_view key, const std::string& colour) {
        return colour.empty() ? "" : concat({key, colour.substr(1)});
    };
    const bool isBroken = node.dash.value_or(Dash::Solid) != Dash::Solid;
    const std::string colours =
        joined({part("", node.colour), isBroken ? concat({"line.", wordFor(node.dash.value())}) : "",
                node.isThick ? "line.bold" : "", part("line:", node.borderColour), part("text:", node.textColour)},
               ";");
    return joined({node.link.empty() ? "" : concat({"[[", escapedAddress(node.link), "]]"}),
                   colours.empty() ? "" : concat({"#", colours})},
                  " ");
}

std::string shaftOf(const Edge& edge, const Settings& settings, bool isReversed) {
    using enum FlowDirection;
    // A state diagram has no arrows of dots.
    const bool hasDots = dashOf(edge) == Dash::Dashed && edge.kind != EdgeKind::Transition;
    const bool needsWord = dashOf(edge) != Dash::Solid && !hasDots;
    const std::string style =
        joined({edge.colour, needsWord ? std::string(wordFor(dashOf(edge))) : "", edge.isThick ? "bold" : ""}, ",");
    FlowDirection way = isReversed ? opposite(edge.flow) : edge.flow;
    if (settings.flow == Right)
        way = way == Down ? Right : way == Right ? Down : way == Up ? Left : way == Left ? Up : way;
    const std::string_view stroke = hasDots ? "." : "-";
    return concat({stroke, style.empty() ? "" : concat({"[", style, "]"}),
                   way == Auto || way == None ? "" : wordFor(way), stroke});
}

} // namespace inlay::formats::plantuml
