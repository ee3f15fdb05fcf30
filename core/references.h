#pragma once

#include <inlay/diagram.h>

/// Text that refers to nodes by name: `In('Idle')` and `done.state.Idle` to a state, and a member's type to a class.
namespace inlay {

/// From old names to new ones, which are all replaced at once.
using NewNames = std::map<std::string, std::string, std::less<>>;

std::string withStatesRenamed(std::string_view text, const NewNames& names);

/// What must follow when one node has got another name.
class Renaming {
public:
    /// The node has its new name already.
    Renaming(const Diagram& diagram, NodeIndex renamed, const std::string& oldName);

    /// Nothing can refer to it: it had or has no name, or another node answers to the old one.
    bool empty() const { return states_.empty() && types_.empty(); }
    /// Empty if the element does not refer to it.
    std::optional<Node> applied(const Node& node) const;
    std::optional<Edge> applied(const Edge& edge) const;

private:
    std::string id_;
    NewNames states_;
    NewNames types_;
};

} // namespace inlay
