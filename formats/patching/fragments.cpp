#include "formats/patching/fragments.h"

#include "formats/mermaid/spelling.h"
#include "formats/plantuml/spelling.h"

namespace inlay::formats::patching {

namespace {

/// A diagram without nodes may still become any of PlantUML's.
Dialect dialectFor(const Source& source, const Diagram& fragment) {
    if (!source.isPlantUml() || !source.model().nodes().empty())
        return source.map().dialect;
    return prevailingNotation(fragment) == kind_table::Notation::States ? Dialect::PlantUmlStates
                                                                        : Dialect::PlantUmlDescriptions;
}

/// A flowchart whose author needs no quotes gets none that it can do without.
std::string withoutQuotes(std::string line) {
    const std::size_t open = line.find('"');
    const std::size_t close = line.rfind('"');
    const auto isSafe = [](char letter) { return isWordLetter(letter) || contains(" ?!.,'-", {&letter, 1}); };
    if (open != close && !contains(line, "@{") && !line.starts_with("click") && line[open + 1] != ' ' &&
        std::ranges::all_of(line.substr(open + 1, close - open - 1), isSafe))
        std::erase(line, '"');
    return line;
}

Texts written(const Source& source, const Diagram& fragment, Texts ids) {
    const Scene scene;
    Output output{.diagram = fragment, .scene = scene, .ids = std::move(ids)};
    using enum Dialect;
    const Dialect dialect = dialectFor(source, fragment);
    Texts lines = split(dialect == MermaidFlowchart  ? mermaid::writeFlowchart(output)
                        : dialect == MermaidEntities ? mermaid::writeEntities(output)
                        : dialect == MermaidClasses  ? mermaid::writeClasses(output)
                        : dialect == MermaidStates || dialect == PlantUmlStates
                            ? uml::writeStates(output, dialect == MermaidStates)
                            : plantuml::writeStructure(output, dialect == PlantUmlClasses),
                        "\n");
    std::erase_if(lines, [](const std::string& line) {
        return isAnyOf(line, {"hide empty members", "top to bottom direction"});
    });
    const auto hasQuotes = [](const Statement& each) {
        return contains(each.text, "[\"") || contains(each.text, "|\"");
    };
    if (source.isFlowchart() &&
        2 * std::ranges::count_if(source.statements(), hasQuotes) <=
            std::ranges::count_if(source.statements(), [](const Statement& each) { return contains(each.text, "["); }))
        std::ranges::transform(lines, lines.begin(), withoutQuotes);
    return lines;
}

/// Among classes, Mermaid's `style` takes only the plainest names.
bool canBeStyled(const Source& source, const std::string& reference) {
    return source.map().dialect != Dialect::MermaidClasses || std::ranges::all_of(reference, [](char letter) {
               return isWordLetter(letter) && !continuesCharacter(letter);
           });
}

/// One that the writer of the source's language makes no fuss about.
Node standIn(const Source& source, const std::string& id, NodeIndex parent = none) {
    using enum Dialect;
    const Dialect dialect = source.map().dialect;
    return {id, id,
            source.hasStates()                                        ? NodeKind::State
            : dialect == MermaidEntities                              ? NodeKind::Entity
            : dialect == MermaidClasses || dialect == PlantUmlClasses ? NodeKind::Class
                                                                      : NodeKind::Box,
            parent};
}

} // namespace

Texts Declaration::lines(const Texts& inside) const {
    Texts all{heading + opening};
    for (const Texts* part : {&body, &inside})
        for (const std::string& line : *part)
            all.push_back(concat({"  ", line}));
    if (!closing.empty())
        all.push_back(closing);
    append(all, further);
    return all;
}

Declaration declarationOf(const Source& source, Node node, const std::string& reference, bool isContainer) {
    constexpr std::string_view child = "a_child_to_open_the_block";
    // It needs no alias if the text calls it by its name.
    const std::string word = trimmed(reference, "\"`[]():");
    if (node.kind != NodeKind::Note && !node.name.empty() && node.bold.empty() && node.italic.empty() &&
        (word == node.name || (source.isPlantUml() && word.ends_with(concat({".", node.name})))))
        node.name = reference;
    node.id = "node";
    node.parent = none;
    node.flow = FlowDirection::Auto;
    Diagram fragment;
    const NodeIndex index = fragment.add(std::move(node));
    if (isContainer || fragment.node(index).kind == NodeKind::Package)
        fragment.add(standIn(source, std::string(child), index));

    Declaration declaration;
    for (const std::string& line : written(source, fragment, {reference})) {
        if (contains(line, child) || (line == "allow_mixing" && isContainer))
            continue;
        if (line == "allow_mixing") {
            declaration.needsMixing = true;
        } else if (declaration.heading.empty()) {
            declaration.opening = line.ends_with(" {") ? " {" : line.ends_with(" [") ? " [" : "";
            declaration.heading = line.substr(0, line.size() - declaration.opening.size());
        } else if (line.starts_with(' ')) {
            declaration.body.push_back(trimmed(line));
        } else if (isAnyOf(line, {"}", "]", "end"})) {
            declaration.closing = line;
        } else if (!line.starts_with("style ") || canBeStyled(source, reference)) {
            declaration.further.push_back(line);
        }
    }
    return declaration;
}

Texts statementsFor(const Source& source, const Diagram& model, EdgeIndex line,
                    const std::array<std::string, 2>& references) {
    Edge edge = model.edge(line);
    const std::array ends{edge.source.node, edge.target.node};
    if (ends[0] == none || ends[1] == none)
        return {};
    Diagram fragment;
    fragment.sheet.settings.flow = source.isPlantUml() ? source.model().sheet.settings.flow : FlowDirection::Auto;
    for (const int end : {0, 1}) {
        const Node& node = model.node(ends[end]);
        const std::string id = std::to_string(end);
        // A note without a name in the text is written along with its connector.
        fragment.add(
            node.kind == NodeKind::Note && references[end].empty()
                ? Node{.id = id, .name = node.name, .kind = node.kind, .bold = node.bold, .italic = node.italic}
                : standIn(source, id));
    }
    const Texts without = written(source, fragment, {references[0], references[1]});
    edge.source = {0};
    edge.target = {1};
    fragment.add(std::move(edge));
    Texts lines = written(source, fragment, {references[0], references[1]});
    std::erase_if(lines, [&](const std::string& each) { return std::ranges::count(without, each) > 0; });
    return lines;
}

std::string freshWord(const Source& source, const Node& node) {
    const bool isForeign = std::ranges::all_of(node.name, isWordLetter) && node.kind != NodeKind::Note &&
                           std::ranges::any_of(node.name, [](char letter) { return continuesCharacter(letter); });
    Node unnamed = node;
    unnamed.id.clear();
    const std::string wish = isForeign ? node.name : uml::identifierOf(unnamed);
    std::string word = wish;
    for (int number = 2; source.uses(word); ++number)
        word = concat({wish, "_", std::to_string(number)});
    return word;
}

std::string escaped(const Source& source, const std::string& text) {
    if (source.isPlantUml())
        return plantuml::markedText(text, "\"");
    // A flowchart's text may stand without quotes, where brackets and bars would end it.
    return mermaid::marked(text, source.isFlowchart() ? "()[]|" : ":");
}

} // namespace inlay::formats::patching
