#include "core/member_text.h"
#include "formats/plantuml/creole.h"
#include "formats/plantuml/parser.h"

namespace inlay::formats::plantuml {

namespace {

using uml::Scanner;

/// Such as `--` or `.. private ..`.
bool isDivider(const std::string& line) {
    for (const std::string_view mark : {"--", "..", "==", "__"})
        if (line.starts_with(mark) && line.ends_with(mark) && !contains(line, "(") &&
            (line.size() < 5 || !isWordLetter(line[2]) || mark != "__"))
            return true;
    return false;
}

/// Each use of the separator with the words on both sides of it: `a.b` and `b.C` of `a.b.C`.
std::set<std::string> jointsIn(std::string_view text, std::string_view separator) {
    std::set<std::string> joints;
    for (std::size_t at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        const std::string_view before = text.substr(0, at);
        text.remove_prefix(at + separator.size());
        const std::string_view after = text.substr(0, text.find(separator));
        joints.insert(concat({{std::find_if_not(before.rbegin(), before.rend(), isWordLetter).base(), before.end()},
                              separator,
                              {after.begin(), std::find_if_not(after.begin(), after.end(), isWordLetter)}}));
    }
    return joints;
}

class ClassParser final : public Parser {
public:
    using Parser::Parser;

private:
    bool readLine(Scanner scanner) override {
        std::array<Texts, 2> names;
        uml::Relation relation;
        names[0] = takeEnd(scanner);
        relation.endLabels[0] = takeEndLabel(scanner, false);
        const auto arrow = names[0].empty() ? std::nullopt : uml::takeArrow(scanner);
        if (!arrow)
            return false;
        relation.arrow = *arrow;
        relation.endLabels[1] = takeEndLabel(scanner, true);
        names[1] = takeEnd(scanner);
        Heading decoration;
        takeDecoration(scanner, decoration);
        if (names[1].empty() || names[0].size() + names[1].size() > 3 || !(scanner.atEnd() || scanner.take(":")))
            return false;
        if (!decoration.colour.empty())
            relation.arrow.colour = decoration.colour;
        relation.label = labelOf(scanner.takeRest());
        // Such lines only steer the layout.
        relation.arrow.isHidden = arrow->isHidden || groups_.contains(names[0][0]) || groups_.contains(names[1][0]);
        if (!relation.arrow.isHidden)
            relation.ends = {endOf(names[0]), endOf(names[1])};
        lastLine = uml::addRelation(draft, relation, warnings, statements.number());
        return true;
    }

    /// One name, or the two of `(A, B)`.
    static Texts takeEnd(Scanner& scanner) {
        if (const auto pair = scanner.takeBetween("(", ")")) {
            Scanner inner(*pair);
            Texts names{takeId(inner)};
            if (inner.take(","))
                names.push_back(takeId(inner));
            return names.size() == 2 && inner.atEnd() ? names : Texts{};
        }
        const std::string name = concat({scanner.take(".") ? "." : "", takeId(scanner)});
        return name.empty() || name == "." ? Texts{} : Texts{name};
    }

    /// A multiplicity, a `/role` and a `[qualifier]`. Before an end, the last quoted text is that end's name.
    static std::string takeEndLabel(Scanner& scanner, bool precedesEnd) {
        Texts parts;
        for (Scanner ahead = scanner;; scanner = ahead) {
            const bool isRole = ahead.take("/");
            auto part = ahead.takeQuoted();
            if (!part)
                part = isRole ? ahead.takeName() : ahead.takeBetween("[", "]");
            if (!part || (precedesEnd && (ahead.atEnd() || ahead.sees(":") || ahead.sees("#"))))
                return joined(parts, "\n");
            parts.push_back(plainText(*part));
        }
    }

    std::string labelOf(std::string text) {
        for (const std::string_view mark : {"<", ">"}) {
            const bool leads = text == mark || text.starts_with(concat({mark, " "}));
            if (leads || text.ends_with(concat({" ", mark}))) {
                text = trimmed(text.substr(leads ? 1 : 0, text.size() - 1));
                omit("reading directions");
            }
        }
        const bool isQuoted = text.starts_with('"') && text.find('"', 1) == text.size() - 1;
        text = isQuoted ? text.substr(1, text.size() - 2) : text;
        return plainText(replaced(replaced(text, "<<", "«"), contains(text, "<<") ? ">>" : "»", "»"));
    }

