#include "formats/scxml/captions.h"
#include "formats/scxml/chart_editor.h"
#include "formats/scxml/scxml.h"
#include "formats/writing.h"

namespace inlay::formats {

namespace {

using namespace scxml;

constexpr std::string_view emptyChart = R"(<?xml version="1.0" encoding="UTF-8"?>
<scxml xmlns="http://www.w3.org/2005/07/scxml" version="1.0" datamodel="ecmascript"/>
)";

/// Brings a chart in line with a diagram. A new file is an empty chart brought in line.
class ChartWriter {
public:
    explicit ChartWriter(Output& output)
        : diagram_(output.diagram), scene_(output.scene), lost_(output.lost),
          xml_(output.original.empty() ? emptyChart : output.original), old_(readChart(xml_.document(), unheard_)),
          order_(diagram_.subtree(none)) {}

    std::string write() {
        elements_[none] = xml_.document().root();
        findInitials();
        for (const NodeIndex index : order_)
            if (const Node* old = oldNode(index); old && old->name == diagram_.node(index).name)
                names_.reserve(old->id);
        for (const NodeIndex index : order_)
            if (isState(index))
                writeState(index);
        followRenamings();
        writeTransitions();
        for (const NodeIndex index : order_)
            if (isState(index))
                writeActivities(index);
        removeStates();
        writeInitial(none);
        for (const NodeIndex index : order_)
            if (isState(index))
                writeInitial(index);
        writeGeometry();
        return xml_.text();
    }

private:
    const Node* oldNode(NodeIndex index) const {
        const NodeIndex slot = old_.diagram.findNode(diagram_.node(index).id);
        return slot == none ? nullptr : &old_.diagram.node(slot);
    }
    bool isNote(NodeIndex index) const {
        return index == none || (diagram_.node(index).kind == NodeKind::Note && diagram_.children(index).empty());
    }
    bool isInitial(NodeIndex index) const {
        const auto found = initials_.find(diagram_.node(index).parent);
        return found != initials_.end() && found->second == index;
    }
    bool isState(NodeIndex index) const { return !isNote(index) && !isInitial(index); }
    std::vector<EdgeIndex> linesFrom(NodeIndex index) const {
        std::vector<EdgeIndex> lines = diagram_.edgesAt({index});
        std::erase_if(lines, [&](EdgeIndex line) {
            return diagram_.edge(line).source.node != index || isNote(diagram_.edge(line).target.node);
        });
        sortUnique(lines);
        return lines;
    }

    /// SCXML has one to a container, which nothing enters and whose lines stay inside. Any other is written as a state.
    void findInitials() {
        for (const NodeIndex index : order_) {
            const Node& node = diagram_.node(index);
            const auto& lines = diagram_.edgesAt({index});
            const auto fits = [&](EdgeIndex line) {
                const NodeIndex target = diagram_.edge(line).target.node;
                return target != none && target != node.parent && diagram_.node(target).kind != NodeKind::Initial &&
                       diagram_.holds(node.parent, target);
            };
            const bool isOld =
                oldNode(index) && oldNode(index)->kind == NodeKind::Initial && node.id.ends_with("#initial");
            const bool isInParallel = node.parent != none && diagram_.node(node.parent).kind == NodeKind::Parallel;
            if (node.kind == NodeKind::Initial && (isOld || (!isInParallel && linesFrom(index).size() == 1 &&
                                                             std::all_of(lines.begin(), lines.end(), fits))))
                initials_.try_emplace(node.parent, index);
            if (isNote(index))
                lost_.insert("notes");
        }
    }

    /// Falls back on <state> where the proper element would make the chart invalid.
    std::string tagFor(NodeIndex index) const {
        const Node& node = diagram_.node(index);
        const std::vector<EdgeIndex> lines = linesFrom(index);
        const bool isLeaf = diagram_.children(index).empty();
        if (node.kind == NodeKind::Final && isLeaf && lines.empty() &&
            localName(elements_.at(node.parent).name()) != "parallel")
            return "final";
        const bool hasDefault = lines.size() == 1 && diagram_.edge(lines[0]).labels.empty();
        if ((node.kind == NodeKind::History || node.kind == NodeKind::DeepHistory) && isLeaf && node.parent != none &&
            (lines.empty() || hasDefault))
            return "history";
        return node.kind == NodeKind::Parallel ? "parallel" : "state";
    }

