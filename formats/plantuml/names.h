#pragma once

#include "formats/draft.h"

namespace inlay::formats::plantuml {

/// Finds elements by their names, as PlantUML does. With a separator, a name is a path from the top level if its first
/// part is there, and else from the open container; without one, every name is global.
class Names {
public:
    Names(Draft& draft, NodeKind containerKind) : draft_(draft), containerKind_(containerKind) {}

    std::string separator = ".";

    /// A mention, unlike a declaration, also means the only element of that plain name, wherever it is.
    NodeIndex find(const std::string& name, NodeIndex scope, bool isMention) const;
    /// Adds a node of that kind, and the containers on its path that are missing.
    NodeIndex create(const std::string& name, NodeIndex scope, NodeKind kind);
    /// Lets a node that is there be found.
    void enter(const std::string& name, NodeIndex index);
    /// A package that only a dotted name has made, and that holds only another package, becomes part of its name.
    void packImplicitPackages();

private:
    struct Path {
        NodeIndex start = none;
        std::vector<std::string> parts;
    };
    Path pathOf(std::string_view name, NodeIndex scope) const;
    NodeIndex childOf(NodeIndex parent, const std::string& name) const;

    Draft& draft_;
    NodeKind containerKind_;
    std::map<std::pair<NodeIndex, std::string>, NodeIndex> children_;
    std::vector<NodeIndex> implicit_;
    std::multimap<std::string, NodeIndex> byLastPart_;
};

} // namespace inlay::formats::plantuml
