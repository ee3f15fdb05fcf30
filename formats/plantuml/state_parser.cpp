#include "formats/plantuml/creole.h"
#include "formats/plantuml/parser.h"

namespace inlay::formats::plantuml {

namespace {

using uml::Scanner;

class StateParser final : public Parser {
public:
    StateParser(Lines lines, Input& input) : Parser(std::move(lines), input, NodeKind::State) {}

private:
    /// A state's name, a mark such as `[*]`, or both as in `Name[H]`.
    struct StateName {
        std::string name;
        std::string mark;
        Heading decoration;
    };

    std::optional<StateName> takeStateName(Scanner& scanner) {
        StateName state{takeWord(scanner).text};
        for (const std::string_view mark : {"[*]", "[H]", "[H*]"})
            if (scanner.take(mark))
                state.mark = mark;
        if (state.name.empty() && state.mark.empty())
            return std::nullopt;
        if (scanner.sees("<<") || scanner.sees("#"))
            takeDecoration(scanner, state.decoration);
        return state;
    }

    NodeIndex resolve(const StateName& state, bool isSource) {
        const NodeIndex index = state.name.empty() ? scopes.current() : named(stateNamed(state.name));
        if (state.mark.empty()) {
            characterise(index, state.decoration);
            return index;
        }
        const NodeKind terminal = isSource ? NodeKind::Initial : NodeKind::Final;
        return named(scopes.pseudostate(state.mark == "[*]"   ? terminal
                                        : state.mark == "[H]" ? NodeKind::History
                                                              : NodeKind::DeepHistory,
                                        index));
    }

    bool readLine(Scanner scanner) override {
        const auto left = takeStateName(scanner);
        const auto arrow = left ? takeTurnedArrow(scanner) : std::nullopt;
        if (arrow && scanner.rest().starts_with("o "))
            scanner.skip(1);
        const auto right = arrow ? takeStateName(scanner) : std::nullopt;
        if (!right || !(scanner.atEnd() || scanner.take(":")))
            return false;
        const bool isReversed = arrow->heads[0] == Head::Open && arrow->heads[1] != Head::Open;
        Edge edge{"", {resolve(*left, !isReversed)}, {resolve(*right, isReversed)}, EdgeKind::Transition};
        if (arrow->isHidden) {
            lastLine = uml::addRelation(draft, {{edge.source, edge.target}, *arrow});
            return true;
        }
        if (isReversed)
            std::swap(edge.source, edge.target);
        if (draft.node(edge.source.node).kind == NodeKind::Note || draft.node(edge.target.node).kind == NodeKind::Note)
            edge.kind = EdgeKind::Connector;
        Look look = arrow->look;
        if (!scanner.atEnd())
            edge.labels.push_back({textOf(scanner.takeRest(), look)});
        look.applyTo(edge);
        edge.flow = isReversed ? opposite(arrow->way) : arrow->way;
        // The author has placed these among lines that lead down.
        if (FlowDirection& flow = draft.sheet.settings.flow; flow == FlowDirection::Auto && edge.flow != flow)
            flow = FlowDirection::Down;
        lastLine = draft.add(std::move(edge));
        return true;
    }

    bool readDeclaration(Scanner scanner) override {
        const std::string& line = statements.text();
        if (line.size() > 1 && (trimmed(line, "-").empty() || trimmed(line, "|").empty())) {
            scopes.startRegion();
            return true;
        }
        if (Scanner ahead = scanner;
            !takeWord(ahead).text.empty() && ahead.take(":") && !Scanner(scanner).takeWords("title")) {
            describe(named(stateNamed(takeWord(scanner).text)), ahead.takeRest());
            return true;
        }
        if (scanner.takeAnyWords({"state", "frame"}).empty())
            return false;
        const Heading heading = takeHeading(scanner);
        if (heading.id.empty())
            return false;
        const NodeIndex index = lastNode = named(stateNamed(heading.id));
        if (declared_.insert(index).second && !contains(heading.id, "."))
            draft.moveInto(index, scopes.current());
        characterise(index, heading);
        if (heading.shown)
            draft.node(index).name = *heading.shown;
        if (scanner.take(":"))
            describe(index, scanner.takeRest());
        else if ((takeOpeningBrace(scanner) || scanner.takeWords("begin")) && !scanner.take("}"))
            scopes.open(index);
        return true;
    }

    void characterise(NodeIndex index, const Heading& heading) {
        decorate(index, heading);
        Node& node = draft.node(index);
        for (const std::string& stereotype : heading.stereotypes) {
            if (!uml::applyStateKind(node, stereotype))
                omit("the stereotypes of states");
            else if (!canContain(node.kind) && !sitsOnBorder(node.kind) && node.name == node.id)
                node.name.clear();
        }
    }

    void describe(NodeIndex index, const std::string& text) {
        Look look;
        if (!text.empty())
            draft.node(index).activities.push_back(textOf(text, look));
        look.applyTo(draft.node(index));
    }

    Reference mention(const Word& name) override { return {named(stateNamed(name.text))}; }

    NodeIndex stateNamed(const std::string& name) {
        if (const NodeIndex known = draft.find(name); known != none)
            return known;
        // `Outer.Inner` names a state by its container.
        if (const std::size_t dot = name.rfind('.'); dot != std::string::npos && dot > 0 && dot + 1 < name.size() &&
                                                     names.separator == "." && !contains(name, " ")) {
            limits::nesting.require(static_cast<std::size_t>(std::ranges::count(name, '.')), "this name");
            const NodeIndex container = stateNamed(name.substr(0, dot));
            const NodeIndex inner = draft.find(name.substr(dot + 1));
            if (inner != none && draft.holds(container, inner))
                return inner;
            return draft.add(
                Node{inner == none ? name.substr(dot + 1) : name, name.substr(dot + 1), NodeKind::State, container});
        }
        return draft.add(Node{name, plainText(name), NodeKind::State, scopes.current()});
    }

    std::set<NodeIndex> declared_;
};

} // namespace

Diagram readStates(Lines lines, Input& input) {
    input.source.dialect = Dialect::PlantUmlStates;
    return StateParser(std::move(lines), input).read();
}

} // namespace inlay::formats::plantuml