    void writeState(NodeIndex index) {
        const Node& node = diagram_.node(index);
        const Node* old = oldNode(index);
        pugi::xml_node element =
            old && !old->id.ends_with("#initial") ? old_.states[old_.diagram.findNode(node.id)] : pugi::xml_node();
        const pugi::xml_node parent = elements_.at(node.parent);
        const bool isNew = !element;
        const std::string tag = tagFor(index);
        if (isNew)
            element = xml_.append(parent, xml_.qualified(tag));
        else if (element.parent() != parent)
            xml_.move(element, parent);
        elements_[index] = element;

        if (isNew || old->name != node.name) {
            const std::string id = names_.take(xmlName(node.name.empty() ? node.id : node.name));
            xml_.setAttribute(element, "id", id);
            xml_.setOwn(element, "name", id == node.name ? std::nullopt : std::optional(node.name));
        }
        if (isNew || old->kind != node.kind) {
            if (localName(element.name()) != tag)
                element.set_name(xml_.qualified(tag).c_str());
            if (tag == "history")
                xml_.setAttribute(element, "type", node.kind == NodeKind::DeepHistory ? "deep" : "shallow");
            else
                element.remove_attribute("type");
            const bool isRegion = localName(parent.name()) == "parallel" && !diagram_.children(index).empty();
            const bool isImplied = tag != "state" || node.kind == (isRegion ? NodeKind::Region : NodeKind::State);
            xml_.setOwn(element, "kind", isImplied ? std::nullopt : std::optional(std::string(wordFor(node.kind))));
            if (!isImplied && node.kind != NodeKind::State && node.kind != NodeKind::Region)
                lost_.insert("some kinds of state, which run as plain states");
        }
        if (node.colour != (old ? old->colour : ""))
            xml_.setColour(element, node.colour);
        if (!node.attributes.empty() || !node.operations.empty() || !node.stereotype.empty() || !node.generics.empty())
            lost_.insert("members and stereotypes");
    }

    void followRenamings() {
        const auto idOf = [&](NodeIndex index) { return trimmed(elements_.at(index).attribute("id").value()); };
        NewNames newIds;
        for (const NodeIndex index : order_)
            if (const Node* old = oldNode(index); old && isState(index) && idOf(index) != old->id)
                newIds[old->id] = idOf(index);
        std::erase_if(newIds, [](const auto& entry) { return entry.second.empty(); });
        xml_.renameStates(newIds);
        for (const NodeIndex index : uniquelyNamed(diagram_))
            if (isState(index) && !idOf(index).empty() && idOf(index) != diagram_.node(index).name)
                idsOfNames_[diagram_.node(index).name] = idOf(index);
    }

    std::string withIds(const std::string& caption) const {
        return idsOfNames_.empty() ? caption : withStatesRenamed(caption, idsOfNames_);
    }

    /// A state that had no id gets one when a line comes to need it.
    std::string referenceTo(NodeIndex index) {
        if (isInitial(index)) {
            const NodeIndex slot = old_.diagram.findNode(diagram_.node(index).id);
            const std::string id = slot == none ? "" : old_.states[slot].attribute("id").value();
            return id.empty() && diagram_.node(index).parent != none ? referenceTo(diagram_.node(index).parent) : id;
        }
        const pugi::xml_node element = elements_.at(index);
        if (trimmed(element.attribute("id").value()).empty()) {
            xml_.setAttribute(element, "id", names_.take(xmlName(diagram_.node(index).id)));
            xml_.setOwn(element, "name", "");
        }
        return trimmed(element.attribute("id").value());
    }

    std::string targetsOf(const std::vector<EdgeIndex>& lines) {
        Texts targets;
        for (const EdgeIndex line : lines)
            targets.push_back(referenceTo(diagram_.edge(line).target.node));
        return joined(targets, " ");
    }

