#include "formats/mermaid/flowchart_syntax.h"
#include "formats/mermaid/parser.h"

namespace inlay::formats::mermaid {

namespace {

using uml::Scanner;
using Fields = std::map<std::string, std::string>;

/// Those of `@{ key: value, … }`, after its opening brace.
std::optional<Fields> takeFields(Scanner& scanner) {
    const std::optional<std::string> text = takeTextUpTo(scanner, "}");
    if (!text)
        return std::nullopt;
    Fields fields;
    for (Scanner inner(*text); !inner.atEnd(); inner.take(",")) {
        const std::string key = trimmed(inner.takeUntil(":"), "\"");
        inner.take(":");
        std::optional<std::string> value = inner.takeQuoted();
        if (!value)
            value = inner.takeBetween("'", "'");
        fields[key] = value ? *value : inner.takeUntil(",\n");
    }
    return fields;
}

class FlowchartParser final : public Parser {
public:
    FlowchartParser(Lines lines, Input& input, FlowDirection flow) : Parser(std::move(lines), input) {
        draft.sheet.settings.flow = flow;
    }

private:
    /// A node as one statement writes it.
    struct Vertex {
        std::string id;
        const FlowShape* shape = nullptr;
        std::optional<std::string> text;
        Fields fields;
    };
    using Vertices = std::vector<Vertex>;

    std::string_view opening() const override { return "subgraph"; }

    /// Only text in backticks is Markdown, and that of a `label`.
    std::string textOf(std::string text, Look& look) {
        if (text.size() > 1 && text.starts_with('"') && text.ends_with('"'))
            text = text.substr(1, text.size() - 2);
        for (const std::string_view icon : {"fa:fa-", "fab:fa-", "fas:fa-", "far:fa-", "fal:fa-", "fak:fa-", "<img "}) {
            for (std::size_t at = text.find(icon); at != std::string::npos; at = text.find(icon, at)) {
                const std::size_t end = icon[0] == '<' ? text.find('>', at) : text.find_first_of(" <\n`", at) - 1;
                text.erase(at, end >= text.size() ? end : end + 1 - at);
                omit("icons and images");
            }
        }
        const bool isMarkdown = text.size() > 1 && text.starts_with('`') && text.ends_with('`');
        return isMarkdown ? plainMarkdown(text.substr(1, text.size() - 2), look) : plainText(text, look);
    }

    std::optional<Vertex> takeVertex(Scanner& scanner) {
        Vertex vertex{takeNodeId(scanner)};
        if (vertex.id.empty())
            return std::nullopt;
        for (const FlowShape& shape : flowShapes()) {
            Scanner ahead = scanner;
            if (!shape.brackets[0].empty() && ahead.take(shape.brackets[0]))
                vertex.text = takeTextUpTo(ahead, shape.brackets[1]);
            if (vertex.text) {
                vertex.shape = &shape;
                scanner = ahead;
                break;
            }
        }
        takeStyleClass(scanner, vertex.id);
        if (scanner.take("@{")) {
            const std::optional<Fields> fields = takeFields(scanner);
            if (!fields)
                return std::nullopt;
            vertex.fields = *fields;
            takeStyleClass(scanner, vertex.id);
        }
        return vertex;
    }

    /// With `&` between them. Empty if one is missing.
    Vertices takeVertices(Scanner& scanner) {
        Vertices vertices;
        do {
            std::optional<Vertex> vertex = takeVertex(scanner);
            if (!vertex)
                return {};
            vertices.push_back(std::move(*vertex));
        } while (scanner.take("&"));
        return vertices;
    }

    bool readLine(Scanner scanner) override {
        if (isAnyOf(Scanner(scanner).takeUntil(" \t"), {"subgraph", "end", "accDescr"}))
            return false;
        std::vector<Vertices> stops{takeVertices(scanner)};
        std::vector<FlowLink> links;
        while (std::optional<FlowLink> link = stops.back().empty() ? std::nullopt : takeLink(scanner)) {
            links.push_back(std::move(*link));
            stops.push_back(takeVertices(scanner));
        }
        if (stops.back().empty() || !scanner.atEnd())
            return false;
        if (links.empty() && linkIds_.contains(stops[0][0].id)) {
            omit("the animations and curves of links");
            return true;
        }
        std::vector<NodeIndex> sources;
        for (std::size_t k = 0; k < stops.size(); ++k) {
            std::vector<NodeIndex> targets;
            for (Vertex& vertex : stops[k])
                targets.push_back(mention(vertex));
            for (const NodeIndex source : sources)
                for (const NodeIndex target : targets)
                    connect(source, target, links[k - 1]);
            sources = std::move(targets);
        }
        return true;
    }

