#pragma once

#include "formats/draft.h"
#include "formats/uml/scanner.h"

#include <functional>

namespace inlay::formats::uml {

/// The packages or composite states whose braces are open, and what each of them holds once only.
class Scopes {
public:
    Scopes(Draft& draft, const Statements& statements) : draft_(draft), statements_(statements) {}

    NodeIndex current() const { return open_.empty() ? none : open_.back().container; }
    std::size_t depth() const { return open_.size(); }
    void open(NodeIndex container, std::function<void()> whenClosed = {});
    /// Each throws LineError if the braces do not match.
    void close();
    void requireClosed(std::string_view opening) const;

    /// At a `--`: the open state, or one round the top level, becomes parallel, and what follows is its next region.
    void startRegion();
    /// What `[*]`, `[H]` or `[H*]` stands for in that container.
    NodeIndex pseudostate(NodeKind kind, NodeIndex container);

private:
    struct Scope {
        NodeIndex container = none;
        int line = 0;
        bool isRegion = false;
        std::function<void()> whenClosed;
    };

    Draft& draft_;
    const Statements& statements_;
    std::vector<Scope> open_;
    /// The top level has regions, whose scope no brace has opened.
    bool isTopDivided_ = false;
    std::map<std::pair<NodeIndex, NodeKind>, NodeIndex> pseudostates_;
};

/// Gives a state the kind that a stereotype such as `choice` or `entryPoint` names, and returns whether it names one.
bool applyStateKind(Node& node, const std::string& word);

} // namespace inlay::formats::uml