    /// Whether the lines are just those of the old element, to states that keep their ids.
    bool leadWhereTheyDid(const std::vector<EdgeIndex>& lines, const std::vector<EdgeIndex>& oldLines) const {
        return std::equal(lines.begin(), lines.end(), oldLines.begin(), oldLines.end(),
                          [&](EdgeIndex line, EdgeIndex oldLine) {
                              const Node& target = diagram_.node(diagram_.edge(line).target.node);
                              const Node& oldTarget = old_.diagram.node(old_.diagram.edge(oldLine).target.node);
                              return target.id == oldTarget.id && target.name == oldTarget.name;
                          });
    }

    void updateTransition(pugi::xml_node element, const std::vector<EdgeIndex>& lines,
                          const std::vector<EdgeIndex>& oldLines) {
        xml_.setCaption(element, withIds(allLabels(diagram_.edge(lines[0]))));
        if (!leadWhereTheyDid(lines, oldLines))
            xml_.setAttribute(element, "target", targetsOf(lines));
    }

    void writeTransitions() {
        std::map<pugi::xml_node, std::vector<EdgeIndex>> heirs;
        for (const EdgeIndex old : old_.diagram.edges())
            oldLines_[old_.transitions[old]].push_back(old);
        std::vector<EdgeIndex> added;
        for (const EdgeIndex index : diagram_.edges()) {
            const Edge& edge = diagram_.edge(index);
            if (isNote(edge.source.node) || isNote(edge.target.node) || isInitial(edge.source.node))
                continue;
            if (edge.kind != EdgeKind::Transition || !edge.colour.empty())
                lost_.insert("the kinds and colours of lines");
            if (!edge.pins.empty() || edge.anchors[0] || edge.anchors[1])
                lost_.insert("dragged bends and ends");
            const EdgeIndex old = old_.diagram.findEdge(edge.id);
            const pugi::xml_node element = old == none ? pugi::xml_node() : old_.transitions[old];
            std::vector<EdgeIndex>& sharing = heirs[element];
            const bool stays = element && localName(element.name()) == "transition" &&
                               (sharing.empty() || (diagram_.edge(sharing[0]).source == edge.source &&
                                                    allLabels(diagram_.edge(sharing[0])) == allLabels(edge)));
            (stays ? sharing : added).push_back(index);
        }
        for (const EdgeIndex old : old_.diagram.edges()) {
            const pugi::xml_node element = old_.transitions[old];
            if (oldLines_[element].front() != old ||
                old_.diagram.idOf(old_.diagram.edge(old).source).ends_with("#initial"))
                continue;
            if (heirs[element].empty()) {
                unwanted_.push_back(element);
                continue;
            }
            if (const pugi::xml_node source = elements_.at(diagram_.edge(heirs[element][0]).source.node);
                source != element.parent())
                xml_.move(element, source);
            updateTransition(element, heirs[element], oldLines_[element]);
        }
        for (const EdgeIndex index : added)
            updateTransition(xml_.append(elements_.at(diagram_.edge(index).source.node), xml_.qualified("transition")),
                             {index}, {});
    }

    void writeActivities(NodeIndex index) {
        const NodeIndex slot = old_.diagram.findNode(diagram_.node(index).id);
        Texts wanted = diagram_.node(index).activities;
        for (std::string& activity : wanted)
            activity = withIds(activity);
        std::vector<pugi::xml_node> edited;
        for (std::size_t i = 0; slot != none && i < old_.activities[slot].size(); ++i) {
            const auto kept = std::ranges::find(wanted, activityCaption(old_.activities[slot][i]));
            if (kept == wanted.end())
                edited.push_back(old_.activities[slot][i]);
            else
                wanted.erase(kept);
        }
        for (const std::string& activity : wanted) {
            auto element = edited.begin();
            while (element != edited.end() && !xml_.changeActivity(*element, activity))
                ++element;
            if (element == edited.end())
                xml_.addActivity(elements_.at(index), activity);
            else
                edited.erase(element);
        }
        append(unwanted_, edited);
    }

