#include "formats/plantuml/creole.h"
#include "formats/plantuml/plantuml.h"
#include "formats/uml/arrow.h"
#include "formats/uml/listing.h"

namespace inlay::formats {

namespace {

using plantuml::markedText;

/// Without the blank, PlantUML takes a last `<U+…>` for generics, or for the end of a stereotype.
std::string padded(const std::string& marked) {
    return concat({marked, marked.empty() || (marked.ends_with('>') && contains(marked, "<U+")) ? " " : ""});
}

std::string plantUmlString(const std::string& text) {
    return concat({"\"", padded(markedText(text, "\"")), "\""});
}

class PlantUmlClassWriter {
public:
    explicit PlantUmlClassWriter(Output& output) : diagram_(output.diagram), lost_(output.lost), out_(diagram_) {}

    std::string write() {
        const auto leave = [&](NodeIndex index) {
            if (isGroup(index))
                out_.close();
        };
        walk(
            diagram_, [&](NodeIndex index) { addNode(index); }, leave);
        for (const EdgeIndex index : diagram_.edges())
            if (const Edge& edge = diagram_.edge(index); edge.source.node != none && edge.target.node != none)
                addLine(index);
        return out_.text();
    }

private:
    bool isGroup(NodeIndex index) const {
        return diagram_.node(index).kind == NodeKind::Package || !diagram_.children(index).empty();
    }
    bool isNoteOnLine(NodeIndex index) const {
        const auto& lines = diagram_.edgesAt({index});
        return diagram_.node(index).kind == NodeKind::Note && !diagram_.node(index).name.empty() && !isGroup(index) &&
               lines.size() == 1 &&
               (diagram_.edge(lines[0]).source.node == none || diagram_.edge(lines[0]).target.node == none);
    }

    void addNode(NodeIndex index) {
        const Node& node = diagram_.node(index);
        const std::string& id = out_.id(index);
        if (node.kind == NodeKind::Note && !isGroup(index)) {
            if (!isNoteOnLine(index))
                out_.add({"note", plantUmlString(node.name), "as", id, node.colour});
            return;
        }
        if (node.kind == NodeKind::Diamond && node.name.empty() && !isGroup(index))
            return out_.add({"<>", id});

        std::string keyword = isGroup(index) ? "package" : std::string(wordFor(node.kind));
        if (keyword != wordFor(node.kind) || !isAnyOf(keyword, {"package", "class", "interface", "enum", "object"})) {
            lost_.insert("other kinds of node than those of class diagrams");
            keyword = isGroup(index) ? keyword : "class";
        }
        const bool isType = keyword != "package" && keyword != "object";
        const Texts heading{node.isAbstract && keyword == "class" ? "abstract" : "",
                            keyword,
                            node.name == id ? id : concat({plantUmlString(node.name), " as ", id}),
                            node.generics.empty() || !isType ? "" : concat({"<", markedText(node.generics, "<>"), ">"}),
                            node.stereotype.empty() ? ""
                                                    : concat({"<<", padded(markedText(node.stereotype, "<>(")), ">>"}),
                            node.colour};
        const bool hasMembers = !node.attributes.empty() || !node.operations.empty() || !node.activities.empty();
        if (isGroup(index) && hasMembers)
            lost_.insert("the members of containers");
        if (!isGroup(index) && !hasMembers)
            return out_.add(heading);
        out_.open(heading);
        if (isGroup(index))
            return;
        for (const Member& member : node.attributes)
            addMember(member, false);
        for (const std::string& activity : node.activities)
            addMember({.text = activity}, false);
        for (const Member& member : node.operations)
            addMember(member, true);
        out_.close();
    }

    void addMember(const Member& member, bool isOperation) {
        if (member.text.empty())
            return;
        const std::string forbidden =
            concat({"{}", contains("+-", member.text.substr(0, 1)) ? "+-" : "", member.text.ends_with(',') ? "," : ""});
        const std::string_view place = isOperation == contains(member.text, "(") ? ""
                                       : isOperation                             ? "{method}"
                                                                                 : "{field}";
        out_.add({std::string(place), member.isStatic ? "{static}" : "", member.isAbstract ? "{abstract}" : "",
                  concat({std::string(member.visibility != 0 ? 1 : 0, member.visibility),
                          markedText(member.text, forbidden)})});
    }

    void addLine(EdgeIndex index) {
        const Edge& edge = diagram_.edge(index);
        std::string arrow = uml::arrowText(edge);
        if (!edge.colour.empty())
            arrow.insert(arrow.find_first_of("-.") + 1, concat({"[", edge.colour, "]"}));
        const auto atEnd = [&](LabelPlace place) {
            return labelsAt(edge, place).empty() ? "" : plantUmlString(labelsAt(edge, place));
        };
        const std::string label = labelsAt(edge, LabelPlace::Center);
        const std::string& source = out_.id(edge.source.node);
        const std::string& target = out_.id(edge.target.node);
        Texts pieces{source, atEnd(LabelPlace::Source), arrow, atEnd(LabelPlace::Target), target};
        uml::putSupertypeFirst(edge, pieces);
        pieces.push_back(label.empty() ? "" : ": " + markedText(label, "\""));
        out_.add(pieces);

        for (const EdgeIndex rider : diagram_.edgesAt({.edge = index})) {
            const NodeIndex node = std::max(diagram_.edge(rider).source.node, diagram_.edge(rider).target.node);
            if (node != none && isNoteOnLine(node))
                out_.add({"note on link :", markedText(diagram_.node(node).name)});
            else if (node != none)
                out_.add({concat({"(", source, ", ", target, ")"}), "..", out_.id(node)});
        }
    }

    const Diagram& diagram_;
    std::set<std::string>& lost_;
    uml::Listing out_;
};

} // namespace

std::string writePlantUml(Output& output) {
    const bool isChart = isStateChart(output.diagram);
    return concat({"@startuml\n", isChart ? "hide empty description\n" : "hide empty members\n",
                   isChart ? uml::writeStates(output, {markedText}) : PlantUmlClassWriter(output).write(),
                   "@enduml\n"});
}

} // namespace inlay::formats
