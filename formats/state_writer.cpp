#include "formats/mermaid/spelling.h"
#include "formats/plantuml/spelling.h"

namespace inlay::formats::uml {

namespace {

/// As applyStateKind() reads it; empty for an ordinary state.
std::string kindWord(NodeKind kind) {
    using enum NodeKind;
    static const std::map<NodeKind, std::string> words{
        {Initial, "start"},    {Final, "end"},         {Choice, "choice"},     {Fork, "fork"},
        {Join, "join"},        {Junction, "junction"}, {History, "history"},   {DeepHistory, "deepHistory"},
        {Entry, "entryPoint"}, {Exit, "exitPoint"},    {Parallel, "parallel"}, {Region, "region"}};
    const auto found = words.find(kind);
    return found == words.end() ? "" : found->second;
}

/// Both languages put a state where it is mentioned. So a line between siblings is written in their container, after
/// all of them, and any other line at the very end.
class StateWriter {
public:
    StateWriter(Output& output, bool isMermaid)
        : diagram_(output.diagram), lost_(output.lost), isMermaid_(isMermaid), out_(output) {}

    std::string write() {
        findShorthands();
        if (isMermaid_)
            mermaid::addDirection(out_, diagram_.sheet.settings.flow);
        for (const EdgeIndex index : diagram_.edges()) {
            const Edge& edge = diagram_.edge(index);
            if (isNote(edge.source) || isNote(edge.target))
                continue;
            linesIn_[joinsSiblings(index) ? diagram_.node(edge.source.node).parent : none].push_back(index);
        }
        walk(
            diagram_, [&](NodeIndex node) { enter(node); }, [&](NodeIndex node) { leave(node); });
        finishScope(none);
        for (const Texts& statement : styles_)
            out_.add(statement);
        for (const NodeIndex index : isMermaid_ ? diagram_.nodes() : std::vector<NodeIndex>()) {
            if (!isNote({index})) {
                mermaid::addStyle(out_, diagram_, index);
                mermaid::addLink(out_, diagram_, index);
            }
        }
        return out_.text();
    }

private:
    bool isNote(End end) const { return end.node == none || diagram_.node(end.node).kind == NodeKind::Note; }
    bool joinsSiblings(EdgeIndex index) const {
        const Edge& edge = diagram_.edge(index);
        return edge.source.node != none && edge.target.node != none &&
               diagram_.node(edge.source.node).parent == diagram_.node(edge.target.node).parent;
    }
    bool keepsToSiblings(NodeIndex node) const {
        const auto& lines = diagram_.edgesAt({node});
        return std::all_of(lines.begin(), lines.end(), [&](EdgeIndex line) { return joinsSiblings(line); });
    }
    bool isPlain(NodeIndex index) const {
        const Node& node = diagram_.node(index);
        return node.name.empty() && plantuml::decorationOf(node).empty() && node.activities.empty();
    }

    /// Which nodes `[*]` can stand for, and which regions `--` can.
    void findShorthands() {
        std::set<std::pair<NodeIndex, NodeKind>> taken;
        for (const NodeIndex index : diagram_.nodes()) {
            const Node& node = diagram_.node(index);
            const auto& lines = diagram_.edgesAt({index});
            const auto fits = [&](EdgeIndex line) {
                const Edge& edge = diagram_.edge(line);
                const End other = node.kind == NodeKind::Initial ? edge.target : edge.source;
                return other.node != index && !isNote(other);
            };
            if ((node.kind == NodeKind::Initial || node.kind == NodeKind::Final) && isPlain(index) && !lines.empty() &&
                (node.parent == none || keepsToSiblings(index)) && diagram_.children(index).empty() &&
                std::all_of(lines.begin(), lines.end(), fits) && taken.emplace(node.parent, node.kind).second)
                terminals_.insert(index);

            const auto& regions = diagram_.children(index);
            const auto isBareRegion = [&](NodeIndex region) {
                const auto& inner = diagram_.children(region);
                return diagram_.node(region).kind == NodeKind::Region && isPlain(region) &&
                       diagram_.edgesAt({region}).empty() && !inner.empty() &&
                       std::ranges::all_of(diagram_.subtree(region),
                                           [&](NodeIndex each) { return keepsToSiblings(each); });
            };
            if (node.kind == NodeKind::Parallel && regions.size() > 1 &&
                std::all_of(regions.begin(), regions.end(), isBareRegion))
                divided_.insert(index);
        }
    }

    template <class Element>
    std::string spelled(const Element& element, const std::string& text, std::string_view forbidden = {}) const {
        return isMermaid_ ? mermaid::spelled(element, text, concat({":", forbidden}))
                          : plantuml::spelled(element, text, forbidden);
    }
    std::string quoted(const Node& node, const std::string& text) const {
        return concat({"\"", text.empty() ? " " : spelled(node, text, "\""), "\""});
    }

    void enter(NodeIndex index) {
        const Node& node = diagram_.node(index);
        if (divided_.contains(node.parent)) {
            if (index != diagram_.children(node.parent).front())
                out_.add({"--"});
            return;
        }
        if (node.kind == NodeKind::Note || terminals_.contains(index))
            return;
        if (aspectOf(node.kind) != Aspect::Behaviour && node.kind != NodeKind::Box)
            lost_.insert("classes and objects among states");
        if (!node.attributes.empty() || !node.operations.empty() || !node.stereotype.empty() || !node.generics.empty())
            lost_.insert("the members and stereotypes of states");

        const std::string kind = divided_.contains(index) ? "" : kindWord(node.kind);
        const Texts heading = isMermaid_ ? mermaidHeading(index, kind) : plantUmlHeading(index, kind);
        if (diagram_.children(index).empty())
            out_.add(heading);
        else
            out_.open(heading);
        if (isMermaid_ && !diagram_.children(index).empty())
            mermaid::addDirection(out_, node.flow);
    }

