#include "formats/uml/arrow.h"

#include "formats/markup.h"

namespace inlay::formats::uml {

namespace {

constexpr std::string_view strokes = "-.=";

bool startsWithAnyOf(std::string_view text, std::string_view letters) {
    return !text.empty() && letters.find(text[0]) != std::string_view::npos;
}

void applyStyle(Arrow& arrow, const std::string& style) {
    for (const std::string& word : split(lowered(style), ",; ")) {
        arrow.isHidden = arrow.isHidden || word == "hidden";
        arrow.isDotted = arrow.isDotted || word == "dotted" || word == "dashed";
        if (word.starts_with('#') && arrow.colour.empty())
            arrow.colour = colourOf(word);
    }
}

/// The length of a word such as `down` that only advises the layout.
std::size_t directionLength(std::string_view text) {
    const std::string word = Scanner(text).takeName();
    const bool isDirection = text.starts_with(word) && isAnyOf(lowered(word), {"up", "down", "left", "right", "u", "d",
                                                                               "l", "r", "do", "le", "ri"});
    return isDirection && startsWithAnyOf(text.substr(word.size()), "-.=[>|*") ? word.size() : 0;
}

/// What an entity-relationship diagram's head says; empty for any other.
std::string multiplicityOf(const std::string& head) {
    const bool many = head.find_first_of("{}") != std::string::npos;
    if (head == "||")
        return "1";
    if (head.size() == 2 && contains(head, "o"))
        return many ? "0..*" : "0..1";
    return !many ? "" : head.size() == 2 ? "1..*" : "*";
}

/// Empty for a head that does not decide the kind. A triangle counts before a diamond.
std::optional<EdgeKind> kindOf(const std::string& head, bool isDotted) {
    if (isAnyOf(head, {"<|", "|>", "^"}))
        return isDotted ? EdgeKind::Realization : EdgeKind::Generalization;
    if (head == "*" || head == "o")
        return head == "*" ? EdgeKind::Composition : EdgeKind::Aggregation;
    return std::nullopt;
}

} // namespace

std::optional<Arrow> takeArrow(Scanner& scanner) {
    scanner.atEnd();
    std::string_view text = scanner.rest();
    Arrow arrow;
    for (const std::string_view head : {"<|", "}o", "}|", "||", "|o", "()", "<", "*", "o", "#", "x", "+", "^", "}"})
        if (arrow.heads[0].empty() && text.starts_with(head) && startsWithAnyOf(text.substr(head.size()), strokes))
            arrow.heads[0] = head;
    text.remove_prefix(arrow.heads[0].size());
    if (!startsWithAnyOf(text, strokes))
        return std::nullopt;

    for (std::size_t length = 1; length > 0; text.remove_prefix(length)) {
        const std::size_t close = text.starts_with('[') ? text.find(']') : std::string_view::npos;
        const bool isStyle = close != std::string_view::npos && !isAnyOf(text.substr(1, close - 1), {"*", "H", "H*"});
        arrow.isDotted = arrow.isDotted || text.starts_with('.');
        if (isStyle)
            applyStyle(arrow, std::string(text.substr(1, close - 1)));
        length = isStyle ? close + 1 : startsWithAnyOf(text, strokes) ? 1 : directionLength(text);
    }
    for (const std::string_view head : {"|>", "o{", "|{", "||", "o|", "()", ">", "*", "o", "#", "x", "+", "^", "{"}) {
        const bool startsName = head.size() == 1 && isWordLetter(head[0]) && text.size() > 1 && isWordLetter(text[1]);
        if (arrow.heads[1].empty() && text.starts_with(head) && !startsName)
            arrow.heads[1] = head;
    }
    scanner.skip(scanner.rest().size() - text.size() + arrow.heads[1].size());
    return arrow;
}

EdgeIndex addRelation(Draft& draft, const Relation& relation, Warnings& warnings, int line) {
    const auto& [ends, arrow, endLabels, label] = relation;
    if (arrow.isHidden) {
        warnings.omit(line, "hidden lines");
        return none;
    }
    const std::array kinds{kindOf(arrow.heads[0], arrow.isDotted), kindOf(arrow.heads[1], arrow.isDotted)};
    const std::array points{arrow.heads[0] == "<", arrow.heads[1] == ">"};
    const auto inherits = [&](int end) { return kinds[end] && isInheritance(*kinds[end]); };
    const int decider = inherits(1) || (!kinds[0] && kinds[1]) ? 1 : 0;
    const auto isAnnex = [&](End end) { return end.node == none || draft.node(end.node).kind == NodeKind::Note; };

    Edge edge{.kind = EdgeKind::Association, .colour = arrow.colour};
    int source = points[0] && !points[1] ? 1 : 0;
    if (isAnnex(ends[0]) || isAnnex(ends[1])) {
        edge.kind = EdgeKind::Connector;
        source = ends[0].node == none ? 1 : 0;
    } else if (kinds[decider]) {
        edge.kind = *kinds[decider];
        source = inherits(decider) ? 1 - decider : decider;
    } else if (arrow.isDotted) {
        edge.kind = points[0] || points[1] ? EdgeKind::Dependency : EdgeKind::Connector;
    }
    if (edge.kind == EdgeKind::Association || edge.kind == EdgeKind::Composition ||
        edge.kind == EdgeKind::Aggregation) {
        edge.sourceArrow = points[source];
        edge.targetArrow = points[1 - source];
    }
    edge.source = ends[source];
    edge.target = ends[1 - source];

    for (const int end : {source, 1 - source}) {
        const std::string multiplicity = multiplicityOf(arrow.heads[end]);
        if (!arrow.heads[end].empty() && !points[end] && multiplicity.empty() && !(kinds[end] && end == decider))
            warnings.omit(line, "the arrowhead " + arrow.heads[end]);
        if (const std::string text = joined({multiplicity, endLabels[end]}, " "); !text.empty())
            edge.labels.push_back({text, end == source ? LabelPlace::Source : LabelPlace::Target});
        if (end == source && !label.empty())
            edge.labels.push_back({label});
    }
    return draft.add(std::move(edge));
}

std::string arrowText(const Edge& edge) {
    const std::string_view tip = edge.targetArrow ? ">" : "";
    switch (edge.kind) {
    case EdgeKind::Generalization:
        return "--|>";
    case EdgeKind::Realization:
        return "..|>";
    case EdgeKind::Dependency:
        return "..>";
    case EdgeKind::Connector:
        return "..";
    case EdgeKind::Composition:
        return concat({"*--", tip});
    case EdgeKind::Aggregation:
        return concat({"o--", tip});
    case EdgeKind::Transition:
        return "-->";
    default:
        return concat({edge.sourceArrow ? "<--" : "--", tip});
    }
}

void putSupertypeFirst(const Edge& edge, Texts& pieces) {
    if (!isInheritance(edge.kind))
        return;
    std::reverse(pieces.begin(), pieces.end());
    std::string& arrow = pieces[pieces.size() / 2];
    arrow = concat({"<|", replaced(arrow, "|>", "")});
}

} // namespace inlay::formats::uml
