#include "formats/patching/agreement.h"
#include "formats/patching/fragments.h"
#include "formats/patching/patches.h"
#include "formats/patching/words.h"

namespace inlay::formats::patching {

namespace {

void takeOut(const Source& source, const Statement& statement, Patch& patch) {
    const std::string line = source.line(statement.first, patch);
    const std::size_t at = line.find(statement.text);
    const bool isAlone = statement.first != source.map().start &&
                         std::ranges::count(source.statements(), statement.first, &Statement::first) == 1;
    const std::size_t end = line.find_first_not_of("; ", at + statement.text.size());
    const std::string rest = isAlone || at == std::string::npos ? "" : spliced(line, at, end - at, "");
    if (!trimmed(rest).empty()) {
        patch.lines[statement.first] = rest;
        return;
    }
    for (int number = statement.first; number <= statement.last; ++number)
        patch.lines[number] = std::nullopt;
}

/// From `class A extends B, C`.
void takeOutSupertype(const Source& source, const Statement& statement, NodeIndex supertype, Patch& patch) {
    const std::string line = source.line(statement.first, patch);
    const std::vector<std::size_t> places = placesOf(source.wordOf(supertype), line);
    if (places.empty())
        return;
    std::size_t from = line.find_last_of(" ,", places.back()) + 1;
    std::size_t to = std::min(line.find_first_of(" ,{", places.back()), line.size());
    if (const std::size_t previous = line.find_last_not_of(' ', from - 1); to < line.size() && line[to] == ',')
        to = line.find_first_not_of(", ", to);
    else
        from = line[previous] == ',' ? previous : line.rfind(' ', previous);
    patch.lines[statement.first] = spliced(line, from, to - from, "");
}

/// `linkStyle` counts the links, so its numbers follow those that go.
void renumberLinks(const Source& source, const Diagram& next, Patch& patch) {
    Texts numbers;
    int kept = 0;
    for (const Statement& statement : source.statements()) {
        for (const EdgeIndex line : statement.lines)
            numbers.push_back(next.hasEdge(line) ? std::to_string(kept++) : "");
        if (statement.lines.empty() && contains(statement.text, "~~~"))
            numbers.push_back(std::to_string(kept++));
        const Texts words = split(statement.text);
        if (words.size() < 2 || words[0] != "linkStyle" || words[1] == "default")
            continue;
        Texts listed = split(words[1], ",");
        for (std::string& number : listed)
            if (const auto old = wholeNumberOf(number, 10); old && *old < numbers.size())
                number = numbers[*old];
        const std::string line = source.line(statement.first, patch);
        if (const std::string list = joined(listed, ","); list.empty())
            takeOut(source, statement, patch);
        else if (const std::size_t at = line.find(words[1]); list != words[1] && at != std::string::npos)
            patch.lines[statement.first] = spliced(line, at, words[1].size(), list);
    }
}

/// A block between two blank lines leaves one.
void closeGaps(const Source& source, Patch& patch) {
    const auto isGone = [&](int number) { return patch.lines.contains(number) && !patch.lines[number]; };
    for (const auto& [first, content] : std::map(patch.lines)) {
        int next = first;
        for (bool isEmptied = true; isEmptied && isGone(next); ++next)
            isEmptied = !patch.insertions.contains(next);
        if (next > first + 1 && first > 1 && !isGone(first - 1) && trimmed(source.line(first - 1)).empty() &&
            trimmed(source.line(next)).empty() && !patch.insertions.contains(next - 1))
            patch.lines[next] = std::nullopt;
    }
}

} // namespace

void unstyle(const Source& source, NodeIndex node, Patch& patch) {
    const std::string word = source.wordOf(node);
    for (const Statement* statement : source.stylesOf(node)) {
        const std::string line = source.line(statement->first, patch);
        for (const std::string& listed : {word + ", ", word + ",", concat({", ", word}), concat({",", word})})
            if (const auto places = placesOf(listed, line);
                !places.empty() && source.line(statement->first, patch) == line)
                patch.lines[statement->first] = spliced(line, places[0], listed.size(), "");
        if (source.line(statement->first, patch) == line)
            takeOut(source, *statement, patch);
    }
}

void erase(const Source& source, const Diagram& next, const Statement& statement, Patch& patch, EdgeIndex but) {
    const Diagram& model = source.model();
    if (next.hasNode(statement.subject) && model.node(statement.subject).kind != NodeKind::Note &&
        !statement.lines.empty()) {
        for (const EdgeIndex line : statement.lines)
            if (!next.hasEdge(line) || line == but)
                takeOutSupertype(source, statement, model.edge(line).target.node, patch);
        patch.erased.push_back(&statement);
        return;
    }
    takeOut(source, statement, patch);
    patch.erased.push_back(&statement);
    if (statement.end > statement.last)
        patch.lines[statement.end] = std::nullopt;
    const Spot spot{statement.first + (statement.first == source.map().start ? 1 : 0), source.before(statement).indent};
    for (const EdgeIndex line : statement.lines) {
        const Edge& edge = model.edge(line);
        if (!next.hasEdge(line) || line == but || edge.source.node == none || edge.target.node == none)
            continue;
        Texts lines = statementsFor(source, model, line,
                                    {source.referenceTo(edge.source.node), source.referenceTo(edge.target.node)});
        // Its `linkStyle` is still there.
        lines.resize(std::min<std::size_t>(lines.size(), 1));
        source.insert(patch, spot, lines);
    }
}

Patches removing(const Source& source, const Diagram& next) {
    const auto isGone = [&](NodeIndex node) { return node != none && !next.hasNode(node); };
    Patch patch;
    int blockEnd = 0;
    for (const Statement& statement : source.statements()) {
        if (isGone(statement.opens))
            blockEnd = std::max(blockEnd, statement.end);
        if (statement.first <= blockEnd || isGone(statement.scope) || std::ranges::any_of(statement.mentions, isGone) ||
            !std::ranges::all_of(statement.lines, [&](EdgeIndex line) { return next.hasEdge(line); }))
            erase(source, next, statement, patch);
        // Its blank lines and comments too.
        for (int number = statement.last + 1; isGone(statement.opens) && number <= statement.end; ++number)
            patch.lines[number] = std::nullopt;
    }
    for (const NodeIndex node : source.model().nodes())
        if (isGone(node))
            unstyle(source, node, patch);
    if (source.isFlowchart())
        renumberLinks(source, next, patch);
    closeGaps(source, patch);
    return {patch};
}

Patches dissolving(const Source& source, NodeIndex container) {
    Patch patch;
    for (const Statement* statement : source.statementsAbout(container)) {
        for (int number = statement->last + 1; number < statement->end; ++number)
            if (const std::string line = source.line(number);
                indentOf(line).size() >= source.before(*statement).indent.size() + source.indentStep().size())
                patch.lines[number] = line.substr(source.indentStep().size());
        takeOut(source, *statement, patch);
        patch.lines[statement->end] = std::nullopt;
    }
    unstyle(source, container, patch);
    // The block's own direction is not that of the one around it.
    for (const Statement& statement : source.statements())
        if (statement.scope == container && statement.text.starts_with("direction "))
            takeOut(source, statement, patch);
    return {patch};
}

Patch repaired(const Source& source, const Diagram& next, Patch patch, const Diagram* read) {
    const Diagram& model = source.model();
    const auto parentId = [](const Diagram& diagram, NodeIndex node) {
        return diagram.node(node).parent == none ? "" : diagram.node(diagram.node(node).parent).id;
    };
    std::set<NodeIndex> declared;
    std::set<std::string> words;
    for (const Statement* statement : patch.erased) {
        for (const NodeIndex node : statement->mentions) {
            const NodeIndex found = read != nullptr ? read->findNode(model.node(node).id) : none;
            const bool isRewritten =
                statement->subject == node && !next.edgesAt({node}).empty() && source.wordOf(node).empty();
            if (!next.hasNode(node) || isRewritten || !declared.insert(node).second ||
                (found != none && agree(read->node(found), next.node(node)) &&
                 parentId(*read, found) == parentId(next, node)))
                continue;
            const NodeIndex parent = next.node(node).parent;
            const bool isInPlace = statement->scope == parent || !source.endOf(parent);
            std::string reference = source.wordOf(node).empty()
                                        ? freshWord(source, next.node(node))
                                        : source.referenceTo(node, statement->scope != parent && isInPlace);
            while (source.wordOf(node).empty() && !words.insert(reference).second)
                reference += '_';
            const Declaration declaration =
                declarationOf(source, next.node(node), reference, source.isFlowchart() && !next.children(node).empty());
            const Spot spot = isInPlace ? source.before(*statement) : source.endOf(parent).value();
            // It comes before the lines that were written again.
            const Texts later = std::exchange(patch.insertions[spot.line], {});
            source.insert(patch, spot,
                          source.wordOf(node).empty() || declaration.body.empty()
                              ? Declaration{declaration.heading,
                                            {},
                                            declaration.opening,
                                            declaration.closing,
                                            source.wordOf(node).empty() ? declaration.further : Texts()}
                                    .lines()
                              : Texts{declaration.heading});
            append(patch.insertions[spot.line], later);
        }
    }
    return patch;
}

} // namespace inlay::formats::patching