    Texts plantUmlHeading(NodeIndex index, const std::string& kind) {
        const Node& node = diagram_.node(index);
        const bool isSymbol = !kind.empty() && !canContain(node.kind) && !sitsOnBorder(node.kind);
        const bool isNamed =
            isSymbol ? !node.name.empty() : node.name != out_.id(index) || !node.bold.empty() || !node.italic.empty();
        if (node.kind == NodeKind::Region)
            lost_.insert("the notation of regions that have a name, or that a line enters or leaves");
        return {"state", isNamed ? quoted(node, node.name) + " as" : "", out_.id(index),
                kind.empty() ? "" : concat({"<<", node.kind == NodeKind::DeepHistory ? "history*" : kind, ">>"}),
                decorationOf(index)};
    }

    /// Before a brace, PlantUML takes the colon of a leading `#line:…` or `#text:…` for the start of an activity.
    std::string decorationOf(NodeIndex index) {
        Node node = diagram_.node(index);
        if (diagram_.children(index).empty() || !node.colour.empty() || node.isThick ||
            node.dash.value_or(Dash::Solid) != Dash::Solid)
            return plantuml::decorationOf(node);
        if (!std::exchange(node.textColour, {}).empty())
            lost_.insert("the text colours of unfilled composite states");
        const std::string border = std::exchange(node.borderColour, {});
        return joined({plantuml::decorationOf(node), border.empty() ? "" : concat({"#", border})}, " ");
    }

    Texts mermaidHeading(NodeIndex index, const std::string& kind) {
        const Node& node = diagram_.node(index);
        const std::string& id = out_.id(index);
        if (isAnyOf(kind, {"choice", "fork", "join"}) && diagram_.children(index).empty()) {
            if (!node.name.empty())
                lost_.insert("the names of choices, forks and joins");
            return {"state", id, concat({"<<", kind, ">>"})};
        }
        if (!kind.empty()) {
            styles_.push_back({"class", id, kind == "end" ? "finalState" : kind});
            lost_.insert("the notation of some kinds of state");
        }
        if (node.name == id && node.activities.empty() && node.bold.empty() && node.italic.empty())
            return {diagram_.children(index).empty() ? "" : "state", id};
        return {"state", quoted(node, node.name), "as", id};
    }

    void leave(NodeIndex index) {
        const Node& node = diagram_.node(index);
        const bool isComposite = !diagram_.children(index).empty();
        if (isComposite)
            finishScope(index);
        if (divided_.contains(node.parent) || node.kind == NodeKind::Note)
            return;
        if (isComposite)
            out_.close();
        if (isComposite && isMermaid_ && !node.activities.empty())
            lost_.insert("the activities of composite states");
        else
            for (const std::string& activity : node.activities)
                if (!activity.empty())
                    out_.add({out_.id(index), ":", spelled(node, activity)});
    }

    void finishScope(NodeIndex scope) {
        for (const EdgeIndex index : linesIn_[scope]) {
            const Edge& edge = diagram_.edge(index);
            const auto name = [&](End end) { return terminals_.contains(end.node) ? "[*]" : out_.id(end.node); };
            const std::string label = allLabels(edge);
            Edge transition = edge;
            transition.kind = EdgeKind::Transition;
            if (edge.kind != EdgeKind::Transition)
                lost_.insert("other kinds of line than transitions");
            out_.add({name(edge.source),
                      isMermaid_ ? "-->" : concat({plantuml::shaftOf(transition, diagram_.sheet.settings, false), ">"}),
                      name(edge.target), label.empty() ? "" : ": " + spelled(edge, label)});
        }
        for (const NodeIndex index : diagram_.children(scope)) {
            const Node& note = diagram_.node(index);
            if (note.kind != NodeKind::Note)
                continue;
            const NodeIndex subject = subjectOf(diagram_, index);
            const bool isAttached = subject != none && diagram_.node(subject).parent == scope && !note.name.empty();
            if (isAttached)
                out_.add({"note right of", out_.id(subject), ":", spelled(note, note.name)});
            else if (isMermaid_)
                lost_.insert("notes that are not attached to one state beside them");
            else
                out_.add({"note", quoted(note, note.name), "as", out_.id(index)});
            if (!isAttached && !diagram_.edgesAt({index}).empty())
                lost_.insert("the lines of some notes");
        }
    }

    const Diagram& diagram_;
    std::set<std::string>& lost_;
    bool isMermaid_;
    Listing out_;
    std::set<NodeIndex> terminals_;
    std::set<NodeIndex> divided_;
    std::map<NodeIndex, std::vector<EdgeIndex>> linesIn_;
    std::vector<Texts> styles_;
};

} // namespace

std::string writeStates(Output& output, bool isMermaid) {
    noteLosses(output, {}, {"shape"}, {"source-head", "target-head", "text-colour", "link"});
    if (isMermaid)
        noteLosses(output, {}, {}, {"colour", "dash", "thick"});
    return StateWriter(output, isMermaid).write();
}

} // namespace inlay::formats::uml
