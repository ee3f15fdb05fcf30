#include "formats/plantuml/names.h"

#include "formats/plantuml/creole.h"

namespace inlay::formats::plantuml {

NodeIndex Names::childOf(NodeIndex parent, const std::string& name) const {
    const auto found = children_.find({parent, name});
    return found == children_.end() ? none : found->second;
}

Names::Path Names::pathOf(std::string_view name, NodeIndex scope) const {
    if (separator.empty() || name == separator)
        return {scope, {std::string(name)}};
    const bool isAbsolute = name.starts_with(separator);
    name.remove_prefix(isAbsolute ? separator.size() : 0);
    Path path;
    for (std::size_t end = name.find(separator, 1);
         end != std::string_view::npos && end + separator.size() < name.size(); end = name.find(separator, 1)) {
        path.parts.emplace_back(name.substr(0, end));
        name.remove_prefix(end + separator.size());
        limits::nesting.require(path.parts.size(), "this name");
    }
    path.parts.emplace_back(name);
    path.start = isAbsolute || (path.parts.size() > 1 && childOf(none, path.parts[0]) != none) ? none : scope;
    return path;
}

NodeIndex Names::find(const std::string& name, NodeIndex scope, bool isMention) const {
    if (const auto first = byLastPart_.lower_bound(name); first != byLastPart_.end() && first->first == name) {
        const bool isOnly = std::next(first) == byLastPart_.end() || std::next(first)->first != name;
        if (separator.empty() || (isMention && isOnly && first->second != scope))
            return first->second;
    }
    const Path path = pathOf(name, scope);
    NodeIndex index = path.start;
    for (const std::string& part : path.parts)
        if (index = childOf(index, part); index == none)
            break;
    return index;
}

NodeIndex Names::create(const std::string& name, NodeIndex scope, NodeKind kind) {
    const Path path = pathOf(name, scope);
    NodeIndex index = path.start;
    std::string written;
    for (const std::string& part : path.parts) {
        const NodeIndex parent = index;
        written.append(written.empty() ? "" : separator).append(part);
        if (index = childOf(parent, part); index != none)
            continue;
        // A class holds nothing, so one that is named within it stands beside it.
        const bool isBeside = parent != none && kind_table::rowOf(draft_.node(parent).kind).is(kind_table::classifier);
        const bool isTaken = draft_.find(written) != none && parent != none;
        index = draft_.add(
            Node{isTaken ? concat({draft_.node(parent).id, separator.empty() ? "." : separator, part}) : written,
                 isBeside ? concat({draft_.node(parent).name, separator, plainText(part)}) : plainText(part),
                 &part == &path.parts.back() ? kind : containerKind_, isBeside ? draft_.node(parent).parent : parent});
        children_[{parent, part}] = index;
        if (&part != &path.parts.back())
            implicit_.push_back(index);
        byLastPart_.emplace(part, index);
    }
    return index;
}

void Names::packImplicitPackages() {
    for (const NodeIndex outer : implicit_) {
        const auto first = children_.lower_bound({outer, ""});
        const auto last = children_.lower_bound({outer + 1, ""});
        if (first == last || std::next(first) != last || draft_.node(first->second).kind != containerKind_)
            continue;
        Node& inner = draft_.node(first->second);
        inner.name = concat({draft_.node(outer).name, separator, inner.name});
        inner.parent = draft_.node(outer).parent;
        draft_.remove(outer);
    }
}

void Names::enter(const std::string& name, NodeIndex index) {
    children_[{draft_.node(index).parent, name}] = index;
    byLastPart_.emplace(name, index);
}

} // namespace inlay::formats::plantuml
