#include "core/references.h"
#include "formats/limits.h"
#include "formats/scxml/captions.h"
#include "formats/scxml/chart.h"
#include "formats/scxml/geometry.h"
#include "formats/scxml/omissions.h"
#include "formats/scxml/scxml.h"

namespace inlay::formats {

namespace {

using namespace scxml;

class ChartReader {
public:
    ChartReader(const XmlDocument& document, Warnings& warnings)
        : document_(document), warnings_(warnings), omissions_(document, warnings) {}

    Chart read() {
        const pugi::xml_node root = document_.root();
        if (localName(root.name()) != "scxml")
            fail(root, std::string("this is no SCXML file: its root element is <") + root.name() + ">, not <scxml>");
        prefix_ = std::string_view(root.name()).substr(0, std::string_view(root.name()).find(':') + 1);
        for (const pugi::xml_node outside : root.parent().children())
            if (outside != root)
                omit(outside);

        // A stack rather than recursion, since states nest deeply.
        readContent(root, none);
        while (!waiting_.empty()) {
            const auto [element, parent] = waiting_.back();
            waiting_.pop_back();
            readContent(element, addState(element, parent));
        }
        for (const Transition& transition : transitions_)
            addEdges(transition);
        finishCaptions();
        readGeometry(document_, elements_, diagram_, warnings_);
        return {std::move(diagram_), std::move(elements_), std::move(edgeElements_), std::move(activityElements_)};
    }

private:
    /// Its targets may come later in the file.
    struct Transition {
        pugi::xml_node element;
        NodeIndex source = none;
        /// Ids, with blanks between them.
        std::string targets;
        std::string caption;
    };

    [[noreturn]] void fail(pugi::xml_node where, const std::string& cause) const {
        throw LineError(document_.lineOf(where), cause);
    }
    void warn(pugi::xml_node where, const std::string& cause) { warnings_.add(document_.lineOf(where), cause); }

    /// Empty for what belongs to another vocabulary.
    std::string_view tagOf(pugi::xml_node element) const {
        const std::string_view name = element.name();
        const bool isOwn =
            element.type() == pugi::node_element && name.substr(0, name.size() - localName(name).size()) == prefix_;
        return isOwn ? localName(name) : "";
    }
    pugi::xml_node childTagged(pugi::xml_node element, std::string_view tag) const {
        return element.find_child([&](pugi::xml_node child) { return tagOf(child) == tag; });
    }
    /// As opposed to a pseudostate.
    bool isState(pugi::xml_node element) const {
        const std::string_view tag = tagOf(element);
        return tag == "state" || tag == "parallel" || tag == "final";
    }
    pugi::xml_node firstStateIn(pugi::xml_node element) const {
        return element.find_child([this](pugi::xml_node child) { return isState(child); });
    }

    NodeKind kindOf(pugi::xml_node element) const {
        if (const auto own = parseWord<NodeKind>(element.attribute("inlay:kind").value()))
            return *own;
        const std::string_view tag = tagOf(element);
        if (tag == "history")
            return element.attribute("type").value() == std::string_view("deep") ? NodeKind::DeepHistory
                                                                                 : NodeKind::History;
        if (tag == "parallel")
            return NodeKind::Parallel;
        if (tag == "final" || (element.attribute("final").as_bool() && !firstStateIn(element)))
            return NodeKind::Final;
        return tagOf(element.parent()) == "parallel" && firstStateIn(element) ? NodeKind::Region : NodeKind::State;
    }

    static std::string nameOf(pugi::xml_node element) { return trimmed(element.attribute("id").value()); }

    /// The standard's drafts, which Apache Commons SCXML follows, also have `next` and a <target> element.
    std::string targetsOf(pugi::xml_node transition) const {
        const pugi::xml_node inner = childTagged(transition, "target");
        for (const auto given : {transition.attribute("target"), transition.attribute("next"), inner.attribute("next")})
            if (given)
                return trimmed(given.value());
        return {};
    }

    /// No XML id has a `#`, so that the ids we make up are free.
    std::string idOf(pugi::xml_node element) {
        if (std::string name = nameOf(element); !name.empty())
            return name;
        const auto next = static_cast<int>(unnamed_.size()) + 1;
        return std::string(tagOf(element)) + "#" + std::to_string(unnamed_.try_emplace(element, next).first->second);
    }

    NodeIndex addNode(Node node, pugi::xml_node element) {
        if (const NodeIndex other = diagram_.findNode(node.id); other != none)
            fail(element, "the id '" + node.id + "' is already taken in line " +
                              std::to_string(document_.lineOf(elements_[other])));
        elements_.push_back(element);
        expansion_.add(node);
        return diagram_.add(std::move(node));
    }

