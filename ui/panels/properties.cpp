#include "ui/panels/properties.h"

#include "core/member_text.h"
#include "ui/model/names.h"
#include "ui/notation/node_drawing.h"
#include "ui/tools/authoring.h"

namespace inlay::ui {

namespace {

using Type = Property::Type;

/// Comparing more elements than this would make selecting slow.
constexpr std::size_t mostCompared = 1000;

template <class Enum>
Property choice(const std::string& name, const QString& label, Enum value) {
    Property property{name, Type::Choice, label, std::string(wordFor(value))};
    for (const Enum option : allValues<Enum>())
        property.choices.push_back({std::string(wordFor(option)), Names::of(option)});
    return property;
}

Property toggle(const std::string& name, const QString& label, bool value) {
    return {name, Type::Switch, label, value ? "true" : "false"};
}

Property number(const std::string& name, const QString& label, double value, const QString& help) {
    return {name, Type::Number, label, QString::number(value).toStdString(), help};
}

/// What can be set on both at once. A value in which they differ is empty.
std::vector<Property> common(std::vector<Property> some, const std::vector<Property>& others) {
    std::vector<Property> both;
    for (Property& property : some) {
        const auto other = std::ranges::find(others, property.name, &Property::name);
        const bool isPersonal = property.name == "name" || property.name == "label" || property.type == Type::Lines;
        if (other == others.end() || isPersonal || other->choices.size() != property.choices.size())
            continue;
        if (other->value != property.value)
            property.value.clear();
        both.push_back(std::move(property));
    }
    return both;
}

} // namespace

QString Properties::heading(const DocumentModel& model) {
    const Selection& selection = model.selection();
    if (selection.onlyNode() != none)
        return Names::of(model.diagram().node(selection.onlyNode()).kind);
    const std::size_t count = selection.nodes.size() + model.selectedLines().size();
    if (count == 1)
        return Names::of(model.diagram().edge(selection.onlyEdge()).kind);
    return count == 0 ? tr("Diagram") : tr("%1 elements").arg(count);
}

std::vector<Property> Properties::of(const DocumentModel& model) {
    const Selection& selection = model.selection();
    const Diagram& diagram = model.diagram();
    if (selection.size() == 0)
        return ofDiagram(diagram.sheet.settings);
    std::optional<std::vector<Property>> all;
    const auto take = [&](std::vector<Property> more) { all = all ? common(std::move(*all), more) : std::move(more); };
    if (selection.size() > mostCompared)
        return {{"colour", Type::Colour, tr("Colour")}};
    for (const NodeIndex index : selection.nodes)
        take(ofNode(diagram.node(index)));
    for (const EdgeIndex index : model.selectedLines())
        take(ofLine(diagram.edge(index)));
    return all.value_or(std::vector<Property>{});
}

std::vector<Owner> Properties::owners(const DocumentModel& model) {
    std::vector<Owner> all;
    for (const NodeIndex index : model.selection().nodes)
        all.push_back({model.diagram().node(index).id});
    for (const EdgeIndex index : model.selectedLines())
        all.push_back({model.diagram().edge(index).id, true});
    if (all.empty())
        all.emplace_back();
    return all;
}

std::vector<Edit> Properties::edits(const std::vector<Owner>& owners, const std::string& name,
                                    const std::string& value) {
    std::vector<Edit> all;
    for (const auto& [id, isLine] : owners) {
        if (name == "name" || name == "label")
            all.emplace_back(edit::Rename{id, value, isLine});
        else
            all.emplace_back(edit::Set{name, value, id, isLine});
    }
    return all;
}

std::vector<Property> Properties::ofDiagram(const Settings& settings) {
    return {
        choice("theme", tr("Theme"), settings.theme),
        choice("style", tr("Lines"), settings.style),
        {"corners",
         Type::Choice,
         tr("Corners"),
         settings.roundedCorners ? "rounded" : "sharp",
         {},
         {{"rounded", tr("Rounded")}, {"sharp", tr("Sharp")}}},
        toggle("hops", tr("Hop over crossings"), settings.hops),
        number("crossing-cost", tr("Crossing cost"), settings.crossingCost,
               tr("The detour that a line takes to avoid one crossing")),
        number("bend-cost", tr("Bend cost"), settings.bendCost, tr("The detour that a line takes to avoid one bend")),
        number("node-gap", tr("Node gap"), settings.nodeGap, tr("The room that neighbours keep")),
        number("line-gap", tr("Line gap"), settings.lineGap, tr("The room between parallel lines")),
        number("fidelity", tr("Tidy keeps"), settings.fidelity,
               tr("From 0, the fewest bends, to 1, the drawing as it is")),
        choice("hierarchy", tr("Lay out by"), settings.hierarchy),
        choice("direction", tr("Supertypes"), settings.direction),
        toggle("trunks", tr("Join subtypes in a trunk"), settings.trunks)};
}

std::vector<Property> Properties::ofNode(const Node& node) {
    using enum NodeKind;
    const NodeKind kind = node.kind;
    const bool isType = kind == Class || kind == Interface || kind == Enum;
    const bool hasMembers = usuallyHas(kind, MemberList::Attributes);
    const bool isLong = kind == Note || node.name.find('\n') != std::string::npos;
    std::vector<Property> all{
        {"name", isLong ? Type::Lines : Type::Line, kind == Note ? tr("Text") : tr("Name"), node.name},
        choice("kind", tr("Kind"), kind)};
    if (!isSymbol(kind) && kind != Note)
        all.push_back({"stereotype", Type::Line, tr("Stereotype"), node.stereotype});
    if (isType || !node.generics.empty())
        all.push_back({"generics", Type::Line, tr("Generics"), node.generics, tr("K, V")});
    if (isType || node.isAbstract)
        all.push_back(toggle("abstract", tr("Abstract"), node.isAbstract));
    if (hasMembers || !node.attributes.empty())
        all.push_back({"attributes", Type::Lines, kind == Enum ? tr("Literals") : tr("Attributes"),
                       listText(node, MemberList::Attributes),
                       kind == Enum ? tr("One a line") : tr("- name: Type\n+ {static} count: int")});
    if (hasMembers || !node.operations.empty())
        all.push_back({"operations", Type::Lines, tr("Operations"), listText(node, MemberList::Operations),
                       tr("+ find(key): Value\n# {abstract} draw()")});
    if (usuallyHas(kind, MemberList::Activities) || !node.activities.empty())
        all.push_back({"activities", Type::Lines, tr("Activities"), listText(node, MemberList::Activities),
                       tr("entry / action\nevent [guard] / action")});
    all.push_back({"colour", Type::Colour, tr("Colour"), node.colour});
    return all;
}

std::vector<Property> Properties::ofLine(const Edge& edge) {
    using enum EdgeKind;
    const EdgeKind kind = edge.kind;
    Property style = choice("style", tr("Style"), edge.style.value_or(LineStyle::Rectilinear));
    style.choices.insert(style.choices.begin(), {"", tr("As the diagram")});
    if (!edge.style)
        style.value.clear();
    const std::string label = labelsAt(edge, LabelPlace::Center);
    std::vector<Property> all{{"label", label.find('\n') == std::string::npos ? Type::Line : Type::Lines, tr("Label"),
                               label, kind == Transition ? tr("event [guard] / action") : QString()},
                              choice("kind", tr("Kind"), kind),
                              style};
    const bool isAssociation = kind == Association || kind == Aggregation || kind == Composition;
    if (kind == Association)
        all.push_back(toggle("source-arrow", tr("Arrow at the source"), edge.sourceArrow));
    if (isAssociation)
        all.push_back(toggle("target-arrow", tr("Arrow at the target"), edge.targetArrow));
    if (!isInheritance(kind) && kind != Connector)
        all.push_back(toggle("trunk", tr("Merge with like lines"), edge.trunk));
    for (const LabelPlace end : {LabelPlace::Source, LabelPlace::Target})
        if (const std::string text = labelsAt(edge, end); isAssociation || kind == Line || !text.empty())
            all.push_back({std::string(wordFor(end)) + "-labels", Type::Lines,
                           end == LabelPlace::Source ? tr("Labels at the source") : tr("Labels at the target"), text,
                           tr("role\n0..*")});
    all.push_back({"colour", Type::Colour, tr("Colour"), edge.colour});
    return all;
}

} // namespace inlay::ui