    End endOf(const Texts& names) {
        const NodeIndex first = mention(names[0]);
        if (names.size() == 1)
            return {first};
        const NodeIndex second = mention(names[1]);
        for (; linesListed_ < draft.edgeCount(); ++linesListed_) {
            const Edge& edge = draft.edge(linesListed_);
            latestLines_[std::minmax(edge.source.node, edge.target.node)] = linesListed_;
        }
        if (const auto found = latestLines_.find(std::minmax(first, second)); found != latestLines_.end())
            return {.edge = found->second};
        return {.edge = draft.add(Edge{"", {first}, {second}, EdgeKind::Association})};
    }

    bool readDeclaration(Scanner scanner) override {
        if (Scanner ahead = scanner;
            !takeId(ahead).empty() && !ahead.sees("::") && ahead.take(":") && !Scanner(scanner).takeWords("title")) {
            readMember(mention(takeId(scanner)), ahead.takeRest());
            return true;
        }
        if (!scanner.takeAnyWords({"set separator", "set namespaceSeparator"}).empty()) {
            separator_ = scanner.takeWords("none") ? "" : scanner.takeRest();
            return true;
        }
        if (scanner.takeWords("together")) {
            groups_.insert(scanner.takeUntil("{"));
            if (takeOpeningBrace(scanner))
                scopes.open(scopes.current());
            return true;
        }
        const std::string_view group = scanner.takeAnyWords(
            {"package", "namespace", "rectangle", "frame", "folder", "node", "cloud", "database", "component"});
        if (!group.empty())
            return readPackage(scanner, group);

        for (const std::string_view visibility : {"+", "-", "#", "~"})
            scanner.take(visibility);
        const std::string_view keyword =
            scanner.take("<>") ? "diamond"
            : scanner.take("()")
                ? "interface"
                : scanner.takeAnyWords({"abstract class", "static class", "abstract",   "class",     "interface",
                                        "enum",           "entity",       "annotation", "struct",    "protocol",
                                        "exception",      "metaclass",    "stereotype", "dataclass", "record",
                                        "circle",         "diamond",      "object",     "map",       "json",
                                        "actor",          "usecase"});
        return !keyword.empty() && readClass(scanner, keyword);
    }

    bool readPackage(Scanner& scanner, std::string_view keyword) {
        const Heading heading = takeHeading(scanner);
        const bool isFolder = keyword == "package" || keyword == "namespace";
        NodeIndex index = packages_.contains(qualified(heading.id)) ? packages_[qualified(heading.id)] : none;
        if (index == none) {
            index = draft.add(Node{heading.id, heading.shown.value_or(heading.id),
                                   isFolder ? NodeKind::Package : NodeKind::Box, scopes.current()});
            packages_[qualified(heading.id)] = index;
            paths_[index] = qualified(heading.id);
            pathLengths_.add(paths_[index].size());
        }
        if (keyword == "namespace")
            namespaces_.insert(index);
        draft.node(index).colour = heading.colour;
        for (const std::string& stereotype : heading.stereotypes)
            if (!isAnyOf(lowered(stereotype), {"node", "rectangle", "rect", "folder", "frame", "cloud", "database"}))
                applyStereotype(draft.node(index), stereotype);
        lastNode = index;
        if (takeOpeningBrace(scanner) && !scanner.take("}"))
            scopes.open(index);
        return true;
    }

