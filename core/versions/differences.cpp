#include "core/versions/differences.h"

#include "core/properties.h"

namespace inlay {

namespace {

template <class Element>
bool agreeBut(std::string_view excepted, const Element& a, const Element& b) {
    return std::ranges::all_of(propertiesOf<Element>(), [&](const Property<Element>& property) {
        return !property.isContent || property.name == excepted || property.isEqual(a, b);
    });
}

} // namespace

bool haveSameContent(const Node& a, const Node& b) {
    return a.id == b.id && a.parent == b.parent && agreeBut({}, a, b);
}

bool haveSameContent(const Edge& a, const Edge& b) {
    return a.id == b.id && a.source == b.source && a.target == b.target && agreeBut({}, a, b);
}

bool haveSameContent(const Settings& a, const Settings& b) {
    return agreeBut({}, a, b);
}

std::vector<Difference> differences(const Diagram& newer, const Diagram& earlier, const Match& match) {
    using enum Difference::Kind;
    std::vector<Difference> found;
    const auto addIf = [&](bool differs, Difference::Kind kind, End element) {
        if (differs)
            found.push_back({kind, element});
    };
    for (const NodeIndex index : newer.nodes()) {
        addIf(match.oldNodes[index] == none, Added, {index});
        if (match.oldNodes[index] == none)
            continue;
        const Node& node = newer.node(index);
        const Node& old = earlier.node(match.oldNodes[index]);
        addIf(node.name != old.name, Renamed, {index});
        addIf(!match.keepsParent(node, old), Moved, {index});
        addIf(!agreeBut("name", node, old), Changed, {index});
    }
    for (const NodeIndex old : earlier.nodes())
        addIf(match.newNodes[old] == none, Removed, {old});
    for (const EdgeIndex index : newer.edges()) {
        const EdgeIndex old = match.oldEdges[index];
        addIf(old == none || !agreeBut({}, newer.edge(index), earlier.edge(old)), old == none ? Added : Changed,
              {none, index});
    }
    for (const EdgeIndex old : earlier.edges())
        addIf(match.newEdges[old] == none, Removed, {none, old});
    return found;
}

} // namespace inlay
