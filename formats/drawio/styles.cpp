#include "formats/drawio/styles.h"

#include "formats/markup.h"

namespace inlay::formats::drawio {

namespace {

struct ShapeStyle {
    NodeShape shape;
    /// As it is written.
    std::string_view style;
    /// The values of `shape` that mean it, with blanks between them, without the names of their libraries.
    std::string_view names = {};
};

const std::vector<ShapeStyle>& shapeStyles() {
    using enum NodeShape;
    static const std::vector<ShapeStyle> table{
        {Rounded, "rounded=1"},
        {Stadium, "rounded=1;arcSize=50", "terminator"},
        {Oval, "ellipse", "ellipse start_1"},
        {Circle, "ellipse;aspect=fixed", "start_2 on-page_reference"},
        {DoubleCircle, "ellipse;shape=doubleEllipse", "doubleEllipse"},
        {Rhombus, "rhombus", "rhombus decision"},
        {Hexagon, "shape=hexagon;perimeter=hexagonPerimeter2;fixedSize=1;size=14", "hexagon preparation"},
        {LeanRight, "shape=parallelogram;perimeter=parallelogramPerimeter;fixedSize=1;size=14", "parallelogram data"},
        {LeanLeft, "shape=parallelogram;perimeter=parallelogramPerimeter;fixedSize=1;size=14;flipH=1"},
        {Trapezoid, "shape=trapezoid;perimeter=trapezoidPerimeter;fixedSize=1;size=14", "trapezoid"},
        {InvertedTrapezoid, "shape=trapezoid;perimeter=trapezoidPerimeter;fixedSize=1;size=14;flipV=1",
         "manual_operation"},
        {Triangle, "triangle;direction=north", "triangle extract_or_measurement"},
        {InvertedTriangle, "triangle;direction=south", "merge_or_storage"},
        {Flag, "shape=step;perimeter=stepPerimeter;fixedSize=1;size=14", "step"},
        {Subroutine, "shape=process", "process predefined_process"},
        {Cylinder, "shape=cylinder3;boundedLbl=1;size=7", "cylinder cylinder2 cylinder3 datastore database"},
        {Queue, "shape=cylinder3;direction=south;size=7", "direct_data"},
        {Document, "shape=document;boundedLbl=1", "document document2 multi-document"},
        {Delay, "shape=delay", "delay"},
        {NotchedCard, "shape=card;size=11", "card"},
        {ManualInput, "shape=manualInput;size=11", "manualInput manual_input"},
        {Frame, "shape=umlFrame", "umlFrame"},
        {Cube, "shape=cube;size=8;direction=south", "cube"},
        {Cloud, "ellipse;shape=cloud", "cloud"},
        {Component, "shape=module;jettyWidth=8;jettyHeight=4", "module component"},
        {Page, "shape=note;size=11"},
        {Note, "shape=note;size=12;align=left;spacingLeft=8"},
        {Text, "text;align=center;verticalAlign=middle"},
        {Actor, "shape=umlActor;verticalLabelPosition=bottom;verticalAlign=top"},
        {Lollipop, "shape=lollipop;direction=south;verticalLabelPosition=bottom;verticalAlign=top",
         "lollipop providedRequiredInterface"},
        {Boundary, "shape=umlBoundary", "umlBoundary"},
        {Control, "ellipse;shape=umlControl", "umlControl"},
        {Record, "ellipse;shape=umlEntity", "umlEntity"},
        {Folder, "shape=folder;tabWidth=40;tabHeight=10;tabPosition=left;verticalAlign=top;spacingTop=10;container=1"},
        {Dot, "ellipse;fillColor=#000000;verticalLabelPosition=bottom;verticalAlign=top"},
        {Bullseye, "ellipse;shape=endState;fillColor=#000000;verticalLabelPosition=bottom;verticalAlign=top"},
        {History, "ellipse"},
        {DeepHistory, "ellipse"},
        {Ring, "ellipse;verticalLabelPosition=bottom;verticalAlign=top"},
        {CrossedRing, "shape=sumEllipse;perimeter=ellipsePerimeter;verticalLabelPosition=bottom;verticalAlign=top"},
        {Square, "verticalLabelPosition=bottom;verticalAlign=top"},
        {Bar, "fillColor=#000000"}};
    return table;
}

struct HeadStyle {
    Head head;
    std::string_view name;
    /// Empty if either will do.
    std::optional<bool> isFilled = {};
};

/// Of those with one head, the one to write comes first; of those with one name, the one to read.
constexpr auto headStyles = std::to_array<HeadStyle>({{Head::None, "none"},
                                                      {Head::Open, "open"},
                                                      {Head::Open, "classic"},
                                                      {Head::Open, "block", true},
                                                      {Head::Open, "async"},
                                                      {Head::Open, "openAsync"},
                                                      {Head::Dart, "classic"},
                                                      {Head::Triangle, "block", false},
                                                      {Head::SolidTriangle, "block", true},
                                                      {Head::Redefines, "block", false},
                                                      {Head::DefinedBy, "block", false},
                                                      {Head::HalfUp, "openAsync"},
                                                      {Head::HalfDown, "openAsync"},
                                                      {Head::HollowDiamond, "diamond", false},
                                                      {Head::SolidDiamond, "diamond", true},
                                                      {Head::Cross, "cross"},
                                                      {Head::Ring, "oval", false},
                                                      {Head::Ring, "circle"},
                                                      {Head::Dot, "oval", true},
                                                      {Head::Square, "box"},
                                                      {Head::Nesting, "circlePlus"},
                                                      {Head::Socket, "halfCircle"},
                                                      {Head::BallAndSocket, "halfCircle"},
                                                      {Head::One, "ERmandOne"},
                                                      {Head::One, "ERone"},
                                                      {Head::ZeroOrOne, "ERzeroToOne"},
                                                      {Head::Many, "ERmany"},
                                                      {Head::OneOrMany, "ERoneToMany"},
                                                      {Head::ZeroOrMany, "ERzeroToMany"}});

} // namespace

std::optional<NodeShape> shapeOf(const Cell& cell) {
    if (cell.is("inlay"))
        return parseWord<NodeShape>(cell.value("inlayShape"));
    std::string name = cell.value("shape", std::string(cell.style.substr(0, cell.style.find(';'))));
    name.erase(0, name.rfind('.') + 1);
    const auto found = std::ranges::find_if(shapeStyles(), [&](const ShapeStyle& each) {
        return !name.empty() && contains(concat({" ", each.names, " "}), concat({" ", name, " "}));
    });
    if (found == shapeStyles().end())
        return cell.value("rounded") == "1" && !cell.find("shape") && !cell.is("swimlane")
                   ? std::optional(NodeShape::Rounded)
                   : std::nullopt;
    const bool isFlipped =
        cell.value("flipH") == "1" || cell.value("flipV") == "1" || cell.value("direction") == "south";
    static const std::map<NodeShape, NodeShape> flipped{{NodeShape::LeanRight, NodeShape::LeanLeft},
                                                        {NodeShape::Trapezoid, NodeShape::InvertedTrapezoid},
                                                        {NodeShape::Triangle, NodeShape::InvertedTriangle},
                                                        {NodeShape::Cylinder, NodeShape::Queue}};
    return isFlipped && flipped.contains(found->shape) ? flipped.at(found->shape) : found->shape;
}

std::string_view styleOf(NodeShape shape) {
    const auto found = std::ranges::find(shapeStyles(), shape, &ShapeStyle::shape);
    return found == shapeStyles().end() ? "" : found->style;
}

std::optional<Head> headOf(const Cell& edge, int end) {
    if (const auto own = parseWord<Head>(edge.value(end == 0 ? "inlayStart" : "inlayEnd")))
        return own;
    const std::string name =
        replaced(end == 0 ? edge.value("startArrow", "none") : edge.value("endArrow", "classic"), "Thin", "");
    const bool isFilled = edge.value(end == 0 ? "startFill" : "endFill") != "0";
    const auto* found = std::ranges::find_if(headStyles, [&](const HeadStyle& each) {
        return each.name == name && each.isFilled.value_or(isFilled) == isFilled;
    });
    return found == headStyles.end() ? std::nullopt : std::optional(found->head);
}

std::string styleOf(Head head, int end) {
    const HeadStyle& style = *std::ranges::find(headStyles, head, &HeadStyle::head);
    const std::string_view key = end == 0 ? "start" : "end";
    const bool isAmbiguous = head == Head::SolidTriangle || head == Head::BallAndSocket ||
                             (head >= Head::Redefines && head <= Head::HalfDown);
    return joined({concat({key, "Arrow=", style.name, style.name == "diamond" ? "Thin" : ""}),
                   style.isFilled ? concat({key, "Fill=", *style.isFilled ? "1" : "0", ";", key, "Size=12"}) : "",
                   isAmbiguous ? concat({end == 0 ? "inlayStart=" : "inlayEnd=", wordFor(head)}) : ""},
                  ";");
}

Look lookOf(const Cell& cell) {
    const bool isDotted = cell.value("dashPattern").starts_with("1 ");
    return {.textColour = colourOf(cell.value("fontColor")),
            .dash = cell.value("dashed") != "1" ? Dash::Solid
                    : isDotted                  ? Dash::Dotted
                                                : Dash::Dashed,
            .isThick = cell.number("strokeWidth") >= thickStroke,
            .link = cell.element.parent().attribute("link").value()};
}

std::string styleOf(Dash dash, bool isThick, const std::string& textColour) {
    return joined({dash == Dash::Solid    ? ""
                   : dash == Dash::Dotted ? "dashed=1;dashPattern=1 2"
                                          : "dashed=1",
                   isThick ? "strokeWidth=3" : "", textColour.empty() ? "" : "fontColor=" + textColour},
                  ";");
}

} // namespace inlay::formats::drawio