    bool readClass(Scanner& scanner, std::string_view keyword) {
        Heading heading = takeHeading(scanner);
        if (heading.id.empty())
            return false;
        const NodeIndex index = lastNode = declare(heading);
        std::vector<std::pair<std::string, bool>> supertypes;
        for (std::string_view verb; !(verb = scanner.takeAnyWords({"extends", "implements"})).empty();) {
            do {
                supertypes.emplace_back(takeId(scanner), verb == "implements");
                if (!scanner.sees("<<"))
                    scanner.takeBetween("<", ">");
            } while (scanner.take(","));
            takeDecoration(scanner, heading);
        }
        describe(draft.node(index), keyword, heading);
        noteStereotypes(index, heading);

        for (const auto& [name, implements] : supertypes) {
            const int known = draft.nodeCount();
            const NodeIndex supertype = mention(name);
            const bool isInterface = draft.node(index).kind == NodeKind::Interface;
            if (supertype >= known && (implements || isInterface))
                draft.node(supertype).kind = NodeKind::Interface;
            draft.add(Edge{"",
                           {index},
                           {supertype},
                           implements && !isInterface ? EdgeKind::Realization : EdgeKind::Generalization});
        }
        if (takeOpeningBrace(scanner)) {
            const std::string rest = scanner.takeRest();
            const bool ends = rest.ends_with('}');
            readMember(index, trimmed(rest.substr(0, rest.size() - (ends ? 1 : 0))));
            for (const int start = statements.number(); !ends && !statements.takeNext("}");) {
                statements.advanceInBrace(start);
                readMember(index, statements.text());
            }
        }
        return true;
    }

    static void describe(Node& node, std::string_view keyword, const Heading& heading) {
        const auto kind = keyword == "usecase" ? NodeKind::Scenario : parseWord<NodeKind>(keyword);
        node.kind = kind.value_or(keyword == "circle" ? NodeKind::Interface : NodeKind::Class);
        node.isAbstract = keyword.starts_with("abstract");
        if (!kind && !node.isAbstract && !isAnyOf(keyword, {"circle", "static class"}))
            applyStereotype(node, std::string(keyword));
        for (const std::string& stereotype : heading.stereotypes)
            applyStereotype(node, stereotype);
        if (heading.shown || node.kind == NodeKind::Diamond)
            node.name = heading.shown.value_or("");
        if (!heading.generics.empty())
            node.generics = heading.generics;
        if (!heading.colour.empty())
            node.colour = heading.colour;
    }

    void readMember(NodeIndex index, std::string line) {
        if (line.empty() || isDivider(line)) {
            if (!trimmed(line, "-.=_").empty())
                omit("headings between members");
            return;
        }
        const auto takeModifier = [&](std::string_view modifier) {
            const std::size_t at = lowered(line).find(modifier);
            if (at != std::string::npos)
                line = joined({trimmed(line.substr(0, at)), trimmed(line.substr(at + modifier.size()))}, " ");
            return at != std::string::npos;
        };
        const bool isField = takeModifier("{field}");
        const bool isMethod = takeModifier("{method}") || (!isField && contains(line, "("));
        const bool isStatic = takeModifier("{static}") || takeModifier("{classifier}");
        const bool isAbstract = takeModifier("{abstract}");
        const Member given = parseMember(line);
        std::string text = given.text;
        if (draft.node(index).kind == NodeKind::Enum && text.ends_with(','))
            text.pop_back();
        const Member member{given.visibility, plainText(text), isStatic, isAbstract};
        auto& members = isMethod ? draft.node(index).operations : draft.node(index).attributes;
        if (listed_.emplace(index, isMethod, memberText(member)).second || !redeclared_.contains(index))
            members.push_back(member);
    }

    std::string qualified(const std::string& name, NodeIndex package) {
        return package == none ? name : concat({paths_[package], separator_.empty() ? "." : separator_, name});
    }
    std::string qualified(const std::string& name) { return qualified(name, scopes.current()); }

    /// From the innermost package outward, and then in any package that is no namespace.
    NodeIndex find(const std::string& name) {
        if (name.starts_with('.'))
            return draft.find(name.substr(1));
        for (NodeIndex scope = scopes.current();; scope = draft.node(scope).parent) {
            if (const auto found = classes_.find(qualified(name, scope)); found != classes_.end())
                return found->second;
            if (scope == none)
                return draft.find(name);
        }
    }

    NodeIndex mention(const std::string& name) override {
        if (const NodeIndex known = find(name); known != none)
            return known;
        if (const std::size_t at = name.rfind("::"); at != std::string::npos && separator_ != "::") {
            if (const NodeIndex owner = find(name.substr(0, at)); owner != none) {
                omit("which member a line or note points at");
                return owner;
            }
        }
        return create(name.starts_with('.') ? name.substr(1) : name, !contains(name, " "));
    }

