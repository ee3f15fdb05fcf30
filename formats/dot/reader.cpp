#include "core/validation.h"
#include "formats/dot/dot.h"
#include "formats/dot/labels.h"
#include "formats/dot/styles.h"
#include "formats/dot/survey.h"
#include "formats/drawn/figure.h"
#include "formats/markup.h"

#include <graphviz/cgraph.h>

#include <cstdio>
#include <memory>
#include <mutex>

namespace inlay::formats {

namespace {

using Graph = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

/// cgraph keeps its parser's state, and its messages, in globals.
std::mutex cgraphMutex;
std::string cgraphMessages;

std::vector<Graph> parse(std::string text) {
    const std::unique_ptr<FILE, int (*)(FILE*)> file(fmemopen(text.data(), text.size(), "r"), std::fclose);
    if (!file)
        throw std::bad_alloc();
    cgraphMessages.clear();
    agseterrf([](char* message) {
        cgraphMessages += message;
        return 0;
    });
    agreadline(1);
    std::vector<Graph> graphs;
    while (Agraph_t* graph = agread(file.get(), nullptr))
        graphs.emplace_back(graph, agclose);
    if (const std::size_t start = cgraphMessages.find("Error: "); start != std::string::npos) {
        const std::string message = split(cgraphMessages.substr(start + 7), "\n").at(0);
        const std::size_t at = message.find(" in line ");
        const std::string number = at == std::string::npos ? "" : split(message.substr(at + 9)).at(0);
        throw LineError(static_cast<int>(wholeNumberOf(number, 10).value_or(1)),
                        concat({"broken DOT: ", replaced(message, " in line " + number, "")}));
    }
    if (graphs.empty())
        throw Error("there is no graph in this file");
    return graphs;
}

dot::LabelText labelOf(void* object, std::string name) {
    char* value = agget(object, name.data());
    return value ? dot::LabelText{value, aghtmlstr(value) != 0} : dot::LabelText{};
}

std::string attribute(void* object, const std::string& name) {
    return labelOf(object, name).text;
}

/// Empty for an anonymous one.
std::string nameOf(void* object) {
    const char* name = agnameof(object);
    return !name || (name[0] == '%' && agobjkind(object) != AGNODE) ? "" : name;
}

bool isInvisible(void* object) {
    return contains(attribute(object, "style"), "invis");
}

Look lookOf(void* object) {
    const std::string style = attribute(object, "style");
    const std::string fill = contains(style, "filled") ? dot::colourNamed(attribute(object, "fillcolor")) : "";
    const std::string border = dot::colourNamed(attribute(object, "color"));
    return {.colour = fill.empty() ? border : fill,
            .borderColour = fill.empty() ? "" : border,
            .textColour = dot::colourNamed(attribute(object, "fontcolor")),
            .dash = contains(style, "dotted")   ? Dash::Dotted
                    : contains(style, "dashed") ? Dash::Dashed
                                                : Dash::Solid,
            .isThick = contains(style, "bold") || numberOf(attribute(object, "penwidth")) >= thickStroke,
            .link = attribute(object, attribute(object, "URL").empty() ? "href" : "URL")};
}

class DotReader {
public:
    DotReader(Agraph_t* graph, const dot::GraphLines& lines, Warnings& warnings)
        : graph_(graph), lines_(lines), warnings_(warnings) {}

