#include "formats/mermaid/parser.h"

namespace inlay::formats::mermaid {

namespace {

using uml::Scanner;

class StateParser final : public Parser {
public:
    using Parser::Parser;

private:
    /// Mermaid takes nearly anything for an id, up to a blank, a colon, a brace or an arrow.
    std::string takeId(Scanner& scanner) {
        scanner.atEnd();
        const std::string_view rest = scanner.rest();
        std::string id(rest.substr(
            0, std::min({rest.find_first_of(" \t:{;\""), rest.find("-->"), rest.find("<<"), rest.find("[[")})));
        scanner.skip(id.size());
        takeStyleClass(scanner, id);
        return id;
    }

    /// A state belongs to the last composite that mentions it.
    NodeIndex mention(const std::string& id) {
        NodeIndex index = draft.find(id);
        if (index == none)
            index = draft.add(Node{id, id, NodeKind::State, scopes.current()});
        else if (scopes.current() != none)
            draft.moveInto(index, scopes.current());
        return named(index);
    }

    bool readLine(Scanner scanner) override {
        const std::string source = takeId(scanner);
        const std::string target = scanner.take("-->") ? takeId(scanner) : "";
        scanner.take(";");
        if (source.empty() || target.empty() || !(scanner.atEnd() || scanner.take(":")))
            return false;
        const auto resolve = [&](const std::string& id, NodeKind terminal) {
            return End{id == "[*]" ? named(scopes.pseudostate(terminal, scopes.current())) : mention(id)};
        };
        Edge edge{"", resolve(source, NodeKind::Initial), resolve(target, NodeKind::Final), EdgeKind::Transition};
        Look look;
        if (!scanner.atEnd())
            edge.labels.push_back({plainMarkdown(scanner.takeRest(), look)});
        look.applyTo(edge);
        draft.add(std::move(edge));
        return true;
    }

    bool readDeclaration(Scanner scanner) override {
        if (statements.text() == "--") {
            scopes.startRegion();
            return true;
        }
        Scanner afterId = scanner;
        if (const std::string id = takeId(afterId);
            !id.empty() && (afterId.atEnd() || afterId.take(":") || afterId.take(";"))) {
            if (id != "[*]")
                describe(mention(id), afterId.takeRest());
            return true;
        }
        const std::string_view keyword = scanner.takeAnyWords({"state", "note", "class"});
        if (keyword == "class") {
            readStyleClasses(scanner);
            return true;
        }
        return !keyword.empty() && (keyword == "state" ? readState(scanner) : readNote(scanner));
    }

    bool readState(Scanner& scanner) {
        const auto shown = scanner.takeQuoted();
        if (shown && !scanner.takeWords("as"))
            return false;
        const std::string id = takeId(scanner);
        if (id.empty())
            return false;
        const NodeIndex index = mention(id);
        Node& node = draft.node(index);
        if (shown)
            describe(index, shown->empty() ? " " : *shown);
        auto kind = scanner.takeBetween("<<", ">>");
        if (!kind)
            kind = scanner.takeBetween("[[", "]]");
        if (kind && uml::applyStateKind(node, *kind) && !described_.contains(index))
            node.name.clear();
        if (scanner.take(":"))
            describe(index, scanner.takeRest());
        else if ((scanner.take("{") || statements.takeNext("{")) && !scanner.take("}"))
            scopes.open(index);
        return true;
    }

    /// The first description is shown in place of the id.
    void describe(NodeIndex index, const std::string& text) {
        if (text.empty())
            return;
        if (described_.insert(index).second)
            draft.node(index).name = markdownOf(index, text);
        else
            draft.node(index).activities.push_back(markdownOf(index, text));
    }

    bool readNote(Scanner& scanner) {
        if (const auto text = scanner.takeQuoted()) {
            warnings.add(statements.number(), "this note is attached to nothing, so Mermaid itself does not draw it");
            draft.addNote(plainText(*text), scopes.current());
            return true;
        }
        if (scanner.takeAnyWords({"left of", "right of"}).empty())
            return false;
        const std::string id = takeId(scanner);
        const NodeIndex about = draft.find(id) != none ? named(draft.find(id)) : mention(id);
        const std::string text =
            scanner.take(":") ? scanner.takeRest() : joined(statements.takeUntil({"end note"}), "\n");
        const NodeIndex note = draft.addNote({}, draft.node(about).parent, {about});
        draft.node(note).name = markdownOf(note, text);
        return true;
    }

    std::set<NodeIndex> described_;
};

} // namespace

Diagram readStates(Lines lines, Input& input) {
    input.source.dialect = Dialect::MermaidStates;
    return StateParser(std::move(lines), input).read();
}

} // namespace inlay::formats::mermaid
