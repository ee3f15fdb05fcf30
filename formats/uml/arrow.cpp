#include "formats/uml/arrow.h"

#include "formats/markup.h"

namespace inlay::formats::uml {

namespace {

constexpr std::string_view strokes = "-.=~";

struct HeadSpelling {
    Head head;
    std::array<std::string_view, 2> atEnds;
};

/// A longer one before any that it starts with, and a head's usual one first.
constexpr auto headSpellings = std::to_array<HeadSpelling>({{Head::Redefines, {"<||", "||>"}},
                                                            {Head::DefinedBy, {"<|:", ":|>"}},
                                                            {Head::Triangle, {"<|", "|>"}},
                                                            {Head::Triangle, {"^", "^"}},
                                                            {Head::SolidTriangle, {"<<", ">>"}},
                                                            {Head::One, {"||", "||"}},
                                                            {Head::ZeroOrOne, {"|o", "o|"}},
                                                            {Head::OneOrMany, {"}|", "|{"}},
                                                            {Head::ZeroOrMany, {"}o", "o{"}},
                                                            {Head::Many, {"}", "{"}},
                                                            {Head::BallAndSocket, {"0)", "(0"}},
                                                            {Head::HalfUp, {"\\\\", "\\\\"}},
                                                            {Head::HalfDown, {"//", "//"}},
                                                            {Head::Open, {"<", ">"}},
                                                            {Head::Open, {"<_", "_>"}},
                                                            {Head::Dart, {"<", ">"}},
                                                            {Head::SolidDiamond, {"*", "*"}},
                                                            {Head::HollowDiamond, {"o", "o"}},
                                                            {Head::Square, {"#", "#"}},
                                                            {Head::Cross, {"x", "x"}},
                                                            {Head::Nesting, {"+", "+"}},
                                                            {Head::Ring, {"0", "0"}},
                                                            {Head::Dot, {"@", "@"}},
                                                            {Head::Socket, {")", "("}}});

bool startsWithAnyOf(std::string_view text, std::string_view letters) {
    return !text.empty() && letters.find(text[0]) != std::string_view::npos;
}

void applyStyle(Arrow& arrow, const std::string& style) {
    constexpr std::string_view thickness = "thickness=";
    for (const std::string& word : split(lowered(style), ",; ")) {
        arrow.isHidden = arrow.isHidden || word == "hidden";
        if (word == "dotted" || word == "dashed")
            arrow.look.dash = word == "dotted" ? Dash::Dotted : Dash::Dashed;
        if (word == "bold" || (word.starts_with(thickness) && numberOf(word.substr(thickness.size())) >= 2))
            arrow.look.isThick = true;
        if (word.starts_with('#') && arrow.look.colour.empty())
            arrow.look.colour = colourOf(word);
    }
}

/// Takes note of a word such as `down` or `d`, and returns its length.
std::size_t readWay(std::string_view text, Arrow& arrow) {
    const std::string word = lowered(text.substr(0, std::min<std::size_t>(6, text.find_first_of("-.=~[>|*(0 "))));
    for (const FlowDirection way :
         {FlowDirection::Down, FlowDirection::Right, FlowDirection::Up, FlowDirection::Left}) {
        const std::string_view full = wordFor(way);
        if (!word.empty() && (word == full || (word.size() <= 2 && full.starts_with(word))) &&
            startsWithAnyOf(text.substr(word.size()), "-.=~[>|*(0")) {
            arrow.way = way;
            return word.size();
        }
    }
    return 0;
}

/// A ball in the middle of the line is shown at its right end. Returns its length.
std::size_t readBall(std::string_view text, Arrow& arrow) {
    for (const std::string_view ball : {"(0)", "(0", "0)", "0"}) {
        if (text.starts_with(ball) && startsWithAnyOf(text.substr(ball.size()), strokes)) {
            const int end = ball == "0)" && arrow.heads[0] == Head::None ? 0 : 1;
            arrow.heads[end] = ball == "0" ? Head::Ring : Head::BallAndSocket;
            return ball.size();
        }
    }
    return 0;
}

/// Returns how much of the text it is.
std::size_t readShaft(std::string_view text, Arrow& arrow) {
    std::size_t taken = 0;
    for (std::size_t length = 1; length > 0; taken += length) {
        const std::string_view rest = text.substr(taken);
        const std::size_t close = rest.starts_with('[') ? rest.find(']') : std::string_view::npos;
        if (close != std::string_view::npos && startsWithAnyOf(rest.substr(close + 1), "-.=~>|*oudlr") &&
            !isAnyOf(rest.substr(1, close - 1), {"*", "H", "H*"})) {
            applyStyle(arrow, std::string(rest.substr(1, close - 1)));
            length = close + 1;
        } else if (startsWithAnyOf(rest, strokes)) {
            if (!arrow.look.dash && (rest[0] == '.' || rest[0] == '~'))
                arrow.look.dash = rest[0] == '.' ? Dash::Dashed : Dash::Dotted;
            arrow.look.isThick = arrow.look.isThick || rest[0] == '=';
            length = 1;
            ++arrow.length;
        } else if (length = readWay(rest, arrow); length == 0) {
            length = readBall(rest, arrow);
        }
    }
    return taken;
}

/// Empty for a head that does not decide the kind.
std::optional<EdgeKind> kindOf(Head head, bool isDashed) {
    if (head == Head::Triangle || head == Head::Redefines || head == Head::DefinedBy)
        return isDashed ? EdgeKind::Realization : EdgeKind::Generalization;
    if (head == Head::SolidDiamond || head == Head::HollowDiamond)
        return head == Head::SolidDiamond ? EdgeKind::Composition : EdgeKind::Aggregation;
    return std::nullopt;
}

/// The line's kind, and which of its ends is the source. A triangle counts before a diamond.
std::pair<EdgeKind, int> meaningOf(const Draft& draft, const Relation& relation) {
    const auto& heads = relation.arrow.heads;
    const auto isAnnex = [&](End end) { return end.node == none || draft.node(end.node).kind == NodeKind::Note; };
    if (std::ranges::any_of(relation.ends, isAnnex))
        return {EdgeKind::Connector, relation.ends[0].node == none ? 1 : 0};
    const std::array kinds{kindOf(heads[0], relation.arrow.isDashed()), kindOf(heads[1], relation.arrow.isDashed())};
    const auto inherits = [&](int end) { return kinds[end] && isInheritance(*kinds[end]); };
    if (const int decider = inherits(1) || (!kinds[0] && kinds[1]) ? 1 : 0; kinds[decider])
        return {*kinds[decider], inherits(decider) ? 1 - decider : decider};
    const int source = heads[0] == Head::Open && heads[1] != Head::Open ? 1 : 0;
    if (relation.arrow.isDashed() && heads[1 - source] == Head::Open)
        return {EdgeKind::Dependency, source};
    if (relation.isPlain)
        return {EdgeKind::Line, source};
    const bool isBare = heads[0] == Head::None && heads[1] == Head::None;
    return {relation.arrow.isDashed() && isBare ? EdgeKind::Connector : EdgeKind::Association, source};
}

void addHidden(Draft& draft, const Relation& relation) {
    using enum FlowDirection;
    const FlowDirection way = relation.arrow.way;
    const int first = way == Up || way == Left ? 1 : 0;
    if (relation.ends[0].node != none && relation.ends[1].node != none)
        draft.addHint(way == Auto                ? HintKind::InvisibleLine
                      : way == Up || way == Down ? HintKind::Above
                                                 : HintKind::LeftOf,
                      {relation.ends[first].node, relation.ends[1 - first].node});
}

} // namespace

std::optional<Arrow> takeArrow(Scanner& scanner) {
    scanner.atEnd();
    std::string_view text = scanner.rest();
    Arrow arrow;
    const auto takeHead = [&](int end, const auto& fits) {
        const auto isAhead = [&](std::string_view head) {
            return text.starts_with(head) && fits(head, text.substr(head.size()));
        };
        const auto* found =
            std::ranges::find_if(headSpellings, [&](const HeadSpelling& each) { return isAhead(each.atEnds[end]); });
        arrow.lollipops[end] = isAhead("()");
        if (arrow.lollipops[end] || found != headSpellings.end()) {
            arrow.heads[end] = arrow.lollipops[end] ? Head::None : found->head;
            text.remove_prefix(arrow.lollipops[end] ? 2 : found->atEnds[end].size());
        }
    };
    takeHead(0, [](std::string_view, std::string_view after) { return startsWithAnyOf(after, strokes); });
    if (!startsWithAnyOf(text, strokes))
        return std::nullopt;
    text.remove_prefix(readShaft(text, arrow));
    // A letter or a bracket may start the name of the right end.
    takeHead(1, [](std::string_view head, std::string_view after) {
        return !(head == "(" || (head.size() == 1 && isWordLetter(head[0]))) || after.empty() ||
               !isWordLetter(after[0]);
    });
    scanner.skip(scanner.rest().size() - text.size());
    return arrow;
}

std::string_view spellingOf(Head head, int end) {
    const auto* found = std::ranges::find(headSpellings, head, &HeadSpelling::head);
    return found == headSpellings.end() ? "" : found->atEnds[end];
}

EdgeIndex addRelation(Draft& draft, const Relation& relation) {
    const Arrow& arrow = relation.arrow;
    if (arrow.isHidden) {
        addHidden(draft, relation);
        return none;
    }
    const auto [kind, source] = meaningOf(draft, relation);
    const int target = 1 - source;
    Edge edge{.source = relation.ends[source],
              .target = relation.ends[target],
              .kind = kind,
              .flow = source == 0 ? arrow.way : opposite(arrow.way),
              .sourceQualifier = relation.qualifiers[source],
              .targetQualifier = relation.qualifiers[target],
              .sourceMember = relation.members[source],
              .targetMember = relation.members[target]};
    std::array heads{arrow.heads[source], arrow.heads[target]};
    if (kind == EdgeKind::Line)
        std::ranges::replace(heads, Head::Open, Head::Dart);
    setHeads(edge, heads);
    arrow.look.applyTo(edge);
    if (isInheritance(kind))
        draft.noteInheritance(source == 1);
    for (const auto& [text, place] : {std::pair(&relation.endLabels[source], LabelPlace::Source),
                                      {&relation.label, LabelPlace::Center},
                                      {&relation.endLabels[target], LabelPlace::Target}})
        if (!text->empty())
            edge.labels.push_back({*text, place});
    return draft.add(std::move(edge));
}

} // namespace inlay::formats::uml