    Diagram read() {
        Settings& settings = draft_.sheet.settings;
        atLine(lines_.title, [&] { settings.title = dot::textOf(labelOf(graph_, "label"), nameOf(graph_)); });
        using enum FlowDirection;
        settings.flow = drawn::lookUp<FlowDirection>({{"tb", Down}, {"lr", Right}, {"bt", Up}, {"rl", Left}},
                                                     lowered(attribute(graph_, "rankdir")))
                            .value_or(Auto);
        for (Agnode_t* node = agfstnode(graph_); node; node = agnxtnode(graph_, node))
            hasStart_ = hasStart_ || attribute(node, "shape") == "point";
        // Nodes first, so that they keep their names as ids if a cluster has the same.
        std::vector<Agedge_t*> edges;
        for (Agnode_t* node = agfstnode(graph_); node; node = agnxtnode(graph_, node)) {
            line_ = lines_.ofNode(nameOf(node));
            atLine(line_, [&] { addNode(node); });
            for (Agedge_t* edge = agfstout(graph_, node); edge; edge = agnxtout(graph_, edge))
                edges.push_back(edge);
        }
        addClusters();
        std::sort(edges.begin(), edges.end(), [](Agedge_t* a, Agedge_t* b) { return AGSEQ(a) < AGSEQ(b); });
        for (Agedge_t* edge : edges) {
            line_ = lines_.ofEdge(nameOf(agtail(edge)), nameOf(aghead(edge)));
            atLine(line_, [&] { addEdge(edge); });
        }
        drawn::settleKinds(draft_);
        return drawn::finish(draft_);
    }

private:
    void omit(const std::string& what) { warnings_.omit(line_, what); }

    /// One default value can apply to every object.
    void countAttributes(void* object) {
        const int kind = agobjkind(object) == AGINEDGE ? AGEDGE : agobjkind(object);
        for (Agsym_t* key = agnxtattr(graph_, kind, nullptr); key; key = agnxtattr(graph_, kind, key))
            expansion_.add(std::string_view(agxget(object, key)).size());
    }

    NodeKind kindOf(Agnode_t* node, const std::string& shape, bool hasText) const {
        const bool isEntered = agfstin(graph_, node) != nullptr;
        const bool isLeft = agfstout(graph_, node) != nullptr;
        const bool isFilled = contains(attribute(node, "style"), "filled");
        const bool isDot = isAnyOf(shape, {"none", "plaintext", "plain"}) || (shape == "circle" && isFilled) ||
                           (shape == "doublecircle" && (isFilled || !isLeft));
        if (shape == "point" || (isDot && !hasText))
            return isEntered && isLeft ? NodeKind::Junction : isEntered ? NodeKind::Final : NodeKind::Initial;
        if (shape == "note" || shape == "tab" || shape == "folder")
            return shape == "note" ? NodeKind::Note : NodeKind::Package;
        if (shape == "component")
            return NodeKind::Component;
        if (shape == "diamond" && !hasText)
            return NodeKind::Choice;
        return shape == "mrecord" && hasStart_ ? NodeKind::State : NodeKind::Box;
    }

    void addNode(Agnode_t* given) {
        countAttributes(given);
        const std::string name = nameOf(given);
        const std::string shape = lowered(attribute(given, "shape"));
        std::vector<Texts> sections = dot::sectionsOf(labelOf(given, "label"), name, contains(shape, "record"));
        if (const std::string beside = dot::textOf(labelOf(given, "xlabel"), name); !beside.empty())
            sections[0].push_back(beside);
        Node node{.id = name, .kind = kindOf(given, shape, !sections[0].empty() || sections.size() > 1)};
        const bool isTable = labelOf(given, "label").isHtml && contains(lowered(attribute(given, "label")), "<table");
        if (node.kind == NodeKind::Box && !isTable && sections.size() == 1)
            node.shape =
                dot::isBoxShape(shape) && (shape == "mrecord" || contains(attribute(given, "style"), "rounded"))
                    ? NodeShape::Rounded
                    : dot::shapeNamed(shape);
        if (node.kind == NodeKind::Box && !dot::shapeNamed(shape) && !dot::isBoxShape(shape))
            omit(concat({"the shape ", shape}));
        if (shape != "point")
            drawn::setSections(node, sections);
        if (shape == "circle" && hasStart_ && (node.name == "H" || node.name == "H*")) {
            node.kind = std::exchange(node.name, {}) == "H" ? NodeKind::History : NodeKind::DeepHistory;
            node.shape.reset();
        }
        lookOf(given).applyTo(node);
        place(node, given);
        const NodeIndex index = nodes_[given] = draft_.add(std::move(node));
        if (isInvisible(given)) {
            omit("invisible nodes");
            draft_.remove(index);
        }
    }

