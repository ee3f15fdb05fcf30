#include "tests/formats/outline.h"

#include "core/member_text.h"
#include "core/properties.h"

namespace inlay::test {

using namespace formats;

namespace {

std::string nameOf(const Diagram& diagram, NodeIndex index) {
    const Node& node = diagram.node(index);
    return node.name.empty() ? concat({"(", wordFor(node.kind), ")"}) : node.name;
}

std::string enclosed(std::string_view open, const std::string& text, std::string_view close) {
    return text.empty() ? "" : concat({open, text, close});
}

/// The rest of what it says, as `name=value`.
template <class Element>
std::string detailsOf(const Element& element) {
    Texts details;
    for (const Property<Element>& property : propertiesOf<Element>())
        if ((property.isDetail || isAnyOf(property.name, {"shape", "source-head", "target-head", "flow"})) &&
            !property.isDefault(element))
            details.push_back(concat({property.name, "=", replaced(property.textOf(element), "\n", "; ")}));
    return joined(details, " ");
}

} // namespace

Texts nodeOutline(const Diagram& diagram) {
    Texts outline;
    for (const NodeIndex index : diagram.nodes()) {
        const Node& node = diagram.node(index);
        Texts lists;
        for (const MemberList list : {MemberList::Attributes, MemberList::Operations, MemberList::Activities})
            lists.push_back(replaced(listText(node, list), "\n", "; "));
        outline.push_back(joined({node.isAbstract ? "abstract" : "", std::string(wordFor(node.kind)), node.name,
                                  enclosed("<", node.generics, ">"), enclosed("«", node.stereotype, "»"), node.colour,
                                  node.parent == none ? "" : concat({"in ", nameOf(diagram, node.parent)}),
                                  enclosed("{", joined(lists, " | "), "}"), detailsOf(node)},
                                 " "));
    }
    return outline;
}

Texts lineOutline(const Diagram& diagram) {
    const auto name = [&](End end) { return end.node == none ? "(line)" : nameOf(diagram, end.node); };
    Texts outline;
    for (const EdgeIndex index : diagram.edges()) {
        const Edge& edge = diagram.edge(index);
        Texts parts{name(edge.source),           std::string(wordFor(edge.kind)), name(edge.target),
                    edge.sourceArrow ? "<" : "", edge.targetArrow ? ">" : "",     edge.colour};
        for (const Label& label : edge.labels)
            parts.push_back(concat({wordFor(label.at), ":", label.text}));
        parts.push_back(detailsOf(edge));
        outline.push_back(joined(parts, " "));
    }
    return outline;
}

} // namespace inlay::test
