#include "formats/patching/agreement.h"
#include "formats/patching/fragments.h"
#include "formats/patching/patches.h"
#include "formats/patching/words.h"
#include "formats/writing.h"

namespace inlay::formats::patching {

namespace {

using References = std::array<std::string, 2>;

References referencesOf(const Source& source, const Edge& edge, bool areQualified = false) {
    const auto of = [&](End end) { return end.node == none ? "" : source.referenceTo(end.node, areQualified); };
    return {of(edge.source), of(edge.target)};
}

/// The line with the first of each old reference replaced; empty unless it has both.
std::optional<std::string> withEnds(std::string line, const References& old, const References& fresh) {
    const std::vector<std::size_t> sources = placesOf(old[0], line, true);
    const std::vector<std::size_t> targets = placesOf(old[1], line, true);
    const std::size_t second = old[0] == old[1] ? 1 : 0;
    if (sources.empty() || targets.size() <= second)
        return std::nullopt;
    const std::array places{sources[0], targets[second]};
    for (const int end : places[0] < places[1] ? std::array{1, 0} : std::array{0, 1})
        line = spliced(line, places[end], old[end].size(), fresh[end]);
    return line;
}

/// How the text sets a label off.
std::string colonOf(const Source& source) {
    const auto count = [&](std::string_view colon) {
        return std::ranges::count_if(source.statements(), [&](const Statement& each) {
            return !each.lines.empty() && contains(each.text, colon);
        });
    };
    return 2 * count(" :") >= count(": ") ? " : " : ": ";
}

/// The statement of a line like it, with its own ends and label. That has the author's arrow.
std::optional<std::string> imitation(const Source& source, Edge edge, const References& references) {
    const std::string label = labelsAt(edge, LabelPlace::Center);
    const auto isInMiddle = [](const Label& each) { return each.at == LabelPlace::Center; };
    std::erase_if(edge.labels, isInMiddle);
    std::map<std::string, int> uses;
    for (const Statement& each : source.statements()) {
        if (each.lines.size() != 1 || each.subject != none || source.isFlowchart() ||
            source.map().dialect == Dialect::MermaidEntities)
            continue;
        Edge other = source.model().edge(each.lines[0]);
        std::erase_if(other.labels, isInMiddle);
        if (!agree(edge, other) || other.flow != edge.flow)
            continue;
        // Marks stand for the ends, since these may have colons.
        if (const auto text = withEnds(each.text, referencesOf(source, other), {"\1", "\2"});
            text && text->find_first_of("\1\2") == 0)
            ++uses[text->substr(0, text->find_last_of("\1\2") + 1)];
    }
    const auto usual = std::ranges::max_element(uses, {}, [](const auto& entry) { return entry.second; });
    if (usual == uses.end())
        return std::nullopt;
    return concat({replaced(replaced(usual->first, "\1", references[0]), "\2", references[1]),
                   label.empty() ? "" : colonOf(source), escaped(source, label)});
}

/// Each is one way to write the line. `position` is its number among a flowchart's links.
std::vector<Texts> spellings(const Source& source, const Diagram& next, EdgeIndex line, const References& references,
                             Texts& styles, int position) {
    std::vector<Texts> found;
    if (const auto imitated = imitation(source, next.edge(line), references))
        found.push_back({*imitated});
    Texts lines = statementsFor(source, next, line, references);
    if (!lines.empty() && lines.back().starts_with("linkStyle 0")) {
        styles = {replaced(lines.back(), "linkStyle 0", concat({"linkStyle ", std::to_string(position)}))};
        lines.pop_back();
    }
    if (!lines.empty())
        found.push_back(std::move(lines));
    return found;
}

int linksBefore(const Source& source, int line) {
    std::size_t count = 0;
    for (const Statement& each : source.statements())
        if (each.first < line)
            count += each.lines.size() + (contains(each.text, "~~~") ? 1 : 0);
    return static_cast<int>(count);
}

/// Adds the ways to write a line there, on top of a patch.
void addWritten(const Source& source, const Diagram& next, EdgeIndex line, const Spot& spot, const Patch& base,
                Patches& patches) {
    const Edge& edge = next.edge(line);
    const std::array ends{edge.source.node, edge.target.node};
    for (const bool isFirst : {true, false}) {
        References references = referencesOf(source, edge, !isFirst);
        Patch patch = base;
        for (const int end : {0, 1}) {
            // A start, an end or a note that had no line had a statement of its own, which this one replaces.
            const NodeKind kind = ends[end] == none ? NodeKind::Box : next.node(ends[end]).kind;
            const bool isTerminal = (kind == NodeKind::Initial || kind == NodeKind::Final) && source.hasStates();
            if (!isFirst || (!isTerminal && (kind != NodeKind::Note || (source.isPlantUml() && !source.hasStates()))) ||
                !source.model().edgesAt({ends[end]}).empty())
                continue;
            references[end] = isTerminal ? "[*]" : "";
            for (const Statement* statement : source.statementsAbout(ends[end]))
                for (int number = statement->first; number <= statement->end; ++number)
                    patch.lines[number] = std::nullopt;
            unstyle(source, ends[end], patch);
        }
        Texts styles;
        for (const Texts& lines : spellings(source, next, line, references, styles, linksBefore(source, spot.line))) {
            source.insert(patches.emplace_back(patch), spot, lines);
            source.insert(patches.back(), source.endOf(none).value(), styles);
        }
    }
}

/// A note on a line, or an association class.
Patches addingRider(const Source& source, const Diagram& next, const Edge& edge) {
    const NodeIndex node = std::max(edge.source.node, edge.target.node);
    const EdgeIndex carrier = std::max(edge.source.edge, edge.target.edge);
    const Statement* statement = source.map().statementOf({none, carrier});
    Patches patches;
    if (node == none || statement == nullptr || !source.isPlantUml())
        return patches;
    const References ends = referencesOf(source, next.edge(carrier));
    for (const Spot& spot : {source.after(*statement), source.endOf(none).value()})
        source.insert(patches.emplace_back(), spot,
                      {concat({"(", ends[0], ", ", ends[1], ") .. ", source.referenceTo(node)})});
    return patches;
}

/// The statement with another label in the middle.
Texts relabelled(const Source& source, const Statement& statement, const std::string& old, const std::string& label) {
    const std::string line = source.line(statement.first);
    const std::string text = escaped(source, label);
    if (!old.empty() && !label.empty())
        return withChange(line, escaped(source, old), text);
    if (source.isFlowchart() || source.map().dialect == Dialect::MermaidEntities)
        return {};
    if (old.empty())
        return {replaced(line, statement.text, concat({statement.text, colonOf(source), text}))};
    Texts versions;
    for (const std::size_t colon : placesOf(":", statement.text, true))
        versions.push_back(replaced(line, statement.text, trimmed(statement.text.substr(0, colon))));
    return versions;
}

} // namespace

Patches addingLine(const Source& source, const Diagram& next, EdgeIndex line) {
    const Edge& edge = next.edge(line);
    if (edge.source.node == none || edge.target.node == none)
        return addingRider(source, next, edge);
    int named = 0;
    for (const End end : {edge.source, edge.target})
        if (const Statement* statement = source.map().statementOf(end))
            named = std::max(named, statement->first);
    NodeIndex scope = next.node(edge.source.node).parent;
    while (!next.holds(scope, next.node(edge.target.node).parent))
        scope = next.node(scope).parent;

    const auto isLine = [](const Statement& each) { return !each.lines.empty() && each.subject == none; };
    Patches patches;
    for (const std::optional<Spot>& spot :
         {source.isFlowchart() ? std::nullopt : source.afterLast(scope, isLine),
          source.hasStates() ? source.endOf(scope) : std::nullopt, source.afterLast(none, isLine), source.endOf(none)})
        if (spot && spot->line > named)
            addWritten(source, next, line, *spot, {}, patches);
    return patches;
}

Patches changingLine(const Source& source, const Diagram& next, EdgeIndex line) {
    const Statement* statement = source.map().statementOf({none, line});
    if (statement == nullptr)
        return {};
    const Edge& old = source.model().edge(line);
    const Edge& edge = next.edge(line);
    const std::string text = source.line(statement->first);
    const References was = referencesOf(source, old);
    Texts versions;
    if (old.source != edge.source || old.target != edge.target)
        if (const auto reconnected = withEnds(text, was, referencesOf(source, edge)))
            versions.push_back(*reconnected);
    if (const std::string label = labelsAt(edge, LabelPlace::Center); label != labelsAt(old, LabelPlace::Center))
        append(versions, relabelled(source, *statement, labelsAt(old, LabelPlace::Center), label));
    const Texts before = statementsFor(source, source.model(), line, was);
    const Texts after = statementsFor(source, next, line, referencesOf(source, edge));
    if (before.size() == 1 && after.size() == 1 && before != after)
        append(versions, withChange(text, before[0], after[0]));

    // Without its quotes, an ER diagram's label is one word.
    if (source.map().dialect == Dialect::MermaidEntities && !statement->text.ends_with('"') &&
        !std::ranges::all_of(allLabels(edge), isWordLetter))
        versions.clear();
    // In a flowchart, what follows an end's name would pass to the new end.
    if (source.isFlowchart() && (old.source != edge.source || old.target != edge.target) &&
        std::ranges::any_of(was, [&](const std::string& end) {
            return std::ranges::any_of(std::string_view("[({>@"),
                                       [&](char sign) { return contains(text, end + sign); });
        }))
        versions.clear();

    Patches patches;
    for (const std::string& version : versions) {
        patches.emplace_back().lines[statement->first] = version;
        patches.back().erased.push_back(statement);
    }
    if (after.size() == 2 && source.isFlowchart()) {
        const auto position = linksBefore(source, statement->first) +
                              (std::ranges::find(statement->lines, line) - statement->lines.begin());
        source.insert(patches.emplace_back(), source.endOf(none).value(),
                      {replaced(after[1], "linkStyle 0", concat({"linkStyle ", std::to_string(position)}))});
    }
    Patch erased;
    erase(source, next, *statement, erased, line);
    for (const Spot& spot : {source.after(*statement), source.endOf(none).value()})
        addWritten(source, next, line, spot, erased, patches);
    return patches;
}

} // namespace inlay::formats::patching
