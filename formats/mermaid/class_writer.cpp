#include "core/member_text.h"
#include "formats/mermaid/spelling.h"
#include "formats/uml/arrow.h"

namespace inlay::formats::mermaid {

namespace {

/// `List<T>` is `List~T~`. Mermaid pairs tildes from the outside in, so only one such type can be written so.
std::string withTildes(const std::string& text, std::string_view forbidden) {
    const std::size_t open = text.find('<');
    const std::size_t close = text.find('>');
    const bool isSimple = open != std::string::npos && close != std::string::npos && open > 0 && open < close &&
                          isWordLetter(text[open - 1]) && isWordLetter(text[open + 1]) && text.rfind('<') == open &&
                          text.rfind('>') == close;
    const std::string escaped = marked(text, concat({"~", forbidden}));
    return isSimple ? replaced(replaced(escaped, "#60;", "~"), "#62;", "~") : escaped;
}

class ClassWriter {
public:
    explicit ClassWriter(Output& output) : diagram_(output.diagram), lost_(output.lost), out_(output) {}

    std::string write() {
        findNamespaces();
        addDirection(out_, diagram_.sheet.settings.flow);
        const auto leave = [&](NodeIndex index) {
            if (namespaces_.contains(index))
                out_.close();
        };
        walk(
            diagram_, [&](NodeIndex index) { addNode(index); }, leave);
        for (const EdgeIndex index : diagram_.edges())
            addLine(diagram_.edge(index));
        for (const NodeIndex index : diagram_.nodes()) {
            const Node& node = diagram_.node(index);
            if (isClass({index})) {
                addStyle(out_, diagram_, index);
                addLink(out_, diagram_, index);
            }
            if (const NodeIndex subject = uml::subjectOf(diagram_, index); node.kind == NodeKind::Note)
                out_.add({"note", isClass({subject}) ? "for " + out_.id(subject) : "", quoted(node, node.name)});
        }
        return out_.text();
    }

private:
    bool isClass(End end) const {
        return end.node != none && diagram_.node(end.node).kind != NodeKind::Note &&
               diagram_.node(end.node).kind != NodeKind::Package && diagram_.children(end.node).empty();
    }

    /// A namespace may not be empty.
    void findNamespaces() {
        for (const NodeIndex index : diagram_.nodes())
            for (NodeIndex outer = diagram_.node(index).parent;
                 isClass({index}) && outer != none && namespaces_.insert(outer).second;)
                outer = diagram_.node(outer).parent;
    }

    void addNode(NodeIndex index) {
        const Node& node = diagram_.node(index);
        const std::string& id = out_.id(index);
        const std::string label = node.name == id && node.bold.empty() && node.italic.empty()
                                      ? ""
                                      : concat({"[", quoted(node, node.name), "]"});
        const std::string_view kind = wordFor(node.kind);
        if (namespaces_.contains(index) ? kind != "package" : !isAnyOf(kind, {"class", "interface", "enum", "note"}))
            lost_.insert(kind == "package" ? "empty packages" : "other kinds of node than those of class diagrams");
        if (!isClass({index}) && !node.colour.empty())
            lost_.insert("the colours of packages and notes");
        if (namespaces_.contains(index))
            out_.open({"namespace", id + label});
        if (!isClass({index}))
            return;

        const Texts heading{
            "class", concat({id, node.generics.empty() ? "" : concat({"~", marked(node.generics, "~"), "~"}), label})};
        Texts lines;
        // Mermaid shows only the first annotation.
        const std::string annotations = joined({kind == "interface" ? "interface"
                                                : kind == "enum"    ? "enumeration"
                                                                    : "",
                                                node.isAbstract ? "abstract" : "", marked(node.stereotype)},
                                               ", ");
        if (!annotations.empty())
            lines.push_back(concat({"<<", annotations, ">>"}));
        for (const MemberList list : {MemberList::Attributes, MemberList::Activities, MemberList::Operations}) {
            for (const Member& member : membersIn(node, list)) {
                if (member.isDivider)
                    lost_.insert("dividers between members");
                else
                    lines.push_back(memberLine(member, list == MemberList::Operations));
            }
        }
        if (lines.empty())
            return out_.add(heading);
        out_.open(heading);
        for (const std::string& line : lines)
            out_.add({line});
        out_.close();
    }

    std::string memberLine(const Member& member, bool isOperation) {
        const std::string& given = member.text;
        const std::size_t close = given.rfind(')');
        const bool hasBrackets = close != std::string::npos && contains(given, "(");
        const bool endsInMark =
            given.ends_with('*') || given.ends_with('$') || contains(given, ")*") || contains(given, ")$");
        std::string text = withTildes(given, concat({isOperation ? "" : "()", endsInMark ? "*$" : "",
                                                     given.find_first_of("+-") == 0 ? "+-" : ""}));
        if (isOperation && !hasBrackets) {
            lost_.insert("operations without brackets");
        } else if (isOperation) {
            // Mermaid puts the colon before a return type itself.
            const std::size_t after = text.rfind(')') + 1;
            const std::string rest = text.substr(after);
            const std::string type = trimmed(rest);
            text.replace(after, rest.size(),
                         type.starts_with(':') && type.size() > 1 ? concat({" ", trimmed(type.substr(1))})
                         : rest.starts_with(' ')                  ? "#32;" + rest.substr(1)
                                                                  : rest);
        }
        const bool isAbstract = member.isAbstract && isOperation && hasBrackets && !member.isStatic;
        if (isAbstract != member.isAbstract)
            lost_.insert("abstract members that are static or no operations");
        return concat({std::string(member.visibility != 0 ? 1 : 0, member.visibility), text,
                       member.isStatic ? "$"
                       : isAbstract    ? "*"
                                       : ""});
    }

    void addLine(const Edge& edge) {
        if (!isClass(edge.source) || !isClass(edge.target)) {
            const auto isAttachedNote = [&](End end) {
                return end.node != none && isClass({uml::subjectOf(diagram_, end.node)});
            };
            if (!isAttachedNote(edge.source) && !isAttachedNote(edge.target))
                lost_.insert("lines to packages, lines and shared notes");
            return;
        }
        const auto atEnd = [&](int end) {
            const std::string labels = labelsAt(edge, end == 0 ? LabelPlace::Source : LabelPlace::Target);
            return labels.empty() ? "" : quoted(edge, labels);
        };
        std::array<Head, 2> heads = headsOf(edge);
        for (Head& head : heads) {
            if (head > Head::SolidDiamond) {
                head = Head::None;
                lost_.insert("some arrowheads");
            }
        }
        // Mermaid draws the left end higher.
        const int left = isInheritance(edge.kind) ? 1 : 0;
        const std::array nodes{edge.source.node, edge.target.node};
        const std::string label = labelsAt(edge, LabelPlace::Center);
        out_.add({out_.id(nodes[left]), atEnd(left),
                  concat({uml::spellingOf(heads[left], 0), dashOf(edge) == Dash::Solid ? "--" : "..",
                          uml::spellingOf(heads[1 - left], 1)}),
                  atEnd(1 - left), out_.id(nodes[1 - left]),
                  label.empty() ? "" : concat({": ", spelled(edge, label, ":")})});
    }

    const Diagram& diagram_;
    std::set<std::string>& lost_;
    uml::Listing out_;
    std::set<NodeIndex> namespaces_;
};

} // namespace

std::string writeClasses(Output& output) {
    noteLosses(output, {}, {"shape"},
               {"colour", "thick", "text-colour", "link", "source-qualifier", "target-qualifier", "source-member",
                "target-member"});
    return ClassWriter(output).write();
}

} // namespace inlay::formats::mermaid
