#include "core/member_text.h"
#include "formats/plantuml/members.h"
#include "formats/plantuml/plantuml.h"
#include "formats/plantuml/spelling.h"
#include "formats/uml/arrow.h"
#include "formats/uml/listing.h"
#include "formats/uml/plantuml_elements.h"

namespace inlay::formats {

namespace {

using namespace plantuml;

bool isOfClassDiagrams(NodeKind kind) {
    return kind == NodeKind::Diamond || kind_table::rowOf(kind).is(kind_table::withMembers);
}

/// A class diagram if it has anything that only those have; otherwise a description diagram.
class StructureWriter {
public:
    StructureWriter(Output& output, bool hasClasses)
        : diagram_(output.diagram), lost_(output.lost), out_(output), hasClasses_(hasClasses) {
        for (const NodeIndex index : diagram_.nodes())
            hasClasses_ = hasClasses_ || (isOfClassDiagrams(diagram_.node(index).kind) && !isGroup(index));
        for (const EdgeIndex index : diagram_.edges())
            hasClasses_ = hasClasses_ || needsClassDiagram(diagram_.edge(index));
    }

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
        // Without a sign of its kind, a diagram of actors and arrows would be a sequence diagram.
        const bool hasDirection = diagram_.sheet.settings.flow == FlowDirection::Right;
        return concat({hasClasses_ ? "hide empty members\n" : "", hasClasses_ && isMixed_ ? "allow_mixing\n" : "",
                       !hasClasses_ && !hasDirection ? "top to bottom direction\n" : "", out_.text()});
    }

private:
    static bool needsClassDiagram(const Edge& edge) {
        return edge.source.node == none || edge.target.node == none ||
               std::ranges::any_of(headsOf(edge), [](Head head) { return head == Head::Cross || head >= Head::One; });
    }
    bool isGroup(NodeIndex index) const {
        return diagram_.node(index).kind == NodeKind::Package || !diagram_.children(index).empty();
    }
    bool isNoteOnLine(NodeIndex index) const {
        const auto& lines = diagram_.edgesAt({index});
        return diagram_.node(index).kind == NodeKind::Note && !diagram_.node(index).name.empty() && !isGroup(index) &&
               lines.size() == 1 &&
               (diagram_.edge(lines[0]).source.node == none || diagram_.edge(lines[0]).target.node == none);
    }

    std::string keywordOf(NodeIndex index) {
        const Node& node = diagram_.node(index);
        if (isOfClassDiagrams(node.kind) && !isGroup(index)) {
            if (node.kind == NodeKind::ObjectSet || node.shape)
                lost_.insert("some shapes");
            return node.kind == NodeKind::ObjectSet                  ? "object"
                   : node.isAbstract && node.kind == NodeKind::Class ? "abstract class"
                                                                     : std::string(wordFor(node.kind));
        }
        const NodeShape shape = shapeOf(node.kind, node.shape);
        const auto found = std::ranges::find_if(elements(), [&](const Element& element) {
            return shapeOf(element.kind, element.shape) == shape && (element.nests || !isGroup(index)) &&
                   (element.keyword != "package" || node.kind == NodeKind::Package) && element.keyword != "namespace" &&
                   (!hasClasses_ || !isAnyOf(element.keyword, {"entity", "port", "portin", "portout"})) &&
                   (element.kind != NodeKind::Port || node.parent != none);
        });
        if (found == elements().end() || kind_table::rowOf(node.kind).notation == kind_table::Notation::States ||
            isOfClassDiagrams(node.kind))
            lost_.insert("some shapes");
        isMixed_ = isMixed_ || !isGroup(index);
        const bool isRound = kind_table::rowOf(shape).outline == Outline::Ellipse && !isGroup(index);
        return std::string(found != elements().end()     ? found->keyword
                           : isRound                     ? "usecase"
                           : shape == NodeShape::Rhombus ? "hexagon"
                                                         : "rectangle");
    }

    void addNode(NodeIndex index) {
        const Node& node = diagram_.node(index);
        const std::string& id = out_.id(index);
        if (node.kind == NodeKind::Note && !isGroup(index)) {
            if (!isNoteOnLine(index))
                out_.add({"note", quoted(node, node.name), "as", id, node.colour});
            if (node.shape || decorationOf(node) != node.colour)
                lost_.insert("the shapes, borders and links of notes");
            return;
        }
        if (node.kind == NodeKind::Diamond && node.name.empty() && !isGroup(index))
            return out_.add({"<>", id});

        const std::string keyword = keywordOf(index);
        const bool isClass = isOfClassDiagrams(node.kind) && !isGroup(index);
        const bool hasMembers = !node.attributes.empty() || !node.operations.empty() || !node.activities.empty();
        const bool isDescribed = hasMembers && !isClass && !isGroup(index) && node.kind != NodeKind::Port;
        const bool isNamed = !isDescribed && (node.name != id || !node.bold.empty() || !node.italic.empty());
        Texts heading{keyword, isNamed ? concat({quoted(node, node.name), " as ", id}) : id,
                      node.generics.empty() || !isClass || keyword == "object"
                          ? ""
                          : concat({"<", markedText(node.generics, "<>"), ">"}),
                      node.stereotype.empty() ? "" : concat({"<<", padded(markedText(node.stereotype, "<>(")), ">>"}),
                      decorationOf(node)};
        if (hasMembers && !isClass && !isDescribed)
            lost_.insert("the members of containers");
        if (isGroup(index))
            return out_.open(heading);
        if (isDescribed)
            return addDescribed(node, std::move(heading));
        // Without braces, an entity would be that of a sequence diagram.
        if ((!hasMembers && node.kind != NodeKind::Entity) || !isClass)
            return out_.add(heading);
        out_.open(heading);
        addMembers(node);
        out_.close();
    }

