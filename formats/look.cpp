#include "formats/look.h"

namespace inlay::formats {

namespace {

void setIfGiven(std::string& value, const std::string& given) {
    if (!given.empty())
        value = given;
}

template <class Element>
void applyToText(const Look& look, Element& element) {
    constexpr std::size_t mostPhrases = 200;
    setIfGiven(element.textColour, look.textColour);
    setIfGiven(element.link, look.link);
    element.isThick = element.isThick || look.isThick;
    for (const auto& [given, kept] : {std::pair(&look.bold, &element.bold), {&look.italic, &element.italic}})
        for (const std::string& phrase : *given)
            if (kept->size() < mostPhrases && std::ranges::count(*kept, phrase) == 0)
                kept->push_back(phrase);
}

} // namespace

void Look::applyTo(Node& node) const {
    applyToText(*this, node);
    setIfGiven(node.colour, colour);
    setIfGiven(node.borderColour, borderColour);
    if (dash)
        node.dash = dash == Dash::Solid ? std::nullopt : dash;
}

void Look::applyTo(Edge& edge) const {
    applyToText(*this, edge);
    setIfGiven(edge.colour, colour);
    setIfGiven(edge.colour, borderColour);
    if (dash && dash != dashOf(edge))
        edge.dash = dash;
}

} // namespace inlay::formats
