#include "formats/uml/parser.h"

namespace inlay::formats::uml {

Diagram Parser::read() {
    while (statements.advance())
        readAndMap();
    scopes.requireClosed(opening());
    conclude();
    Diagram diagram = draft.finish(&source_);
    // What stands before the first `--` has turned out to be the first region.
    for (Statement& statement : source_.statements)
        if (statement.scope != none && statement.text != "--" &&
            diagram.node(statement.scope).kind == NodeKind::Parallel)
            for (const NodeIndex child : diagram.children(statement.scope))
                if (diagram.node(child).id == diagram.node(statement.scope).id + "#region")
                    statement.scope = child;
    return diagram;
}

void Parser::readAndMap() {
    Statement statement{.text = statements.text(), .first = statements.number(), .scope = scopes.current()};
    const auto [nodes, lines, depth] = std::tuple(draft.nodeCount(), draft.edgeCount(), scopes.depth());
    isRelation_ = false;
    if (statement.text == "}")
        scopes.close();
    else
        statement.isUnderstood = atLine(statement.first, [&] { return readStatement(Scanner(statements.text())); });
    if (!statement.isUnderstood)
        warnings.add(statements.number(), concat({"'", statements.text(), "' is not understood, and is left out"}));

    statement.last = statement.end = statements.number() + static_cast<int>(std::ranges::count(statement.text, '\n'));
    statement.mentions = std::exchange(named_, {});
    if (scopes.depth() < depth) {
        source_.statements[openers_.back()].end = statement.last;
        return openers_.pop_back();
    }
    if (statement.mentions.size() == 1 || (!statement.mentions.empty() && !isRelation_))
        statement.subject = statement.mentions.front();
    const std::set<NodeIndex> listed(statement.mentions.begin(), statement.mentions.end());
    for (NodeIndex index = nodes; index < draft.nodeCount(); ++index) {
        if (!listed.contains(index))
            statement.mentions.push_back(index);
        if (draft.node(index).kind == NodeKind::Note)
            statement.subject = index;
    }
    for (EdgeIndex index = lines; index < draft.edgeCount(); ++index)
        statement.lines.push_back(index);
    if (isRelation_ && !statement.lines.empty())
        statement.subject = none;
    if (scopes.current() != statement.scope)
        statement.opens = scopes.current();
    if (scopes.depth() > depth)
        openers_.push_back(source_.statements.size());
    source_.statements.push_back(std::move(statement));
}

} // namespace inlay::formats::uml
