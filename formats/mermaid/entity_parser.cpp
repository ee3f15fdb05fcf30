#include "core/member_text.h"
#include "formats/mermaid/parser.h"

namespace inlay::formats::mermaid {

namespace {

using uml::Scanner;

/// A longer one before any that it starts with.
std::optional<Head> takeCardinality(Scanner& scanner) {
    using enum Head;
    static const std::vector<std::pair<std::string_view, Head>> signs{
        {"||", One},        {"|o", ZeroOrOne},      {"o|", ZeroOrOne}, {"}o", ZeroOrMany},
        {"o{", ZeroOrMany}, {"}|", OneOrMany},      {"|{", OneOrMany}, {"many(0)", ZeroOrMany},
        {"0+", ZeroOrMany}, {"many(1)", OneOrMany}, {"1+", OneOrMany}};
    static const std::vector<std::pair<std::string_view, Head>> words{{"one or zero", ZeroOrOne},
                                                                      {"zero or one", ZeroOrOne},
                                                                      {"one or more", OneOrMany},
                                                                      {"one or many", OneOrMany},
                                                                      {"zero or more", ZeroOrMany},
                                                                      {"zero or many", ZeroOrMany},
                                                                      {"many", ZeroOrMany},
                                                                      {"only one", One},
                                                                      {"one", One},
                                                                      {"1", One},
                                                                      {"u", SolidDiamond}};
    for (const auto& [sign, head] : signs)
        if (scanner.take(sign))
            return head;
    for (const auto& [phrase, head] : words)
        if (scanner.takeWords(phrase))
            return head;
    return std::nullopt;
}

/// Whether the relationship is not identifying, which is drawn dashed.
std::optional<Dash> takeShaft(Scanner& scanner) {
    if (scanner.take("--") || scanner.takeWords("to"))
        return Dash::Solid;
    if (scanner.take("..") || scanner.take(".-") || scanner.take("-.") || scanner.takeWords("optionally to"))
        return Dash::Dashed;
    return std::nullopt;
}

std::optional<std::string> takeAlias(Scanner& scanner) {
    if (Scanner ahead = scanner; ahead.take("["))
        if (auto quoted = ahead.takeQuoted(); quoted && ahead.take("]")) {
            scanner = ahead;
            return quoted;
        }
    return scanner.takeBetween("[", "]");
}

class EntityParser final : public Parser {
public:
    using Parser::Parser;

private:
    std::string_view opening() const override { return "subgraph"; }

    std::string takeEntityName(Scanner& scanner) {
        const std::optional<std::string> quoted = scanner.takeQuoted();
        std::string id = quoted ? *quoted : scanner.takeName({"-", ".", "*"});
        takeStyleClass(scanner, id);
        return id;
    }

    /// An entity lies in the first subgraph that mentions it.
    NodeIndex mention(const std::string& id) {
        NodeIndex index = draft.find(id);
        if (index == none) {
            index = draft.add(Node{id, {}, NodeKind::Entity});
            draft.node(index).name = markdownOf(index, id);
        }
        if (draft.node(index).parent == none)
            draft.moveInto(index, scopes.current());
        return named(index);
    }

    bool readLine(Scanner scanner) override {
        const std::string left = takeEntityName(scanner);
        const std::optional<Head> first = left.empty() ? std::nullopt : takeCardinality(scanner);
        const std::optional<Dash> dash = first ? takeShaft(scanner) : std::nullopt;
        const std::optional<Head> second = dash ? takeCardinality(scanner) : std::nullopt;
        const std::string right = second ? takeEntityName(scanner) : "";
        if (!first || !second || right.empty() || !(scanner.atEnd() || scanner.take(":")))
            return false;
        uml::Relation relation{{End{mention(left)}, End{mention(right)}},
                               {.heads = {*first, *second}, .look = {.dash = dash}}};
        const std::optional<std::string> quoted = scanner.takeQuoted();
        relation.label = plainMarkdown(quoted ? *quoted : scanner.takeRest(), relation.arrow.look);
        uml::addRelation(draft, relation);
        return true;
    }

    bool readDeclaration(Scanner scanner) override {
        if (statements.text() == "end") {
            scopes.close();
            return true;
        }
        if (Scanner ahead = scanner; ahead.takeWords("class") && !ahead.atEnd() && !ahead.sees("{")) {
            readStyleClasses(ahead);
            return true;
        }
        const bool isSubgraph = scanner.takeWords("subgraph");
        const std::string id = isSubgraph && !scanner.sees("\"") ? scanner.takeUntil("[") : takeEntityName(scanner);
        const std::optional<std::string> alias = takeAlias(scanner);
        takeStyleClass(scanner, id);
        if (id.empty() || !(scanner.atEnd() || scanner.sees("{")))
            return false;
        const NodeIndex index = mention(id);
        if (alias)
            draft.node(index).name = markdownOf(index, trimmed(*alias, "\" "));
        if (isSubgraph) {
            draft.node(index).kind = NodeKind::Package;
            scopes.open(index);
        } else if (scanner.take("{") || statements.takeNext("{")) {
            for (const int start = statements.number(); !readAttributes(scanner, index);
                 scanner = Scanner(statements.text()))
                statements.advanceInBrace(start);
        }
        return true;
    }

    /// Each is a type, a name, and maybe keys and a comment. Returns whether the closing brace has come.
    bool readAttributes(Scanner& scanner, NodeIndex index) {
        const auto takeToken = [&] {
            const std::optional<std::string> quoted = scanner.takeBetween("`", "`");
            std::string token = quoted ? *quoted : scanner.takeUntil(" \t}\"");
            if (std::ranges::count(token, '~') == 2)
                token.replace(token.find('~'), 1, "#60;").replace(token.find('~'), 1, "#62;");
            return plainText(token);
        };
        while (!scanner.atEnd() && !scanner.sees("}")) {
            const std::string type = takeToken();
            const std::string name = takeToken();
            Texts keys;
            for (std::string_view key; !(key = scanner.takeAnyWords({"PK", "FK", "UK"})).empty(); scanner.take(","))
                keys.emplace_back(key);
            const std::optional<std::string> comment = scanner.takeQuoted();
            if (type.empty() && !comment)
                statements.fail("an attribute needs a type and a name");
            const std::string row =
                attributeOf({name, type, joined(keys, ", "), markdownOf(index, comment.value_or(""))});
            draft.node(index).attributes.push_back({.text = row});
        }
        return scanner.take("}");
    }
};

} // namespace

Diagram readEntities(Lines lines, Input& input) {
    input.source.dialect = Dialect::MermaidEntities;
    return EntityParser(std::move(lines), input).read();
}

} // namespace inlay::formats::mermaid