    void addDescribed(const Node& node, Texts heading) {
        heading.emplace_back("[");
        out_.openWith(heading);
        out_.add({spelled(node, node.name, "[]")});
        for (const MemberList list : {MemberList::Attributes, MemberList::Operations, MemberList::Activities}) {
            const std::vector<Member> members = membersIn(node, list);
            if (!members.empty() && !members.front().isDivider)
                out_.add({"----"});
            for (const Member& member : members)
                out_.add(
                    {member.isDivider ? memberLine(node, member, false) : spelled(node, memberText(member), "[]")});
        }
        out_.closeWith("]");
    }

    void addMembers(const Node& node) {
        const auto add = [&](const Member& member, bool isOperation) {
            if (!member.text.empty() || member.isDivider)
                out_.add({memberLine(node, member, isOperation)});
            if (node.kind == NodeKind::Entity && !columnsOf(member.text).back().empty())
                lost_.insert("the comments of attributes");
        };
        for (const MemberList list : {MemberList::Attributes, MemberList::Activities})
            for (const Member& member : membersIn(node, list))
                add(member, false);
        // Once there is a divider, operations need one too.
        if (!node.operations.empty() && !node.operations[0].isDivider &&
            (std::ranges::any_of(node.attributes, &Member::isDivider) ||
             std::ranges::any_of(node.operations, &Member::isDivider)))
            out_.add({"--"});
        for (const Member& member : node.operations)
            add(member, true);
    }

    /// An end with its member, and then its qualifier and its labels.
    Texts endOf(const Edge& edge, int end) {
        const std::string& member = end == 0 ? edge.sourceMember : edge.targetMember;
        const std::string& qualifier = end == 0 ? edge.sourceQualifier : edge.targetQualifier;
        const std::string labels = labelsAt(edge, end == 0 ? LabelPlace::Source : LabelPlace::Target);
        const bool namesMember = hasClasses_ && !member.empty() && std::ranges::all_of(member, isWordLetter);
        if ((!member.empty() && !namesMember) || (!qualifier.empty() && !hasClasses_))
            lost_.insert("some qualifiers, and the members that some lines end on");
        return {concat({out_.id((end == 0 ? edge.source : edge.target).node), namesMember ? "::" : "",
                        namesMember ? member : ""}),
                qualifier.empty() || !hasClasses_ ? "" : concat({"[", markedText(qualifier, "[]"), "]"}),
                labels.empty() ? "" : quoted(edge, labels)};
    }

    void addLine(EdgeIndex index) {
        const Edge& edge = diagram_.edge(index);
        // PlantUML draws the left end higher.
        const int left = isInheritance(edge.kind) ? 1 : 0;
        std::array<Head, 2> heads = headsOf(edge);
        if (heads[left] == Head::HalfUp || heads[left] == Head::HalfDown) {
            heads[left] = Head::Open;
            lost_.insert("barbs at the start of a line");
        }
        Texts pieces = endOf(edge, left);
        pieces.push_back(concat({uml::spellingOf(heads[left], 0), shaftOf(edge, diagram_.sheet.settings, left == 1),
                                 uml::spellingOf(heads[1 - left], 1)}));
        const Texts right = endOf(edge, 1 - left);
        pieces.insert(pieces.end(), right.rbegin(), right.rend());
        pieces.push_back(edge.textColour.empty() ? "" : concat({"#text:", edge.textColour.substr(1)}));
        if (!edge.link.empty() && hasClasses_)
            pieces.push_back(concat({"[[", escapedAddress(edge.link), "]]"}));
        else if (!edge.link.empty())
            lost_.insert("the links of lines");
        if (const std::string label = labelsAt(edge, LabelPlace::Center); !label.empty())
            pieces.push_back(concat({": ", replaced(replaced(spelled(edge, label, "\""), "«", "<<"),
                                                    contains(label, "«") ? "»" : "«", ">>")}));
        out_.add(pieces);

        for (const EdgeIndex rider : diagram_.edgesAt({.edge = index})) {
            const NodeIndex node = std::max(diagram_.edge(rider).source.node, diagram_.edge(rider).target.node);
            if (node != none && isNoteOnLine(node))
                out_.add({"note on link :", spelled(diagram_.node(node), diagram_.node(node).name)});
            else if (node != none)
                out_.add({concat({"(", out_.id(edge.source.node), ", ", out_.id(edge.target.node), ")"}), "..",
                          out_.id(node)});
        }
    }

    const Diagram& diagram_;
    std::set<std::string>& lost_;
    uml::Listing out_;
    bool hasClasses_;
    bool isMixed_ = false;
};

std::string sheetStatements(const Settings& settings) {
    const auto statement = [](std::string_view before, const std::string& text, std::string_view after) {
        return text.empty() ? "" : concat({before, markedText(text, "\":"), after});
    };
    return concat({statement("title ", settings.title, "\n"), statement("caption ", settings.caption, "\n"),
                   statement("legend\n", settings.legend, "\nend legend\n"),
                   settings.flow == FlowDirection::Right ? "left to right direction\n" : ""});
}

} // namespace

std::string plantuml::writeStructure(Output& output, bool hasClasses) {
    return StructureWriter(output, hasClasses).write();
}

std::string writePlantUml(Output& output) {
    const bool isChart = prevailingNotation(output.diagram) == kind_table::Notation::States;
    return concat({"@startuml\n", sheetStatements(output.diagram.sheet.settings),
                   isChart ? "hide empty description\n" : "",
                   isChart ? uml::writeStates(output, false) : writeStructure(output, false), "@enduml\n"});
}

} // namespace inlay::formats