    NodeIndex mention(Vertex& vertex) {
        NodeIndex index = draft.find(vertex.id);
        if (index == none)
            index = draft.add(Node{vertex.id, vertex.id});
        named(index);
        if (!mentions_.empty())
            mentions_.back().push_back(index);
        for (const auto& [key, value] : vertex.fields) {
            if (key == "label")
                vertex.text = value.starts_with('`') ? value : concat({"`", value, "`"});
            else if (key == "shape" && flowShapeNamed(value) != nullptr)
                vertex.shape = flowShapeNamed(value);
            else if (key == "view" && value == "collapsed")
                draft.sheet.view.folded.insert(index);
            else if (key != "view")
                omit(key == "shape" ? concat({"the shape ", value}) : "icons and images");
        }
        Node& node = draft.node(index);
        if (subgraphs_.contains(index))
            return index;
        if (vertex.text)
            rename(index, *vertex.text);
        if (vertex.shape != nullptr) {
            node.kind = vertex.shape->kind;
            const bool isUsual = node.kind != NodeKind::Box || vertex.shape->shape == NodeShape::Card;
            node.shape = isUsual ? std::nullopt : std::optional(vertex.shape->shape);
        }
        if (isSymbol(node.kind) && node.name == node.id)
            node.name.clear();
        return index;
    }

    void rename(NodeIndex index, const std::string& marked) {
        Look look;
        draft.node(index).name = textOf(marked, look);
        look.applyTo(draft.node(index));
    }

    void connect(NodeIndex source, NodeIndex target, const FlowLink& link) {
        if (!link.id.empty())
            linkIds_.insert(link.id);
        if (link.isInvisible) {
            draft.addHint(HintKind::InvisibleLine, {source, target});
            lines_.push_back(none);
            return;
        }
        Edge edge{"", {source}, {target}};
        Look look{.dash = link.isDotted ? Dash::Dashed : Dash::Solid, .isThick = link.isThick};
        if (std::string text = textOf(link.text, look); !text.empty())
            edge.labels.push_back({std::move(text)});
        // Mermaid draws a head at the left only if the right has the same.
        setHeads(edge, {link.heads[0] == link.heads[1] ? link.heads[0] : Head::None, link.heads[1]});
        look.applyTo(edge);
        lines_.push_back(draft.add(std::move(edge)));
    }

    bool readDeclaration(Scanner scanner) override {
        const std::string_view keyword = scanner.takeAnyWords({"subgraph", "end", "class", "linkStyle"});
        if (keyword == "subgraph")
            readSubgraph(scanner);
        else if (keyword == "end")
            scopes.close();
        else if (keyword == "class")
            readStyleClasses(scanner);
        else if (keyword == "linkStyle")
            readLinkStyle(scanner);
        return !keyword.empty();
    }

    /// A node lies in the first subgraph to close that has mentioned it.
    void readSubgraph(Scanner& scanner) {
        const std::optional<std::string> quoted = scanner.takeQuoted();
        const std::string written = quoted ? *quoted : scanner.takeUntil("[");
        const std::optional<std::string> title = scanner.take("[") ? takeTextUpTo(scanner, "]") : std::nullopt;
        const bool hasId = !written.empty() && (title || !contains(written, " "));
        NodeIndex index = hasId ? draft.find(written) : none;
        if (index == none)
            index = draft.add(Node{written.empty() ? "#subgraph" : written});
        draft.node(named(index)).shape.reset();
        if (subgraphs_.insert(index).second || title)
            rename(index, title.value_or(written));
        mentions_.emplace_back();
        scopes.open(index, [this, index] {
            for (const NodeIndex inner : mentions_.back())
                if (draft.node(inner).parent == none)
                    draft.moveInto(inner, index);
            mentions_.pop_back();
            if (!mentions_.empty())
                mentions_.back().push_back(index);
        });
    }

    /// Links count from 0, as they are written.
    void readLinkStyle(Scanner& scanner) {
        const std::string numbers = scanner.takeUntil(" \t");
        if (scanner.takeWords("interpolate"))
            scanner.takeName();
        Look look = lookOf(scanner.takeRest());
        look.colour.clear();
        if (numbers == "default")
            usualLink_ = look;
        for (const std::string& number : split(numbers, ","))
            if (const auto at = wholeNumberOf(number, 10); at && *at < lines_.size() && lines_[*at] != none)
                linkLooks_.emplace_back(lines_[*at], look);
    }

    void conclude() override {
        for (EdgeIndex index = 0; index < draft.edgeCount(); ++index)
            usualLink_.applyTo(draft.edge(index));
        for (const auto& [index, look] : linkLooks_)
            look.applyTo(draft.edge(index));
        Parser::conclude();
    }

    std::set<NodeIndex> subgraphs_;
    /// For each open subgraph.
    std::vector<std::vector<NodeIndex>> mentions_;
    /// `none` for an invisible link.
    std::vector<EdgeIndex> lines_;
    std::set<std::string> linkIds_;
    Look usualLink_;
    std::vector<std::pair<EdgeIndex, Look>> linkLooks_;
};

} // namespace

Diagram readFlowchart(const Lines& lines, Input& input) {
    std::ranges::for_each(lines, uml::requireStatement);
    Lines statements = statementsOf(lines);
    const bool hasHeading = !statements.empty() && statements[0].number == lines[0].number;
    const std::optional<FlowDirection> flow = hasHeading ? flowNamed(statements[0].text) : std::nullopt;
    if (flow)
        statements.erase(statements.begin());
    input.source.dialect = Dialect::MermaidFlowchart;
    return FlowchartParser(std::move(statements), input, flow.value_or(FlowDirection::Down)).read();
}

} // namespace inlay::formats::mermaid
