#include "formats/uml/scopes.h"

#include "formats/problems.h"

namespace inlay::formats::uml {

void Scopes::open(NodeIndex container, std::function<void()> whenClosed) {
    open_.push_back({container, statements_.number(), false, std::move(whenClosed)});
    limits::nesting.require(open_.size(), "this brace");
}

void Scopes::close() {
    if (open_.size() == (isTopDivided_ ? 1 : 0))
        statements_.fail("this closes nothing");
    if (open_.back().whenClosed)
        open_.back().whenClosed();
    open_.pop_back();
}

void Scopes::requireClosed(std::string_view opening) const {
    if (open_.size() > (isTopDivided_ ? 1 : 0))
        throw LineError(open_.back().line, concat({"this '", opening, "' is never closed"}));
}

void Scopes::startRegion() {
    if (current() == none) {
        const std::vector<NodeIndex> earlier = draft_.takeArrivals(none);
        open(draft_.add(Node{.id = "#machine"}));
        isTopDivided_ = true;
        for (const NodeIndex index : earlier)
            draft_.moveInto(index, current());
    }
    Scope& scope = open_.back();
    const NodeIndex state = scope.isRegion ? draft_.node(scope.container).parent : scope.container;
    const auto addRegion = [&] {
        return draft_.add(Node{.id = draft_.node(state).id + "#region", .kind = NodeKind::Region, .parent = state});
    };
    if (!std::exchange(scope.isRegion, true)) {
        draft_.node(state).kind = NodeKind::Parallel;
        const NodeIndex first = addRegion();
        for (const NodeIndex index : draft_.takeArrivals(state))
            if (const NodeKind kind = draft_.node(index).kind; kind != NodeKind::Region && !sitsOnBorder(kind))
                draft_.moveInto(index, first);
    }
    scope.container = addRegion();
}

NodeIndex Scopes::pseudostate(NodeKind kind, NodeIndex container) {
    const auto [entry, isNew] = pseudostates_.try_emplace({container, kind});
    if (isNew) {
        const std::string id = concat({container == none ? "" : draft_.node(container).id, "#", wordFor(kind)});
        entry->second = draft_.add(Node{.id = id, .kind = kind, .parent = container});
    }
    return entry->second;
}

bool applyStateKind(Node& node, const std::string& word) {
    using enum NodeKind;
    static const std::map<std::string, NodeKind> kinds{{"start", Initial},
                                                       {"end", Final},
                                                       {"finalstate", Final},
                                                       {"choice", Choice},
                                                       {"fork", Fork},
                                                       {"join", Join},
                                                       {"junction", Junction},
                                                       {"history", History},
                                                       {"history*", DeepHistory},
                                                       {"deephistory", DeepHistory},
                                                       {"entrypoint", Entry},
                                                       {"inputpin", Entry},
                                                       {"exitpoint", Exit},
                                                       {"outputpin", Exit},
                                                       {"parallel", Parallel},
                                                       {"region", Region}};
    const auto found = kinds.find(lowered(word));
    if (found == kinds.end())
        return false;
    node.kind = found->second;
    return true;
}

} // namespace inlay::formats::uml