    /// As Graphviz writes it after a layout: the centre in points with y upward, and the size in inches.
    void place(Node& node, Agnode_t* given) {
        constexpr double unitsAPoint = 96.0 / 72;
        const Texts position = split(attribute(given, "pos"), ",!");
        if (position.size() < 2)
            return;
        const std::array numbers{numberOf(position[0]), numberOf(position[1]), numberOf(attribute(given, "width")),
                                 numberOf(attribute(given, "height"))};
        if (!isLaidOut_ || std::find(numbers.begin(), numbers.end(), std::nullopt) != numbers.end())
            return omit("positions that are not from a layout");
        const Size size{*numbers[2] * 96, *numbers[3] * 96};
        const Point centre = Point{*numbers[0], -*numbers[1]} * unitsAPoint;
        requireSize(size, concat({"node '", node.id, "'"}));
        requireCoordinate(centre, concat({"node '", node.id, "'"}));
        node.size = snapped(size);
        node.placed = snapped(Rect::around(centre, *node.size));
    }

    void addClusters() {
        for (std::vector<std::pair<Agraph_t*, NodeIndex>> waiting{{graph_, none}}; !waiting.empty();) {
            auto [graph, container] = waiting.back();
            waiting.pop_back();
            countAttributes(graph);
            if (graph != graph_ &&
                (lowered(nameOf(graph)).starts_with("cluster") || attribute(graph, "cluster") == "true") &&
                agnnodes(graph) > 0 && !isInvisible(graph))
                container = addCluster(graph, container);
            if (graph != graph_ && attribute(graph, "rank") == "same")
                addRank(graph);
            std::vector<Agraph_t*> inner;
            for (Agraph_t* each = agfstsubg(graph); each; each = agnxtsubg(each))
                inner.push_back(each);
            // cgraph lists them by address.
            std::sort(inner.begin(), inner.end(), [](Agraph_t* a, Agraph_t* b) { return AGSEQ(a) > AGSEQ(b); });
            for (Agraph_t* each : inner)
                waiting.emplace_back(each, container);
        }
    }

    void addRank(Agraph_t* graph) {
        std::vector<NodeIndex> members;
        for (Agnode_t* member = agfstnode(graph); member; member = agnxtnode(graph, member))
            members.push_back(nodes_[member]);
        const FlowDirection flow = draft_.sheet.settings.flow;
        draft_.addHint(flow == FlowDirection::Right || flow == FlowDirection::Left ? HintKind::SameColumn
                                                                                   : HintKind::SameRow,
                       members);
        if (flow == FlowDirection::Auto)
            draft_.sheet.settings.flow = FlowDirection::Down;
    }

    NodeIndex addCluster(Agraph_t* graph, NodeIndex parent) {
        Node node{.id = nameOf(graph), .parent = parent};
        lookOf(graph).applyTo(node);
        const std::vector<Texts> sections = dot::sectionsOf(labelOf(graph, "label"), node.id, false);
        if (attribute(graph, "label") != attribute(graph_, "label"))
            drawn::setTitle(node, sections[0]);
        for (std::size_t i = 1; i < sections.size(); ++i)
            node.activities.insert(node.activities.end(), sections[i].begin(), sections[i].end());
        const NodeIndex index = clusters_[nameOf(graph)] = draft_.add(std::move(node));
        for (Agnode_t* member = agfstnode(graph); member; member = agnxtnode(graph, member))
            if (draft_.node(nodes_[member]).parent == parent)
                draft_.node(nodes_[member]).parent = index;
        return index;
    }

