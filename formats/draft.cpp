#include "formats/draft.h"

#include "core/member_text.h"
#include "formats/text.h"

namespace inlay::formats {

namespace {

std::string numbered(const std::string& id, int use) {
    return use == 1 ? id : concat({id, "#", std::to_string(use)});
}

} // namespace

template <class Test>
NodeIndex Draft::outward(NodeIndex from, const Test& test) const {
    for (std::size_t level = 1; from != none && !test(from); from = node(from).parent)
        limits::nesting.require(level++, "the diagram");
    return from;
}

NodeIndex Draft::add(Node node) {
    limits::nodeCount.require(nodes_.size() + 1, "the diagram");
    expansion_.add(node);
    arrivals_[node.parent].push_back(nodeCount());
    const std::string wanted = node.id.empty() ? "node" : node.id;
    do
        node.id = numbered(wanted, ++nodeIdUses_[wanted]);
    while (!nodeIds_.emplace(node.id, nodeCount()).second);
    nodes_.push_back(std::move(node));
    return nodeCount() - 1;
}

EdgeIndex Draft::add(Edge edge) {
    const auto idOf = [&](End end) { return end.node != none ? node(end.node).id : edges_.at(end.edge).id; };
    if (edge.id.empty())
        edge.id = concat({idOf(edge.source), "->", idOf(edge.target)});
    limits::lineCount.require(edges_.size() + 1, "the diagram");
    expansion_.add(edge);
    edges_.push_back(std::move(edge));
    return edgeCount() - 1;
}

NodeIndex Draft::addNote(const std::string& text, NodeIndex parent, End about) {
    const std::string owner = about.node != none ? node(about.node).id : "";
    const NodeIndex note = add(Node{.id = owner + "#note", .name = text, .kind = NodeKind::Note, .parent = parent});
    if (about != End{})
        add(Edge{"", {note}, about, EdgeKind::Connector});
    return note;
}

NodeIndex Draft::find(const std::string& id) const {
    const auto found = nodeIds_.find(id);
    return found == nodeIds_.end() ? none : found->second;
}

bool Draft::holds(NodeIndex outer, NodeIndex inner) const {
    return outward(inner, [&](NodeIndex each) { return each == outer; }) == outer;
}

void Draft::moveInto(NodeIndex index, NodeIndex parent) {
    if (node(index).parent == parent || holds(index, parent))
        return;
    node(index).parent = parent;
    arrivals_[parent].push_back(index);
}

std::vector<NodeIndex> Draft::takeArrivals(NodeIndex parent) {
    std::vector<NodeIndex> arrived = std::exchange(arrivals_[parent], {});
    std::erase_if(arrived, [&](NodeIndex index) { return node(index).parent != parent; });
    return arrived;
}

void Draft::addHint(HintKind kind, const std::vector<NodeIndex>& nodes) {
    Hint hint{kind};
    std::set<NodeIndex> listed;
    for (const NodeIndex index : nodes) {
        if (listed.insert(index).second)
            expansion_.add(hint.nodes.emplace_back(node(index).id).size() + sizeof hint);
    }
    limits::lineCount.require(sheet.hints.size() + 1, "the diagram");
    sheet.hints.push_back(std::move(hint));
}

void Draft::settleDirections() {
    using enum FlowDirection;
    Settings& settings = sheet.settings;
    FlowDirection upward = Up;
    if ((settings.flow == Right || settings.flow == Left || settings.flow == Up) &&
        std::ranges::any_of(edges_, isInheritance, &Edge::kind))
        upward = supertypesFirst_ >= 0 ? opposite(settings.flow) : settings.flow;
    settings.direction = parseWord<Direction>(wordFor(upward)).value();
    // Inheritance goes that way by itself, and then shares its trunks.
    for (Edge& edge : edges_)
        if (isInheritance(edge.kind) && edge.flow == upward)
            edge.flow = Auto;
}

Diagram Draft::finish(SourceMap* source) {
    settleDirections();
    // A line cannot end on the row of a member that is not there, so it says the name.
    for (Edge& edge : edges_) {
        for (const auto& [end, member, place] : {std::tuple(edge.source, &edge.sourceMember, LabelPlace::Source),
                                                 {edge.target, &edge.targetMember, LabelPlace::Target}})
            if (!member->empty() && (end.node == none || !findMember(node(end.node), *member)))
                edge.labels.push_back({std::exchange(*member, {}), place});
    }
    std::vector<NodeIndex> nodeSlots(nodes_.size(), none);
    int kept = 0;
    for (NodeIndex index = 0; index < nodeCount(); ++index)
        if (removed_.empty() || outward(index, [&](NodeIndex each) { return removed_.contains(each); }) == none)
            nodeSlots[index] = kept++;

    Diagram diagram;
    diagram.sheet = sheet;
    diagram.sheet.view.folded.clear();
    for (NodeIndex index = 0; index < nodeCount(); ++index) {
        if (nodeSlots[index] == none)
            continue;
        Node& next = node(index);
        next.parent = next.parent == none ? none : nodeSlots[next.parent];
        diagram.add(std::move(next));
        if (sheet.view.folded.contains(index))
            diagram.sheet.view.folded.insert(nodeSlots[index]);
    }

    for (Hint& hint : diagram.sheet.hints)
        std::erase_if(hint.nodes, [&](const std::string& id) { return diagram.findNode(id) == none; });
    std::erase_if(diagram.sheet.hints, [](const Hint& hint) { return hint.nodes.size() < 2; });

    std::vector<EdgeIndex> edgeSlots;
    std::unordered_map<std::string, int> uses;
    for (Edge& next : edges_) {
        for (End* end : {&next.source, &next.target})
            *end = end->node != none ? End{nodeSlots[end->node]} : End{.edge = edgeSlots.at(end->edge)};
        const std::string wanted = next.id;
        do
            next.id = numbered(wanted, ++uses[wanted]);
        while (diagram.findEdge(next.id) != none);
        edgeSlots.push_back(next.source == End{} || next.target == End{} ? none : diagram.add(std::move(next)));
    }
    if (source != nullptr)
        source->renumber(nodeSlots, edgeSlots);
    return diagram;
}

void applyStereotype(Node& node, const std::string& stereotype) {
    const std::string word = lowered(stereotype);
    const bool isType = kind_table::rowOf(node.kind).is(kind_table::classifier);
    if (isType && word == "interface")
        node.kind = NodeKind::Interface;
    else if (isType && (word == "enum" || word == "enumeration"))
        node.kind = NodeKind::Enum;
    else if (isType && word == "abstract")
        node.isAbstract = true;
    else if (node.stereotype != stereotype && !stereotype.empty())
        node.stereotype.append(node.stereotype.empty() ? "" : ", ").append(stereotype);
}

FlowDirection opposite(FlowDirection flow) {
    using enum FlowDirection;
    return flow == Down ? Up : flow == Up ? Down : flow == Right ? Left : flow == Left ? Right : flow;
}

void addMember(Node& node, Member member) {
    (contains(member.text, "(") ? node.operations : node.attributes).push_back(std::move(member));
}

} // namespace inlay::formats
