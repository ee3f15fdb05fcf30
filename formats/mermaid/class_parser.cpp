#include "formats/mermaid/parser.h"

namespace inlay::formats::mermaid {

namespace {

using uml::Scanner;

/// `List~List~T~~` is `List<List<T>>`: a tilde opens if a word follows it while none is open or more are to come.
/// The brackets come as entities, or `Box~b~` would pass for formatting.
std::string withAngleBrackets(std::string text) {
    auto left = std::count(text.begin(), text.end(), '~');
    if (left % 2 != 0)
        return text;
    long depth = 0;
    std::string marked;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '~') {
            marked += text[i];
            continue;
        }
        const bool opens =
            depth == 0 || (left > depth && i + 1 < text.size() && isWordLetter(text[i + 1]) && text[i - 1] != '>');
        text[i] = opens ? '<' : '>';
        depth += opens ? 1 : -1;
        --left;
        marked.append(opens ? "#60;" : "#62;");
    }
    return marked;
}

class ClassParser final : public Parser {
public:
    using Parser::Parser;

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
                   (rest[end + 1] == '~' || isWordLetter(rest[end + 1])))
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
        return entry->second;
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
        relation.label =
            plainText(label.starts_with('"') && label.find('"', 1) == label.size() - 1 ? trimmed(label, "\"") : label);
        relation.ends = {End{mention(left)}, End{mention(right)}};
        uml::addRelation(draft, relation, warnings, statements.number());
        return true;
    }

    bool readDeclaration(Scanner scanner) override {
        if (const auto stereotype = scanner.takeBetween("<<", ">>")) {
            const Name name = takeClassName(scanner);
            if (!name.id.empty())
                applyStereotype(draft.node(mention(name)), plainText(*stereotype));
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
        const auto [entry, isNew] = namespaces_.try_emplace({scopes.current(), id});
        if (isNew)
            entry->second = draft.add(Node{id, takeLabel(scanner).value_or(id), NodeKind::Package, scopes.current()});
        if ((scanner.take("{") || statements.takeNext("{")) && !scanner.take("}"))
            scopes.open(entry->second);
        return true;
    }

    static std::optional<std::string> takeLabel(Scanner& scanner) {
        // Not takeBetween(), since labels do not nest: one may end in a bracket.
        const std::size_t end = scanner.sees("[\"") ? scanner.rest().find("\"]", 2) : std::string_view::npos;
        if (end == std::string_view::npos)
            return std::nullopt;
        std::string label = plainText(scanner.rest().substr(2, end - 2));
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
            draft.node(index).name = *label;
        takeStyleClass(scanner, name.id);
        if (const auto stereotype = scanner.takeBetween("<<", ">>"))
            applyStereotype(draft.node(index), plainText(*stereotype));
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
        draft.addNote(plainText(text.substr(0, text.rfind('"'))),
                      about == none ? scopes.current() : draft.node(about).parent, {about});
        return true;
    }

    void readMember(NodeIndex index, const std::string& line) {
        Node& node = draft.node(index);
        if (line.starts_with("<<") && line.ends_with(">>"))
            return applyStereotype(node, plainText(line.substr(2, line.size() - 4)));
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
        text = plainText(withAngleBrackets(text));
        (isMethod ? node.operations : node.attributes).push_back(std::move(member));
    }

    std::map<std::string, NodeIndex> classes_;
    std::map<std::pair<NodeIndex, std::string>, NodeIndex> namespaces_;
};

} // namespace

Diagram readClasses(Lines lines, Warnings& warnings) {
    return ClassParser(std::move(lines), warnings).read();
}

} // namespace inlay::formats::mermaid
