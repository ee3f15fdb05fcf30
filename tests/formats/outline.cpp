#include "tests/formats/outline.h"

#include "core/member_text.h"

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
                                  enclosed("{", joined(lists, " | "), "}")},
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
        outline.push_back(joined(parts, " "));
    }
    return outline;
}

} // namespace inlay::test
