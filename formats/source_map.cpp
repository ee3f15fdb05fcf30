#include "formats/source_map.h"

namespace inlay::formats {

void SourceMap::renumber(const std::vector<NodeIndex>& nodes, const std::vector<EdgeIndex>& lines) {
    const auto slotOf = [](const std::vector<int>& slots, int index) { return index == none ? none : slots[index]; };
    for (Statement& statement : statements) {
        for (NodeIndex* node : {&statement.scope, &statement.opens, &statement.subject})
            *node = slotOf(nodes, *node);
        for (NodeIndex& node : statement.mentions)
            node = slotOf(nodes, node);
        for (EdgeIndex& line : statement.lines)
            line = slotOf(lines, line);
        std::erase(statement.mentions, none);
        std::erase(statement.lines, none);
    }
}

End SourceMap::elementAt(int line) const {
    for (auto each = statements.rbegin(); each != statements.rend(); ++each) {
        if (line < each->first || line > each->end)
            continue;
        if (each->subject != none)
            return {each->subject};
        if (!each->lines.empty())
            return {none, each->lines.front()};
    }
    return {};
}

const Statement* SourceMap::statementOf(End element) const {
    auto found = std::ranges::find_if(statements, [&](const Statement& each) {
        return element.node != none ? each.subject == element.node : std::ranges::count(each.lines, element.edge) > 0;
    });
    if (found == statements.end())
        found = std::ranges::find_if(
            statements, [&](const Statement& each) { return std::ranges::count(each.mentions, element.node) > 0; });
    return found == statements.end() ? nullptr : &*found;
}

} // namespace inlay::formats