    NodeIndex declare(const Heading& heading) {
        NodeIndex index = find(heading.id);
        const NodeIndex scope = scopes.current();
        const bool isElsewhere =
            index != none && declared_.contains(index) && draft.node(index).parent != scope && !isQualified(heading.id);
        if (index == none || isPackage(index) || (isElsewhere && isKeptApart(index, heading.id)))
            index = create(heading.id, !heading.shown);
        else if (!declared_.contains(index) && !isQualified(heading.id) && scope != none)
            draft.moveInto(index, scope);
        else if (isElsewhere)
            warnings.add(
                statements.number(),
                "a class is declared in two packages, and is shown in the first; qualify its name to have two");
        classes_.try_emplace(qualified(heading.id), index);
        if (!declared_.insert(index).second)
            redeclared_.insert(index);
        return index;
    }

    bool isPackage(NodeIndex index) const { return paths_.contains(index); }
    bool isQualified(const std::string& name) const { return !separator_.empty() && contains(name, separator_); }

    /// Older versions of PlantUML keep equal names apart only in namespaces, and newer ones in packages too. A file
    /// for the newer ones has to qualify them.
    bool isKeptApart(NodeIndex other, const std::string& name) {
        const NodeIndex there = draft.node(other).parent;
        if (namespaces_.contains(scopes.current()) || namespaces_.contains(there))
            return true;
        const std::string full = qualified(name, scopes.current() == none ? there : scopes.current());
        const std::string joiner = separator_.empty() ? "." : separator_;
        const bool isNew = !joints_.contains(joiner);
        std::set<std::string>& used = joints_[joiner];
        for (std::size_t i = 0; isNew && i < statements.all().size(); ++i)
            used.merge(jointsIn(statements.all()[i].text, joiner));
        const std::set<std::string> wanted = jointsIn(full, joiner);
        return std::all_of(wanted.begin(), wanted.end(),
                           [&](const std::string& joint) { return used.contains(joint); });
    }

    NodeIndex create(const std::string& id, bool mayBeQualified) {
        Node node{id, plainText(id), NodeKind::Class, scopes.current()};
        if (mayBeQualified && isQualified(id)) {
            const std::string path = id.substr(0, id.rfind(separator_));
            node.name = id.substr(path.size() + separator_.size());
            const auto [entry, isNew] =
                packages_.try_emplace(packages_.contains(qualified(path)) ? qualified(path) : path);
            if (isNew) {
                entry->second = draft.add(Node{path, path, NodeKind::Package});
                paths_[entry->second] = path;
            }
            node.parent = entry->second;
        }
        const std::string path = qualified(node.name, node.parent);
        pathLengths_.add(path.size());
        if (draft.find(id) != none)
            node.id = qualified(id);
        const NodeIndex index = draft.add(std::move(node));
        classes_.try_emplace(path, index);
        return index;
    }

    std::string separator_ = ".";
    /// By their full names.
    std::map<std::string, NodeIndex> classes_;
    std::map<std::string, NodeIndex> packages_;
    std::map<NodeIndex, std::string> paths_;
    std::set<NodeIndex> namespaces_;
    /// The names of `together` groups.
    std::set<std::string> groups_;
    std::set<NodeIndex> declared_;
    std::set<NodeIndex> redeclared_;
    /// Each member's owner, whether it is a method, and its text.
    std::set<std::tuple<NodeIndex, bool, std::string>> listed_;
    /// By their ends, as far as they have been listed.
    std::map<std::pair<NodeIndex, NodeIndex>, EdgeIndex> latestLines_;
    int linesListed_ = 0;
    /// By separator, all that the file has.
    std::map<std::string, std::set<std::string>> joints_;
    Expansion pathLengths_;
};

} // namespace

Diagram readClasses(Lines lines, Warnings& warnings) {
    return ClassParser(std::move(lines), warnings).read();
}

} // namespace inlay::formats::plantuml
