#include "ui/panels/properties.h"

#include "core/properties.h"
#include "ui/model/names.h"
#include "ui/painting/qt_types.h"

namespace inlay::ui {

namespace {

using Type = FormRow::Type;

/// Comparing more elements than this would make selecting slow.
constexpr std::size_t mostCompared = 1000;

template <class Values>
FormRow rowFor(const Property<Values>& property, const Values& values) {
    FormRow row{std::string(property.name), Type::Lines, Names::of(property.title), property.textOf(values),
                Names::of(property.help)};
    const Type lineOrLines = row.value.find('\n') == std::string::npos ? Type::Line : Type::Lines;
    row.type = std::visit(
        Overloaded{[&](bool Values::*) {
                       for (const std::string_view word : {property.words[1], property.words[0]})
                           row.choices.push_back(
                               {std::string(word), Names::of(word).replace(0, 1, toQt(word).left(1).toUpper())});
                       return property.words[0].empty() ? Type::Switch : Type::Choice;
                   },
                   [&](field::Word<Values> word) {
                       if (word.isOptional)
                           row.choices.push_back({"", property.name == "style" ? Properties::tr("As the diagram")
                                                                               : Properties::tr("As usual")});
                       for (std::size_t i = 0; i < word.words.size(); ++i)
                           row.choices.push_back({std::string(word.words[i]), Names::of(word.titles[i])});
                       return Type::Choice;
                   },
                   [&](std::string Values::*) { return lineOrLines; },
                   [&](field::Labels labels) { return labels.at == LabelPlace::Center ? lineOrLines : Type::Lines; },
                   [](double Values::*) { return Type::Number; }, [](field::Colour<Values>) { return Type::Colour; },
                   [](auto) { return Type::Lines; }},
        property.field);
    if (row.name == "fidelity")
        row.type = Type::Slider;
    if (row.name == "legend")
        row.type = Type::Lines;
    row.isDetail = property.isDetail && property.isDefault(values);
    return row;
}

template <class Values>
std::vector<FormRow> rowsFor(const Values& values) {
    std::vector<FormRow> rows;
    for (const Property<Values>& property : propertiesOf<Values>())
        if (property.isUsual == nullptr || property.isUsual(values) || !property.isDefault(values))
            rows.push_back(rowFor(property, values));
    std::stable_partition(rows.begin(), rows.end(), [](const FormRow& row) { return row.type != Type::Colour; });
    std::stable_partition(rows.begin(), rows.end(), [](const FormRow& row) { return !row.isDetail; });
    return rows;
}

/// In the words that suit the kind.
std::vector<FormRow> rowsForNode(const Node& node) {
    std::vector<FormRow> rows = rowsFor(node);
    for (FormRow& row : rows) {
        if (row.name == "name" && node.kind == NodeKind::Note)
            row = {row.name, Type::Lines, Properties::tr("Text"), row.value};
        if (row.name == "attributes" && node.kind == NodeKind::Enum)
            row = {row.name, Type::Lines, Properties::tr("Literals"), row.value, Properties::tr("One a line")};
    }
    return rows;
}

std::vector<FormRow> rowsForLine(const Edge& edge) {
    std::vector<FormRow> rows = rowsFor(edge);
    if (edge.kind == EdgeKind::Transition)
        std::ranges::find(rows, "label", &FormRow::name)->help = Properties::tr("event [guard] / action");
    return rows;
}

/// What can be set on both at once. A value in which they differ is empty.
std::vector<FormRow> common(std::vector<FormRow> some, const std::vector<FormRow>& others) {
    std::vector<FormRow> both;
    for (FormRow& property : some) {
        const auto other = std::ranges::find(others, property.name, &FormRow::name);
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

std::vector<FormRow> Properties::of(const DocumentModel& model) {
    const Selection& selection = model.selection();
    const Diagram& diagram = model.diagram();
    if (selection.size() == 0)
        return rowsFor(diagram.sheet.settings);
    std::optional<std::vector<FormRow>> all;
    const auto take = [&](std::vector<FormRow> more) { all = all ? common(std::move(*all), more) : std::move(more); };
    if (selection.size() > mostCompared)
        return {{"colour", Type::Colour, tr("Colour")}};
    for (const NodeIndex index : selection.nodes)
        take(rowsForNode(diagram.node(index)));
    for (const EdgeIndex index : model.selectedLines())
        take(rowsForLine(diagram.edge(index)));
    return all.value_or(std::vector<FormRow>{});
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
    all.reserve(owners.size());
    for (const auto& [id, isLine] : owners)
        all.emplace_back(edit::Set{name, value, id, isLine});
    return all;
}

} // namespace inlay::ui
