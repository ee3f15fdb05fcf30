#include "formats/mermaid/spelling.h"

namespace inlay::formats::mermaid {

std::string marked(const std::string& text, std::string_view forbidden) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char letter = text[i];
        const char before = i > 0 ? text[i - 1] : '\n';
        const char after = i + 1 < text.size() ? text[i + 1] : '\n';
        const auto isIn = [&](std::string_view letters) { return letters.find(letter) != std::string_view::npos; };
        const bool isAtEdge = before == '\n' || after == '\n';
        const bool startsList = isIn("-+*") && before == '\n' && after == ' ';
        const bool isRisky = startsList || static_cast<unsigned char>(letter) < ' ' || isIn("\";#<>%\\`{}") ||
                             isIn(forbidden) ||
                             (letter == ' ' && (isAtEdge || lowered(result).ends_with("direction"))) ||
                             (isIn("_[]") && (letter == before || letter == after)) ||
                             (letter == '_' && !(isWordLetter(before) && isWordLetter(after))) ||
                             (letter == '*' && std::ranges::count(text, '*') > 1) || (letter == '&' && after != ' ');
        if (letter == '\n' && !isAtEdge)
            result += "<br>";
        else
            result += isRisky ? concat({"#", std::to_string(letter), ";"}) : std::string(1, letter);
    }
    return replaced(result, noBreakSpace, "#160;");
}

std::string wordForFlow(FlowDirection flow) {
    using enum FlowDirection;
    return flow == Down ? "TB" : flow == Right ? "LR" : flow == Up ? "BT" : flow == Left ? "RL" : "";
}

void addDirection(uml::Listing& out, FlowDirection flow) {
    if (!wordForFlow(flow).empty())
        out.add({"direction", wordForFlow(flow)});
}

void addStyle(uml::Listing& out, const Diagram& diagram, NodeIndex index) {
    const Node& node = diagram.node(index);
    const auto property = [](std::string_view key, const std::string& value) {
        return value.empty() ? "" : concat({key, ":", value});
    };
    const std::string style =
        joined({property("fill", node.colour), property("stroke", node.borderColour),
                property("color", node.textColour), property("stroke-width", node.isThick ? "3px" : ""),
                property("stroke-dasharray", node.dash == Dash::Dashed   ? "5"
                                             : node.dash == Dash::Dotted ? "2"
                                                                         : "")},
               ",");
    // In a class diagram, the first property's name may have no hyphen.
    if (!style.empty())
        out.add({"style", out.id(index), concat({style.starts_with("stroke-") ? "opacity:1," : "", style})});
}

void addLink(uml::Listing& out, const Diagram& diagram, NodeIndex index) {
    if (const std::string& link = diagram.node(index).link; !link.empty())
        out.add({"click", out.id(index), "href", concat({"\"", escapedAddress(link), "\""})});
}

} // namespace inlay::formats::mermaid