    NodeIndex addState(pugi::xml_node element, NodeIndex parent) {
        const std::string name = element.attribute("inlay:name").as_string(nameOf(element).c_str());
        return addNode({.id = idOf(element), .name = name, .kind = kindOf(element), .parent = parent}, element);
    }

    void readContent(pugi::xml_node element, NodeIndex index) {
        omitAttributes(element, {"id", "initial", "initialstate", "final", "type", "src"});
        if (element.attribute("src"))
            missOtherFile(element, element.attribute("src").value());
        addInitial(element, index);

        const std::size_t earlier = waiting_.size();
        for (const pugi::xml_node child : element.children()) {
            const std::string_view tag = tagOf(child);
            if (isState(child) || tag == "history")
                waiting_.emplace_back(child, index);
            else if (tag == "transition")
                readTransition(child, index);
            else if (localName(child.name()) == "include")
                missOtherFile(child, child.attribute("href").value());
            else if (tag != "initial" && (index == none || !readActivity(child, index)))
                omit(child);
        }
        std::reverse(waiting_.begin() + static_cast<std::ptrdiff_t>(earlier), waiting_.end());
    }

    /// By the <initial> element, else the attribute, else the first child state.
    void addInitial(pugi::xml_node owner, NodeIndex parent) {
        const pugi::xml_node element = childTagged(owner, "initial");
        const pugi::xml_node inner = childTagged(element, "transition");
        const char* attribute = owner.attribute("initial") ? "initial" : "initialstate";
        Transition transition{inner ? inner : owner};
        transition.targets = inner ? targetsOf(inner) : trimmed(owner.attribute(attribute).value());
        if (transition.targets.empty()) {
            if (tagOf(owner) == "parallel" || !firstStateIn(owner) || owner.attribute("inlay:initial"))
                return;
            transition.targets = idOf(firstStateIn(owner));
        }
        transition.caption = inner ? captionOf(inner) : owner.attribute("inlay:initial-label").value();
        const std::string id = (parent == none ? "" : diagram_.node(parent).id) + "#initial";
        transition.source = addNode({.id = id, .kind = NodeKind::Initial, .parent = parent}, element);
        if (const std::string name = nameOf(element); !name.empty())
            namedInitials_.emplace(name, transition.source);
        transitions_.push_back(std::move(transition));
    }

    void addActivity(NodeIndex state, pugi::xml_node element, const std::string& text) {
        diagram_.node(state).activities.push_back(text);
        activityElements_[state].push_back(element);
        limits::textLength.require(activityElements_[state].size(), "a state");
    }

    bool readActivity(pugi::xml_node element, NodeIndex state) {
        const std::string_view tag = tagOf(element);
        if (!element.attribute("inlay:label") && !isAnyOf(tag, {"invoke", "onentry", "onexit"}))
            return false;
        if (const std::string caption = captionOf(element); !caption.empty())
            addActivity(state, element, caption);
        return true;
    }

    std::string captionOf(pugi::xml_node element) {
        if (const pugi::xml_node comment =
                element.find_node([](pugi::xml_node in) { return in.type() == pugi::node_comment; }))
            omissions_.add(comment, "comments");
        if (const pugi::xml_node info = childNamed(element, "editorinfo"))
            omissions_.add(info, "the editor's routes");
        return activityCaption(element);
    }

    /// They name states as the diagram does. Code can be of any length, so only the start of a long one is painted.
    void finishCaptions() {
        constexpr std::size_t longCaption = 48;
        NewNames names;
        for (const NodeIndex index : uniquelyNamed(diagram_))
            if (const Node& node = diagram_.node(index); node.name != node.id && diagram_.findNode(node.name) == none)
                names[node.id] = node.name;
        const auto finish = [&](std::string& caption, bool& abbreviates) {
            if (!names.empty())
                caption = withStatesRenamed(caption, names);
            abbreviates = abbreviates || caption.size() > longCaption;
        };
        for (const NodeIndex index : diagram_.nodes())
            for (std::string& activity : diagram_.node(index).activities)
                finish(activity, diagram_.node(index).abbreviates);
        for (const EdgeIndex index : diagram_.edges())
            for (Label& label : diagram_.edge(index).labels)
                finish(label.text, diagram_.edge(index).abbreviates);
    }

