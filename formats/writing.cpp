#include "formats/writing.h"

#include "core/properties.h"

namespace inlay::formats {

kind_table::Notation prevailingNotation(const Diagram& diagram) {
    using enum kind_table::Notation;
    std::map<kind_table::Notation, int> votes;
    for (const NodeIndex index : diagram.nodes()) {
        // Packages and actors are found in several.
        const NodeKind kind = diagram.node(index).kind;
        if (const kind_table::Notation own = kind_table::rowOf(kind).notation;
            kind != NodeKind::Note && kind != NodeKind::Package)
            ++votes[kind == NodeKind::Actor ? Components : own == Adora ? Classes : own];
    }
    for (const EdgeIndex index : diagram.edges()) {
        const EdgeKind kind = diagram.edge(index).kind;
        votes[States] += kind == EdgeKind::Transition ? 1 : 0;
        votes[Any] += kind == EdgeKind::Line && votes[Classes] == 0 && votes[Entities] == 0 ? 1 : 0;
    }
    return std::ranges::max(std::array{Any, Components, Classes, Entities, States}, {},
                            [&](kind_table::Notation each) { return votes[each]; });
}

namespace {

template <class Owner>
void noteLossesOf(const Owner& owner, WordList names, std::string_view of, std::set<std::string>& lost) {
    for (const Property<Owner>& property : propertiesOf<Owner>())
        if (isAnyOf(property.name, names) && !property.isDefault(owner))
            lost.insert(concat({"'", property.name, "'", of}));
}

} // namespace

void noteLosses(Output& output, WordList sheet, WordList nodes, WordList lines) {
    const Diagram& diagram = output.diagram;
    noteLossesOf(diagram.sheet.settings, sheet, "", output.lost);
    for (const NodeIndex index : diagram.nodes())
        noteLossesOf(diagram.node(index), nodes, " on nodes", output.lost);
    for (const EdgeIndex index : diagram.edges())
        noteLossesOf(diagram.edge(index), lines, " on lines", output.lost);
}

std::string escapedAddress(std::string_view link) {
    constexpr std::string_view hex = "0123456789ABCDEF";
    std::string escaped;
    for (const char letter : link) {
        const auto code = static_cast<unsigned char>(letter);
        if (code <= ' ' || contains("\"'[]{}<>`;\\", {&letter, 1}))
            escaped.append({'%', hex[code / 16], hex[code % 16]});
        else
            escaped += letter;
    }
    return escaped;
}

void walk(const Diagram& diagram, const std::function<void(NodeIndex)>& enter,
          const std::function<void(NodeIndex)>& leave) {
    for (std::vector<std::pair<NodeIndex, std::size_t>> path{{none, 0}}; !path.empty();) {
        auto& [node, next] = path.back();
        if (next < diagram.children(node).size()) {
            const NodeIndex child = diagram.children(node)[next++];
            enter(child);
            path.emplace_back(child, 0);
        } else {
            if (node != none)
                leave(node);
            path.pop_back();
        }
    }
}

std::string UniqueNames::take(const std::string& wish) {
    std::string name = wish;
    while (!taken_.insert(name).second)
        name = concat({wish, "_", std::to_string(++tries_[wish] + 1)});
    return name;
}

std::string labelsAt(const Edge& edge, LabelPlace place) {
    Texts texts;
    for (const Label& label : edge.labels)
        if (label.at == place)
            texts.push_back(label.text);
    return joined(texts, "\n");
}

std::string allLabels(const Edge& edge) {
    return joined(
        {labelsAt(edge, LabelPlace::Source), labelsAt(edge, LabelPlace::Center), labelsAt(edge, LabelPlace::Target)},
        "\n");
}

} // namespace inlay::formats
