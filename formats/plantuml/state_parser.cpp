#include "formats/plantuml/creole.h"
#include "formats/plantuml/parser.h"

namespace inlay::formats::plantuml {

namespace {

using uml::Scanner;

class StateParser final : public Parser {
public:
    using Parser::Parser;

private:
    /// A state's name, a mark such as `[*]`, or both as in `Name[H]`.
    struct Reference {
        std::string name;
        std::string mark;
        Heading decoration;
    };

    std::optional<Reference> takeReference(Scanner& scanner) {
        Reference reference{takeId(scanner)};
        for (const std::string_view mark : {"[*]", "[H]", "[H*]"})
            if (scanner.take(mark))
                reference.mark = mark;
        if (reference.name.empty() && reference.mark.empty())
            return std::nullopt;
        if (scanner.sees("<<") || scanner.sees("#"))
            takeDecoration(scanner, reference.decoration);
        return reference;
    }

    NodeIndex resolve(const Reference& reference, bool isSource) {
        const NodeIndex state = reference.name.empty() ? scopes.current() : mention(reference.name);
        if (reference.mark.empty()) {
            decorate(state, reference.decoration);
            return state;
        }
        const NodeKind terminal = isSource ? NodeKind::Initial : NodeKind::Final;
        return scopes.pseudostate(reference.mark == "[*]"   ? terminal
                                  : reference.mark == "[H]" ? NodeKind::History
                                                            : NodeKind::DeepHistory,
                                  state);
    }

    bool readLine(Scanner scanner) override {
        const auto left = takeReference(scanner);
        const auto arrow = left ? uml::takeArrow(scanner) : std::nullopt;
        if (arrow && scanner.rest().starts_with("o "))
            scanner.skip(1);
        const auto right = arrow ? takeReference(scanner) : std::nullopt;
        if (!right || !(scanner.atEnd() || scanner.take(":")))
            return false;
        const bool isReversed = arrow->heads[0] == "<" && arrow->heads[1] != ">";
        Edge edge{"", {resolve(*left, !isReversed)}, {resolve(*right, isReversed)}, EdgeKind::Transition};
        if (isReversed)
            std::swap(edge.source, edge.target);
        if (draft.node(edge.source.node).kind == NodeKind::Note || draft.node(edge.target.node).kind == NodeKind::Note)
            edge.kind = EdgeKind::Connector;
        if (!scanner.atEnd())
            edge.labels.push_back({plainText(scanner.takeRest())});
        edge.colour = arrow->colour;
        if (arrow->isHidden)
            omit("hidden lines");
        lastLine = arrow->isHidden ? none : draft.add(std::move(edge));
        return true;
    }

    bool readDeclaration(Scanner scanner) override {
        const std::string& line = statements.text();
        if (line.size() > 1 && (trimmed(line, "-").empty() || trimmed(line, "|").empty())) {
            scopes.startRegion();
            return true;
        }
        if (Scanner ahead = scanner;
            !takeId(ahead).empty() && ahead.take(":") && !Scanner(scanner).takeWords("title")) {
            describe(mention(takeId(scanner)), ahead.takeRest());
            return true;
        }
        if (scanner.takeAnyWords({"state", "frame"}).empty())
            return false;
        const Heading heading = takeHeading(scanner);
        if (heading.id.empty())
            return false;
        const NodeIndex index = lastNode = mention(heading.id);
        if (declared_.insert(index).second && scopes.current() != none)
            draft.moveInto(index, scopes.current());
        decorate(index, heading);
        if (heading.shown)
            draft.node(index).name = *heading.shown;
        if (scanner.take(":"))
            describe(index, scanner.takeRest());
        else if ((takeOpeningBrace(scanner) || scanner.takeWords("begin")) && !scanner.take("}"))
            scopes.open(index);
        return true;
    }

    void decorate(NodeIndex index, const Heading& heading) {
        noteStereotypes(index, heading);
        Node& node = draft.node(index);
        for (const std::string& stereotype : heading.stereotypes) {
            if (!uml::applyStateKind(node, stereotype))
                omit("the stereotypes of states");
            else if (!canContain(node.kind) && !sitsOnBorder(node.kind) && node.name == node.id)
                node.name.clear();
        }
        if (!heading.colour.empty())
            node.colour = heading.colour;
    }

    void describe(NodeIndex index, const std::string& text) {
        if (!text.empty())
            draft.node(index).activities.push_back(plainText(text));
    }

    NodeIndex mention(const std::string& name) override {
        if (const NodeIndex known = draft.find(name); known != none)
            return known;
        // `Outer.Inner` names a state by its container.
        if (const std::size_t dot = name.rfind('.'); dot != std::string::npos) {
            const std::string outer = name.substr(0, dot);
            const NodeIndex container = draft.find(outer.substr(outer.rfind('.') + 1));
            const NodeIndex inner = draft.find(name.substr(dot + 1));
            if (container != none && inner != none && draft.holds(container, inner))
                return inner;
            if (container != none)
                return draft.add(Node{inner == none ? name.substr(dot + 1) : name, name.substr(dot + 1),
                                      NodeKind::State, container});
        }
        return draft.add(Node{name, plainText(name), NodeKind::State, scopes.current()});
    }

    std::set<NodeIndex> declared_;
};

} // namespace

Diagram readStates(Lines lines, Warnings& warnings) {
    return StateParser(std::move(lines), warnings).read();
}

} // namespace inlay::formats::plantuml
