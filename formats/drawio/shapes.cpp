#include "formats/drawio/shapes.h"

#include "core/member_text.h"
#include "formats/drawio/styles.h"
#include "formats/drawn/figure.h"
#include "formats/markup.h"

namespace inlay::formats::drawio {

namespace {

// The bits of `fontStyle`.
constexpr int italic = 2;
constexpr int underlined = 4;

bool hasFont(const Cell& cell, int bit) {
    return (static_cast<int>(cell.number("fontStyle")) & bit) != 0;
}

/// That of the UML palette, whose rows are activities.
bool isCompositeState(const Cell& cell) {
    return cell.is("swimlane") && cell.value("childLayout") == "stackLayout" && cell.value("rounded") == "1" &&
           cell.number("arcSize") >= 25;
}

NodeKind kindOfEllipse(const Cell& cell) {
    const std::string text = cell.text();
    if (text == "H" || text == "H*")
        return text == "H" ? NodeKind::History : NodeKind::DeepHistory;
    const bool isDot =
        cell.box.w <= 40 && isAnyOf(lowered(cell.value("fillColor")), {"#000000", "black", "strokecolor"});
    if (isDot || text == "$initial_state")
        return NodeKind::Initial;
    return cell.box.w <= 40 && (text.empty() || text.size() > 4) ? NodeKind::Junction : NodeKind::Box;
}

NodeKind kindOf(const Cell& cell, const Cells& cells, Warnings& warnings) {
    using enum NodeKind;
    if (const auto own = parseWord<NodeKind>(cell.value("inlay")))
        return *own;
    static const std::map<std::string, NodeKind> kinds{
        {"startState", Initial}, {"endState", Final}, {"doubleEllipse", Final}, {"umlState", State},
        {"note", Note},          {"note2", Note},     {"folder", Package},      {"umlActor", Actor},
        {"actor", Actor},        {"rhombus", Choice}, {"sumEllipse", Exit}};
    for (const auto& [shape, kind] : kinds)
        if (cell.is(shape) && (kind != Final || shape == "endState" || cell.text().empty()))
            return kind;
    if (isCompositeState(cell))
        return State;
    if (hasRows(cell, cells))
        return cell.is("table") ? Entity : Class;
    if (shapeOf(cell) == NodeShape::Component)
        return Component;
    if (cell.is("line") && cell.text().empty())
        return Fork;
    if (cell.is("ellipse") && cell.children.empty() && isAnyOf(cell.value("shape"), {"", "ellipse"}))
        return kindOfEllipse(cell);
    if (!shapeOf(cell) && !isAnyOf(cell.value("shape"), {"", "rectangle", "rect", "swimlane", "label", "ext"}))
        warnings.omit(cell.line, concat({"the shape ", cell.value("shape").substr(0, cell.value("shape").find('('))}));
    return Box;
}

/// Splits what our writer has put together.
void setOwnTitle(Node& node, const Cell& cell) {
    std::string title = cell.text();
    if (const std::size_t end = title.find("»\n");
        cell.is("inlayStereotype") && title.starts_with("«") && end != std::string::npos) {
        const std::string stereotype = title.substr(std::string_view("«").size(), end - std::string_view("«").size());
        node.stereotype = cell.value("inlayStereotype") == "implied" ? "" : stereotype;
        title.erase(0, title.find('\n', end) + 1);
    }
    if (const auto length = static_cast<std::size_t>(std::abs(cell.number("inlayGenerics")));
        length > 0 && title.size() >= length + 2 && title.ends_with('>') && title[title.size() - length - 2] == '<') {
        node.generics = title.substr(title.size() - length - 1, length);
        title.resize(title.size() - length - 2);
    }
    node.name = title;
}

/// A table's row has its text in its cells.
Texts linesOfRow(const Cell& row, const Cells& cells) {
    Texts parts;
    for (const int child : row.children)
        parts.push_back(cells.all[child].text());
    parts.push_back(row.text());
    // The table of the entity palette has a narrow column of keys first.
    if (row.children.size() >= 2 && trimmed(parts[0], "PFUK0123456789, ").empty() && !row.is("inlay")) {
        const std::size_t blank = std::min(parts[1].find(' '), parts[1].size());
        return {attributeOf(
            {parts[1].substr(0, blank), joined({trimmed(parts[1].substr(blank), ": "), parts[2]}, " "), parts[0]})};
    }
    return row.is("inlay") ? Texts{row.text()} : split(joined(parts, " "), "\n");
}

void addRows(Node& node, const Cell& cell, const Cells& cells) {
    const auto isDivider = [&](int child) { return cells.all[child].is("line"); };
    const auto divider = std::find_if(cell.children.begin(), cell.children.end(), isDivider);
    for (auto child = cell.children.begin(); child != cell.children.end(); ++child) {
        const Cell& row = cells.all[*child];
        for (const std::string& line : row.isVertex && !isDivider(*child) ? linesOfRow(row, cells) : Texts{}) {
            Member member = row.value("inlay") == "unmarked" ? Member{.text = line} : parseMember(line);
            if (row.value("inlay") == "marked" && member.visibility != 0 && line.substr(1, 1) == " ")
                member = {member.visibility, line.substr(2)};
            member.isStatic = member.isStatic || hasFont(row, underlined);
            member.isAbstract = member.isAbstract || hasFont(row, italic);
            if (row.value("inlay") == "divider")
                member = {.text = line, .isDivider = true};
            if (row.value("inlay") == "activity" || (node.kind == NodeKind::State && !row.is("inlay")))
                node.activities.push_back(line);
            else if (row.is("inlay"))
                (child < divider ? node.attributes : node.operations).push_back(member);
            else if (node.kind == NodeKind::Entity)
                node.attributes.push_back(member);
            else
                addMember(node, member);
        }
    }
}

} // namespace

bool isBare(const Cell& cell) {
    const std::string usual = cell.is("text") || cell.is("group") || cell.is("edgeLabel") ? "none" : "default";
    const bool hasFill = !isAnyOf(lowered(cell.value("fillColor", usual)), {"none", "#ffffff"});
    return !cell.is("inlay") && cell.value("strokeColor", usual) == "none" && !hasFill && !cell.is("image");
}

bool hasRows(const Cell& cell, const Cells& cells) {
    const auto isShape = [&](int child) { return cells.all[child].is("swimlane"); };
    return cell.is("table") || (cell.is("swimlane") && cell.value("childLayout") == "stackLayout" &&
                                std::none_of(cell.children.begin(), cell.children.end(), isShape));
}

Node nodeOf(const Cell& cell, const Cells& cells, Warnings& warnings) {
    Node node{.id = cell.id, .kind = kindOf(cell, cells, warnings)};
    if (node.kind == NodeKind::Box || cell.is("inlay"))
        node.shape = isBare(cell) && cell.children.empty() ? NodeShape::Text : shapeOf(cell);
    if (!isSymbol(node.kind) && node.kind != NodeKind::Region)
        lookOf(cell).applyTo(node);
    if (cell.is("inlay"))
        setOwnTitle(node, cell);
    else
        drawn::setSections(node, cell.sections());
    if (hasRows(cell, cells))
        addRows(node, cell, cells);
    node.isAbstract = (node.kind == NodeKind::Class || cell.is("inlay")) && hasFont(cell, italic);
    if (node.kind == NodeKind::History || node.kind == NodeKind::DeepHistory)
        node.name.clear();
    if (node.kind != NodeKind::Initial && node.kind != NodeKind::Final)
        node.colour = colourOf(cell.value("fillColor"));
    if (cell.is("inlay"))
        node.colour = colourOf(cell.value("inlayColour", cell.value("strokeColor")));
    if (cell.is("inlayColour"))
        node.borderColour = colourOf(cell.value("strokeColor"));

    Rect box = cell.box;
    const double turn = std::fmod(std::abs(cell.number("rotation")), 180);
    if (turn > 45 && turn < 135 && cell.children.empty())
        box = Rect::around(box.centre(), {box.h, box.w});
    if (turn != 0)
        warnings.omit(cell.line, "the rotation of shapes");
    if ((cell.is("startState") || cell.is("endState")) && !cell.is("inlay"))
        box = box.grown(-std::min({4.0, box.w / 4, box.h / 4}));
    node.placed = snapped(box);
    if (box.w > 0 && box.h > 0)
        node.size = node.placed->size();
    return node;
}

std::string nameOfRow(const Cell& row, const Cells& cells) {
    const Texts words = split(row.children.empty() ? row.text() : cells.all[row.children.back()].text(), " :(\n+-#~");
    return words.empty() ? "" : words.front();
}

} // namespace inlay::formats::drawio
