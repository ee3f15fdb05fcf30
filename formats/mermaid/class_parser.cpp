#include "formats/mermaid/parser.h"

namespace inlay::formats::mermaid {

namespace {

using uml::Scanner;

/// The first tilde closes with the last. The brackets come as entities, or `Box~b~` would pass for formatting.
std::string withTildesPaired(const std::string& text) {
    const auto tildes = std::ranges::count(text, '~');
    long seen = 0;
    std::string marked;
    for (const char letter : text) {
        const long rank = letter == '~' ? 2 * seen++ + 1 : tildes;
        marked.append(rank < tildes ? "#60;" : rank > tildes ? "#62;" : std::string(1, letter));
    }
    return marked;
}

/// `List~List~T~~` is `List<List<T>>`. Each parameter, and the return type, pairs its own tildes.
std::string withAngleBrackets(const std::string& text) {
    std::string marked;
    std::string part;
    bool isOpen = false;
    for (const char letter : text) {
        isOpen = isOpen != (letter == '~');
        part += letter;
        if ((letter == ',' || letter == ')') && !isOpen)
            marked += withTildesPaired(std::exchange(part, {}));
    }
    return marked + withTildesPaired(part);
}

class ClassParser final : public Parser {
public:
    ClassParser(Lines lines, Input& input, bool nests) : Parser(std::move(lines), input), nests_(nests) {}

private:
    struct Name {
        std::string id;
        std::string generics;
    };

    static Name takeClassName(Scanner& scanner) {
        const auto quoted = scanner.takeBetween("`", "`");
        Name name{quoted ? *quoted : scanner.takeName({"-", "."})};
        if (const std::string_view rest = scanner.rest(); rest.starts_with('~')) {
            std::size_t end = rest.find('~', 1);
            while (end != std::string_view::npos && end + 1 < rest.size() &&
                   ((contains("~?*", rest.substr(end + 1, 1)) && !rest.substr(end + 1).starts_with("*-")) ||
                    isWordLetter(rest[end + 1])))
                end = rest.find('~', end + 1);
            if (end != std::string_view::npos) {
                name.generics = plainText(withAngleBrackets(std::string(rest.substr(1, end - 1))));
                scanner.skip(end + 1);
            }
        }
        return name;
    }

    NodeIndex mention(const Name& name) {
        const auto [entry, isNew] = classes_.try_emplace(name.id);
        if (isNew)
            entry->second = draft.add(Node{name.id, name.id, NodeKind::Class, scopes.current()});
        if (Node& node = draft.node(entry->second); node.generics.empty())
            node.generics = name.generics;
        return named(entry->second);
    }

    bool readLine(Scanner scanner) override {
        uml::Relation relation;
        const Name left = takeClassName(scanner);
        takeStyleClass(scanner, left.id);
        relation.endLabels[0] = plainText(scanner.takeQuoted().value_or(""));
        const auto arrow = left.id.empty() ? std::nullopt : uml::takeArrow(scanner);
        relation.endLabels[1] = plainText(scanner.takeQuoted().value_or(""));
        const Name right = takeClassName(scanner);
        takeStyleClass(scanner, right.id);
        scanner.take(";");
        if (!arrow || right.id.empty() || !(scanner.atEnd() || scanner.take(":")))
            return false;
        relation.arrow = *arrow;
        const std::string label = scanner.takeRest();
        relation.label = plainMarkdown(
            label.starts_with('"') && label.find('"', 1) == label.size() - 1 ? trimmed(label, "\"") : label,
            relation.arrow.look);
        for (const int end : {0, 1}) {
            const Name& name = end == 0 ? left : right;
            relation.ends[end].node = !arrow->lollipops[end] ? mention(name)
                                                             : draft.add(Node{.id = name.id + "#lollipop",
                                                                              .name = name.id,
                                                                              .parent = scopes.current(),
                                                                              .shape = NodeShape::Lollipop});
        }
        uml::addRelation(draft, relation);
        return true;
    }

    bool readDeclaration(Scanner scanner) override {
        if (const auto stereotype = scanner.takeBetween("<<", ">>")) {
            const Name name = takeClassName(scanner);
            if (!name.id.empty())
                annotate(mention(name), *stereotype);
            return !name.id.empty();
        }
        Scanner afterName = scanner;
        const Name name = takeClassName(afterName);
        if (name.id.empty())
            return false;
        takeStyleClass(afterName, name.id);
        if (afterName.atEnd() || afterName.take(":")) {
            readMember(mention(name), afterName.takeRest());
            return true;
        }
        const std::string_view keyword = scanner.takeAnyWords({"class", "namespace", "note"});
        if (keyword == "class")
            return readClass(scanner);
        if (keyword == "note")
            return readNote(scanner);
        if (keyword.empty())
            return false;
        const std::string id = takeClassName(scanner).id;
        const NodeIndex index = named(namespaceNamed(id));
        if (index == scopes.current())
            return false;
        if (const auto label = takeLabel(scanner))
            draft.node(index).name = markdownOf(index, *label);
        if ((scanner.take("{") || statements.takeNext("{")) && !scanner.take("}"))
            scopes.open(index);
        return true;
    }