    /// `lhead` and `ltail` end a line on a cluster, unless both ends lie in it. So does an invisible node.
    End endOf(Agedge_t* edge, int end) {
        Agnode_t* node = end == 0 ? agtail(edge) : aghead(edge);
        const auto cluster = clusters_.find(attribute(edge, end == 0 ? "ltail" : "lhead"));
        if (isInvisible(node))
            return {cluster != clusters_.end() ? cluster->second : draft_.node(nodes_[node]).parent};
        const bool isCut = cluster != clusters_.end() && attribute(graph_, "compound") == "true" &&
                           draft_.holds(cluster->second, nodes_[node]) &&
                           !draft_.holds(cluster->second, nodes_[end == 0 ? aghead(edge) : agtail(edge)]);
        return {isCut ? cluster->second : nodes_[node]};
    }

    void addEdge(Agedge_t* edge) {
        countAttributes(edge);
        uml::Relation relation{{endOf(edge, 0), endOf(edge, 1)}};
        if (relation.ends[0].node == none || relation.ends[1].node == none)
            return omit("lines to invisible nodes");
        std::string way = attribute(edge, "dir");
        if (way.empty())
            way = agisdirected(graph_) != 0 ? "forward" : "none";
        for (const int end : {0, 1}) {
            const std::string arrow = attribute(edge, end == 0 ? "arrowtail" : "arrowhead");
            if (way == "both" || way == (end == 0 ? "back" : "forward"))
                relation.arrow.heads[end] = drawn::headOr(dot::headNamed(arrow), arrow, warnings_, line_);
            Agnode_t* node = end == 0 ? agtail(edge) : aghead(edge);
            const std::string port = attribute(edge, end == 0 ? "tailport" : "headport");
            const std::string field = dot::fieldAt(labelOf(node, "label"), port.substr(0, port.find(':')));
            if (relation.ends[end].node == nodes_[node] && field != draft_.node(nodes_[node]).name)
                relation.members[end] = field;
        }
        relation.arrow.look = lookOf(edge);
        relation.arrow.isHidden = isInvisible(edge);
        const auto text = [&](const char* name) {
            return dot::textOf(labelOf(edge, name), concat({nameOf(agtail(edge)), "->", nameOf(aghead(edge))}));
        };
        relation.label = joined({text("label"), text("xlabel")}, "\n");
        relation.endLabels = {text("taillabel"), text("headlabel")};
        if (const EdgeIndex added = uml::addRelation(draft_, relation);
            added != none && attribute(edge, "constraint") == "false")
            draft_.edge(added).flow = FlowDirection::None;
    }

    Agraph_t* graph_;
    bool isLaidOut_ = !attribute(graph_, "bb").empty();
    bool hasStart_ = false;
    const dot::GraphLines& lines_;
    /// Of the node or line being read.
    int line_ = 1;
    Warnings& warnings_;
    Expansion expansion_;
    Draft draft_;
    std::map<Agnode_t*, NodeIndex> nodes_;
    std::map<std::string, NodeIndex> clusters_;
};

} // namespace

Diagram readDot(Input& input) {
    // The marks of a conflict would pass for an HTML text.
    requireNoConflict(input.text);
    // Text from a web page has these for blanks, and Graphviz would take them for letters.
    const std::string text = replaced(input.text, noBreakSpace, " ");
    std::vector<dot::GraphLines> lines = dot::survey(text);
    const std::lock_guard lock(cgraphMutex);
    // As Graphviz's own programs do: a node without a label shows its name.
    std::string key = "label";
    std::string value = "\\N";
    agattr(nullptr, AGNODE, key.data(), value.data());

    const std::vector<Graph> graphs = parse(text);
    Texts names;
    names.reserve(graphs.size());
    for (const Graph& graph : graphs)
        names.push_back(nameOf(graph.get()));
    lines.resize(graphs.size());
    const std::size_t page = input.choosePage(names);
    return DotReader(graphs[page].get(), lines[page], input.warnings).read();
}

} // namespace inlay::formats
