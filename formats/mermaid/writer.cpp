#include "formats/mermaid/mermaid.h"
#include "formats/uml/arrow.h"
#include "formats/uml/listing.h"

namespace inlay::formats {

namespace {

/// Mermaid shows text as HTML and Markdown, and ends it at a colon or a semicolon.
std::string marked(const std::string& text, std::string_view forbidden) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char letter = text[i];
        const char before = i > 0 ? text[i - 1] : '\n';
        const char after = i + 1 < text.size() ? text[i + 1] : '\n';
        const auto isIn = [&](std::string_view letters) { return letters.find(letter) != std::string_view::npos; };
        const bool isAtEdge = before == '\n' || after == '\n';
        const bool isRisky = static_cast<unsigned char>(letter) < ' ' || isIn("\";#<>%\\`{}") || isIn(forbidden) ||
                             (letter == ' ' && (isAtEdge || lowered(result).ends_with("direction"))) ||
                             (isIn("*_[]") && (letter == before || letter == after)) || (letter == '&' && after != ' ');
        if (letter == '\n' && !isAtEdge)
            result += "<br>";
        else
            result += isRisky ? concat({"#", std::to_string(letter), ";"}) : std::string(1, letter);
    }
    return replaced(result, noBreakSpace, "#160;");
}

std::string markedLabel(const std::string& text, std::string_view forbidden) {
    return marked(text, concat({":", forbidden}));
}

std::string mermaidString(const std::string& text) {
    return concat({"\"", text.empty() ? " " : marked(text, "~"), "\""});
}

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

class MermaidClassWriter {
public:
    explicit MermaidClassWriter(Output& output) : diagram_(output.diagram), lost_(output.lost), out_(diagram_) {}

    std::string write() {
        findNamespaces();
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
            if (isClass({index}) && !node.colour.empty())
                out_.add({"style", out_.id(index), "fill:" + node.colour});
            if (const NodeIndex subject = uml::subjectOf(diagram_, index); node.kind == NodeKind::Note)
                out_.add({"note", isClass({subject}) ? "for " + out_.id(subject) : "", mermaidString(node.name)});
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
        const std::string label = node.name == id ? "" : concat({"[", mermaidString(node.name), "]"});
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
        for (const std::string& word : Texts{kind == "interface" ? "interface"
                                             : kind == "enum"    ? "enumeration"
                                                                 : "",
                                             node.isAbstract ? "abstract" : "", marked(node.stereotype, {})})
            if (!word.empty())
                lines.push_back(concat({"<<", word, ">>"}));
        for (const Member& member : node.attributes)
            lines.push_back(memberLine(member, false));
        for (const std::string& activity : node.activities)
            lines.push_back(memberLine({.text = activity}, false));
        for (const Member& member : node.operations)
            lines.push_back(memberLine(member, true));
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
        if (!edge.colour.empty())
            lost_.insert("the colours of lines");
        const auto atEnd = [&](LabelPlace place) {
            return labelsAt(edge, place).empty() ? "" : mermaidString(labelsAt(edge, place));
        };
        const std::string label = labelsAt(edge, LabelPlace::Center);
        Texts pieces{out_.id(edge.source.node), atEnd(LabelPlace::Source), uml::arrowText(edge),
                     atEnd(LabelPlace::Target), out_.id(edge.target.node)};
        uml::putSupertypeFirst(edge, pieces);
        pieces.push_back(label.empty() ? "" : ": " + markedLabel(label, {}));
        out_.add(pieces);
    }

    const Diagram& diagram_;
    std::set<std::string>& lost_;
    uml::Listing out_;
    std::set<NodeIndex> namespaces_;
};

} // namespace

std::string writeMermaid(Output& output) {
    return isStateChart(output.diagram) ? concat({"stateDiagram-v2\n", uml::writeStates(output, {markedLabel, true})})
                                        : concat({"classDiagram\n", MermaidClassWriter(output).write()});
}

} // namespace inlay::formats
