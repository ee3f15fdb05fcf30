#include "formats/patching/agreement.h"

#include "core/versions/differences.h"
#include "formats/writing.h"

namespace inlay::formats::patching {

namespace {

void keepPhrasesOf(const std::string& text, Texts& phrases) {
    std::erase_if(phrases, [&](const std::string& phrase) { return !contains(text, phrase); });
    std::ranges::sort(phrases);
    phrases.erase(std::unique(phrases.begin(), phrases.end()), phrases.end());
}

Node plain(Node node) {
    std::string text = joined({node.name, joined(node.activities, "\n")}, "\n");
    // Mermaid puts its own blanks round the colon of a return type.
    for (std::vector<Member>* members : {&node.attributes, &node.operations}) {
        for (Member& member : *members) {
            text.append("\n").append(member.text);
            std::erase(member.text, ' ');
        }
    }
    keepPhrasesOf(text, node.bold);
    keepPhrasesOf(text, node.italic);
    node.id.clear();
    node.parent = none;
    node.shape = shapeOf(node.kind, node.shape);
    node.dash = node.dash.value_or(Dash::Solid);
    return node;
}

Edge plain(Edge edge) {
    keepPhrasesOf(allLabels(edge), edge.bold);
    keepPhrasesOf(allLabels(edge), edge.italic);
    const std::array<Head, 2> heads = headsOf(edge);
    edge.dash = dashOf(edge);
    edge.sourceHead = heads[0];
    edge.targetHead = heads[1];
    edge.sourceArrow = edge.targetArrow = false;
    edge.id.clear();
    edge.source = edge.target = {};
    // A text has one label at each place, of several lines.
    std::vector<Label> labels;
    for (const LabelPlace place : {LabelPlace::Source, LabelPlace::Center, LabelPlace::Target})
        if (std::string text = labelsAt(edge, place); !text.empty())
            labels.push_back({std::move(text), place});
    edge.labels = std::move(labels);
    return edge;
}

/// The same line, written from its other end.
Edge mirrored(const Edge& given) {
    Edge edge = plain(given);
    std::swap(edge.sourceHead, edge.targetHead);
    std::swap(edge.sourceQualifier, edge.targetQualifier);
    std::swap(edge.sourceMember, edge.targetMember);
    for (Label& label : edge.labels)
        if (label.at != LabelPlace::Center)
            label.at = label.at == LabelPlace::Source ? LabelPlace::Target : LabelPlace::Source;
    return edge;
}

template <class Element>
bool allows(const Element& read, Element model) {
    for (const Property<Element>& property : propertiesOf<Element>())
        if (isLook(property.name) && property.isDefault(model))
            property.copy(read, model);
    return agree(read, model);
}

bool pairChildren(const Diagram& read, const Diagram& model, NodeIndex parent, Match& pairs) {
    const std::vector<NodeIndex>& others = model.children(parent == none ? none : pairs.oldNodes[parent]);
    const auto tryPair = [&](NodeIndex own, NodeIndex other) {
        if (other == none || pairs.oldNodes[own] != none || pairs.newNodes[other] != none ||
            !pairs.keepsParent(read.node(own), model.node(other)) || read.node(own).name != model.node(other).name ||
            read.edgesAt({own}).size() != model.edgesAt({other}).size() || !allows(read.node(own), model.node(other)))
            return;
        pairs.oldNodes[own] = other;
        pairs.newNodes[other] = own;
    };
    for (const NodeIndex own : read.children(parent))
        tryPair(own, model.findNode(read.node(own).id));
    for (const NodeIndex own : read.children(parent)) {
        for (auto other = others.begin(); other != others.end() && pairs.oldNodes[own] == none; ++other)
            tryPair(own, *other);
        if (pairs.oldNodes[own] == none)
            return false;
    }
    return true;
}

bool pairLine(const Diagram& read, const Diagram& model, EdgeIndex own, Match& pairs) {
    const Edge& edge = read.edge(own);
    const auto partnerOf = [&](End end) {
        return end.node != none ? End{pairs.oldNodes[end.node]} : End{none, pairs.oldEdges[end.edge]};
    };
    const std::pair ends(partnerOf(edge.source), partnerOf(edge.target));
    const bool canTurn =
        edge.kind == EdgeKind::Association || edge.kind == EdgeKind::Line || edge.kind == EdgeKind::Connector;
    for (const bool turns : {false, true}) {
        for (const EdgeIndex other : model.edgesAt(ends.first)) {
            const Edge& known = model.edge(other);
            if (pairs.newEdges[other] == none &&
                (turns ? canTurn && ends == std::pair(known.target, known.source) && allows(mirrored(edge), known)
                       : ends == std::pair(known.source, known.target) && allows(edge, known))) {
                pairs.oldEdges[own] = other;
                pairs.newEdges[other] = own;
                return true;
            }
        }
    }
    return false;
}

} // namespace

bool agree(const Node& a, const Node& b) {
    return haveSameContent(plain(a), plain(b));
}

bool agree(const Edge& a, const Edge& b) {
    return haveSameContent(plain(a), plain(b));
}

std::optional<Match> agreement(const Diagram& read, const Diagram& model) {
    if (read.nodes().size() != model.nodes().size() || read.edges().size() != model.edges().size() ||
        !haveSameContent(read.sheet.settings, model.sheet.settings))
        return std::nullopt;
    Match pairs{std::vector(read.nodeSlots(), none), std::vector(read.edgeSlots(), none),
                std::vector(model.nodeSlots(), none), std::vector(model.edgeSlots(), none)};
    // A reader puts a connector after the line that it ends on.
    const bool agrees =
        pairChildren(read, model, none, pairs) &&
        std::ranges::all_of(read.subtree(none),
                            [&](NodeIndex node) { return pairChildren(read, model, node, pairs); }) &&
        std::ranges::all_of(read.edges(), [&](EdgeIndex line) { return pairLine(read, model, line, pairs); });
    return agrees ? std::optional(std::move(pairs)) : std::nullopt;
}

Diagram withIdsOf(const Diagram& read, Diagram model, const Match& pairs) {
    for (Hint& hint : model.sheet.hints)
        for (std::string& id : hint.nodes)
            if (const NodeIndex node = model.findNode(id); node != none)
                id = read.node(pairs.newNodes[node]).id;
    // Twice, since an id may pass from one element to another.
    for (const std::string_view mark : {"\n", ""}) {
        for (const NodeIndex index : model.nodes()) {
            Node node = model.node(index);
            node.id = concat({mark, read.node(pairs.newNodes[index]).id});
            model.exchange(index, std::move(node));
        }
        for (const EdgeIndex index : model.edges()) {
            Edge edge = model.edge(index);
            edge.id = concat({mark, read.edge(pairs.newEdges[index]).id});
            model.exchange(index, std::move(edge));
        }
    }
    return model;
}

} // namespace inlay::formats::patching