    void readTransition(pugi::xml_node element, NodeIndex source) {
        if (source == none)
            return warn(element, "a transition directly in <scxml> has no source state, and is left out");
        omitAttributes(element, {"event", "cond", "target", "next", "type"});
        Transition transition{element, source, targetsOf(element), captionOf(element)};
        if (transition.targets.empty()) {
            if (!transition.caption.empty())
                addActivity(source, element, transition.caption);
            return;
        }
        if (element.attribute("type").value() == std::string_view("internal"))
            omissions_.add(element, "type=\"internal\"");
        transitions_.push_back(std::move(transition));
        limits::lineCount.require(transitions_.size(), "the diagram");
    }

    /// Some tools write a reference as `#id`.
    NodeIndex stateWithId(const std::string& id) const {
        if (const NodeIndex state = diagram_.findNode(id); state != none)
            return state;
        if (const auto initial = namedInitials_.find(id); initial != namedInitials_.end())
            return initial->second;
        return id.starts_with('#') ? diagram_.findNode(id.substr(1)) : none;
    }

    void addEdges(const Transition& transition) {
        // The standard forbids blanks in ids, but editors let people type them.
        const bool isOneId = stateWithId(transition.targets) != none;
        for (const std::string& id : isOneId ? std::vector{transition.targets} : split(transition.targets)) {
            const NodeIndex target = stateWithId(id);
            if (target == none && !usesOtherFiles_)
                fail(transition.element, "the target state '" + id + "' is unknown");
            if (target == none) {
                warn(transition.element,
                     "the state '" + id + "' is not in this file; the transition to it is left out");
                continue;
            }
            // Ids made of the ends stay the same when other transitions come and go.
            Edge edge{diagram_.node(transition.source).id + "->" + diagram_.node(target).id,
                      {transition.source},
                      {target},
                      EdgeKind::Transition};
            for (const std::string wanted = edge.id; diagram_.findEdge(edge.id) != none;)
                edge.id = concat({wanted, "#", std::to_string(++repeats_[wanted] + 1)});
            if (!transition.caption.empty())
                edge.labels.push_back({transition.caption});
            expansion_.add(edge);
            diagram_.add(std::move(edge));
            edgeElements_.push_back(transition.element);
        }
    }

    void missOtherFile(pugi::xml_node where, const std::string& file) {
        usesOtherFiles_ = true;
        warn(where, "the included file '" + file + "' is not read");
    }

    void omit(pugi::xml_node child) {
        if (holdsGeometry(child))
            return;
        if (child.type() == pugi::node_element)
            omissions_.add(child, std::string("<") + child.name() + ">");
        else
            omissions_.add(child, child.type() == pugi::node_comment ? "comments" : "loose text");
    }

    void omitAttributes(pugi::xml_node element, WordList carried) {
        // The root's attributes say how to run the chart, and nothing of what it is.
        if (element == document_.root())
            return;
        for (const pugi::xml_attribute attribute : element.attributes()) {
            const std::string_view name = attribute.name();
            if (!isAnyOf(name, carried) && !name.starts_with("xmlns") && !name.starts_with("inlay:") &&
                !holdsGeometry(attribute))
                omissions_.add(element, std::string(name) + "=");
        }
    }

    const XmlDocument& document_;
    Warnings& warnings_;
    Omissions omissions_;
    std::string_view prefix_;
    Diagram diagram_;
    std::vector<pugi::xml_node> elements_;
    std::vector<pugi::xml_node> edgeElements_;
    std::map<NodeIndex, std::vector<pugi::xml_node>> activityElements_;
    std::vector<std::pair<pugi::xml_node, NodeIndex>> waiting_;
    std::vector<Transition> transitions_;
    std::map<pugi::xml_node, int> unnamed_;
    std::map<std::string, NodeIndex> namedInitials_;
    std::map<std::string, int> repeats_;
    Expansion expansion_;
    bool usesOtherFiles_ = false;
};

} // namespace

std::vector<NodeIndex> scxml::uniquelyNamed(const Diagram& diagram) {
    std::map<std::string_view, int> uses{{"", 1}};
    std::vector<NodeIndex> nodes = diagram.nodes();
    for (const NodeIndex index : nodes)
        ++uses[diagram.node(index).name];
    std::erase_if(nodes, [&](NodeIndex index) { return uses[diagram.node(index).name] > 1; });
    return nodes;
}

Chart scxml::readChart(const XmlDocument& document, Warnings& warnings) {
    return ChartReader(document, warnings).read();
}

Diagram readScxml(std::string_view text, Warnings& warnings) {
    return readChart(XmlDocument(text), warnings).diagram;
}

} // namespace inlay::formats
