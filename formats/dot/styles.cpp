#include "formats/dot/styles.h"

#include "formats/drawn/figure.h"
#include "formats/markup.h"

namespace inlay::formats::dot {

std::optional<NodeShape> shapeNamed(std::string_view shape) {
    using enum NodeShape;
    static const std::map<std::string_view, NodeShape> shapes{{"ellipse", Oval},
                                                              {"oval", Oval},
                                                              {"egg", Oval},
                                                              {"circle", Circle},
                                                              {"mcircle", Circle},
                                                              {"doublecircle", DoubleCircle},
                                                              {"diamond", Rhombus},
                                                              {"mdiamond", Rhombus},
                                                              {"hexagon", Hexagon},
                                                              {"parallelogram", LeanRight},
                                                              {"trapezium", Trapezoid},
                                                              {"invtrapezium", InvertedTrapezoid},
                                                              {"triangle", Triangle},
                                                              {"invtriangle", InvertedTriangle},
                                                              {"cylinder", Cylinder},
                                                              {"box3d", Cube},
                                                              {"plaintext", Text},
                                                              {"plain", Text},
                                                              {"none", Text}};
    return drawn::lookUp(shapes, shape);
}

bool isBoxShape(std::string_view shape) {
    return isAnyOf(shape, {"", "box", "rect", "rectangle", "square", "msquare", "record", "mrecord"});
}

std::optional<Head> headNamed(std::string_view arrow) {
    using enum Head;
    static const std::map<std::string_view, Head> heads{{"", Open},
                                                        {"normal", Open},
                                                        {"open", Open},
                                                        {"vee", Open},
                                                        {"none", None},
                                                        {"halfopen", HalfUp},
                                                        {"lvee", HalfUp},
                                                        {"rvee", HalfDown},
                                                        {"empty", Triangle},
                                                        {"onormal", Triangle},
                                                        {"diamond", SolidDiamond},
                                                        {"odiamond", HollowDiamond},
                                                        {"ediamond", HollowDiamond},
                                                        {"dot", Dot},
                                                        {"odot", Ring},
                                                        {"box", Square},
                                                        {"obox", Square},
                                                        {"icurve", Socket},
                                                        {"crow", Many},
                                                        {"crowtee", OneOrMany},
                                                        {"crowodot", ZeroOrMany},
                                                        {"tee", One},
                                                        {"teetee", One},
                                                        {"teeodot", ZeroOrOne}};
    return drawn::lookUp(heads, arrow);
}

std::string colourNamed(const std::string& colours) {
    const std::string first = lowered(colours.substr(0, colours.find_first_of(":;")));
    const std::string name = first.starts_with('#') ? first : trimmed(first, "0123456789");
    const std::optional<unsigned> percent = wholeNumberOf(first.substr(std::min(name.size(), first.size())), 10);
    if (!isAnyOf(name, {"gray", "grey"}) || !percent || *percent > 100)
        return colourOf(name);
    constexpr std::string_view hex = "0123456789abcdef";
    const unsigned level = (*percent * 255 + 50) / 100;
    const std::string digits{hex[level / 16], hex[level % 16]};
    return colourOf(concat({digits, digits, digits}));
}

} // namespace inlay::formats::dot
