#include "formats/patching/fragments.h"
#include "formats/patching/patches.h"
#include "formats/patching/words.h"

namespace inlay::formats::patching {

namespace {

using Filling = std::function<void(Patch&, const Spot&)>;

/// Puts something into a container: after its declarations, at its end, or in a block that it gets for that.
Patches filling(const Source& source, NodeIndex container, const Filling& fill) {
    Patches patches;
    const auto declares = [&](const Statement& each) {
        return each.subject != none && source.model().node(each.subject).kind != NodeKind::Note;
    };
    for (const std::optional<Spot>& spot : {source.afterLast(container, declares), source.endOf(container)})
        if (spot)
            fill(patches.emplace_back(), *spot);
    if (!patches.empty())
        return patches;

    const Declaration block =
        declarationOf(source, source.model().node(container), source.referenceTo(container), true);
    const auto enclose = [&](Patch& patch, const Spot& spot) {
        fill(patch, {spot.line, spot.indent + source.indentStep()});
        source.insert(patch, spot, {block.closing});
    };
    for (const Statement* statement : source.statementsAbout(container)) {
        if (statement->first != statement->end || !block.heading.starts_with(split(statement->text).front() + " "))
            continue;
        Patch& patch = patches.emplace_back();
        patch.lines[statement->first] =
            replaced(source.line(statement->first), statement->text, statement->text + block.opening);
        enclose(patch, source.after(*statement));
    }
    append(patches, filling(source, source.model().node(container).parent, [&](Patch& patch, const Spot& spot) {
               source.insert(patch, spot, {block.heading + block.opening});
               enclose(patch, spot);
           }));
    return patches;
}

/// The statement of the container's block that first names one of the nodes, or holds one that does.
const Statement* firstWith(const Source& source, NodeIndex container, const std::vector<NodeIndex>& nodes) {
    int first = std::numeric_limits<int>::max();
    for (const NodeIndex node : nodes)
        for (const Statement* statement : source.statementsNaming(node))
            first = std::min(first, statement->first);
    const auto found = std::ranges::find_if(source.statements(), [&](const Statement& each) {
        return each.scope == container && each.first <= first && first <= each.end;
    });
    return found == source.statements().end() ? nullptr : &*found;
}

void carry(const Source& source, const Statement& statement, const Spot& spot, Patch& patch) {
    const std::string indent = source.before(statement).indent;
    for (int number = statement.first; number <= statement.end; ++number) {
        if (patch.lines.contains(number) && !patch.lines[number])
            continue;
        const std::string line = source.line(number, patch);
        patch.insertions[spot.line].push_back(
            trimmed(line).empty() ? line : spot.indent + line.substr(line.starts_with(indent) ? indent.size() : 0));
        patch.lines[number] = std::nullopt;
    }
}

/// Cuts the containers off a node's qualified names.
void unqualify(const Source& source, NodeIndex node, Patch& patch) {
    const std::string word = source.wordOf(node);
    for (const Statement* statement : source.statementsNaming(node)) {
        std::string line = source.line(statement->first, patch);
        for (NodeIndex outer = node; outer != none; outer = source.model().node(outer).parent) {
            const NodeIndex parent = source.model().node(outer).parent;
            const std::string qualified = concat({parent == none ? "\n" : source.wordOf(parent), ".", word});
            for (std::vector<std::size_t> places; !(places = placesOf(qualified, line)).empty();)
                line = spliced(line, places[0], qualified.size(), word);
        }
        if (line != source.line(statement->first, patch))
            patch.lines[statement->first] = line;
    }
}

} // namespace

Patches addingNode(const Source& source, const Diagram& next, NodeIndex node, bool isContainer,
                   const std::vector<NodeIndex>& children) {
    const Node& added = next.node(node);
    Patches patches;
    if (added.kind == NodeKind::Region && !source.model().children(added.parent).empty())
        if (const auto opener = std::ranges::find(source.statements(), added.parent, &Statement::opens);
            opener != source.statements().end())
            source.insert(patches.emplace_back(), {opener->end, source.before(*opener).indent}, {"  --"});

    const Declaration declaration = declarationOf(source, added, freshWord(source, added), isContainer);
    const Filling declare = [&](Patch& patch, const Spot& spot) {
        if (declaration.needsMixing && std::ranges::none_of(source.statements(), [](const Statement& each) {
                return each.text.starts_with("allow");
            }))
            source.insert(patch, {source.map().start + 1}, {"allow_mixing"});
        source.insert(patch, spot, declaration.lines());
    };
    // A node belongs where it is first named, so the block comes before that.
    if (const Statement* first = firstWith(source, added.parent, children))
        declare(patches.emplace_back(), source.before(*first));
    append(patches, filling(source, added.parent, declare));
    return patches;
}

Patches movingNode(const Source& source, const Diagram& next, NodeIndex node) {
    const Diagram& model = source.model();
    const NodeIndex parent = next.node(node).parent;
    const std::vector<const Statement*> own = source.statementsAbout(node);
    const auto isMoved = [&](NodeIndex each) { return model.holds(node, each); };
    const Spot end = source.endOf(none).value();
    Patches patches;
    for (const bool movesLines : {false, true}) {
        for (const bool declares : {false, true}) {
            if (own.empty() && !declares)
                continue;
            append(
                patches, filling(source, parent, [&](Patch& patch, const Spot& spot) {
                    unqualify(source, node, patch);
                    if (declares)
                        source.insert(
                            patch, spot,
                            {source.isFlowchart() || source.map().dialect == Dialect::MermaidEntities
                                 ? source.referenceTo(node)
                                 : declarationOf(source, model.node(node), source.referenceTo(node), false).heading});
                    for (const Statement* statement : own)
                        carry(source, *statement, spot, patch);
                }));
        }
        // Otherwise its lines would go on saying where it belongs.
        for (auto patch = patches.begin() + std::ssize(patches) / 2; movesLines && patch != patches.end(); ++patch) {
            const int arrival = patch->insertions.empty() ? 0 : patch->insertions.begin()->first;
            for (const Statement& each : source.statements()) {
                if (each.subject == node || (each.scope != none && isMoved(each.scope)) ||
                    std::ranges::none_of(each.mentions, isMoved) ||
                    (each.scope == none && (each.first >= arrival || !source.isPlantUml())))
                    continue;
                carry(source, each, end, *patch);
                patch->erased.push_back(&each);
            }
        }
    }
    return patches;
}

} // namespace inlay::formats::patching