    /// Innermost first, and only now that all that stays has moved out.
    void removeStates() {
        for (const pugi::xml_node element : unwanted_)
            ChartEditor::remove(element);
        for (NodeIndex slot = old_.diagram.nodeSlots() - 1; slot >= 0; --slot) {
            const NodeIndex index = diagram_.findNode(old_.diagram.node(slot).id);
            if (!old_.diagram.node(slot).id.ends_with("#initial") && (index == none || !isState(index)))
                ChartEditor::remove(old_.states[slot]);
        }
    }

    void writeInitial(NodeIndex container) {
        pugi::xml_node owner = elements_.at(container);
        const pugi::xml_node element = owner.child(xml_.qualified("initial").c_str());
        const pugi::xml_node transition = element.child(xml_.qualified("transition").c_str());
        const pugi::xml_node first = owner.find_child([](pugi::xml_node child) {
            return isAnyOf(localName(child.name()), {"state", "parallel", "final"});
        });
        const auto initial = initials_.find(container);
        const std::vector<EdgeIndex> lines =
            initial == initials_.end() ? std::vector<EdgeIndex>{} : linesFrom(initial->second);
        const std::vector<EdgeIndex>& oldLines = oldLines_[transition ? transition : owner];
        const bool isKept = initial != initials_.end() && lines.empty() && oldLines.empty();
        if (isKept)
            return;
        const bool isImplied = first && localName(owner.name()) != "parallel";
        xml_.setOwn(owner, "initial", lines.empty() && isImplied ? std::optional("none") : std::nullopt);
        if (lines.empty()) {
            owner.remove_attribute("initial");
            owner.remove_attribute("initialstate");
            if (element)
                ChartEditor::remove(element);
        } else if (transition) {
            updateTransition(transition, lines, oldLines);
        } else {
            const bool isNamed = owner.attribute("initial") || owner.attribute("initialstate");
            if (!leadWhereTheyDid(lines, oldLines) ||
                (!isNamed && first != elements_[diagram_.edge(lines[0]).target.node]))
                xml_.setAttribute(owner, "initial", targetsOf(lines));
            const std::string label = withIds(allLabels(diagram_.edge(lines[0])));
            xml_.setOwn(owner, "initial-label", label.empty() ? std::nullopt : std::optional(label));
        }
    }

    void writeGeometry() {
        std::map<NodeIndex, Point> origins;
        for (const NodeIndex index : order_) {
            const NodeIndex parent = diagram_.node(index).parent;
            if (isNote(index))
                continue;
            const pugi::xml_node owner = elements_.at(parent);
            const pugi::xml_node element =
                isInitial(index) ? owner.child(xml_.qualified("initial").c_str()) : elements_.at(index);
            origins[index] = xml_.setGeometry(element ? element : owner, element ? "geometry" : "initialGeometry",
                                              scene_.nodes.at(index), origins[parent]);
        }
    }

    const Diagram& diagram_;
    const Scene& scene_;
    std::set<std::string>& lost_;
    Warnings unheard_;
    ChartEditor xml_;
    Chart old_;
    /// Parents first.
    std::vector<NodeIndex> order_;
    UniqueNames names_;
    NewNames idsOfNames_;
    std::map<NodeIndex, pugi::xml_node> elements_;
    /// By container.
    std::map<NodeIndex, NodeIndex> initials_;
    std::map<pugi::xml_node, std::vector<EdgeIndex>> oldLines_;
    std::vector<pugi::xml_node> unwanted_;
};

} // namespace

std::string writeScxml(Output& output) {
    const std::vector<NodeIndex> nodes = output.diagram.nodes();
    const auto isType = [&](NodeIndex index) {
        return kind_table::rowOf(output.diagram.node(index).kind).is(kind_table::classifier);
    };
    if (prevailingNotation(output.diagram) != kind_table::Notation::States &&
        std::any_of(nodes.begin(), nodes.end(), isType))
        throw Error("SCXML holds state diagrams, and this is a class diagram");
    noteLosses(output, {"title", "caption", "legend"},
               {"shape", "dash", "thick", "border-colour", "text-colour", "bold", "italic", "link"},
               {"source-head", "target-head", "dash", "thick", "text-colour", "bold", "italic", "link"});
    return ChartWriter(output).write();
}

} // namespace inlay::formats
