#include "core/validation.h"
#include "formats/dot/dot.h"
#include "formats/dot/labels.h"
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

std::string fillOf(void* object) {
    const std::string fill = attribute(object, "fillcolor");
    const std::string given =
        contains(attribute(object, "style"), "filled") && !fill.empty() ? fill : attribute(object, "color");
    // X11 has numbered shades, such as `lightblue2`.
    return colourOf(given.starts_with('#') ? given.substr(0, given.find_first_of(":;"))
                                           : trimmed(given.substr(0, given.find_first_of(":;")), "0123456789"));
}

std::string headOf(const std::string& arrow, int end) {
    static const std::map<std::string, std::string> heads{
        {"none", ""},  {"empty", "|>"},   {"onormal", "|>"},  {"diamond", "*"}, {"odiamond", "o"}, {"ediamond", "o"},
        {"crow", "{"}, {"crowtee", "|{"}, {"crowodot", "o{"}, {"teetee", "||"}, {"teeodot", "o|"}};
    if (const auto found = heads.find(arrow); found != heads.end())
        return found->second;
    return !isAnyOf(arrow, {"", "normal", "open", "vee", "halfopen", "lvee", "rvee"}) ? arrow : end == 0 ? "<" : ">";
}

class DotReader {
public:
    DotReader(Agraph_t* graph, const dot::GraphLines& lines, Warnings& warnings)
        : graph_(graph), lines_(lines), warnings_(warnings) {}

    Diagram read() {
        if (!dot::textOf(labelOf(graph_, "label"), "").empty())
            warnings_.omit(lines_.title, "the title");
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
        const bool isRound = isAnyOf(shape, {"circle", "doublecircle", "none", "plaintext", "plain"});
        if (shape == "point" || (isRound && !hasText))
            return isEntered && isLeft ? NodeKind::Junction : isEntered ? NodeKind::Final : NodeKind::Initial;
        if (shape == "note" || shape == "tab" || shape == "folder")
            return shape == "note" ? NodeKind::Note : NodeKind::Package;
        if (shape == "diamond")
            return NodeKind::Choice;
        return contains(attribute(node, "style"), "rounded") && !contains(shape, "record") ? NodeKind::State
                                                                                           : NodeKind::Box;
    }

    void addNode(Agnode_t* given) {
        countAttributes(given);
        const std::string name = nameOf(given);
        const std::string shape = lowered(attribute(given, "shape"));
        std::vector<Texts> sections = dot::sectionsOf(labelOf(given, "label"), name, contains(shape, "record"));
        if (const std::string beside = dot::textOf(labelOf(given, "xlabel"), name); !beside.empty())
            sections[0].push_back(beside);
        Node node{.id = name, .kind = kindOf(given, shape, !sections[0].empty() || sections.size() > 1)};
        if (shape != "point")
            drawn::setSections(node, sections);
        if (shape == "circle" && (node.name == "H" || node.name == "H*"))
            node.kind = std::exchange(node.name, {}) == "H" ? NodeKind::History : NodeKind::DeepHistory;
        if (shape == "doublecircle" && node.kind != NodeKind::Final)
            applyStereotype(node, "final");
        node.colour = fillOf(given);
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
            std::vector<Agraph_t*> inner;
            for (Agraph_t* each = agfstsubg(graph); each; each = agnxtsubg(each))
                inner.push_back(each);
            // cgraph lists them by address.
            std::sort(inner.begin(), inner.end(), [](Agraph_t* a, Agraph_t* b) { return AGSEQ(a) > AGSEQ(b); });
            for (Agraph_t* each : inner)
                waiting.emplace_back(each, container);
        }
    }

    NodeIndex addCluster(Agraph_t* graph, NodeIndex parent) {
        Node node{.id = nameOf(graph), .parent = parent, .colour = fillOf(graph)};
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

    /// An invisible node is how a line is made to end on a cluster.
    End endOf(Agedge_t* edge, int end) {
        Agnode_t* node = end == 0 ? agtail(edge) : aghead(edge);
        const auto cluster = clusters_.find(attribute(edge, end == 0 ? "ltail" : "lhead"));
        if (isInvisible(node))
            return {cluster != clusters_.end() ? cluster->second : draft_.node(nodes_[node]).parent};
        if (cluster != clusters_.end())
            omit("the cutting of lines at clusters");
        return {nodes_[node]};
    }

    void addEdge(Agedge_t* edge) {
        countAttributes(edge);
        uml::Relation relation{{endOf(edge, 0), endOf(edge, 1)}};
        if (relation.ends[0].node == none || relation.ends[1].node == none)
            return omit("lines to invisible nodes");
        std::string way = attribute(edge, "dir");
        if (way.empty())
            way = agisdirected(graph_) != 0 ? "forward" : "none";
        if (way == "back" || way == "both")
            relation.arrow.heads[0] = headOf(attribute(edge, "arrowtail"), 0);
        if (way == "forward" || way == "both")
            relation.arrow.heads[1] = headOf(attribute(edge, "arrowhead"), 1);
        const std::string style = attribute(edge, "style");
        relation.arrow.isDotted = contains(style, "dashed") || contains(style, "dotted");
        relation.arrow.isHidden = isInvisible(edge);
        relation.arrow.colour = fillOf(edge);
        const auto text = [&](const char* name) {
            return dot::textOf(labelOf(edge, name), concat({nameOf(agtail(edge)), "->", nameOf(aghead(edge))}));
        };
        relation.label = joined({text("label"), text("xlabel")}, "\n");
        relation.endLabels = {text("taillabel"), text("headlabel")};
        uml::addRelation(draft_, relation, warnings_, line_);
    }

    Agraph_t* graph_;
    bool isLaidOut_ = !attribute(graph_, "bb").empty();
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
    std::vector<dot::GraphLines> lines = dot::survey(input.text);
    const std::lock_guard lock(cgraphMutex);
    // As Graphviz's own programs do: a node without a label shows its name.
    std::string key = "label";
    std::string value = "\\N";
    agattr(nullptr, AGNODE, key.data(), value.data());

    const std::vector<Graph> graphs = parse(std::string(input.text));
    Texts names;
    names.reserve(graphs.size());
    for (const Graph& graph : graphs)
        names.push_back(nameOf(graph.get()));
    lines.resize(graphs.size());
    const std::size_t page = input.choosePage(names);
    return DotReader(graphs[page].get(), lines[page], input.warnings).read();
}

} // namespace inlay::formats