    /// Each part of a dotted name lies in the one before.
    NodeIndex namespaceNamed(const std::string& id) {
        NodeIndex index = scopes.current();
        const Texts parts = split(id, nests_ ? "." : "");
        limits::nesting.require(parts.size(), "this name");
        std::string path;
        for (const std::string& part : parts) {
            path = joined({path, part}, ".");
            const auto [entry, isNew] = namespaces_.try_emplace({index, part});
            if (isNew)
                entry->second = draft.add(Node{path, part, NodeKind::Package, index});
            index = entry->second;
        }
        return index;
    }

    void annotate(NodeIndex index, const std::string& annotations) {
        for (const std::string& annotation : split(annotations, ","))
            applyStereotype(draft.node(index), plainText(annotation));
    }

    /// With its markup.
    static std::optional<std::string> takeLabel(Scanner& scanner) {
        // Not takeBetween(), since labels do not nest: one may end in a bracket.
        const std::size_t end = scanner.sees("[\"") ? scanner.rest().find("\"]", 2) : std::string_view::npos;
        if (end == std::string_view::npos)
            return std::nullopt;
        std::string label(scanner.rest().substr(2, end - 2));
        scanner.skip(end + 2);
        return label;
    }

    bool readClass(Scanner& scanner) {
        const Name name = takeClassName(scanner);
        if (name.id.empty())
            return false;
        const NodeIndex index = mention(name);
        if (scopes.current() != none)
            draft.moveInto(index, scopes.current());
        if (const auto label = takeLabel(scanner))
            draft.node(index).name = markdownOf(index, *label);
        takeStyleClass(scanner, name.id);
        if (const auto stereotype = scanner.takeBetween("<<", ">>"))
            annotate(index, *stereotype);
        if (!scanner.take("{") && !statements.takeNext("{"))
            return true;
        const int start = statements.number();
        for (std::string line = scanner.takeRest();; line = statements.text()) {
            const bool ends = line.ends_with('}') && !contains(line, "{");
            readMember(index, trimmed(line.substr(0, line.size() - (ends ? 1 : 0))));
            if (ends)
                return true;
            statements.advanceInBrace(start);
        }
    }

    bool readNote(Scanner& scanner) {
        const NodeIndex about = scanner.takeWords("for") ? mention(takeClassName(scanner)) : none;
        if (!scanner.take("\""))
            return false;
        std::string text = scanner.takeRest();
        const int start = statements.number();
        for (bool ends = contains(text, "\""); !ends; ends = contains(statements.text(), "\"")) {
            if (!statements.advance())
                throw LineError(start, "this note's closing quote is missing");
            text.append("\n").append(statements.text());
        }
        const NodeIndex note = draft.addNote({}, about == none ? scopes.current() : draft.node(about).parent, {about});
        draft.node(note).name = markdownOf(note, text.substr(0, text.rfind('"')));
        return true;
    }

    void readMember(NodeIndex index, const std::string& line) {
        Node& node = draft.node(index);
        if (line.starts_with("<<") && line.ends_with(">>"))
            return annotate(index, line.substr(2, line.size() - 4));
        if (line.empty())
            return;
        // `#59;` at the start is an entity, not a visibility.
        const bool isMarked = contains("+-#~", line.substr(0, 1)) &&
                              (line[0] != '#' || plainText(line).starts_with('#')) && !line.starts_with("#35;");
        Member member{isMarked ? line[0] : '\0', trimmed(line.substr(isMarked ? 1 : 0))};
        std::string& text = member.text;
        const std::size_t close = text.rfind(')');
        const bool isMethod = close != std::string::npos && contains(text, "(");
        for (const std::size_t at : {text.size() - 1, isMethod ? close + 1 : std::string::npos}) {
            if (at < text.size() && (text[at] == '$' || (text[at] == '*' && isMethod))) {
                (text[at] == '$' ? member.isStatic : member.isAbstract) = true;
                text.erase(at, 1);
            }
        }
        // A return type follows without a colon, and is shown with one.
        if (isMethod && close + 2 < text.size() && text[close + 1] == ' ' && text[close + 2] != ':')
            text.insert(close + 1, " :");
        Look look;
        text = plainText(withAngleBrackets(text), look);
        look.applyTo(node);
        (isMethod ? node.operations : node.attributes).push_back(std::move(member));
    }

    bool nests_;
    std::map<std::string, NodeIndex> classes_;
    std::map<std::pair<NodeIndex, std::string>, NodeIndex> namespaces_;
};

} // namespace

Diagram readClasses(Lines lines, Input& input, bool nests) {
    input.source.dialect = Dialect::MermaidClasses;
    return ClassParser(std::move(lines), input, nests).read();
}

} // namespace inlay::formats::mermaid
